package org.finlay.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Traversal;
import org.finlay.model.design.Bond;
import org.finlay.model.design.Coating;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Padstack;
import org.finlay.model.design.Plating;
import org.finlay.model.design.Side;
import org.finlay.model.design.Stack;
import org.finlay.model.design.Substrate;
import org.finlay.model.design.ViaSpan;

/** Changes to the stack that keep what is drawn on its own layers. */
public final class StackEdits {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private StackEdits() {}

  public static Layer addCopper(Design design, int index) {
    Roles.makeExplicit(design);
    return insert(design, FACTORY.createCopper(), "Copper", "18 um", index);
  }

  /** A laminate like the stack's first. */
  public static Layer addSubstrate(Design design, int index) {
    Optional<Substrate> like =
        design.getStack().getLayers().stream()
            .filter(layer -> layer instanceof Substrate && !(layer instanceof Bond))
            .map(Substrate.class::cast)
            .findFirst();
    Substrate substrate = FACTORY.createSubstrate();
    substrate.setMaterial(like.map(Substrate::getMaterial).orElse("RO3003"));
    return insert(
        design, substrate, "Substrate", like.map(Layer::getThickness).orElse("0.254 mm"), index);
  }

  public static Layer addBond(Design design, int index) {
    Bond bond = FACTORY.createBond();
    bond.setMaterial("bonding film 2.4");
    return insert(design, bond, "Bond", "35 um", index);
  }

  /** Moves a layer down by some places, or up. */
  public static void move(Design design, Layer layer, int places) {
    EList<Layer> layers = design.getStack().getLayers();
    int index = layers.indexOf(layer) + places;
    if (index >= 0 && index < layers.size()) {
      Roles.makeExplicit(design);
      layers.move(index, layer);
    }
  }

  /** Makes the stack symmetric about its lowest layer, by repeating the others below that. */
  public static void mirror(Design design) {
    Roles.makeExplicit(design);
    List<Layer> layers = design.getStack().getLayers();
    for (int i = layers.size() - 2; i >= 0; i--) {
      Layer image = EcoreUtil.copy(layers.get(i));
      image.getComments().clear();
      insert(design, image, image.getName(), image.getThickness(), layers.size());
    }
  }

  /** A span between the two uppermost coppers. */
  public static ViaSpan addSpan(Design design) {
    List<String> coppers = Roles.coppers(design);
    if (coppers.size() < 2) {
      throw new DesignException(design.getStack(), "a via needs two copper layers.");
    }
    ViaSpan span = FACTORY.createViaSpan();
    span.setName(Attributes.freeName("blind", design.getStack().getSpans()));
    span.setFrom(Links.copper(design, coppers.get(0)));
    span.setTo(Links.copper(design, coppers.get(1)));
    design.getStack().getSpans().add(span);
    return span;
  }

  /** A through via with pads, which clears the planes that it passes. */
  public static Padstack addPadstack(Design design) {
    if (Roles.coppers(design).size() < 2) {
      throw new DesignException(design.getStack(), "a via needs two copper layers.");
    }
    Padstack padstack = FACTORY.createPadstack();
    padstack.setName(Attributes.freeName("via", design.getStack().getPadstacks()));
    padstack.setDrill("0.3 mm");
    padstack.setPad("0.6 mm");
    padstack.setAntipad("1 mm");
    design.getStack().getPadstacks().add(padstack);
    return padstack;
  }

  /** One more layer of the finish: nickel on the copper, and gold on that. */
  public static Plating addPlating(Design design) {
    List<Plating> platings = design.getStack().getPlatings();
    Plating plating = FACTORY.createPlating();
    plating.setMaterial(platings.isEmpty() ? "nickel" : "gold");
    plating.setThickness(platings.isEmpty() ? "4.5 um" : "0.05 um");
    platings.add(plating);
    return plating;
  }

  /** A mask, paste or legend, on the first side that has no cover and none of that kind. */
  public static Coating addCoating(Design design, EClass kind) {
    Stack stack = design.getStack();
    Coating coating = (Coating) EcoreUtil.create(kind);
    coating.setSide(
        Stream.of(Side.ABOVE, Side.BELOW)
            .filter(
                side ->
                    (side == Side.ABOVE ? stack.getAbove() : stack.getBelow()) == Cover.AIR
                        && stack.getCoatings().stream()
                            .noneMatch(other -> other.eClass() == kind && other.getSide() == side))
            .findFirst()
            .orElseThrow(
                () -> new DesignException(stack, "each side has one already, or a metal cover.")));
    coating.setName(
        Attributes.freeName(
            (coating.getSide() == Side.ABOVE ? "Top " : "Bottom ")
                + kind.getName().toLowerCase(Locale.ROOT),
            Traversal.all(stack)));
    stack.getCoatings().add(coating);
    return coating;
  }

  private static Layer insert(
      Design design, Layer layer, String name, String thickness, int index) {
    layer.setName(
        Attributes.freeName(
            name,
            Stream.concat(
                    design.getStack().getLayers().stream(),
                    design.getStack().getCoatings().stream())
                .toList()));
    layer.setThickness(thickness);
    design.getStack().getLayers().add(index, layer);
    return layer;
  }
}
