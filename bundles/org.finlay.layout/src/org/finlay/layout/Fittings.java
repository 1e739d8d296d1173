package org.finlay.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Bump;
import org.finlay.model.design.Element;
import org.finlay.model.design.Notch;
import org.finlay.model.design.Shield;
import org.finlay.model.design.Side;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws the metal that is fitted to a board, as prisms: cans, bond wires and bumps. */
record Fittings(Scope scope, Layers layers, Materials materials) {
  /** A square bar has the inductance of a round wire if its side is this share of the diameter. */
  private static final double SQUARE = 0.847;

  /** A bump's ends, each a quarter of its height, are this share of its diameter wide. */
  private static final double NECK = 0.75;

  /** The pieces of one thing. */
  private record Pieces(Geometry whole, ConductorMaterial metal, Place place, Strokes strokes) {
    void add(Geometry footprint, Level one, Level other) {
      strokes.bodies.add(
          new Body(Body.Kind.FITTING, footprint, one, other, Optional.of(metal), whole, place));
    }
  }

  void draw(Shield can, Place place, Strokes strokes) {
    boolean above = can.getSide() == Side.ABOVE;
    int copper =
        layers
            .stack()
            .bareCopper(above)
            .orElseThrow(
                () ->
                    new DesignException(
                        place, "it must stand on copper, on a side without a metal cover."));
    double wall = size(can, "wall", can.getWall());
    double depth = size(can, "depth", can.getDepth());
    AffineTransformation motion = Placement.motion(can, scope);
    Geometry inside =
        Shapes.rectangle(
            0, 0, size(can, "width", can.getWidth()), size(can, "height", can.getHeight()));
    Geometry lid = Areas.grown(inside, wall);
    Geometry walls = Areas.difference(lid, inside);
    Pieces pieces =
        new Pieces(
            motion.transform(lid), materials.conductor(can, can.getMaterial()), place, strokes);
    Level ceiling = Level.beyond(copper, above, depth);
    for (Notch notch : can.getNotches()) {
      double width = size(notch, "width", notch.getWidth());
      double height = size(notch, "height", notch.getHeight());
      Coordinate at =
          new Coordinate(length(notch, "x", notch.getX()), length(notch, "y", notch.getY()));
      boolean isOnEnd =
          lid.getEnvelopeInternal().getMaxX() - Math.abs(at.x)
              < lid.getEnvelopeInternal().getMaxY() - Math.abs(at.y);
      Geometry door =
          Areas.intersection(
              walls,
              Shapes.rectangle(at.x, at.y, isOnEnd ? 4 * wall : width, isOnEnd ? width : 4 * wall));
      if (door.getArea() < 0.99 * width * wall || height >= depth) {
        throw new DesignException(
            notch, "it must lie on a wall of its can, and be lower than the can's depth.");
      }
      walls = Areas.difference(walls, door);
      pieces.add(motion.transform(door), Level.beyond(copper, above, height), ceiling);
    }
    pieces.add(motion.transform(walls), Level.beyond(copper, above, 0), ceiling);
    pieces.add(pieces.whole(), ceiling, Level.beyond(copper, above, depth + wall));
    strokes.inks.add(
        new Strokes.Ink(Print.Kind.MASK, above, false, motion.transform(walls), place));
  }

  /** It stands up from its first point, runs level for half the way, and steps down twice. */
  void draw(BondWire wire, Place place, Strokes strokes) {
    List<Coordinate> ends = Corners.of(wire.getPoints(), false, scope);
    double side = SQUARE * size(wire, "diameter", wire.getDiameter());
    if (ends.size() != 2 || ends.get(0).distance(ends.get(1)) < 4 * side) {
      throw new DesignException(place, "it needs two points, at least four diameters apart.");
    }
    boolean above = wire.getSide() == Side.ABOVE;
    int copper = layers.copper(wire.getFrom(), place);
    Level start = Level.beyond(copper, above, 0);
    Level end =
        Level.beyond(wire.getTo() == null ? copper : layers.copper(wire.getTo(), place), above, 0);
    double climb = (above ? 1 : -1) * (end.height(layers.stack()) - start.height(layers.stack()));
    double rise = size(wire, "rise", wire.getRise());
    if (rise < Math.max(0, climb) + 2 * side) {
      throw new DesignException(place, "its rise must clear both its ends by two diameters.");
    }
    double step = Math.max(side, (rise + climb) / 2);
    LineSegment way = new LineSegment(ends.get(0), ends.get(1));
    BiFunction<Double, Double, Geometry> stretch =
        (from, to) -> {
          Coordinate middle = way.pointAlong((from + to) / 2);
          return new Bridge(
                  middle.x,
                  middle.y,
                  (to - from) * way.getLength() + side,
                  side,
                  Math.toDegrees(way.angle()),
                  0,
                  0)
              .footprint();
        };
    DoubleFunction<Level> level = distance -> Level.beyond(copper, above, distance);
    Pieces pieces =
        new Pieces(
            stretch.apply(0.0, 1.0), materials.conductor(wire, wire.getMaterial()), place, strokes);
    pieces.add(stretch.apply(0.0, 0.0), start, level.apply(rise + side / 2));
    pieces.add(stretch.apply(0.0, 0.5), level.apply(rise - side / 2), level.apply(rise + side / 2));
    pieces.add(stretch.apply(0.5, 0.5), level.apply(step - side / 2), level.apply(rise + side / 2));
    pieces.add(stretch.apply(0.5, 1.0), level.apply(step - side / 2), level.apply(step + side / 2));
    pieces.add(stretch.apply(1.0, 1.0), end, level.apply(step + side / 2));
  }

  void draw(Bump bump, Place place, Strokes strokes) {
    int from = layers.copper(bump.getFrom(), place);
    int to = layers.copper(bump.getTo(), place);
    if (Math.abs(from - to) != 1) {
      throw new DesignException(
          place, "it must join two coppers that are next to each other in the stack.");
    }
    double x = length(bump, "x", bump.getX());
    double y = length(bump, "y", bump.getY());
    double diameter = size(bump, "diameter", bump.getDiameter());
    Level foot = new Level(Math.max(from, to), true, 0);
    Level head = new Level(Math.min(from, to), false, 0);
    double neck = (head.height(layers.stack()) - foot.height(layers.stack())) / 4;
    Pieces pieces =
        new Pieces(
            Areas.disc(x, y, diameter, 8),
            materials.conductor(bump, bump.getMaterial()),
            place,
            strokes);
    pieces.add(Areas.disc(x, y, NECK * diameter, 8), foot, head);
    pieces.add(pieces.whole(), foot.raised(neck), head.raised(-neck));
  }

  private double length(Element owner, String name, String text) {
    return scope.field(owner, name, text).millimetres();
  }

  private double size(Element owner, String name, String text) {
    return scope.field(owner, name, text).positive().millimetres();
  }
}
