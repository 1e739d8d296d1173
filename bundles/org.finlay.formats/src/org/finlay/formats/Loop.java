package org.finlay.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.math.Vector2D;

/**
 * A ring as lines and arcs. Artwork holds a curve as short chords; this finds the curve again, to
 * half a micrometre. The way round does not matter, so a mirror image stays one.
 */
public record Loop(List<Step> steps) {
  /** How far a corner, and the middle of a chord, may lie from its arc. */
  private static final double CORNER_ERROR = 2.5e-4;

  private static final double CHORD_ERROR = 5e-4;

  /** The chords of a large arc stray further, by this share of its radius. */
  private static final double CHORD_SHARE = 5e-6;

  private static final double SHARPEST_TURN = Math.toRadians(23);
  private static final double SLIGHTEST_TURN = 2e-3;
  private static final double LARGEST_RADIUS = 1000;
  private static final int FEWEST_CHORDS = 3;

  /**
   * A line, or an arc.
   *
   * @param sweep the arc's angle, anticlockwise; 0 for a line, which has no centre
   */
  public record Step(Coordinate from, Coordinate to, Coordinate centre, double sweep) {
    double radius() {
      return centre.distance(from);
    }

    /** To a hundredth of a micrometre, which hides the rounding of a circle's corners. */
    public double diameter() {
      return Math.rint(2e5 * radius()) / 1e5;
    }
  }

  public static Loop of(LinearRing ring) {
    Coordinate[] points = ring.getCoordinates();
    return new Loop(circle(ring).map(List::of).orElseGet(() -> steps(points)));
  }

  /** Every ring of an area. */
  public static Stream<Loop> all(Geometry area) {
    return Areas.polygons(area).stream()
        .flatMap(polygon -> Areas.rings(polygon).stream())
        .map(Loop::of);
  }

  public Step first() {
    return steps.get(0);
  }

  public boolean isCircle() {
    return steps.size() == 1;
  }

  /** A circle is drawn as the polygon of its area, so the area gives its radius back. */
  private static Optional<Step> circle(LinearRing ring) {
    Coordinate[] points = ring.getCoordinates();
    if (points.length <= 2 * Math.PI / SHARPEST_TURN) {
      return Optional.empty();
    }
    Polygon disc = Areas.FACTORY.createPolygon(ring);
    Coordinate centre = disc.getCentroid().getCoordinate();
    double radius = Math.sqrt(disc.getArea() / Math.PI);
    Coordinate start = new Coordinate(centre.x + radius, centre.y);
    return follows(points, 0, points.length - 1, centre, radius)
        ? Optional.of(new Step(start, start, centre, 2 * Math.PI))
        : Optional.empty();
  }

  /** Cuts the ring into runs of chords that bend one way, and fits each. */
  private static List<Step> steps(Coordinate[] ring) {
    int count = ring.length - 1;
    double[] bends =
        IntStream.range(0, count)
            .mapToDouble(i -> turn(ring[(i + count - 1) % count], ring[i], ring[i + 1]))
            .map(
                turn ->
                    Math.abs(turn) > SLIGHTEST_TURN && Math.abs(turn) < SHARPEST_TURN ? turn : 0)
            .toArray();
    IntPredicate curved =
        i -> isChord(ring[i].distance(ring[i + 1]), bends[i], bends[(i + 1) % count]);
    IntPredicate startsRun =
        i -> bends[i] == 0 || !curved.test(i) || !curved.test((i + count - 1) % count);
    int first = IntStream.range(0, count).filter(startsRun).findFirst().orElse(0);
    Coordinate[] points =
        IntStream.rangeClosed(0, count)
            .mapToObj(i -> ring[(first + i) % count])
            .toArray(Coordinate[]::new);
    List<Step> steps = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= count; to++) {
      if (to == count || startsRun.test((first + to) % count)) {
        fit(points, from, to, steps);
        from = to;
      }
    }
    return steps;
  }

  /**
   * Whether a side is short enough to stand for an arc, by the bends at its ends; 0 is a corner.
   */
  private static boolean isChord(double length, double before, double after) {
    double bend = Math.max(Math.abs(before), Math.abs(after));
    return bend > 0
        && before * after >= 0
        && length * bend / 8 <= Math.max(CHORD_ERROR, CHORD_SHARE * length / bend);
  }

  /** One arc if that fits, or else the same for each half. */
  private static void fit(Coordinate[] points, int from, int to, List<Step> steps) {
    int half = (to - from) / 2;
    if (to - from == 1) {
      steps.add(new Step(points[from], points[to], null, 0));
    } else if (to > from) {
      arc(points, from, to)
          .ifPresentOrElse(
              steps::add,
              () -> {
                fit(points, from, from + half, steps);
                fit(points, from + half, to - half, steps);
                fit(points, to - half, to, steps);
              });
    }
  }

  private static Optional<Step> arc(Coordinate[] points, int from, int to) {
    if (to - from < FEWEST_CHORDS) {
      return Optional.empty();
    }
    int half = (to - from) / 2;
    double sense = Math.signum(turn(points[from], points[from + 1], points[from + 2]));
    Coordinate centre =
        LineSegment.midPoint(
            Triangle.circumcentre(points[from], points[from + half], points[to]),
            Triangle.circumcentre(points[from], points[to - half], points[to]));
    double radius = centre.distance(points[from]);
    // An arc of a few nanometres could be rounded into a whole circle.
    if (!(radius < LARGEST_RADIUS)
        || points[from].distance(points[to]) < 4 * CHORD_ERROR
        || !follows(points, from, to, centre, radius)) {
      return Optional.empty();
    }
    double sweep =
        Angle.normalizePositive(
            sense * Angle.angleBetweenOriented(points[from], centre, points[to]));
    return Optional.of(new Step(points[from], points[to], centre, sense * sweep));
  }

  private static boolean follows(
      Coordinate[] points, int from, int to, Coordinate centre, double radius) {
    double slack = CHORD_SHARE * radius;
    for (int i = from; i < to; i++) {
      if (Math.abs(centre.distance(points[i]) - radius) > Math.max(CORNER_ERROR, slack)
          || Math.abs(centre.distance(LineSegment.midPoint(points[i], points[i + 1])) - radius)
              > Math.max(CHORD_ERROR, slack)) {
        return false;
      }
    }
    return true;
  }

  private static double turn(Coordinate before, Coordinate corner, Coordinate after) {
    return new Vector2D(before, corner).angleTo(new Vector2D(corner, after));
  }
}
