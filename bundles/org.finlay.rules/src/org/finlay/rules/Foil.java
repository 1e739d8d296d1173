package org.finlay.rules;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The copper of one layer, or the board's own shape, indexed for measuring. */
final class Foil {
  /** Things nearer than this touch. */
  static final double TOUCHING = 1e-5;

  private final int copper;
  private final Nearby<Island> islands;
  private final Nearby<Edge> edges;

  /** Only the edges that a test lets through are measured to. */
  Foil(int copper, Geometry area, Predicate<Edge> measured) {
    this.copper = copper;
    islands =
        new Nearby<>(
            Areas.polygons(area).stream().map(polygon -> new Island(copper, polygon)).toList(),
            island -> island.area().getEnvelopeInternal());
    edges =
        new Nearby<>(contours().flatMap(Contour::edges).filter(measured).toList(), Edge::extent);
  }

  int copper() {
    return copper;
  }

  Nearby<Island> islands() {
    return islands;
  }

  Nearby<Edge> edges() {
    return edges;
  }

  Stream<Contour> contours() {
    return islands.all().stream().flatMap(island -> island.contours().stream());
  }

  Optional<Island> islandAt(Coordinate point) {
    for (Island island : islands.around(point, 0)) {
      if (island.covers(point)) {
        return Optional.of(island);
      }
    }
    return Optional.empty();
  }

  Optional<Edge> nearestEdge(Coordinate point, double reach) {
    Edge nearest = null;
    double least = reach;
    for (Edge edge : edges.around(point, reach)) {
      double distance = edge.segment().distance(point);
      if (distance < least) {
        least = distance;
        nearest = edge;
      }
    }
    return Optional.ofNullable(nearest);
  }

  boolean hasEdgeAt(Coordinate point) {
    return nearestEdge(point, TOUCHING).isPresent();
  }
}
