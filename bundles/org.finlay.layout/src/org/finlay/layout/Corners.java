package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.design.Point;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Works out a list of points. Each rounded corner, and each side that is an arc, becomes chords
 * that stay within 0.2 µm of it.
 */
final class Corners {
  private static final double TOLERANCE = 1e-9;

  private Corners() {}

  static List<Coordinate> of(List<Point> points, boolean closed, Scope scope) {
    List<Coordinate> sharp = points.stream().map(point -> position(point, scope)).toList();
    int count = points.size();
    double[] sweeps = points.stream().mapToDouble(point -> sweep(point, scope)).toArray();
    if (!closed && count > 0 && sweeps[count - 1] != 0) {
      throw new DesignException(
          points.get(count - 1), "an arc leads to the next point, and this is the last.");
    }
    List<List<Coordinate>> fillets = new ArrayList<>();
    String[] easings = new String[count];
    for (int i = 0; i < count; i++) {
      int before = (i + count - 1) % count;
      double radius =
          scope.field(points.get(i), "radius", points.get(i).getRadius()).atLeast(0).millimetres();
      double chamfer =
          scope
              .field(points.get(i), "chamfer", points.get(i).getChamfer())
              .atLeast(0)
              .millimetres();
      easings[i] = chamfer > 0 ? "chamfer" : "radius";
      if (radius > 0 && chamfer > 0) {
        throw new DesignException(points.get(i), "give it either a radius or a chamfer.");
      }
      if (radius + chamfer > 0 && (sweeps[i] != 0 || sweeps[before] != 0)) {
        throw new DesignException(
            points.get(i), "a corner at the end of an arc cannot have a " + easings[i] + ".");
      }
      Coordinate after = sharp.get((i + 1) % count);
      if (!closed && (i == 0 || i == count - 1)) {
        fillets.add(List.of(sharp.get(i)));
      } else if (chamfer > 0) {
        fillets.add(chamfer(sharp.get(before), sharp.get(i), after, chamfer));
      } else {
        fillets.add(fillet(sharp.get(before), sharp.get(i), after, radius));
      }
    }
    List<Coordinate> result = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int next = (i + 1) % count;
      double used =
          sharp.get(i).distance(fillets.get(i).get(0))
              + sharp.get(next).distance(fillets.get(next).get(0));
      if (used > sharp.get(i).distance(sharp.get(next)) + TOLERANCE) {
        int eased = fillets.get(i).size() > 1 ? i : next;
        throw new DesignException(
            points.get(eased),
            "its " + easings[eased] + " is too large for the sides that meet there.");
      }
      result.addAll(fillets.get(i));
      if (sweeps[i] != 0) {
        if (sharp.get(i).distance(sharp.get(next)) <= TOLERANCE) {
          throw new DesignException(
              points.get(i), "an arc needs two different ends. Draw a circle as two arcs.");
        }
        result.addAll(arc(sharp.get(i), sharp.get(next), sweeps[i], !closed));
      }
    }
    return distinct(result, closed);
  }

  static Coordinate position(Point point, Scope scope) {
    return new Coordinate(
        scope.field(point, "x", point.getX()).millimetres(),
        scope.field(point, "y", point.getY()).millimetres());
  }

  /** A rectangle about the origin, whose corners may be rounded. */
  static List<Coordinate> ofBox(double width, double height, double radius) {
    if (2 * radius > Math.min(width, height) + TOLERANCE) {
      throw new IllegalArgumentException("its radius is over half its width or height.");
    }
    Coordinate[] box = Shapes.rectangle(0, 0, width, height).getCoordinates();
    return distinct(
        IntStream.range(0, 4)
            .mapToObj(i -> fillet(box[(i + 3) % 4], box[i], box[i + 1], radius))
            .flatMap(List::stream)
            .toList(),
        true);
  }

  /**
   * The points between the two ends of an arc.
   *
   * @param sweep in radians, anticlockwise
   * @param tangent whether the chords touch the arc from outside. Then a line leaves its ends in
   *     the arc's true direction. Otherwise their ends lie on it
   */
  static List<Coordinate> arc(Coordinate from, Coordinate to, double sweep, boolean tangent) {
    Vector2D half = new Vector2D(from, to).multiply(0.5);
    Coordinate centre =
        half.add(half.rotateByQuarterCircle(1).divide(Math.tan(sweep / 2))).translate(from);
    Vector2D spoke = new Vector2D(centre, from);
    int chords = Math.max(2, chords(spoke.length(), sweep));
    double step = sweep / chords;
    return tangent
        ? IntStream.range(0, chords)
            .mapToObj(
                i -> spoke.divide(Math.cos(step / 2)).rotate((i + 0.5) * step).translate(centre))
            .toList()
        : IntStream.range(1, chords)
            .mapToObj(i -> spoke.rotate(i * step).translate(centre))
            .toList();
  }

  /** The chords that round a corner; just the corner if it has no radius or does not turn. */
  static List<Coordinate> fillet(
      Coordinate before, Coordinate corner, Coordinate after, double radius) {
    Vector2D in = new Vector2D(before, corner).normalize();
    Vector2D out = new Vector2D(corner, after).normalize();
    double turn = in.angleTo(out);
    if (radius == 0 || Math.abs(turn) < TOLERANCE || in.length() == 0 || out.length() == 0) {
      return List.of(corner);
    }
    Coordinate start = in.multiply(-radius * Math.tan(Math.abs(turn) / 2)).translate(corner);
    Vector2D toCentre = in.rotateByQuarterCircle(turn > 0 ? 1 : 3).multiply(radius);
    Coordinate centre = toCentre.translate(start);
    int chords = chords(radius, turn);
    return IntStream.rangeClosed(0, chords)
        .mapToObj(i -> toCentre.negate().rotate(turn * i / Math.max(1, chords)).translate(centre))
        .toList();
  }

  /** The points on its two sides that lie a distance from a corner. */
  private static List<Coordinate> chamfer(
      Coordinate before, Coordinate corner, Coordinate after, double distance) {
    return Stream.of(before, after)
        .map(other -> new Vector2D(corner, other).normalize().multiply(distance).translate(corner))
        .toList();
  }

  /** Without points that repeat the one before. */
  static List<Coordinate> distinct(List<Coordinate> points, boolean closed) {
    List<Coordinate> result = new ArrayList<>();
    for (Coordinate point : points) {
      if (result.isEmpty() || point.distance(result.get(result.size() - 1)) > TOLERANCE) {
        result.add(point);
      }
    }
    if (closed
        && result.size() > 1
        && result.get(0).distance(result.get(result.size() - 1)) <= TOLERANCE) {
      result.remove(result.size() - 1);
    }
    return result;
  }

  /** An even number, the same whichever way the arc is walked, keeps a mirror image exact. */
  private static int chords(double radius, double turn) {
    return 2 * (int) Math.ceil(Shapes.chords(radius) * Math.abs(turn) / Math.PI - TOLERANCE);
  }

  /** In radians. An arc too slight to leave its chord by a nanometre in a metre is none. */
  private static double sweep(Point point, Scope scope) {
    double degrees = scope.field(point, "arc", point.getArc()).degrees();
    if (Math.abs(degrees) > 359) {
      throw new DesignException(
          point, "an arc turns by at most 359 degrees. Draw a circle as two arcs.");
    }
    return Math.abs(degrees) < 1e-6 ? 0 : Math.toRadians(degrees);
  }
}
