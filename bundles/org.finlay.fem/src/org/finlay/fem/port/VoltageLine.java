package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.fem.element.Facet;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.sparse.Connectivity;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Integrates the field along a port's voltage line. */
final class VoltageLine {
  private static final double TOLERANCE = 1e-9;

  /** The part of the line that lies in a facet, as fractions of its length. */
  record Span(double from, double to) {}

  private VoltageLine() {}

  /** The vector whose product with a field's coefficients is the mean voltage along some lines. */
  static double[] weights(
      Face face, List<PortFace.Line> lines, List<Facet> facets, Connectivity numbering) {
    double[] weights = new double[2 * numbering.unknownCount()];
    lines.forEach(
        line ->
            Vectors.addScaled(
                weights, Complex.real(1.0 / lines.size()), weights(face, line, facets, numbering)));
    return weights;
  }

  private static double[] weights(
      Face face, PortFace.Line path, List<Facet> facets, Connectivity numbering) {
    LineSegment line = new LineSegment(face.project(path.from()), face.project(path.to()));
    Point3 step =
        new Point3(
            path.to().x() - path.from().x(),
            path.to().y() - path.from().y(),
            path.to().z() - path.from().z());
    List<Map.Entry<Integer, Span>> spans = new ArrayList<>();
    for (int i = 0; i < facets.size(); i++) {
      int facet = i;
      clip(line, facets.get(i), face).ifPresent(span -> spans.add(Map.entry(facet, span)));
    }
    spans.sort(Comparator.comparingDouble(entry -> entry.getValue().from()));
    double[] weights = new double[2 * numbering.unknownCount()];
    double done = 0;
    for (Map.Entry<Integer, Span> entry : spans) {
      // Where the line runs along a side, both of its facets hold it; it must count once.
      double from = Math.max(done, entry.getValue().from());
      double half = Math.max(0, entry.getValue().to() - from) / 2;
      for (int sign = -1; sign <= 1; sign += 2) {
        double t = from + half * (1 + sign / Math.sqrt(3));
        Point3 point =
            new Point3(
                path.from().x() + t * step.x(),
                path.from().y() + t * step.y(),
                path.from().z() + t * step.z());
        double[] values = facets.get(entry.getKey()).along(point, step);
        for (int i = 0; i < values.length; i++) {
          int unknown = numbering.unknown(entry.getKey(), i);
          if (unknown >= 0) {
            weights[2 * unknown] += half * values[i];
          }
        }
      }
      done = Math.max(done, entry.getValue().to());
    }
    return weights;
  }

  static Optional<Span> clip(LineSegment line, Facet facet, Face face) {
    List<Coordinate> corners = facet.corners().stream().map(face::project).toList();
    double from = 0;
    double to = 1;
    for (Facet.Side side : facet.sides()) {
      Coordinate a = corners.get(side.start());
      Coordinate b = corners.get(side.end());
      double inward =
          Math.signum(corners.stream().mapToDouble(corner -> offset(a, b, corner)).sum());
      double first = inward * offset(a, b, line.p0);
      double last = inward * offset(a, b, line.p1);
      if (Math.abs(first - last) < TOLERANCE) {
        // The box is rounded to the grid, so a line on one of its walls may lie just outside.
        to = first < -Structure.GRID ? 0 : to;
      } else if (first < last) {
        from = Math.max(from, first / (first - last));
      } else {
        to = Math.min(to, first / (first - last));
      }
    }
    return to - from > TOLERANCE ? Optional.of(new Span(from, to)) : Optional.empty();
  }

  private static double offset(Coordinate a, Coordinate b, Coordinate point) {
    return ((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)) / a.distance(b);
  }
}
