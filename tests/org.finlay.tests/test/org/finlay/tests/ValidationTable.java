package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.model.file.OutputFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Solves the cases that tests/validation/run asks for, and rewrites their rows and plots in the
 * manual. A case fails if one of its rows held before and does not now.
 */
class ValidationTable {
  static final Path PAGE = Designs.ROOT.resolve("docs/validation.md");

  static Map<String, Supplier<List<Finding>>> cases() {
    Map<String, Supplier<List<Finding>>> cases = new LinkedHashMap<>();
    LineCases.addTo(cases);
    CircuitCases.addTo(cases);
    TrendCases.addTo(cases);
    PrototypeCases.addTo(cases);
    MeasuredCases.addTo(cases);
    AsBuiltCases.addTo(cases);
    OpenEmsCases.addTo(cases);
    ButlerCases.addTo(cases);
    SpecificationCases.addTo(cases);
    AntennaCases.addTo(cases);
    StudyCases.addTo(cases);
    RefinementCases.addTo(cases);
    StatedErrorCases.addTo(cases);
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

  static ValidationPage page() throws IOException {
    return new ValidationPage(Files.readString(PAGE), List.copyOf(cases().keySet()));
  }

  private static void rewrite(String name, List<Finding> findings) throws IOException {
    ValidationPage page = page();
    page.rewrite(name, findings);
    for (MeasuredPlot plot : findings.stream().flatMap(found -> found.plot().stream()).toList()) {
      String file =
          "pictures/measured-" + plot.title().toLowerCase(Locale.ROOT).replace(' ', '-') + ".png";
      plot.save(PAGE.resolveSibling(file));
      page.show(plot.title(), file);
    }
    OutputFiles.write(Map.of(PAGE, page.text().getBytes(StandardCharsets.UTF_8)));
    assertEquals(
        List.of(),
        page.lost().stream().filter(row -> row.name().equals(name)).toList(),
        "Rows that no longer hold");
  }
}
