package org.finlay.formats.ipc2581;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** IPC-2581's standard primitives, about the origin. */
final class StandardShapes {
  private static final List<String> CORNERS =
      List.of("upperRight", "upperLeft", "lowerLeft", "lowerRight");

  private StandardShapes() {}

  /** Empty for one that is not supported. */
  static Optional<Mark> of(Tree shape, double unit) {
    ToDoubleFunction<String> size = name -> Limits.length(shape.number(name) * unit);
    return Optional.ofNullable(
        switch (shape.name()) {
          case "Circle" ->
              PadShapes.oval(size.applyAsDouble("diameter"), size.applyAsDouble("diameter"));
          case "Oval" -> PadShapes.oval(size.applyAsDouble("width"), size.applyAsDouble("height"));
          case "RectCenter", "RectRound", "RectCham" -> {
            double cut = (shape.number("radius", 0) - shape.number("chamfer", 0)) * unit;
            // Where no corner is named, all are cut.
            boolean all = CORNERS.stream().allMatch(corner -> shape.text(corner).isEmpty());
            yield PadShapes.box(
                size.applyAsDouble("width"),
                size.applyAsDouble("height"),
                CORNERS.stream()
                    .mapToDouble(corner -> all || shape.is(corner) ? cut : 0)
                    .toArray());
          }
          case "RectCorner" ->
              Mark.of(
                  true,
                  Areas.FACTORY
                      .toGeometry(
                          new Envelope(
                              Features.point(shape, "lowerLeftX", "lowerLeftY", unit),
                              Features.point(shape, "upperRightX", "upperRightY", unit)))
                      .buffer(0));
          case "Diamond" ->
              regular(4, 0, size.applyAsDouble("width"), size.applyAsDouble("height"));
          case "Hexagon" ->
              regular(6, 0.5, size.applyAsDouble("length"), size.applyAsDouble("length"));
          case "Octagon" ->
              regular(8, 0.5, size.applyAsDouble("length"), size.applyAsDouble("length"));
          case "Ellipse" ->
              regular(
                  4
                      * Contour.chords(
                          Math.max(size.applyAsDouble("width"), size.applyAsDouble("height"))),
                  0,
                  size.applyAsDouble("width"),
                  size.applyAsDouble("height"));
          case "Triangle" -> {
            double half = size.applyAsDouble("base") / 2;
            double top = size.applyAsDouble("height") / 2;
            yield Mark.of(
                true,
                new Contour()
                    .lineTo(new Coordinate(-half, -top))
                    .lineTo(new Coordinate(half, -top))
                    .lineTo(new Coordinate(0, top))
                    .inside());
          }
          case "Donut" -> {
            Function<String, Mark> ring =
                name -> {
                  double across = size.applyAsDouble(name);
                  return shape.text("shape").equals("SQUARE")
                      ? PadShapes.box(across, across, 0, 0, 0, 0)
                      : PadShapes.oval(across, across);
                };
            yield Mark.of(
                true,
                Areas.difference(
                    ring.apply("outerDiameter").area(), ring.apply("innerDiameter").area()));
          }
          default -> null;
        });
  }

  /** Its corners lie on an ellipse, the first some share of a step from the x axis. */
  private static Mark regular(int corners, double start, double width, double height) {
    Contour contour = new Contour();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + start) / corners;
      contour.lineTo(new Coordinate(width / 2 * Math.cos(angle), height / 2 * Math.sin(angle)));
    }
    return Mark.of(true, contour.inside());
  }
}
