package org.finlay.readers.extraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Port;
import org.locationtech.jts.geom.Geometry;

/** Carries what a user set in an earlier cut of the same nets over into a new one. */
public final class Reuse {
  private static final String START = "Cut out of a board: ";

  /** In millimetres. */
  private static final double TOUCHING = 1e-3;

  private Reuse() {}

  static String description(List<String> nets) {
    return START + String.join(", ", nets) + ".";
  }

  /** Whether two designs were cut out around some same net. */
  public static boolean areAlike(Design earlier, Design fresh) {
    return !Collections.disjoint(nets(earlier), nets(fresh));
  }

  /**
   * The new copper with the earlier stack, variables, ports, set-ups, rules and studies. A port
   * that no longer stands on its copper moves to the new one of its name.
   */
  public static Extraction.Extracted merged(Design earlier, Extraction.Extracted fresh) {
    Design old = EcoreUtil.copy(earlier);
    Design design = EcoreUtil.copy(fresh.design());
    List<String> warnings = new ArrayList<>(fresh.warnings());
    List<String> notes = new ArrayList<>(fresh.notes());
    if (!old.getUnit().equals(design.getUnit())) {
      throw new DesignException(
          Place.DESIGN,
          "the earlier cut is no longer in mm, so its ports and settings cannot be kept.");
    }
    keepStack(old, design, warnings::add);
    design.getVariables().addAll(old.getVariables());
    design.getSetups().clear();
    design.getSetups().addAll(old.getSetups());
    design.getStudies().addAll(old.getStudies());
    design.setRules(old.getRules());
    List<Port> made = List.copyOf(design.getPorts());
    design.getPorts().clear();
    design.getPorts().addAll(old.getPorts());
    Links.resolve(design);
    Artwork before = Flattening.of(design, fault -> {});
    Map<Element, PortSite> sites =
        before.ports().stream()
            .collect(Collectors.toMap(site -> site.source().origin(), site -> site));
    for (int i = 0; i < design.getPorts().size(); i++) {
      Port port = design.getPorts().get(i);
      Optional<Port> namesake =
          made.stream()
              .filter(other -> port.getName() != null && port.getName().equals(other.getName()))
              .findFirst();
      if (sites.containsKey(port)
          && stands(sites.get(port), before)
          && namesake
              .map(
                  other ->
                      isNear(sites.get(port), fresh.artwork().ports().get(made.indexOf(other))))
              .orElse(true)) {
        continue;
      }
      if (namesake.isPresent()) {
        namesake.get().setImpedance(port.getImpedance());
        design.getPorts().set(i, namesake.get());
        notes.add("Port " + (i + 1) + " has followed its pad.");
      } else {
        warnings.add("port " + (i + 1) + " no longer stands on its copper. Move it, or remove it.");
      }
    }
    notes.add("The stack, ports, set-ups and studies of the earlier cut are kept.");
    Artwork artwork = Flattening.of(design, fault -> {});
    List<String> ports =
        artwork.ports().stream()
            .map(
                site ->
                    Optional.ofNullable(((Port) site.source().origin()).getName())
                            .map(name -> name + " ")
                            .orElse("")
                        + "at "
                        + Numbers.position(site.x(), site.y()))
            .toList();
    return new Extraction.Extracted(design, artwork, ports, notes, warnings);
  }

  /** The user may have put right what the board's file did not state. */
  private static void keepStack(Design old, Design design, Consumer<String> warnings) {
    Function<Design, List<String>> names =
        owner -> owner.getStack().getLayers().stream().map(Layer::getName).toList();
    if (!names.apply(old).equals(names.apply(design))) {
      warnings.accept(
          "the layers are no longer the same, so the stack is the board's, and not that of the earlier cut.");
      return;
    }
    List<Layer> layers = design.getStack().getLayers();
    Function<Design, List<String>> sizes =
        owner -> owner.getStack().getLayers().stream().map(Layer::getThickness).toList();
    if (!sizes.apply(old).equals(sizes.apply(design))) {
      warnings.accept(
          "the thicknesses differ from the board's. Those of the earlier cut are kept; --fresh takes the board's.");
    }
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i) instanceof Copper copper
          && old.getStack().getLayers().get(i) instanceof Copper kept) {
        kept.setPlane(copper.isPlane());
        kept.setNet(copper.getNet());
      }
    }
    design.setStack(old.getStack());
    design.getMaterials().clear();
    design.getMaterials().addAll(old.getMaterials());
  }

  /** A port may have been moved about on its pad, but further off it is the pad that has moved. */
  private static boolean isNear(PortSite one, PortSite other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y()) < 1.5;
  }

  private static boolean stands(PortSite site, Artwork artwork) {
    Geometry copper = artwork.copper().get(site.copper());
    return site.bridge()
        .map(
            bridge ->
                bridge.copper() == bridge.other()
                    ? DoubleStream.of(-1, 1)
                        .allMatch(
                            end ->
                                copper.intersects(
                                    Areas.FACTORY.createPoint(
                                        bridge.alongCopper(copper).end(end, TOUCHING))))
                    : Areas.difference(bridge.footprint(), copper).getArea()
                        < 0.01 * bridge.width() * bridge.height())
        .orElseGet(
            () ->
                artwork
                    .outline()
                    .getEnvelope()
                    .getBoundary()
                    .isWithinDistance(Areas.point(site.x(), site.y()), TOUCHING));
  }

  private static List<String> nets(Design design) {
    String text = Objects.requireNonNullElse(design.getDescription(), "");
    return text.startsWith(START)
        ? List.of(text.substring(START.length()).replaceFirst("\\.$", "").split(", "))
        : List.of();
  }
}
