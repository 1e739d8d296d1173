package org.finlay.formats.kicad;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A list in brackets: its first word, its other words, and the lists in it.
 *
 * @param line where it starts
 */
record Node(String name, int line, List<String> words, List<Node> lists) {
  Optional<Node> find(String wanted) {
    for (Node list : lists) {
      if (list.name.equals(wanted)) {
        return Optional.of(list);
      }
    }
    return Optional.empty();
  }

  List<Node> all(String wanted) {
    return lists.stream().filter(list -> list.name.equals(wanted)).toList();
  }

  Node get(String wanted) {
    return find(wanted)
        .orElseThrow(
            () -> new IllegalArgumentException("(" + name + ") lacks its (" + wanted + ")."));
  }

  /** Empty if it has too few. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  /** The first word of a list in it; empty if there is none. */
  String text(String wanted) {
    return find(wanted).map(list -> list.word(0)).orElse("");
  }

  /** The words of a list in it. */
  List<String> texts(String wanted) {
    return find(wanted).map(Node::words).orElse(List.of());
  }

  double number(int index) {
    if (index >= words.size()) {
      throw new IllegalArgumentException("(" + name + ") needs " + (index + 1) + " numbers.");
    }
    return InputFile.number(words.get(index));
  }

  OptionalDouble number(String wanted) {
    return find(wanted)
        .map(list -> OptionalDouble.of(list.number(0)))
        .orElse(OptionalDouble.empty());
  }

  /** Its first two numbers, with y pointing up. */
  Coordinate point() {
    return new Coordinate(Limits.length(number(0)), 0 - Limits.length(number(1)));
  }

  /** What its (at x y angle) does to the points inside it. */
  AffineTransformation placement() {
    Node at = get("at");
    return AffineTransformation.rotationInstance(
            Math.toRadians(InputFile.isNumber(at.word(2)) ? at.number(2) : 0))
        .translate(at.point().x, at.point().y);
  }

  /** Over the versions, a flag has been a word, an empty list, and a list with yes or no. */
  boolean has(String flag) {
    return words.contains(flag)
        || find(flag).filter(list -> !list.word(0).equals("no")).isPresent();
  }
}
