package org.finlay.touchstone;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the heading of a table's column says that it holds. Ports are indexed from 0. */
record TableColumn(int index, int to, int from, Part part) {
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?i)(?<![a-z])(?:re|im|db|mag|ang)?(S[ _]?[(\\[]?(?:([1-9]\\d?)\\s*[,_]\\s*([1-9]\\d?)|([1-9])([1-9])))(?!\\d)");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?<![a-z])(?:f|freq|frequency)?([kMGT]?)Hz(?![a-z])");

  /** The first whose word is in a heading counts, since "Magnitude (dB)" is in decibels. */
  enum Part {
    RADIANS("rad|radians?"),
    DEGREES("deg|degrees?|phase|ang|angle|arg|grad|°"),
    DECIBELS("db|logmag|log"),
    IMAGINARY("im|imag|imaginary"),
    REAL("re|real"),
    MAGNITUDE("mag|magnitude|lin|linear|abs|\\|");

    private final Pattern words;

    Part(String words) {
      this.words = Pattern.compile("(?i)(?<![a-z])(" + words + ")(?![a-z])");
    }
  }

  static boolean namesParameter(String heading) {
    return PARAMETER.matcher(heading).find();
  }

  static boolean namesFrequency(String heading) {
    return !namesParameter(heading)
        && (UNIT.matcher(heading).find() || heading.matches("(?i)f|.*(fr[eé]q|stimulus).*"));
  }

  /** The hertz of the unit that some text names. */
  static OptionalDouble unit(String text) {
    Matcher unit = UNIT.matcher(text);
    return unit.find()
        ? OptionalDouble.of(
            Math.pow(
                1e3,
                List.of("", "K", "M", "G", "T").indexOf(unit.group(1).toUpperCase(Locale.ROOT))))
        : OptionalDouble.empty();
  }

  /** Empty if it holds no part of an S-parameter. A bare phase belongs to the column before it. */
  static Optional<TableColumn> of(int index, String heading, Optional<TableColumn> before) {
    Matcher name = PARAMETER.matcher(heading);
    boolean named = name.find();
    String rest =
        named
            ? heading.substring(0, name.start(1)) + " " + heading.substring(name.end(1))
            : heading;
    Optional<Part> part =
        Stream.of(Part.values()).filter(each -> each.words.matcher(rest).find()).findFirst();
    if (!named) {
      return before
          .filter(column -> heading.matches("(?i)(phase|angle)\\W*(deg\\w*|rad\\w*)?\\W*"))
          .flatMap(
              column -> part.map(phase -> new TableColumn(index, column.to, column.from, phase)));
    }
    int first = name.group(2) == null ? 4 : 2;
    return part.map(
        found ->
            new TableColumn(
                index,
                Integer.parseInt(name.group(first)) - 1,
                Integer.parseInt(name.group(first + 1)) - 1,
                found));
  }

  /** Whether its numbers stay below a thousand. An unwrapped phase need not. */
  boolean isSmall() {
    return part != Part.DEGREES && part != Part.RADIANS;
  }

  String name() {
    return "S" + (to + 1) + (Math.max(to, from) > 8 ? "," : "") + (from + 1);
  }
}
