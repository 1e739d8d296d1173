package org.finlay.formats.cad;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.finlay.formats.geometry.Limits;
import org.finlay.model.file.FileReading;
import org.finlay.model.file.InputFile;

/**
 * A table whose cells are parted by commas, semicolons, tabs or spaces, under a row of headings.
 */
final class Table {
  private static final Pattern SPACED = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final int MOST_ROWS = 200_000;

  private final List<String> headings;
  private final char separator;

  /** One row, whose cells are found by patterns for their headings. */
  final class Row {
    private final List<String> cells;

    private Row(List<String> cells) {
      this.cells = cells;
    }

    /** Empty if there is no such column. */
    String text(String heading) {
      int column = column(heading);
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    OptionalDouble number(String heading) {
      return InputFile.isNumber(text(heading))
          ? OptionalDouble.of(InputFile.number(text(heading)))
          : OptionalDouble.empty();
    }

    /** In millimetres, by the unit in the cell or in its heading, and else by some other. */
    OptionalDouble length(String heading, double otherwise) {
      String cell = text(heading);
      if (!cell.matches(".*\\d.*")) {
        return OptionalDouble.empty();
      }
      double value = InputFile.number(cell.replaceFirst("\\s*\\p{L}+$", ""));
      return OptionalDouble.of(
          Limits.length(
              value * unit(cell).orElse(unit(headings.get(column(heading))).orElse(otherwise))));
    }
  }

  private Table(String line) {
    separator =
        "\t;,"
            .chars()
            .filter(mark -> line.indexOf(mark) >= 0)
            .mapToObj(mark -> (char) mark)
            .findFirst()
            .orElse(' ');
    headings = cells(line.replaceFirst("^\\s*#", ""));
  }

  /** Visits the rows under the first line that has a heading for each of some patterns. */
  static void read(
      InputFile file, FileReading reading, List<String> wanted, Consumer<Row> visitor) {
    List<Table> found = new ArrayList<>();
    reading.eachLine(
        Normalizer.normalize(file.text(), Normalizer.Form.NFKC),
        line -> {
          if (reading.line() > MOST_ROWS) {
            throw new IllegalArgumentException(
                "the table has more rows than the limit of 200 000.");
          }
          if (found.isEmpty()) {
            Optional.of(new Table(line))
                .filter(table -> wanted.stream().allMatch(heading -> table.column(heading) >= 0))
                .ifPresent(found::add);
          } else if (!line.isBlank() && !line.strip().startsWith("#")) {
            visitor.accept(found.get(0).new Row(found.get(0).cells(whole(line))));
          }
        });
  }

  /** The millimetres of the unit that some text ends in or names. */
  static OptionalDouble unit(String text) {
    Matcher unit =
        Pattern.compile(
                "(?iu)(?<!\\p{L})(?:(mm)|(mils?|thou)|([uµμ]m)|(in|inch|inches)|(oz))(?!\\p{L})")
            .matcher(text);
    double[] sizes = {1, 0.0254, 1e-3, 25.4, 0.035};
    return unit.find()
        ? IntStream.range(0, sizes.length)
            .filter(i -> unit.group(i + 1) != null)
            .mapToDouble(i -> sizes[i])
            .findFirst()
        : OptionalDouble.empty();
  }

  private static String whole(String line) {
    if (line.chars().filter(letter -> letter == '"').count() % 2 == 1) {
      throw new IllegalArgumentException("a quotation mark is not closed on its line.");
    }
    return line;
  }

  private int column(String pattern) {
    return IntStream.range(0, headings.size())
        .filter(i -> headings.get(i).matches("(?iu)(" + pattern + ")\\s*([(\\[].*)?"))
        .findFirst()
        .orElse(-1);
  }

  private List<String> cells(String line) {
    if (separator == ' ') {
      return SPACED
          .matcher(line)
          .results()
          .map(cell -> cell.group(1) == null ? cell.group(2) : cell.group(1))
          .toList();
    }
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char letter : (line + separator).toCharArray()) {
      if (letter == '"') {
        quoted = !quoted;
      } else if (letter == separator && !quoted) {
        cells.add(cell.toString().replaceAll("\\h", " ").strip());
        cell.setLength(0);
      } else {
        cell.append(letter);
      }
    }
    return cells;
  }
}
