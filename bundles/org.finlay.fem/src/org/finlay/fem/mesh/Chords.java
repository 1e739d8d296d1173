package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.SegmentString;

/**
 * Gives curves fewer and longer chords. The new corners lie outside the curve by just enough to
 * keep the area, so the field sees only a ripple, whose effect is of second order.
 */
final class Chords {
  /** A line that turns by more at a point has a corner there. */
  private static final double SMOOTH = Math.toRadians(25);

  /** No chord stands for more of a turn than this. */
  private static final double WIDEST_TURN = Math.toRadians(45);

  /** A curve moves by at most this share of its distance from any other line. */
  private static final double OF_CLEARANCE = 0.25;

  private record Piece(LineSegment segment, int line, int start) {}

  private final List<List<Coordinate>> lines;
  private final ToDoubleFunction<Coordinate> tolerance;
  private final STRtree pieces = new STRtree();

  private Chords(List<List<Coordinate>> lines, ToDoubleFunction<Coordinate> tolerance) {
    this.lines = lines;
    this.tolerance = tolerance;
    for (int line = 0; line < lines.size(); line++) {
      for (int i = 0; i + 1 < lines.get(line).size(); i++) {
        LineSegment segment = new LineSegment(lines.get(line).get(i), lines.get(line).get(i + 1));
        pieces.insert(new Envelope(segment.p0, segment.p1), new Piece(segment, line, i));
      }
    }
  }

  /**
   * The same lines with the same ends.
   *
   * @param tolerance how high the arc over a chord may be, near a point
   */
  static List<List<Coordinate>> of(
      List<List<Coordinate>> lines, ToDoubleFunction<Coordinate> tolerance) {
    Chords chords = new Chords(lines, tolerance);
    List<List<Coordinate>> coarse = new ArrayList<>();
    IntStream.range(0, lines.size()).forEach(line -> coarse.add(chords.coarsened(line)));
    return uncrossed(coarse, lines);
  }

  private List<Coordinate> coarsened(int index) {
    List<Coordinate> line = lines.get(index);
    List<Coordinate> result = new ArrayList<>(line.subList(0, 1));
    for (int from = 0, to; from < line.size() - 1; from = to) {
      to = from + 1;
      while (to < line.size() - 1
          && isOnCurve(line, to)
          && (to == from + 1 || turn(line, to) * turn(line, to - 1) > 0)) {
        to++;
      }
      List<Coordinate> arc = chords(index, from, to);
      result.addAll(arc.subList(1, arc.size()));
    }
    return result;
  }

  /** A straight stretch that runs into an arc is far longer than the arc's own segments. */
  private static boolean isOnCurve(List<Coordinate> line, int at) {
    double ratio = length(line, at - 1) / length(line, at);
    return Math.abs(turn(line, at)) < SMOOTH && ratio < 3 && ratio > 1 / 3.0;
  }

  /** Those of a stretch of a line that bends one way. */
  private List<Coordinate> chords(int index, int from, int to) {
    List<Coordinate> arc = lines.get(index).subList(from, to + 1);
    int segments = to - from;
    if (segments < 3) {
      return arc;
    }
    // By each point of the arc, how many chords it has needed so far.
    double[] needed = new double[arc.size()];
    for (int i = 0; i < segments; i++) {
      int inner = Math.max(1, i);
      double turn = Math.abs(turn(arc, inner) + turn(arc, Math.min(segments - 1, i + 1))) / 2;
      double height = allowed(index, from + inner, from, to);
      needed[i + 1] =
          needed[i] + Math.max(turn / WIDEST_TURN, Math.sqrt(turn * length(arc, i) / (8 * height)));
    }
    int count = (int) Math.max(2, Math.ceil(Math.min(segments, needed[segments] - 0.2)));
    if (count > 0.8 * segments) {
      return arc;
    }
    List<Coordinate> corners = new ArrayList<>(arc.subList(0, 1));
    for (int i = 0; corners.size() < count; i++) {
      while (corners.size() < count && corners.size() * needed[segments] / count <= needed[i + 1]) {
        double share =
            (corners.size() * needed[segments] / count - needed[i]) / (needed[i + 1] - needed[i]);
        corners.add(new LineSegment(arc.get(i), arc.get(i + 1)).pointAlong(share));
      }
    }
    corners.add(arc.get(segments));
    return withArea(corners, area(arc));
  }

  /** The tolerance at a point of an arc, or less if other lines pass near. */
  private double allowed(int index, int at, int from, int to) {
    Coordinate point = lines.get(index).get(at);
    double[] least = {tolerance.applyAsDouble(point)};
    Envelope near = new Envelope(point);
    near.expandBy(least[0] / OF_CLEARANCE);
    pieces.query(
        near,
        item -> {
          Piece piece = (Piece) item;
          if (piece.line() != index || piece.start() < from || piece.start() >= to) {
            least[0] = Math.min(least[0], OF_CLEARANCE * piece.segment().distance(point));
          }
        });
    return Math.max(least[0], Structure.GRID / 10);
  }

  /** Moves the inner corners outward, each as far as the line bends there, to enclose an area. */
  private static List<Coordinate> withArea(List<Coordinate> corners, double area) {
    List<Vector2D> outward = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      boolean isEnd = i == 0 || i == corners.size() - 1;
      outward.add(
          isEnd
              ? new Vector2D()
              : new Vector2D(
                  new LineSegment(corners.get(i - 1), corners.get(i + 1)).project(corners.get(i)),
                  corners.get(i)));
    }
    DoubleFunction<List<Coordinate>> moved =
        share ->
            IntStream.range(0, corners.size())
                .mapToObj(i -> outward.get(i).multiply(share).translate(corners.get(i)))
                .toList();
    // The area is nearly linear in the share.
    double slope = 5 * (area(moved.apply(0.2)) - area(corners));
    double share = 0;
    for (int step = 0; step < 3 && slope != 0; step++) {
      share += (area - area(moved.apply(share))) / slope;
    }
    return moved.apply(share).stream().map(Linework::rounded).toList();
  }

  /** Gives each line that has come to cross another its old course back. */
  private static List<List<Coordinate>> uncrossed(
      List<List<Coordinate>> coarse, List<List<Coordinate>> fine) {
    while (true) {
      List<SegmentString> strings =
          coarse.stream()
              .<SegmentString>map(
                  line -> new BasicSegmentString(line.toArray(Coordinate[]::new), null))
              .toList();
      FastNodingValidator validator = new FastNodingValidator(strings);
      if (validator.isValid()) {
        return coarse;
      }
      Coordinate crossing = (Coordinate) validator.getIntersections().get(0);
      int[] culprits =
          IntStream.range(0, coarse.size())
              .filter(
                  i ->
                      !coarse.get(i).equals(fine.get(i))
                          && Distance.pointToSegmentString(
                                  crossing, strings.get(i).getCoordinates())
                              < Structure.GRID)
              .toArray();
      if (culprits.length == 0) {
        return fine;
      }
      Arrays.stream(culprits).forEach(i -> coarse.set(i, fine.get(i)));
    }
  }

  /** Between a line and the straight way back from its end, with a sign. */
  private static double area(List<Coordinate> line) {
    double area = 0;
    for (int i = 2; i < line.size(); i++) {
      area += Triangle.signedArea(line.get(0), line.get(i - 1), line.get(i));
    }
    return area;
  }

  private static double turn(List<Coordinate> line, int at) {
    return Angle.normalize(
        Angle.angle(line.get(at), line.get(at + 1)) - Angle.angle(line.get(at - 1), line.get(at)));
  }

  private static double length(List<Coordinate> line, int start) {
    return line.get(start).distance(line.get(start + 1));
  }
}
