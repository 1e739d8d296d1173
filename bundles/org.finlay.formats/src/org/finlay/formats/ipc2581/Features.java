package org.finlay.formats.ipc2581;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.formats.Reading;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The shapes of IPC-2581's primitives and features, and the dictionaries that name them. */
final class Features {

  /** What a dictionary holds under one name, in its own unit. */
  private record Entry(Tree content, double unit) {}

  private final Reading reading;
  private final Map<List<String>, Entry> entries = new HashMap<>();
  private final Map<List<String>, List<Mark>> made = new HashMap<>();
  private final List<String> underWay = new ArrayList<>();
  private final Limits limits = new Limits();

  Features(Reading reading) {
    this.reading = reading;
  }

  /** In millimetres. */
  static double unit(Tree owner) {
    return switch (owner.text("units").toUpperCase(Locale.ROOT)) {
      case "MILLIMETER" -> 1;
      case "MICRON" -> 1e-3;
      case "INCH" -> 25.4;
      default ->
          throw new IllegalArgumentException(
              "the unit " + InputFile.quote(owner.text("units")) + " is unknown.");
    };
  }

  void define(Tree dictionary) {
    for (Tree entry : dictionary.children()) {
      entry.children().stream()
          .findFirst()
          .ifPresent(
              content ->
                  entries.put(
                      List.of(entry.name(), entry.text("id")),
                      new Entry(content, unit(dictionary))));
    }
  }

  /** Those of the shapes in an element, where its Xform and each of its Locations put them. */
  List<Mark> placed(Tree holder, double unit) {
    List<Mark> own =
        holder.children().stream().flatMap(child -> marks(child, unit).stream()).toList();
    AffineTransformation motion = new AffineTransformation();
    double scale = holder.find("Xform").map(xform -> xform.number("scale", 1)).orElse(1.0);
    holder
        .find("Xform")
        .ifPresent(
            xform ->
                motion
                    .translate(xform.number("xOffset", 0) * unit, xform.number("yOffset", 0) * unit)
                    .rotate(Math.toRadians(xform.number("rotation", 0)))
                    .scale(xform.is("mirror") ? -scale : scale, scale));
    List<Coordinate> places = holder.all("Location").map(at -> point(at, "x", "y", unit)).toList();
    List<Mark> placed = new ArrayList<>();
    for (Coordinate at : places.isEmpty() ? List.of(new Coordinate(0, 0)) : places) {
      for (Mark mark : own) {
        limits.draw(mark.shape().getNumPoints());
        placed.add(
            new Mark(mark.dark(), mark.shape(), mark.width() * Math.abs(scale))
                .moved(new AffineTransformation(motion).translate(at.x, at.y)));
      }
    }
    return placed;
  }

  /** The line of a Polygon, a Cutout or a Polyline. */
  Contour contour(Tree steps, double unit) {
    Contour contour = new Contour();
    for (Tree step : steps.children()) {
      if (step.name().equals("PolyStepCurve") && !contour.isEmpty()) {
        curve(contour, step, point(step, "x", "y", unit), unit);
      } else if (step.name().startsWith("Poly")) {
        contour.lineTo(point(step, "x", "y", unit));
      }
    }
    if (contour.isEmpty()) {
      throw new IllegalArgumentException("<" + steps.name() + "> has no points.");
    }
    return contour;
  }

  private List<Mark> marks(Tree shape, double unit) {
    reading.at(shape.line());
    return switch (shape.name()) {
      case "StandardPrimitiveRef" -> named("EntryStandard", shape.text("id"));
      case "UserPrimitiveRef" -> named("EntryUser", shape.text("id"));
      case "UserSpecial" ->
          shape.children().stream().flatMap(part -> marks(part, unit).stream()).toList();
      case "Line" ->
          stroke(
              shape,
              new Contour()
                  .lineTo(point(shape, "startX", "startY", unit))
                  .lineTo(point(shape, "endX", "endY", unit))
                  .line(),
              unit);
      case "Arc" ->
          stroke(
              shape,
              curve(
                      new Contour().lineTo(point(shape, "startX", "startY", unit)),
                      shape,
                      point(shape, "endX", "endY", unit),
                      unit)
                  .line(),
              unit);
      case "Polyline" -> stroke(shape, contour(shape, unit).line(), unit);
      case "Outline" ->
          shape
              .all("Polygon")
              .flatMap(polygon -> stroke(shape, contour(polygon, unit).closed(), unit).stream())
              .toList();
      case "Polygon" -> filled(shape, Mark.of(true, PadShapes.pour(contour(shape, unit), 0)), unit);
      case "Contour" ->
          shape
              .all("Polygon")
              .flatMap(
                  polygon ->
                      filled(polygon, Mark.of(true, withCutouts(polygon, shape, unit)), unit)
                          .stream())
              .toList();
      case "Xform",
          "Location",
          "PinRef",
          "NonstandardAttribute",
          "LineDesc",
          "LineDescRef",
          "FillDesc",
          "FillDescRef",
          "ColorRef",
          "Color" ->
          List.of();
      default ->
          StandardShapes.of(shape, unit)
              .map(mark -> filled(shape, mark, unit))
              .orElseGet(
                  () -> {
                    reading.warn(
                        "the shape "
                            + InputFile.quote(shape.name())
                            + " is not supported, and is left out.");
                    return List.of();
                  });
    };
  }

  private Geometry withCutouts(Tree polygon, Tree contour, double unit) {
    return Merging.image(
        Stream.concat(Stream.of(polygon), contour.all("Cutout"))
            .map(ring -> Mark.of(ring == polygon, PadShapes.pour(contour(ring, unit), 0)))
            .toList());
  }

  private List<Mark> named(String dictionary, String id) {
    List<String> key = List.of(dictionary, id);
    if (!made.containsKey(key)) {
      Entry entry = entry(dictionary, id);
      Limits.enter(underWay, id);
      made.put(key, marks(entry.content(), entry.unit()));
      underWay.remove(id);
    }
    limits.draw(made.get(key).size());
    return made.get(key);
  }

  private Entry entry(String dictionary, String id) {
    Entry entry = entries.get(List.of(dictionary, id));
    if (entry == null) {
      throw new IllegalArgumentException(InputFile.quote(id) + " is in no dictionary.");
    }
    return entry;
  }

  /** A shape's LineDesc or FillDesc, which it holds or names. */
  private Optional<Entry> description(Tree shape, String kind, double unit) {
    return shape
        .find(kind)
        .map(own -> new Entry(own, unit))
        .or(
            () ->
                shape
                    .find(kind + "Ref")
                    .map(reference -> entry("Entry" + kind, reference.text("id"))));
  }

  private List<Mark> stroke(Tree shape, LineString line, double unit) {
    Optional<Entry> pen = description(shape, "LineDesc", unit);
    double width = pen.map(entry -> entry.content().number("lineWidth") * entry.unit()).orElse(0.0);
    String ends = pen.map(entry -> entry.content().text("lineEnd")).orElse("");
    return List.of(
        width > 0 && ends.matches("SQUARE|NONE")
            ? Mark.of(
                true,
                Filling.stroke(
                    line,
                    width,
                    ends.equals("NONE") ? BufferParameters.CAP_FLAT : BufferParameters.CAP_SQUARE,
                    BufferParameters.JOIN_ROUND))
            : new Mark(true, line, width));
  }

  private List<Mark> filled(Tree shape, Mark mark, double unit) {
    String fill =
        description(shape, "FillDesc", unit)
            .map(entry -> entry.content().text("fillProperty"))
            .orElse("");
    if (fill.equals("HOLLOW")) {
      return Areas.polygons(mark.area()).stream()
          .flatMap(area -> Areas.rings(area).stream())
          .flatMap(ring -> stroke(shape, ring, unit).stream())
          .toList();
    }
    if (fill.matches("HATCH|MESH")) {
      reading.warn("a hatched area is read as solid.");
    }
    return List.of(new Mark(!fill.equals("VOID"), mark.shape(), mark.width()));
  }

  private static Contour curve(Contour contour, Tree curve, Coordinate end, double unit) {
    Coordinate centre = point(curve, "centerX", "centerY", unit);
    // An arc is clockwise unless it says otherwise.
    return contour.arcTo(
        end,
        centre,
        Contour.sweep(
            contour.last(),
            end,
            centre,
            curve.text("clockwise").isEmpty() || curve.is("clockwise")));
  }

  static Coordinate point(Tree owner, String x, String y, double unit) {
    return new Coordinate(
        Limits.length(owner.number(x) * unit), Limits.length(owner.number(y) * unit));
  }
}
