package org.finlay.readers.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Contour;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.math.Vector2D;

/**
 * Finds the circles and arcs that chords were made from. Nothing depends on where a ring starts or
 * which way it runs, so mirror images stay mirror images.
 */
final class Fitting {
  /** How far a curve may lie from the chords that it replaces, in millimetres. */
  private static final double TOLERANCE = 5e-4;

  /** What rounding to the nanometre does to a length. */
  private static final double NOISE = 4e-6;

  private static final int LEAST_CHORDS = 4;

  /** A circle by its centre. */
  record Disc(double x, double y, double diameter) {}

  private Fitting() {}

  /** The circle from which no point of a polygon's edge lies farther than a tolerance. */
  static Optional<Disc> disc(Polygon polygon, double tolerance) {
    Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
    if (ring.length < 9 || polygon.getNumInteriorRing() > 0) {
      return Optional.empty();
    }
    Coordinate centre = polygon.getCentroid().getCoordinate();
    double byArea = Math.sqrt(polygon.getArea() / Math.PI);
    for (int i = 1; i < ring.length; i++) {
      if (centre.distance(ring[i]) - byArea > tolerance
          || byArea - Distance.pointToSegment(centre, ring[i - 1], ring[i]) > tolerance) {
        return Optional.empty();
      }
    }
    // The chords were made either with the circle's area or with their ends on it.
    double diameter =
        Stream.of(2 * byArea, 2 * Stream.of(ring).mapToDouble(centre::distance).max().orElseThrow())
            .min(Comparator.comparingDouble(size -> Math.abs(Math.IEEEremainder(size, 1e-3))))
            .orElseThrow();
    return Optional.of(
        new Disc(tidy(centre.x, NOISE), tidy(centre.y, NOISE), tidy(diameter, NOISE)));
  }

  static Optional<Disc> disc(Polygon polygon) {
    return disc(polygon, TOLERANCE);
  }

  /** Whether a polygon is its own bounding box, but for rounding. */
  static boolean isBox(Polygon polygon) {
    Geometry box = polygon.getEnvelope();
    return box.getArea() - polygon.getArea() < NOISE * box.getLength()
        && DiscreteHausdorffDistance.distance(box, polygon) < 2 * NOISE;
  }

  /** A line's points, of which a closed one has the first only once. */
  static List<Corner> plain(LineString line, boolean closed) {
    return Stream.of(line.getCoordinates()).skip(closed ? 1 : 0).map(Corner::sharp).toList();
  }

  /**
   * The same, with a few round corners for each run of equal chords, and without points that bend
   * nothing.
   */
  static List<Corner> rounded(LineString line, boolean closed) {
    List<Corner> points = straightened(plain(line, closed), closed);
    int count = points.size();
    IntFunction<Coordinate> at = i -> points.get(Math.floorMod(i, count)).position();
    IntPredicate smooth =
        i ->
            (closed || i > 0 && i < count - 1)
                && isSmooth(at.apply(i - 1), at.apply(i), at.apply(i + 1));
    IntPredicate linked =
        i ->
            smooth.test(i)
                && smooth.test(i + 1)
                && Math.abs(turn(at, i) - turn(at, i + 1)) * at.apply(i).distance(at.apply(i + 1))
                    < 2 * NOISE;
    int first =
        closed
            ? IntStream.range(0, count).filter(i -> !linked.test(i - 1)).findFirst().orElse(0)
            : 0;
    List<Corner> corners = new ArrayList<>();
    for (int from = first, to = first; from < first + count; from = ++to) {
      while (to + 1 < first + count && linked.test(to)) {
        to++;
      }
      if (to - from >= LEAST_CHORDS) {
        // The chords just outside the run are the arc's too, unless another run may claim them.
        int start = smooth.test(from - 1) || to - from + 2 >= count ? from : from - 1;
        int end = smooth.test(to + 1) || to - from + 2 >= count ? to : to + 1;
        if (start == from) {
          corners.add(points.get(from % count));
        }
        corners.addAll(arc(at.apply(start), at.apply(end), at, from, to));
        if (end == to) {
          corners.add(points.get(to % count));
        }
      } else {
        IntStream.rangeClosed(from, to).forEach(i -> corners.add(points.get(i % count)));
      }
    }
    return withRoom(straightened(corners, closed));
  }

  private static double turn(IntFunction<Coordinate> at, int i) {
    return turn(at.apply(i - 1), at.apply(i), at.apply(i + 1));
  }

  private static double turn(Coordinate before, Coordinate corner, Coordinate after) {
    return new Vector2D(before, corner).angleTo(new Vector2D(corner, after));
  }

  /** Whether two chords are equal, and near enough to the arc through their ends. */
  private static boolean isSmooth(Coordinate before, Coordinate corner, Coordinate after) {
    double turn = Math.abs(turn(before, corner, after));
    return Math.abs(corner.distance(before) - corner.distance(after)) < NOISE
        && turn < 0.5
        && corner.distance(after) * turn / 8 < TOLERANCE;
  }

  /** The corners of an arc's tangents, one for each quarter of a turn. The run lies on it. */
  private static List<Corner> arc(
      Coordinate start, Coordinate end, IntFunction<Coordinate> at, int from, int to) {
    Coordinate middle = at.apply((from + to) / 2);
    boolean wide = Math.abs(turn(at, from)) * (to - from) > Math.PI;
    Coordinate centre =
        wide
            ? Triangle.circumcentre(
                start, at.apply(from + (to - from) / 3), at.apply(to - (to - from) / 3))
            : Triangle.circumcentre(start, middle, end);
    double sweep = Contour.sweep(start, end, centre, turn(at, from) < 0);
    int parts = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 0.01));
    Vector2D spoke = new Vector2D(centre, start);
    return IntStream.range(0, parts)
        .mapToObj(
            i ->
                spoke
                    .rotate(sweep * (i + 0.5) / parts)
                    .divide(Math.cos(sweep / parts / 2))
                    .translate(centre))
        .map(
            corner ->
                new Corner(
                    tidy(corner.x, 3 * NOISE),
                    tidy(corner.y, 3 * NOISE),
                    tidy(spoke.length(), 3 * NOISE)))
        .toList();
  }

  /** A whole tenth of a micrometre if that is near, and else a whole nanometre. */
  private static double tidy(double value, double near) {
    double coarse = Math.rint(value * 1e4) / 1e4;
    return Math.abs(coarse - value) < near ? coarse : Math.rint(value * 1e6) / 1e6;
  }

  /** Without the sharp corners that lie on the way between their neighbours. */
  private static List<Corner> straightened(List<Corner> corners, boolean closed) {
    int count = corners.size();
    IntFunction<Corner> at = i -> corners.get(Math.floorMod(i, count));
    IntPredicate idle =
        i ->
            (closed || i > 0 && i < count - 1)
                && at.apply(i).radius() == 0
                && Distance.pointToSegment(
                        at.apply(i).position(),
                        at.apply(i - 1).position(),
                        at.apply(i + 1).position())
                    < (at.apply(i - 1).radius() + at.apply(i + 1).radius() > 0
                        ? 4 * NOISE
                        : NOISE / 4);
    List<Corner> kept = new ArrayList<>();
    for (int from = 0, to = 0; from < count; from = ++to) {
      while (to + 1 < count && idle.test(to) && idle.test(to + 1)) {
        to++;
      }
      // Points that each bend little may bend much together.
      LineSegment chord =
          new LineSegment(at.apply(from - 1).position(), at.apply(to + 1).position());
      List<Corner> run = corners.subList(from, to + 1);
      if (!idle.test(from)
          || run.stream().anyMatch(corner -> chord.distance(corner.position()) > 8 * NOISE)) {
        kept.addAll(run);
      }
    }
    return kept;
  }

  /**
   * Rounding may have left a side a little too short for the arcs at its ends. They then shrink to
   * fit.
   */
  private static List<Corner> withRoom(List<Corner> corners) {
    int count = corners.size();
    IntFunction<Coordinate> at = i -> corners.get(Math.floorMod(i, count)).position();
    IntToDoubleFunction reach =
        i -> corners.get(Math.floorMod(i, count)).radius() * Math.tan(Math.abs(turn(at, i)) / 2);
    IntToDoubleFunction room =
        i ->
            at.apply(i).distance(at.apply(i + 1))
                / (reach.applyAsDouble(i) + reach.applyAsDouble(i + 1));
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Corner corner = corners.get(i);
              double share =
                  corner.radius() == 0
                      ? 1
                      : Math.min(room.applyAsDouble(i - 1), room.applyAsDouble(i));
              return share >= 1 - 1e-12
                  ? corner
                  : new Corner(
                      corner.x(), corner.y(), Math.floor(corner.radius() * share * 1e6) / 1e6);
            })
        .toList();
  }
}
