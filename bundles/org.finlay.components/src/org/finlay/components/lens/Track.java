package org.finlay.components.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.finlay.components.formula.LineConstants;
import org.finlay.components.line.Route;
import org.finlay.layout.component.Position;

/**
 * A smooth line from a horn to a pin.
 *
 * @param heading in which it reaches the pin, in radians
 */
record Track(Horn horn, Position pin, double heading) {
  private static final int CHORDS = 6;
  private static final int CHORDS_PER_BULGE = 10;

  /** The share of the way, at each end, that is straight. */
  private static final double STRAIGHT = 0.1;

  /** A curve between two straight ends. */
  List<Position> direct() {
    return points(CHORDS, 0, 0);
  }

  /** The same, with some bulges away from the axis that make it as long as asked. */
  List<Position> lengthened(double length, int bulges) {
    int chords = CHORDS_PER_BULGE * bulges;
    double height =
        LineConstants.root(tried -> length - length(points(chords, bulges, tried)), 0, length);
    return points(chords, bulges, height);
  }

  /** The least that it can be lengthened to. */
  double shortest(int bulges) {
    return length(points(CHORDS_PER_BULGE * bulges, 0, 0));
  }

  static double distance(Position one, Position other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }

  static Position ahead(Position from, double heading, double distance) {
    return new Position(
        from.x() + distance * Math.cos(heading), from.y() + distance * Math.sin(heading));
  }

  /** The least distance from the corners of either of two lines to the other. */
  static double clearance(List<Position> one, List<Position> other) {
    return DoubleStream.concat(
            one.stream().mapToDouble(corner -> distance(corner, other)),
            other.stream().mapToDouble(corner -> distance(corner, one)))
        .min()
        .orElseThrow();
  }

  private static double distance(Position point, List<Position> line) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Position from = line.get(i - 1);
      double along = Math.atan2(line.get(i).y() - from.y(), line.get(i).x() - from.x());
      double foot =
          (point.x() - from.x()) * Math.cos(along) + (point.y() - from.y()) * Math.sin(along);
      least =
          Math.min(
              least,
              distance(
                  point,
                  ahead(from, along, Math.max(0, Math.min(distance(from, line.get(i)), foot)))));
    }
    return least;
  }

  private static double length(List<Position> points) {
    return new Route(points, 0).length();
  }

  /** A cubic Bézier curve, with a squared sine added to its y. */
  private List<Position> points(int chords, int bulges, double height) {
    double way = distance(horn.throat(), pin);
    Position[] controls = {
      ahead(horn.throat(), horn.heading(), STRAIGHT * way),
          ahead(horn.throat(), horn.heading(), (STRAIGHT + 1) * way / 3),
      ahead(pin, heading, -(STRAIGHT + 1) * way / 3), ahead(pin, heading, -STRAIGHT * way)
    };
    List<Position> points = new ArrayList<>(List.of(horn.throat()));
    for (int i = 0; i <= chords; i++) {
      double t = (double) i / chords;
      double[] weights = {
        Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t
      };
      double x = 0;
      double y = (pin.y() < 0 ? -height : height) * Math.pow(Math.sin(Math.PI * bulges * t), 2);
      for (int control = 0; control < controls.length; control++) {
        x += weights[control] * controls[control].x();
        y += weights[control] * controls[control].y();
      }
      points.add(new Position(x, y));
    }
    points.add(pin);
    return points;
  }
}
