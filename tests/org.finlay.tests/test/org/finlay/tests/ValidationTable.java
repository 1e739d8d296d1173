package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Solves the cases that tests/validation/run asks for, and rewrites their rows in the manual. */
class ValidationTable {
  private static final String HEAD =
      "| Case | Figure | Finlay | Published | Measured | Reference | Limit | Verdict |";

  static Map<String, Supplier<List<Finding>>> cases() {
    Map<String, Supplier<List<Finding>>> cases = new LinkedHashMap<>();
    LineCases.addTo(cases);
    CircuitCases.addTo(cases);
    MeasuredCases.addTo(cases);
    ButlerCases.addTo(cases);
    AntennaCases.addTo(cases);
    StudyCases.addTo(cases);
    RefinementCases.addTo(cases);
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> rows() {
    String wanted = System.getProperty("finlay.cases", ".*");
    List<String> names = cases().keySet().stream().filter(name -> name.matches(wanted)).toList();
    assertFalse(names.isEmpty(), "No case matches " + wanted + ". Cases: " + cases().keySet());
    return names.stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> rewrite(name, cases().get(name).get())));
  }

  /** A new folder for a case's files, among the build's own. */
  static Path scratch() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "case")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void rewrite(String name, List<Finding> findings) throws IOException {
    Path page = Designs.ROOT.resolve("docs/validation.md");
    List<String> lines = new ArrayList<>(Files.readAllLines(page));
    assertTrue(lines.contains(HEAD), "The page has lost its table.");
    int first = lines.indexOf(HEAD) + 2;
    List<String> table =
        lines.subList(
            first,
            first
                + (int) lines.stream().skip(first).takeWhile(line -> line.startsWith("|")).count());
    Map<String, List<String>> rows = new LinkedHashMap<>();
    cases().keySet().forEach(known -> rows.put(known, new ArrayList<>()));
    String current = "";
    for (String row : table) {
      String own = row.split("\\|")[1].strip();
      current = own.isEmpty() ? current : own;
      rows.getOrDefault(current, new ArrayList<>()).add(row);
    }
    rows.put(
        name,
        IntStream.range(0, findings.size())
            .mapToObj(i -> findings.get(i).row(i == 0 ? name : ""))
            .toList());
    table.clear();
    rows.values().forEach(table::addAll);
    Files.writeString(page, String.join("\n", lines) + "\n");
  }
}
