package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters from a specification, beside Chebyshev's response. */
class FilterTest {
  @TempDir Path folder;

  private Programs.Outcome filter(String example, String type, String band, int order) {
    return Programs.finlay(
        "filter",
        Designs.file(example),
        "--type",
        type,
        "--band",
        band,
        "--order",
        order,
        "--accuracy",
        "draft",
        "--cache",
        folder,
        "--out",
        folder.resolve("filter.finlay"),
        "--json");
  }

  @ParameterizedTest
  @CsvSource({
    "microstrip-line, hairpin, 37, 39, 3",
    "microstrip-line, edge-coupled, 58, 62, 2",
    "finline, finline, 76, 80, 3"
  })
  void filterMeetsItsBriefInAFreshSolveAndKeepsTheRules(
      String stack, String type, double low, double high, int order) {
    JsonObject result = filter(stack, type, low + "GHz:" + high + "GHz", order).json();
    assertTrue(result.get("met").getAsBoolean());
    Path file = folder.resolve("filter.finlay");
    assertEquals(0, Programs.finlay("check", file).status());
    for (Sample sample : Solves.solve(DesignFile.load(file), Options.defaults()).samples()) {
      double gigahertz = sample.hertz() / 1e9;
      double omega = Math.abs(gigahertz - low * high / gigahertz) / (high - low);
      if (omega <= 1) {
        Solves.assertBelow(-15, Solves.decibels(sample.s().get(0, 0)));
      } else if (omega > 2.5) {
        // No worse than the filter with 25 dB of return loss over a band that is a quarter wider.
        double wider = omega / 1.25;
        double chebyshev = Math.cosh(order * Math.log(wider + Math.sqrt(wider * wider - 1)));
        Solves.assertBelow(
            -10 * Math.log10(1 + chebyshev * chebyshev / 315),
            Solves.decibels(sample.s().get(1, 0)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      microstrip-line | comb | 9GHz:10GHz | 3 | must be edge-coupled, hairpin, siw or finline
      microstrip-line | siw | 10GHz:9GHz | 3 | the band must rise
      microstrip-line | siw | 9GHz:10GHz | 12 | order is from 2 to 9
      microstrip-line | finline | 76GHz:81GHz | 3 | a finline needs a layer with copper above it
      microstrip-line | siw | 290GHz:300GHz | 3 | would need about 0.1 mm, and the rule drill allows no less than 0.15 mm
      microstrip-line | edge-coupled | 65GHz:85GHz | 2 | and the rule gap allows no less than 0.075 mm
      """)
  void whatCannotBeMadeIsRefusedWithItsCause(
      String stack, String type, String band, int order, String cause) {
    Programs.Outcome outcome = filter(stack, type, band, order);
    assertEquals(2, outcome.status(), outcome.out());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertFalse(Files.exists(folder.resolve("filter.finlay")));
  }
}
