package org.finlay.tests;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.tests.Finding.Limit;

/**
 * The text of docs/validation.md, whose tables are also the record of what has agreed. A row that
 * held and now fails, or is gone, is marked as lost. It stays so until it holds again, or until
 * someone edits the page.
 */
final class ValidationPage {
  static final String MISSES = "**misses**";
  static final String LOST = "**no longer holds**";

  /** One line of a table. */
  record Row(
      String name, String figure, String found, String expected, String limit, String verdict) {
    private Row lost(String now) {
      return new Row(name, figure, now, expected, limit, LOST);
    }

    /** Whether it must hold at the next solve. */
    private boolean isOwed() {
      return !verdict.isEmpty() && !verdict.equals(MISSES);
    }

    private String line(boolean named) {
      return "| "
          + String.join(" | ", named ? name : "", figure, found, expected, limit, verdict)
          + " |";
    }
  }

  private final List<String> lines;
  private final List<String> cases;

  /** The tables keep the order of the cases. */
  ValidationPage(String text, List<String> cases) {
    this.lines = new ArrayList<>(text.lines().toList());
    this.cases = cases;
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  List<Row> rows() {
    return Arrays.stream(Evidence.values()).flatMap(evidence -> rows(evidence).stream()).toList();
  }

  List<Row> lost() {
    return rows().stream().filter(row -> row.verdict.equals(LOST)).toList();
  }

  /** Replaces the rows of one case in every table, and leaves the rest of the page alone. */
  void rewrite(String name, List<Finding> findings) {
    if (findings.stream().map(Finding::figure).distinct().count() < findings.size()) {
      throw new IllegalArgumentException("Two figures of " + name + " have one name.");
    }
    for (Evidence evidence : Evidence.values()) {
      List<Row> rows = rows(evidence);
      List<Row> owed = rows.stream().filter(row -> row.name.equals(name) && row.isOwed()).toList();
      rows.removeIf(row -> row.name.equals(name));
      List<Row> fresh = findings.stream().flatMap(finding -> row(name, finding, evidence)).toList();
      for (Row row : fresh) {
        boolean lost = !row.isOwed() && has(owed, row.figure);
        rows.add(lost ? row.lost(row.found) : row);
      }
      owed.stream()
          .filter(row -> !has(fresh, row.figure))
          .forEach(row -> rows.add(row.lost("none")));
      rows.sort(Comparator.comparingInt(row -> cases.indexOf(row.name)));
      List<String> table = table(evidence);
      table.clear();
      for (int i = 0; i < rows.size(); i++) {
        table.add(rows.get(i).line(i == 0 || !rows.get(i - 1).name.equals(rows.get(i).name)));
      }
    }
  }

  /** Shows a picture after the measurements' table and the pictures that are there. */
  void show(String title, String file) {
    String link = "![" + title + "](" + file + ")";
    lines.replaceAll(
        line -> line.startsWith("![") && line.endsWith("(" + file + ")") ? link : line);
    if (!lines.contains(link)) {
      int end = firstRow(Evidence.MEASUREMENT) + table(Evidence.MEASUREMENT).size();
      while (lines.get(end + 1).startsWith("![")) {
        end += 2;
      }
      lines.addAll(end, List.of("", link));
    }
  }

  private static boolean has(List<Row> rows, String figure) {
    return rows.stream().anyMatch(row -> row.figure.equals(figure));
  }

  /** A figure that is compared with nothing stands in the table of Finlay alone. */
  private static Stream<Row> row(String name, Finding finding, Evidence evidence) {
    String found = cell(finding.found());
    if (finding.expected().isEmpty() && evidence == Evidence.ITSELF) {
      return Stream.of(new Row(name, finding.figure(), found, "", "", ""));
    }
    String verdict = finding.misses().contains(evidence) ? MISSES : evidence.verdict();
    return Stream.ofNullable(finding.expected().get(evidence))
        .map(
            expected ->
                new Row(
                    name,
                    finding.figure(),
                    found,
                    cell(expected),
                    finding.limit().words(),
                    finding.limit() == Limit.NONE ? "" : verdict));
  }

  private static String cell(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(4))
            .stripTrailingZeros()
            .toPlainString()
            .replace('-', '−')
        : "none";
  }

  private List<Row> rows(Evidence evidence) {
    List<Row> rows = new ArrayList<>();
    String name = "";
    for (String line : table(evidence)) {
      String[] cells = Arrays.stream(line.split("\\|")).map(String::strip).toArray(String[]::new);
      name = cells[1].isEmpty() ? name : cells[1];
      rows.add(new Row(name, cells[2], cells[3], cells[4], cells[5], cells[6]));
    }
    return rows;
  }

  /** A view of the lines below the table's head. */
  private List<String> table(Evidence evidence) {
    int first = firstRow(evidence);
    long count = lines.stream().skip(first).takeWhile(line -> line.startsWith("|")).count();
    return lines.subList(first, first + (int) count);
  }

  private int firstRow(Evidence evidence) {
    for (int i = lines.indexOf(evidence.heading()) + 1; i > 0 && i < lines.size(); i++) {
      if (lines.get(i).startsWith("| Case | Figure |")) {
        return i + 2;
      }
      if (lines.get(i).startsWith("## ")) {
        break;
      }
    }
    throw new IllegalStateException("The page has no table under " + evidence.heading());
  }
}
