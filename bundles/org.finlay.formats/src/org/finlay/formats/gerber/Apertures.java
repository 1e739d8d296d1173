package org.finlay.formats.gerber;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.formats.Reading;
import org.finlay.formats.geometry.Block;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/** A file's apertures and macros. */
final class Apertures {
  private static final Pattern DEFINITION = Pattern.compile("(?i)ADD(\\d{1,9})([^,]+)(?:,(.*))?");
  private static final int MOST_SIDES = 1000;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Map<Integer, Aperture> known = new HashMap<>();
  private final Limits limits;
  private final Reading reading;

  /**
   * What a flash leaves, and what draws.
   *
   * @param pen its area; null for a block or a hollow shape, which cannot draw
   * @param diameter of a circle; empty for any other shape
   */
  record Aperture(Block<Plotter.Ink> image, Geometry pen, OptionalDouble diameter) {}

  Apertures(Limits limits, Reading reading) {
    this.limits = limits;
    this.reading = reading;
  }

  static Geometry rectangle(double x, double y, double width, double height) {
    return width > 0 && height > 0
        ? Areas.FACTORY.toGeometry(
            new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2))
        : Areas.FACTORY.createPolygon();
  }

  static Geometry polygon(Coordinate centre, double diameter, double sides, double degrees) {
    if (sides < 3 || sides > MOST_SIDES) {
      throw new IllegalArgumentException("a regular polygon needs 3 to " + MOST_SIDES + " sides.");
    }
    Contour contour = new Contour();
    for (int i = 0; i < (int) sides; i++) {
      contour.lineTo(
          new Vector2D(diameter / 2, 0)
              .rotate(Math.toRadians(degrees + 360.0 * i / (int) sides))
              .translate(centre));
    }
    return contour.inside();
  }

  void defineMacro(String name, Macro macro) {
    macros.put(name, macro);
    macros.putIfAbsent(name.toUpperCase(Locale.ROOT), macro);
  }

  void defineBlock(int number, Block<Plotter.Ink> image) {
    known.put(number, new Aperture(image, null, OptionalDouble.empty()));
  }

  /** From an AD command, for a unit of some millimetres. */
  void define(String command, double unit) {
    Matcher parts = DEFINITION.matcher(command);
    if (!parts.matches()) {
      throw new IllegalArgumentException(InputFile.quote(command) + " is no aperture definition.");
    }
    double[] values =
        parts.group(3) == null || parts.group(3).isEmpty()
            ? new double[0]
            : Stream.of(parts.group(3).split("[Xx]")).mapToDouble(InputFile::number).toArray();
    // Names keep their case, but a file whose case has been changed still finds them.
    String template =
        macros.containsKey(parts.group(2))
            ? parts.group(2)
            : parts.group(2).toUpperCase(Locale.ROOT);
    if (template.matches("[RO]") && values.length == 1) {
      reading.warn("an aperture has no height, which is taken to be its width.");
      values = new double[] {values[0], values[0]};
    }
    boolean own = macros.containsKey(template) && !template.matches("[CROP]");
    Geometry area =
        own ? macros.get(template).area(values, unit, limits) : standard(template, values, unit);
    Block<Plotter.Ink> image = new Block<>(limits);
    image.add(new Plotter.Ink(true, 0, Tag.NONE), area);
    known.put(
        Integer.valueOf(parts.group(1)),
        new Aperture(
            image,
            template.equals("C") || area.convexHull().getArea() <= 1.001 * area.getArea()
                ? area
                : null,
            template.equals("C") ? OptionalDouble.of(values[0] * unit) : OptionalDouble.empty()));
  }

  Aperture get(int number) {
    if (!known.containsKey(number)) {
      throw new IllegalArgumentException("the aperture D" + number + " is not defined.");
    }
    return known.get(number);
  }

  private static Geometry standard(String template, double[] given, double unit) {
    int hole =
        switch (template) {
          case "C" -> 1;
          case "R", "O" -> 2;
          case "P" -> 3;
          default ->
              throw new IllegalArgumentException(
                  "the aperture macro " + InputFile.quote(template) + " is not defined.");
        };
    if (given.length < Math.min(2, hole) || given.length > hole + 2) {
      throw new IllegalArgumentException(
          "the aperture " + template + " cannot have " + given.length + " values.");
    }
    double[] values = Arrays.copyOf(given, hole + 2);
    IntToDoubleFunction size =
        index -> {
          if (values[index] < 0) {
            throw new IllegalArgumentException("an aperture's size cannot be below 0.");
          }
          return Limits.length(values[index] * unit);
        };
    double width = size.applyAsDouble(0);
    Geometry solid =
        switch (template) {
          case "C" -> Contour.disc(0, 0, width);
          case "R" -> rectangle(0, 0, width, size.applyAsDouble(1));
          case "O" -> obround(width, size.applyAsDouble(1));
          default -> polygon(new Coordinate(), width, values[1], values[2]);
        };
    Geometry opening =
        values[hole + 1] == 0
            ? Contour.disc(0, 0, size.applyAsDouble(hole))
            : rectangle(0, 0, size.applyAsDouble(hole), size.applyAsDouble(hole + 1));
    return opening.isEmpty() ? solid : Areas.difference(solid, opening);
  }

  private static Geometry obround(double width, double height) {
    double pen = Math.min(width, height);
    double x = (width - pen) / 2;
    double y = (height - pen) / 2;
    return new Mark(
            true,
            new Contour().lineTo(new Coordinate(-x, -y)).lineTo(new Coordinate(x, y)).line(),
            pen)
        .area();
  }
}
