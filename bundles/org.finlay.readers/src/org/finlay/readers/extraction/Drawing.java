package org.finlay.readers.extraction;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.MaterialLibrary;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Numbers;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Layer;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.Port;
import org.finlay.model.design.Substrate;
import org.finlay.model.design.UnplatedHole;
import org.finlay.model.design.Via;
import org.finlay.model.design.WavePort;
import org.finlay.readers.board.Notation;
import org.finlay.readers.board.Tracing;
import org.locationtech.jts.geom.Geometry;

/** Writes what was cut out of a board as a new design. */
final class Drawing {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private final Design design = FACTORY.createDesign();
  private final Notation notation = new Notation(design);
  private final List<String> coppers;
  private final Window window;
  private final Tracing tracing;

  /** Starts with the stack and the outline. Metal covers stand for the layers that are left out. */
  Drawing(StackUp stack, Window window, Consumer<String> warnings) {
    this.window = window;
    coppers = stack.coppers().stream().map(CopperLayer::name).toList();
    boolean isCutAbove = window.first() > 0;
    boolean isCutBelow = window.last() < coppers.size() - 1;
    design.setStack(FACTORY.createStack());
    design.getStack().setAbove(isCutAbove || stack.metalAbove() ? Cover.METAL : Cover.AIR);
    design.getStack().setBelow(isCutBelow || stack.metalBelow() ? Cover.METAL : Cover.AIR);
    design.getStack().setHousing(conductor(stack.housing()));
    stack
        .layers()
        .subList(
            isCutAbove ? stack.layers().indexOf(stack.coppers().get(window.first())) : 0,
            isCutBelow
                ? stack.layers().indexOf(stack.coppers().get(window.last())) + 1
                : stack.layers().size())
        .forEach(this::add);
    tracing = new Tracing(notation, window.outline(), warnings);
    tracing.outline(window.outline());
  }

  Design design() {
    return design;
  }

  void addCopper(int copper, Geometry area, List<Mark> named) {
    design.getItems().addAll(tracing.areas(area, named, notation.copper(coppers.get(copper))));
  }

  void addHoles() {
    for (Hole hole : window.holes()) {
      Via via = notation.at(FACTORY.createVia(), hole.x(), hole.y());
      via.setDiameter(notation.length(hole.diameter()));
      if (hole.upper() > window.first() || hole.lower() < window.last()) {
        via.setFrom(notation.copper(coppers.get(hole.upper())));
        via.setTo(notation.copper(coppers.get(hole.lower())));
      }
      design.getItems().add(via);
    }
    for (Hole hole : window.unplatedHoles()) {
      UnplatedHole bare = notation.at(FACTORY.createUnplatedHole(), hole.x(), hole.y());
      bare.setDiameter(notation.length(hole.diameter()));
      design.getItems().add(bare);
    }
  }

  void addPart(Lump part) {
    LumpedElement item = notation.lump(part, coppers);
    String name = Signal.name(part);
    item.setName(
        design.getItems().stream().anyMatch(other -> name.equals(other.getName())) ? null : name);
    design.getItems().add(item);
  }

  /** A lumped port if it has a bridge, and else a wave port. */
  void addPort(Ends.End end, Optional<Bridge> bridge) {
    Port port =
        bridge
            .<Port>map(own -> notation.port(own, coppers))
            .orElseGet(
                () -> {
                  WavePort wave =
                      notation.at(FACTORY.createWavePort(), end.place().x, end.place().y);
                  wave.setLayer(notation.copper(coppers.get(end.copper())));
                  wave.setImpedance("50");
                  return wave;
                });
    port.setName(end.name().isEmpty() ? null : end.name());
    design.getPorts().add(port);
  }

  Artwork flattened() {
    return tracing.flattened(new FlatteningCache());
  }

  private void add(StackLayer layer) {
    Layer added;
    if (layer instanceof CopperLayer foil) {
      Copper copper = FACTORY.createCopper();
      copper.setMaterial(conductor(foil.material()));
      copper.setFill(foil.fill().permittivity() == 1 ? null : notation.dielectric(foil.fill()));
      added = copper;
    } else {
      Substrate substrate = FACTORY.createSubstrate();
      substrate.setMaterial(notation.dielectric(((DielectricLayer) layer).material()));
      added = substrate;
    }
    added.setName(layer.name());
    added.setThickness(notation.length(layer.thickness()));
    design.getStack().getLayers().add(added);
  }

  private String conductor(ConductorMaterial material) {
    if (!MaterialLibrary.conductors().contains(material)
        && design.getMaterials().stream().noneMatch(own -> own.getName().equals(material.name()))) {
      Conductor added = FACTORY.createConductor();
      added.setName(material.name());
      added.setConductivity(Numbers.brief(material.conductivity()));
      added.setRoughness(notation.length(material.roughness()));
      design.getMaterials().add(added);
    }
    return material.name();
  }
}
