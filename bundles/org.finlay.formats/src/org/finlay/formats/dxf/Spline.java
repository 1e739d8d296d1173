package org.finlay.formats.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Contour;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/** A rational B-spline. Each control point is x w, y w and its weight w. */
record Spline(int degree, double[] knots, double[][] controls) {
  private static final int HIGHEST_DEGREE = 25;
  private static final int MOST_HALVINGS = 10;

  Spline {
    if (degree < 1
        || degree > HIGHEST_DEGREE
        || controls.length <= degree
        || knots.length != controls.length + degree + 1
        || IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
        || knots[degree] == knots[controls.length]
        || Stream.of(controls).anyMatch(control -> control[2] <= 0)) {
      throw new IllegalArgumentException(
          "the spline's degree, knots, weights and control points do not agree.");
    }
  }

  /** The weights may be missing. */
  static Spline of(int degree, double[] knots, List<Coordinate> points, double[] weights) {
    if (weights.length != 0 && weights.length != points.size()) {
      throw new IllegalArgumentException("the spline needs one weight for each control point.");
    }
    double[][] controls = new double[points.size()][];
    Arrays.setAll(
        controls,
        i -> {
          double weight = weights.length == 0 ? 1 : weights[i];
          return new double[] {points.get(i).x * weight, points.get(i).y * weight, weight};
        });
    return new Spline(degree, knots, controls);
  }

  /**
   * Cubic pieces through points, each of which the curve passes in the direction of its neighbours.
   */
  static Spline through(List<Coordinate> points, boolean closed) {
    int count = points.size();
    IntFunction<Coordinate> at =
        i -> points.get(closed ? Math.floorMod(i, count) : Math.max(0, Math.min(count - 1, i)));
    int pieces = closed ? count : count - 1;
    List<Coordinate> controls = new ArrayList<>(List.of(points.get(0)));
    for (int i = 0; i < pieces; i++) {
      controls.add(new Vector2D(at.apply(i - 1), at.apply(i + 1)).divide(6).translate(at.apply(i)));
      controls.add(new Vector2D(at.apply(i + 2), at.apply(i)).divide(6).translate(at.apply(i + 1)));
      controls.add(at.apply(i + 1));
    }
    return of(
        3,
        IntStream.range(0, controls.size() + 4)
            .mapToDouble(i -> Math.min(pieces, Math.max(0, i - 1) / 3))
            .toArray(),
        controls,
        new double[0]);
  }

  Contour contour() {
    Contour contour = new Contour();
    for (int span = degree; span < controls.length; span++) {
      if (knots[span] < knots[span + 1]) {
        contour.lineTo(point(span, knots[span]));
        follow(contour, span, knots[span], knots[span + 1], 0);
      }
    }
    return contour;
  }

  private void follow(Contour contour, int span, double from, double to, int halvings) {
    LineSegment chord = new LineSegment(contour.last(), point(span, to));
    // The middle alone would miss an S-bend.
    if (halvings < MOST_HALVINGS
        && IntStream.of(1, 2, 3)
            .anyMatch(
                quarter ->
                    chord.distance(point(span, from + (to - from) * quarter / 4))
                        > Contour.CHORD_ERROR)) {
      follow(contour, span, from, (from + to) / 2, halvings + 1);
      follow(contour, span, (from + to) / 2, to, halvings + 1);
    } else {
      contour.lineTo(chord.p1);
    }
  }

  /** De Boor's recurrence. */
  private Coordinate point(int span, double t) {
    double[][] points = new double[degree + 1][];
    Arrays.setAll(points, j -> controls[span - degree + j].clone());
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double share =
            (t - knots[span - degree + j])
                / (knots[span + 1 + j - level] - knots[span - degree + j]);
        for (int axis = 0; axis < 3; axis++) {
          points[j][axis] = (1 - share) * points[j - 1][axis] + share * points[j][axis];
        }
      }
    }
    return new Coordinate(
        points[degree][0] / points[degree][2], points[degree][1] / points[degree][2]);
  }
}
