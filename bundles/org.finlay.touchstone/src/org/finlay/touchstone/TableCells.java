package org.finlay.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.model.file.InputFile;

/** How a table's lines are cut into cells, and how its numbers are written. */
final class TableCells {
  /** The space stands for any run of them. */
  static final String SEPARATORS = "\t;, ";

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+(?:[.,]\\d++)?");
  private final char separator;
  private boolean points;
  private boolean commas;

  TableCells(char separator) {
    this.separator = separator;
  }

  /** Quotes and brackets hold a cell together, and a bracket belongs to the word before it. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    String text =
        separator == ' '
            ? line.strip().replaceAll("\\s++(?=[(\\[])", "").replaceAll("\\s+", " ")
            : line;
    boolean quoted = false;
    int depth = 0;
    for (char letter : text.toCharArray()) {
      depth +=
          quoted ? 0 : letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
      if (letter == '"') {
        quoted = !quoted;
      } else if (letter == separator && !quoted && depth <= 0) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        cell.append(letter);
      }
    }
    cells.add(cell.toString().strip());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Learns the decimal mark from a number that could not have thousands marks in its place. */
  void see(String cell) {
    if (!GROUPED.matcher(cell).matches()) {
      seeSmall(cell);
    }
  }

  /** Learns it from a number that is known to be below a thousand, whose mark must be decimal. */
  void seeSmall(String cell) {
    if (InputFile.isNumber(cell)) {
      points |= cell.contains(".");
      commas |= cell.contains(",");
    }
  }

  /** Once all have been seen. */
  double number(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()) {
      return NetworkFile.number(cell);
    }
    String mark = grouped.group(1);
    if (InputFile.isNumber(cell)) {
      if (points == commas && (points || mark.equals(",") && separator != ';')) {
        throw new IllegalArgumentException(
            "the mark in "
                + InputFile.quote(cell)
                + " may be decimal or for thousands. Save the numbers without thousands marks, and with decimal points.");
      }
      if (points == commas || points == mark.equals(".")) {
        return InputFile.number(cell);
      }
    }
    return InputFile.number(cell.replace(mark, ""));
  }
}
