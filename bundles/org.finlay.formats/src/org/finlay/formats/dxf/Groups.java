package org.finlay.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;

/**
 * The code and value pairs of one DXF record, or of a part of it.
 *
 * @param line where it starts
 */
record Groups(String type, int line, List<Group> all) {
  /** A value, and the code that says what it is. */
  record Group(int code, String value) {}

  boolean has(int code) {
    return values(code).findAny().isPresent();
  }

  String text(int code, String otherwise) {
    return values(code).findFirst().orElse(otherwise);
  }

  double number(int code, double otherwise) {
    return values(code).findFirst().map(InputFile::number).orElse(otherwise);
  }

  double number(int code) {
    return InputFile.number(
        values(code)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the " + type + " lacks its group " + code + ".")));
  }

  double[] numbers(int code) {
    return values(code).mapToDouble(InputFile::number).toArray();
  }

  boolean flag(int code, int bits) {
    return ((int) number(code, 0) & bits) != 0;
  }

  /** The point whose x has a code, for a unit of some millimetres. */
  Coordinate point(int code, double unit) {
    return new Coordinate(
        Limits.length(number(code) * unit), Limits.length(number(code + 10) * unit));
  }

  /** The parts that each begin with a code. */
  List<Groups> split(int code) {
    List<Groups> parts = new ArrayList<>();
    for (Group group : all) {
      if (group.code() == code) {
        parts.add(new Groups(type, line, new ArrayList<>()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).all().add(group);
      }
    }
    return parts;
  }

  Groups before(int code) {
    return new Groups(type, line, all.stream().takeWhile(group -> group.code() != code).toList());
  }

  private Stream<String> values(int code) {
    return all.stream().filter(group -> group.code() == code).map(Group::value);
  }
}
