package org.finlay.touchstone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finlay.model.file.InputFile;

/**
 * A table of a line's effective permittivity and loss against frequency, as a calibration gives
 * them.
 */
public record LineTable(List<Row> rows) {
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)^(?:f|freq\\w*?)[\\s_(\\[/]+([kMG]?Hz)");
  private static final Pattern PERMITTIVITY =
      Pattern.compile("(?i)eff\\w*[ _]?(dk|perm)|(eps|er|dk|ε)\\w*?[ _]?eff");
  private static final Pattern LOSS =
      Pattern.compile("(?i)dB[ _]?(?:/|per)[ _]?(mm|cm|m|in)(?:ch)?\\b");

  /** A spreadsheet's errors, such as #N/A and #DIV/0!, are none. */
  private static final Pattern COMMENT = Pattern.compile("!|#(?![A-Z/0]+[!?]?$|#)");

  private static final Map<String, Double> MILLIMETRES =
      Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "in", 25.4);
  private static final int MOST_PREAMBLE = 50;
  private static final int LONGEST_HEADER = 2000;

  /** One frequency's values. */
  public record Row(double hertz, double permittivity, double decibelsPerMillimetre) {}

  /** A column, and what takes its numbers to our unit. */
  private record Column(int index, double scale) {}

  /**
   * Empty if no line at the top of the file has the three headings. Throws an {@code
   * InputException} for a bad row.
   */
  public static Optional<LineTable> read(InputFile file) {
    List<String> lines = file.text().lines().toList();
    for (int line = 0; line < Math.min(MOST_PREAMBLE, lines.size()); line++) {
      for (char separator :
          lines.get(line).length() > LONGEST_HEADER
              ? new char[0]
              : TableCells.SEPARATORS.toCharArray()) {
        TableCells cells = new TableCells(separator);
        List<String> headings = cells.split(lines.get(line));
        List<Column> columns =
            Stream.of(
                    column(
                        headings,
                        FREQUENCY,
                        found ->
                            Math.pow(
                                1e3,
                                "HKMG".indexOf(Character.toUpperCase(found.group(1).charAt(0))))),
                    column(headings, PERMITTIVITY, found -> 1),
                    column(
                        headings,
                        LOSS,
                        found -> 1 / MILLIMETRES.get(found.group(1).toLowerCase(Locale.ROOT))))
                .flatMap(Optional::stream)
                .toList();
        if (columns.stream().map(Column::index).distinct().count() == 3) {
          return Optional.of(read(file, lines, line + 1, cells, columns));
        }
      }
    }
    return Optional.empty();
  }

  private static LineTable read(
      InputFile file, List<String> lines, int first, TableCells cells, List<Column> columns) {
    lines.stream().skip(first).map(cells::split).flatMap(List::stream).forEach(cells::see);
    List<Row> rows = new ArrayList<>();
    for (int line = first; line < lines.size(); line++) {
      List<String> row = cells.split(lines.get(line));
      if (row.isEmpty() || COMMENT.matcher(row.get(0)).lookingAt()) {
        continue;
      }
      try {
        if (columns.stream().anyMatch(column -> column.index() >= row.size())) {
          throw new IllegalArgumentException("the row has too few cells.");
        }
        double[] values =
            columns.stream()
                .mapToDouble(column -> column.scale() * cells.number(row.get(column.index())))
                .toArray();
        rows.add(new Row(NetworkFile.frequency(values[0]), values[1], Math.abs(values[2])));
      } catch (IllegalArgumentException e) {
        throw file.fault(line + 1, e.getMessage());
      }
    }
    if (rows.isEmpty()) {
      throw file.fault(first, "the table has no rows.");
    }
    return new LineTable(rows.stream().sorted(Comparator.comparingDouble(Row::hertz)).toList());
  }

  /** The first with some heading, other than one of standard deviations. */
  private static Optional<Column> column(
      List<String> headings, Pattern heading, ToDoubleFunction<Matcher> scale) {
    for (int i = 0; i < headings.size(); i++) {
      Matcher found = heading.matcher(headings.get(i));
      if (found.find() && !headings.get(i).matches("(?i).*(std|unc|sigma).*")) {
        return Optional.of(new Column(i, scale.applyAsDouble(found)));
      }
    }
    return Optional.empty();
  }
}
