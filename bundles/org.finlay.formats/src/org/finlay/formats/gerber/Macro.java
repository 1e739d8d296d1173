package org.finlay.formats.gerber;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Filling;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** An aperture macro: its statements, in upper case and without spaces. */
record Macro(List<String> statements) {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\$(\\d{1,9})=(.*)");
  private static final int MOST_RINGS = 100;

  /** The aperture's area, for a unit of some millimetres. */
  Geometry area(double[] arguments, double unit, Limits limits) {
    Map<Integer, Double> variables = new HashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      variables.put(i + 1, arguments[i]);
    }
    List<Mark> marks = new ArrayList<>();
    for (String statement : statements) {
      Matcher assignment = ASSIGNMENT.matcher(statement);
      limits.draw(1);
      if (assignment.matches()) {
        variables.put(
            Integer.valueOf(assignment.group(1)), Arithmetic.value(assignment.group(2), variables));
      } else {
        Mark mark =
            new Primitive(
                    Stream.of(statement.split(","))
                        .mapToDouble(part -> Arithmetic.value(part, variables))
                        .toArray(),
                    unit)
                .mark();
        limits.draw(mark.shape().getNumPoints());
        marks.add(mark);
      }
    }
    return Merging.image(marks);
  }

  /**
   * The first value is the primitive's code, and the last its rotation about the macro's origin.
   */
  private record Primitive(double[] values, double unit) {
    Mark mark() {
      int code = values.length == 0 ? 0 : (int) values[0];
      return switch (code) {
        case 1 -> exposed(Contour.inscribed(length(3), length(4), size(2)), 5);
        case 2, 20 ->
            exposed(
                Filling.stroke(
                    new Contour().lineTo(point(3)).lineTo(point(5)).line(),
                    size(2),
                    BufferParameters.CAP_FLAT,
                    BufferParameters.JOIN_MITRE),
                7);
        case 21 -> exposed(Apertures.rectangle(length(4), length(5), size(2), size(3)), 6);
        case 22 ->
            exposed(
                Apertures.rectangle(
                    length(4) + size(2) / 2, length(5) + size(3) / 2, size(2), size(3)),
                6);
        case 4 -> outline();
        case 5 -> exposed(Apertures.polygon(point(3), size(5), value(2), 0), 6);
        case 6 -> Mark.of(true, turned(moire(), 9));
        case 7 ->
            Mark.of(
                true,
                turned(Areas.difference(ring(size(3), size(4)), cross(2 * size(3), size(5))), 6));
        default ->
            throw new IllegalArgumentException(
                "the macro primitive " + code + " is not supported.");
      };
    }

    private Mark outline() {
      int corners = (int) Math.max(0, Math.min(value(2), values.length));
      Contour contour = new Contour();
      for (int i = 0; i <= corners; i++) {
        contour.lineTo(point(3 + 2 * i));
      }
      return exposed(contour.inside(), 5 + 2 * corners);
    }

    private Geometry moire() {
      if (value(6) > MOST_RINGS) {
        throw new IllegalArgumentException(
            "a moiré has more rings than the limit of " + MOST_RINGS + ".");
      }
      List<Geometry> parts = new ArrayList<>(List.of(cross(size(8), size(7))));
      for (int i = 0; i < value(6); i++) {
        double outer = size(3) - 2 * i * (size(4) + size(5));
        parts.add(ring(outer, outer - 2 * size(4)));
      }
      return Merging.union(parts);
    }

    private Geometry ring(double outer, double inner) {
      return Areas.difference(
          Contour.disc(length(1), length(2), outer), Contour.disc(length(1), length(2), inner));
    }

    private Geometry cross(double span, double thickness) {
      return Merging.union(
          List.of(
              Apertures.rectangle(length(1), length(2), span, thickness),
              Apertures.rectangle(length(1), length(2), thickness, span)));
    }

    private Mark exposed(Geometry area, int rotation) {
      if (value(1) != 0 && value(1) != 1) {
        throw new IllegalArgumentException("a macro primitive's exposure must be 0 or 1.");
      }
      return Mark.of(value(1) == 1, turned(area, rotation));
    }

    private Geometry turned(Geometry area, int rotation) {
      if (Arrays.stream(values).skip(rotation + 1).anyMatch(extra -> extra != 0)) {
        throw miscounted("many");
      }
      return rotation < values.length
          ? AffineTransformation.rotationInstance(Math.toRadians(values[rotation])).transform(area)
          : area;
    }

    private Coordinate point(int index) {
      return new Coordinate(length(index), length(index + 1));
    }

    /** Macros in use work out sizes as differences, which may fall below zero. */
    private double size(int index) {
      return Math.abs(length(index));
    }

    private double length(int index) {
      return Limits.length(value(index) * unit);
    }

    private double value(int index) {
      if (index >= values.length) {
        throw miscounted("few");
      }
      return values[index];
    }

    private IllegalArgumentException miscounted(String how) {
      return new IllegalArgumentException(
          "the macro primitive " + (int) values[0] + " has too " + how + " values.");
    }
  }
}
