package org.finlay.formats.dxf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Loops;
import org.finlay.formats.geometry.Merging;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * The shapes of DXF entities: a line for a curve, and an area for what is filled.
 *
 * @param unit in millimetres
 */
record Entities(double unit, Reading reading) {
  /** The ends of curves that are nearer than this meet, in millimetres. */
  static final double MEETING = 1e-3;

  private static final Set<String> IN_WORLD = Set.of("LINE", "ELLIPSE", "SPLINE");

  /** Empty if the entity is not supported. A POLYLINE's vertices are the records that follow it. */
  Optional<Geometry> shape(Groups entity, List<Groups> vertices) {
    Geometry shape =
        switch (entity.type()) {
          case "LINE" -> line(entity);
          case "CIRCLE" -> {
            Coordinate centre = entity.point(10, unit);
            yield Contour.disc(centre.x, centre.y, 2 * radius(entity)).getExteriorRing();
          }
          case "ARC" -> arc(entity, 1);
          case "ELLIPSE" ->
              ellipse(
                  entity,
                  entity.number(41, 0),
                  entity.number(42, 2 * Math.PI),
                  entity.number(230, 1) < 0 ? -1 : 1);
          case "LWPOLYLINE" ->
              polyline(
                  entity.split(10), entity.flag(70, 1), entity.number(43, 0), entity.number(43, 0));
          // Meshes are surfaces in space, and a spline's frame is not on its curve.
          case "POLYLINE" ->
              entity.flag(70, 16 | 64)
                  ? null
                  : polyline(
                      vertices.stream().filter(vertex -> !vertex.flag(70, 16)).toList(),
                      entity.flag(70, 1),
                      entity.number(40, 0),
                      entity.number(41, 0));
          case "SPLINE" -> spline(entity, (int) entity.number(71, 3), 41, entity.flag(70, 1));
          case "SOLID", "TRACE" -> {
            Contour corners = new Contour();
            IntStream.of(10, 11, entity.has(13) ? 13 : 12, 12)
                .forEach(code -> corners.lineTo(entity.point(code, unit)));
            yield corners.inside();
          }
          case "HATCH" -> hatch(entity);
          default -> null;
        };
    return Optional.ofNullable(shape)
        .map(found -> IN_WORLD.contains(entity.type()) ? found : frame(entity).transform(found));
  }

  /** An entity that is seen from below has its own x reversed. */
  static AffineTransformation frame(Groups entity) {
    if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6) {
      throw new IllegalArgumentException(
          "the " + entity.type() + " does not lie in the xy plane. Flatten the drawing.");
    }
    return AffineTransformation.scaleInstance(entity.number(230, 1) < 0 ? -1 : 1, 1);
  }

  private LineString line(Groups line) {
    return new Contour().lineTo(line.point(10, unit)).lineTo(line.point(11, unit)).line();
  }

  private double radius(Groups entity) {
    return Limits.length(Math.abs(entity.number(40)) * unit);
  }

  /** A sense of -1 measures the angles clockwise. */
  private LineString arc(Groups arc, int sense) {
    Coordinate centre = arc.point(10, unit);
    return (LineString)
        AffineTransformation.scaleInstance(1, sense)
            .translate(centre.x, centre.y)
            .transform(
                about(radius(arc), Math.toRadians(arc.number(50)), Math.toRadians(arc.number(51))));
  }

  private LineString ellipse(Groups ellipse, double from, double to, int sense) {
    Coordinate centre = ellipse.point(10, unit);
    Vector2D major = new Vector2D(ellipse.point(11, unit));
    return (LineString)
        AffineTransformation.scaleInstance(1, sense * ellipse.number(40))
            .rotate(major.angle())
            .translate(centre.x, centre.y)
            .transform(about(major.length(), from, to));
  }

  /** An arc about the origin, anticlockwise from one angle to another. */
  private static LineString about(double radius, double from, double to) {
    Coordinate start = new Vector2D(radius, 0).rotate(from).toCoordinate();
    double sweep = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
    boolean whole = from != to && (sweep < 1e-6 || sweep > 2 * Math.PI - 1e-6);
    return new Contour()
        .lineTo(start)
        .arcTo(
            whole ? start.copy() : new Vector2D(radius, 0).rotate(to).toCoordinate(),
            new Coordinate(0, 0),
            whole ? 2 * Math.PI : Math.max(0, Math.min(2 * Math.PI, sweep)))
        .line();
  }

  private Geometry polyline(
      List<Groups> vertices, boolean closed, double startWidth, double endWidth) {
    Contour whole = new Contour();
    DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
    int segments = closed ? vertices.size() : vertices.size() - 1;
    for (int i = 0; i < segments; i++) {
      segment(whole, vertices, i);
      widths.accept(vertices.get(i).number(40, startWidth));
      widths.accept(vertices.get(i).number(41, endWidth));
    }
    if (widths.getMax() <= 0) {
      return whole.line();
    }
    if (widths.getMin() == widths.getMax()) {
      return Filling.stroke(
          whole.line(),
          widths.getMax() * unit,
          BufferParameters.CAP_FLAT,
          BufferParameters.JOIN_MITRE);
    }
    return Merging.union(
        IntStream.range(0, segments)
            .mapToObj(
                i ->
                    taper(
                        segment(new Contour(), vertices, i).line(),
                        vertices.get(i).number(40, startWidth),
                        vertices.get(i).number(41, endWidth)))
            .toList());
  }

  /** A bulge is the tangent of a quarter of the arc's angle. */
  private Contour segment(Contour contour, List<Groups> vertices, int index) {
    return contour
        .lineTo(vertices.get(index).point(10, unit))
        .bendTo(
            vertices.get((index + 1) % vertices.size()).point(10, unit),
            4 * Math.atan(vertices.get(index).number(42, 0)));
  }

  private Geometry taper(LineString line, double startWidth, double endWidth) {
    int last = line.getNumPoints() - 1;
    Contour edge = new Contour();
    for (int step = 0; step <= 2 * last + 1; step++) {
      int i = step <= last ? step : 2 * last + 1 - step;
      Vector2D along =
          new Vector2D(
                  line.getCoordinateN(Math.max(0, i - 1)),
                  line.getCoordinateN(Math.min(last, i + 1)))
              .normalize();
      edge.lineTo(
          along
              .rotateByQuarterCircle(step <= last ? 1 : 3)
              .multiply((startWidth + (endWidth - startWidth) * i / last) * unit / 2)
              .translate(line.getCoordinateN(i)));
    }
    return edge.inside();
  }

  private LineString spline(Groups spline, int degree, int weightCode, boolean closed) {
    List<Coordinate> controls = points(spline, 10);
    if (controls.isEmpty() && spline.has(11)) {
      reading.warn(
          "a SPLINE has fit points alone. The curve passes through them, but between them it may differ from its maker's.");
      return Spline.through(points(spline, 11), closed).contour().line();
    }
    Contour contour =
        Spline.of(degree, spline.numbers(40), controls, spline.numbers(weightCode)).contour();
    return closed ? contour.closed() : contour.line();
  }

  private List<Coordinate> points(Groups entity, int code) {
    return entity.split(code).stream().map(part -> part.point(code, unit)).toList();
  }

  /** The boundary paths end where the hatch's style begins. */
  private Geometry hatch(Groups hatch) {
    List<LineString> edges = new ArrayList<>();
    for (Groups path : hatch.before(75).split(92)) {
      if (path.flag(92, 2)) {
        List<Groups> vertices = path.split(10);
        Contour loop = new Contour();
        IntStream.range(0, vertices.size()).forEach(i -> segment(loop, vertices, i));
        edges.add(loop.line());
      } else {
        path.split(72).forEach(edge -> edges.add(edge(edge)));
      }
    }
    Loops loops = Loops.of(edges, MEETING);
    if (!loops.open().isEmpty()) {
      reading.warn("a HATCH has a boundary that does not close, and is not filled there.");
    }
    // The styles: all islands by turns, only the outermost, and none.
    int style = (int) hatch.number(75, 0);
    return style == 1 || style == 2
        ? Filling.nested(loops.closed(), 3 - style)
        : Filling.evenOdd(loops.closed());
  }

  private LineString edge(Groups edge) {
    int sense = edge.number(73, 1) == 0 ? -1 : 1;
    return switch ((int) edge.number(72)) {
      case 1 -> line(edge);
      case 2 -> arc(edge, sense);
      case 3 -> ellipse(edge, parameter(edge, 50), parameter(edge, 51), sense);
      case 4 -> spline(edge, (int) edge.number(94), 42, false);
      default -> throw new IllegalArgumentException("the HATCH has an unknown kind of edge.");
    };
  }

  /** A hatch gives the true angle of a point on an ellipse. */
  private static double parameter(Groups edge, int code) {
    double angle = Math.toRadians(edge.number(code));
    return angle
        + Math.IEEEremainder(
            Math.atan2(Math.sin(angle), Math.cos(angle) * edge.number(40)) - angle, 2 * Math.PI);
  }
}
