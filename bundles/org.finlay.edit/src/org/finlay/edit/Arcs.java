package org.finlay.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.finlay.model.design.Point;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** Finds the arcs again in a ring of the artwork, which has only their chords. */
final class Arcs {
  /** How far a corner may lie off the circle, in millimetres. */
  private static final double ON_CIRCLE = 2e-5;

  /** A side that leaves the circle by more, in millimetres, is straight and no chord. */
  private static final double MOST_SAGITTA = 1e-3;

  private static final int FEWEST_CHORDS = 4;

  private Arcs() {}

  /** The corners of a closed ring, with one arc for each run of chords. */
  static List<Point> points(Coordinate[] ring, Lengths lengths) {
    List<Point> points = new ArrayList<>();
    int from = 0;
    while (from < ring.length - 1) {
      Point point = lengths.point(ring[from]);
      int to = from + 1;
      for (int end = from + FEWEST_CHORDS; end < ring.length; end++) {
        OptionalDouble degrees = sweep(ring, from, end);
        if (degrees.isEmpty()) {
          break;
        }
        point.setArc(Rewriting.literal(degrees.getAsDouble()));
        to = end;
      }
      points.add(point);
      from = to;
    }
    return points;
  }

  /** Anticlockwise, in degrees; empty unless the corners are those of at most half a circle. */
  private static OptionalDouble sweep(Coordinate[] ring, int from, int to) {
    Coordinate centre = Triangle.circumcentreDD(ring[from], ring[(from + to) / 2], ring[to]);
    double radius = centre.distance(ring[from]);
    double sweep = 0;
    for (int i = from + 1; i <= to; i++) {
      double step = Angle.angleBetweenOriented(ring[i - 1], centre, ring[i]);
      // Corners in a straight line have no centre, and fail the first comparison.
      if (!(Math.abs(centre.distance(ring[i]) - radius) < ON_CIRCLE)
          || radius * (1 - Math.cos(step / 2)) > MOST_SAGITTA
          || step * sweep < 0) {
        return OptionalDouble.empty();
      }
      sweep += step;
    }
    double degrees = Math.rint(Math.toDegrees(sweep) * 1e4) / 1e4;
    return Math.abs(degrees) <= 180.01 ? OptionalDouble.of(degrees) : OptionalDouble.empty();
  }
}
