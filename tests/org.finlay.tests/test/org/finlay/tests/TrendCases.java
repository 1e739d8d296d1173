package org.finlay.tests;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.finlay.model.design.Accuracy;
import org.finlay.tests.Finding.Limit;

/**
 * The dissertation's sweeps of the finline and its transition, at draft. Its text gives their
 * trends, but neither the line's length nor the values of P that were tried.
 */
final class TrendCases {
  private TrendCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("sweeps of finline", TrendCases::finline);
    cases.put("sweeps of wg-finline", TrendCases::transition);
  }

  private static Readings solve(String example, String frequencies, String... assignments) {
    return new Readings(
        Solves.solve(
            Designs.example(example, assignments),
            Solves.options(frequencies, false).at(Accuracy.DRAFT)));
  }

  /** Its figures 3.2 and 3.3. */
  private static List<Finding> finline() {
    double usual = loss();
    return List.of(
        Finding.of(
                "more loss in 6 mm at 79 GHz with laminates of 0.6, dB",
                loss("t1=0.6", "t2=0.6") - usual,
                Limit.LEVEL)
            .published(0),
        Finding.of(
                "more loss with laminates of 1, dB", loss("t1=1", "t2=1") - usual, Limit.AT_LEAST)
            .published(0),
        Finding.of("more loss with a slot of 0.3, dB", loss("g=0.3") - usual, Limit.percent(50))
            .published(0.1));
  }

  private static double loss(String... assignments) {
    return -solve("finline", "79GHz", assignments).level(2, 79);
  }

  /** Its figures 3.9 and 3.10. */
  private static List<Finding> transition() {
    String band = "70GHz:88GHz:181";
    Readings usual = solve("wg-finline", band);
    double shorter = solve("wg-finline", band, "P=0.7").dip(0);
    double longer = solve("wg-finline", band, "P=0.9").dip(0);
    return List.of(
        Finding.of("resonance with P 0.7, GHz", shorter, Limit.NONE),
        Finding.of("resonance with P 0.8, GHz", usual.dip(0), Limit.FREQUENCY).published(79),
        Finding.of("resonance with P 0.9, GHz", longer, Limit.NONE),
        CircuitCases.falls("as P grows", shorter, usual.dip(0), longer),
        Finding.of("S11 at 79 GHz with P0 0.5, dB", usual.level(1, 79), Limit.AT_MOST)
            .published(-35));
  }
}
