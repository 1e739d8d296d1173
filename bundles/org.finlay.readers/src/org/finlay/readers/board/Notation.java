package org.finlay.readers.board;

import java.math.BigDecimal;
import java.util.List;
import org.finlay.layout.MaterialLibrary;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Lump;
import org.finlay.model.Links;
import org.finlay.model.Numbers;
import org.finlay.model.design.Circuit;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Dispersion;
import org.finlay.model.design.Element;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.LumpedPort;
import org.finlay.model.design.Material;
import org.finlay.model.design.Point;
import org.finlay.model.design.Side;
import org.finlay.model.design.Waveguide;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;

/** Writes values as a design's expressions. */
public final class Notation {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;
  private final Design design;
  private final String unit;

  public Notation(Design design) {
    this.design = design;
    unit = new Scope(design, fault -> {}).millimetresPerUnit() == 1 ? "" : " mm";
  }

  public Design design() {
    return design;
  }

  /** To the nanometre. */
  public String length(double millimetres) {
    return Rewriting.literal(millimetres) + unit;
  }

  /** Sets the x and y that an element has. */
  public <T extends Element> T at(T element, double x, double y) {
    set(element, "x", x);
    set(element, "y", y);
    return element;
  }

  public Copper copper(String name) {
    return Links.copper(design, name);
  }

  Point point(Corner corner) {
    Point point = at(FACTORY.createPoint(), corner.x(), corner.y());
    if (corner.radius() > 0) {
      point.setRadius(
          BigDecimal.valueOf(corner.radius()).stripTrailingZeros().toPlainString() + unit);
    }
    return point;
  }

  Waveguide waveguide(Guide guide) {
    Waveguide item = at(FACTORY.createWaveguide(), guide.x(), guide.y());
    item.setSide(guide.above() ? Side.ABOVE : Side.BELOW);
    item.setWidth(length(guide.width()));
    item.setHeight(length(guide.height()));
    item.setMaterial(dielectric(guide.filling()));
    guide.length().ifPresent(depth -> item.setLength(length(depth)));
    return item;
  }

  public LumpedElement lump(Lump lump, List<String> coppers) {
    Bridge bridge = lump.bridge();
    LumpedElement item = at(FACTORY.createLumpedElement(), bridge.x(), bridge.y());
    item.setWidth(length(bridge.width()));
    item.setHeight(length(bridge.height()));
    item.setRotation(Rewriting.literal(bridge.degrees()));
    item.setLayer(copper(coppers.get(bridge.copper())));
    if (lump.bridge().other() != lump.bridge().copper()) {
      item.setTo(copper(coppers.get(bridge.other())));
    }
    lump.ohms().ifPresent(ohms -> item.setResistance(Numbers.brief(ohms)));
    lump.henries().ifPresent(henries -> item.setInductance(Numbers.brief(henries * 1e9) + " nH"));
    lump.farads().ifPresent(farads -> item.setCapacitance(Numbers.brief(farads * 1e12) + " pF"));
    item.setCircuit(lump.series() ? Circuit.SERIES : Circuit.PARALLEL);
    return item;
  }

  /** A port of 50 ohms. */
  public LumpedPort port(Bridge bridge, List<String> coppers) {
    LumpedPort port = at(FACTORY.createLumpedPort(), bridge.x(), bridge.y());
    port.setWidth(length(bridge.width()));
    port.setHeight(length(bridge.height()));
    port.setRotation(Rewriting.literal(bridge.degrees()));
    port.setLayer(copper(coppers.get(bridge.copper())));
    if (bridge.other() != bridge.copper()) {
      port.setTo(copper(coppers.get(bridge.other())));
    }
    return port;
  }

  /** The name of a material with these values, which is added to the design if it has none. */
  public String dielectric(DielectricMaterial material) {
    String permittivity = Numbers.brief(material.permittivity());
    String loss = Numbers.brief(material.lossTangent());
    if (MaterialLibrary.dielectrics().contains(material)) {
      return material.name();
    }
    for (Material own : design.getMaterials()) {
      if (own instanceof Dielectric same
          && same.getName().startsWith(material.name())
          && permittivity.equals(same.getPermittivity())
          && loss.equals(same.getLossTangent())) {
        return same.getName();
      }
    }
    Dielectric added = FACTORY.createDielectric();
    added.setName(Blank.free(material.name(), design.getMaterials()));
    added.setPermittivity(permittivity);
    added.setLossTangent(loss);
    if (material.statedHertz() > 0) {
      added.setDispersion(Dispersion.WIDEBAND);
      added.setFrequency(Numbers.frequency(material.statedHertz()));
    }
    design.getMaterials().add(added);
    return added.getName();
  }

  private void set(Element element, String name, double millimetres) {
    element.eSet(
        element.eClass().getEStructuralFeature(name),
        Rewriting.literal(millimetres).equals("0") ? "0" : length(millimetres));
  }
}
