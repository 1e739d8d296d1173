package org.finlay.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Milling;
import org.finlay.model.design.Side;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws what a cutter leaves: a cut through the board or a cavity, and the plating of its walls.
 */
record Milled(Scope scope, Layers layers) {
  void draw(Milling item, Geometry area, Optional<Cut.Route> route, Place place, Strokes strokes) {
    StackUp stack = layers.stack();
    boolean above = item.getSide() == Side.ABOVE;
    Geometry hollow = Areas.grown(area, -stack.finishing().wall());
    if (item.getDepth() == null && item.getTo() == null) {
      strokes.cuts.add(new Cut(area, item.isPlated(), route, place));
      if (item.isPlated()) {
        strokes.bodies.add(
            plating(Body.Kind.PLATING, Areas.difference(area, hollow), layers, place));
      }
      return;
    }
    Level floor = floor(item, above, place);
    Level rim = surface(above);
    strokes.bodies.add(new Body(Body.Kind.CAVITY, area, floor, rim, Optional.empty(), area, place));
    strokes.inks.add(new Strokes.Ink(Print.Kind.MASK, above, false, area, place));
    if (item.isPlated()) {
      double lining = item.getTo() == null ? stack.finishing().wall() : 0;
      strokes.bodies.add(
          new Body(Body.Kind.PLATING, area, floor, rim, Optional.of(stack.housing()), area, place));
      strokes.bodies.add(
          new Body(
              Body.Kind.PLATING,
              hollow,
              floor.raised(above ? lining : -lining),
              rim,
              Optional.empty(),
              area,
              place));
    }
  }

  /** The plating of a board's edge, but for the sides of its box on which ports stand. */
  static List<Body> edge(Geometry outline, List<PortSite> ports, Layers layers, Place place) {
    double wall = layers.stack().finishing().wall();
    Envelope box = outline.getEnvelopeInternal();
    Predicate<Predicate<PortSite>> isFed =
        at ->
            ports.stream()
                .filter(port -> port.isOnSide() || port.kind() == PortSite.Kind.EDGE_LAUNCH)
                .anyMatch(at);
    DoubleUnaryOperator alongX =
        x -> isFed.test(port -> Math.abs(port.x() - x) < 1e-3) ? 0 : 2 * wall;
    DoubleUnaryOperator alongY =
        y -> isFed.test(port -> Math.abs(port.y() - y) < 1e-3) ? 0 : 2 * wall;
    Geometry kept =
        Areas.FACTORY.toGeometry(
            new Envelope(
                box.getMinX() - alongX.applyAsDouble(box.getMinX()),
                box.getMaxX() + alongX.applyAsDouble(box.getMaxX()),
                box.getMinY() - alongY.applyAsDouble(box.getMinY()),
                box.getMaxY() + alongY.applyAsDouble(box.getMaxY())));
    return Areas.polygons(
            Areas.intersection(Areas.difference(Areas.grown(outline, wall), outline), kept))
        .stream()
        .map(band -> plating(Body.Kind.EDGE, band, layers, place))
        .toList();
  }

  private static Body plating(Body.Kind kind, Geometry band, Layers layers, Place place) {
    return new Body(
        kind,
        band,
        new Level(layers.count() - 1, false, 0),
        new Level(0, true, 0),
        Optional.of(layers.stack().housing()),
        band,
        place);
  }

  private Level floor(Milling item, boolean above, Place place) {
    if (item.getDepth() != null && item.getTo() != null) {
      throw new DesignException(place, "give it either a depth, or a copper to reach.");
    }
    StackUp stack = layers.stack();
    Level floor =
        item.getTo() == null
            ? surface(above)
                .raised(
                    (above ? -1 : 1)
                        * scope.field(item, "depth", item.getDepth()).positive().millimetres())
            : Level.beyond(layers.copper(item.getTo(), place), above, 0);
    if (floor.height(stack) < 1e-6 || floor.height(stack) > stack.thickness() - 1e-6) {
      throw new DesignException(
          place,
          "its floor must lie inside the board, which is "
              + Numbers.brief(stack.thickness())
              + " mm thick. Without a depth and a copper it goes right through.");
    }
    return floor;
  }

  /** The top or the bottom of the whole stack. */
  private Level surface(boolean above) {
    Level copper = Level.beyond(layers.outer(above), above, 0);
    return copper.raised((above ? layers.stack().thickness() : 0) - copper.height(layers.stack()));
  }
}
