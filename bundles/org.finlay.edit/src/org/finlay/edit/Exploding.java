package org.finlay.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.layout.Flattening;
import org.finlay.layout.Leaf;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Pin;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Side;
import org.finlay.model.design.Via;
import org.finlay.model.design.Waveguide;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * Replaces a component by a group of what it is made of, with the same copper, pins and
 * connections.
 */
public final class Exploding {
  private static final DesignFactory FACTORY = DesignFactory.eINSTANCE;

  private final Design design;
  private final Component component;
  private final Lengths lengths;
  private final Artwork before;
  private final Group group = FACTORY.createGroup();

  private Exploding(Design design, Component component) {
    this.design = design;
    this.component = component;
    lengths = new Lengths(design);
    before = Flattening.of(design, fault -> {});
  }

  /**
   * One that is made of other components gives those, and any other gives polygons, vias and
   * waveguides. It must be in no group.
   */
  public static Group explode(Design design, Component component) {
    return new Exploding(design, component).run();
  }

  private Group run() {
    Pose pose =
        before.poses().stream()
            .filter(own -> own.item() == component && component.eContainer() == design)
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(component, "it must be free of faults, and in no group."));
    List<Leaf> leaves = Leaf.of(component, new Scope(design, fault -> {}), before);
    if (leaves.size() > 1) {
      leaves.forEach(this::add);
    } else {
      addShapes();
    }
    for (org.finlay.layout.artwork.Pin own : pose.pins()) {
      Pin pin = FACTORY.createPin();
      pin.setName(own.name());
      pin.setLayer(copper(own.copper()));
      lengths.place(pin, new Coordinate(own.x(), own.y()));
      pin.setRotation(Rewriting.literal(own.degrees()));
      component.getNets().stream()
          .filter(net -> net.getPin().equals(own.name()))
          .forEach(net -> pin.setNet(net.getNet()));
      group.getItems().add(pin);
    }
    group.setName(component.getName());
    group.getConnections().addAll(component.getConnections());
    for (Element user : Traversal.all(design)) {
      Links.of(user).stream()
          .filter(reference -> user.eGet(reference) == component)
          .forEach(reference -> user.eSet(reference, group));
    }
    design.getItems().set(design.getItems().indexOf(component), group);
    Links.resolve(design);
    requireSame(Flattening.of(design, fault -> {}));
    return group;
  }

  private void add(Leaf leaf) {
    Component part = leaf.component();
    Coordinate origin = leaf.motion().transform(new Coordinate(0, 0), new Coordinate());
    // Mirroring leaves the y axis as it is.
    Coordinate up = leaf.motion().transform(new Coordinate(0, 1), new Coordinate());
    lengths.place(part, origin);
    part.setMirror(leaf.motion().getDeterminant() < 0);
    part.setRotation(
        Rewriting.literal(Math.IEEEremainder(Angle.toDegrees(Angle.angle(origin, up)) - 90, 360)));
    part.setName(
        Attributes.freeName(
            part.getType().substring(part.getType().lastIndexOf('.') + 1), group.getItems()));
    group.getItems().add(part);
  }

  private void addShapes() {
    for (Piece piece :
        before.pieces().stream().filter(own -> own.source().origin() == component).toList()) {
      for (Coordinate[] ring : Combining.withoutHoles(piece.area())) {
        Polygon polygon = FACTORY.createPolygon();
        polygon.setLayer(copper(piece.copper()));
        polygon.setEffect(piece.adds() ? Effect.ADD : Effect.CLEAR);
        polygon.getPoints().addAll(Arcs.points(ring, lengths));
        group.getItems().add(polygon);
      }
    }
    for (Hole hole :
        before.holes().stream().filter(own -> own.source().origin() == component).toList()) {
      Via via = FACTORY.createVia();
      lengths.place(via, new Coordinate(hole.x(), hole.y()));
      via.setDiameter(lengths.text(hole.diameter()));
      via.setFrom(copper(hole.upper()));
      via.setTo(copper(hole.lower()));
      group.getItems().add(via);
    }
    for (Guide guide :
        before.guides().stream().filter(own -> own.source().origin() == component).toList()) {
      Waveguide pocket = FACTORY.createWaveguide();
      lengths.place(pocket, new Coordinate(guide.x(), guide.y()));
      pocket.setSide(guide.above() ? Side.ABOVE : Side.BELOW);
      pocket.setWidth(lengths.text(guide.width()));
      pocket.setHeight(lengths.text(guide.height()));
      pocket.setMaterial(guide.filling().name());
      guide.length().ifPresent(length -> pocket.setLength(lengths.text(length)));
      group.getItems().add(pocket);
    }
  }

  private void requireSame(Artwork after) {
    boolean isSame =
        after.holes().size() == before.holes().size()
            && after.bridges().size() == before.bridges().size()
            && after.ports().size() == before.ports().size()
            && IntStream.range(0, before.copper().size())
                .allMatch(
                    layer ->
                        Areas.grown(
                                Areas.union(
                                    Areas.difference(
                                        before.copper().get(layer), after.copper().get(layer)),
                                    Areas.difference(
                                        after.copper().get(layer), before.copper().get(layer))),
                                -1e-3)
                            .isEmpty());
    if (!isSame) {
      throw new DesignException(
          Place.DESIGN,
          "as plain items it would not give the same board, since it has lumped parts or gives way to its neighbours.");
    }
  }

  private Copper copper(int index) {
    return Links.copper(design, Roles.coppers(design).get(index));
  }
}
