package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.layout.Flattening;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.finlay.solver.Options;
import org.finlay.tests.Finding.Limit;

/** Designs that were tuned to a specification, each checked by a fresh solve at fine. */
final class SpecificationCases {
  private SpecificationCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("wg-microstrip-choke-tuned", () -> toMicrostrip("wg-microstrip-choke-tuned", 9.6));
    cases.put("wg-microstrip-wide", () -> toMicrostrip("wg-microstrip-wide", 13));
    cases.put("wg-differential-same-tuned", SpecificationCases::sameSide);
    cases.put("wg-differential-opposite-tuned", SpecificationCases::oppositeSide);
    Path thick = Designs.stored("stacks/ro4350b");
    Path thin = Designs.stored("stacks/ro3003");
    Path fins = Designs.stored("stacks/ro3003-finline");
    Path example = Designs.file("finline");
    Map<String, List<Filter>> filters = new LinkedHashMap<>();
    filters.put(
        "edge-coupled",
        List.of(
            new Filter(thick, 5.6, 6, 2),
            new Filter(thick, 9.6, 10.4, 3),
            new Filter(thin, 23.4, 24.8, 3),
            new Filter(thin, 27.3, 28.7, 4)));
    filters.put(
        "hairpin",
        List.of(
            new Filter(thick, 5.6, 6.2, 5),
            new Filter(thick, 9.6, 10.4, 3),
            new Filter(thin, 11.6, 12.8, 4),
            new Filter(thin, 23.4, 24.8, 3)));
    filters.put(
        "siw",
        List.of(
            new Filter(thick, 23.5, 24.5, 3),
            new Filter(thick, 27, 29.5, 4),
            new Filter(thin, 37, 39, 3),
            new Filter(thin, 57, 61, 5)));
    filters.put(
        "finline",
        List.of(
            new Filter(fins, 33.5, 34.5, 2),
            new Filter(fins, 37, 38.5, 3),
            new Filter(example, 72, 75, 3),
            new Filter(example, 78, 79.5, 4)));
    // Polishing alone would widen this one without end.
    cases.put("polished filter", () -> List.of(new Filter(thin, 33, 35, 3).made("edge-coupled")));
    filters.forEach(
        (type, own) ->
            cases.put(
                type + " filters", () -> own.stream().map(filter -> filter.made(type)).toList()));
  }

  /** The band is in GHz. */
  private record Filter(Path stack, double low, double high, int order) {
    Finding made(String type) {
      Path folder = ValidationTable.scratch();
      Path file = folder.resolve("filter.finlay");
      String band = low + "GHz:" + high + "GHz";
      int solves =
          Programs.finlay(
                  "filter", stack, "--type", type, "--band", band, "--order", order, "--cache",
                  folder, "--out", file, "--json")
              .json()
              .get("solves")
              .getAsInt();
      assertTrue(solves <= 15);
      return Finding.of(
              "worst S11 of order "
                  + order
                  + " on "
                  + DesignFile.nameOf(stack)
                  + ", "
                  + Numbers.brief(low)
                  + " to "
                  + Numbers.brief(high)
                  + " GHz, dB",
              fine(
                      DesignFile.load(file),
                      Options.defaults().at(Frequencies.linear(1e9 * low, 1e9 * high, 101)))
                  .worstReflection(),
              Limit.AT_MOST)
          .goal(-15);
    }
  }

  private static Readings fine(Design design, Options options) {
    assertEquals(List.of(), DesignRules.check(Flattening.of(design), RuleSet.of(design)));
    return new Readings(Solves.solve(design, options.at(Accuracy.FINE)));
  }

  private static Readings fine(String example) {
    return fine(Designs.example(example), Options.defaults());
  }

  /** The worst loss shows that the match does not come from radiating. */
  private static List<Finding> toMicrostrip(String example, double width) {
    Readings s = fine(example);
    double[] band = s.below(1, -15);
    double middle = (band[0] + band[1]) / 2;
    return List.of(
        Finding.of("width below −15 dB at fine, GHz", band[1] - band[0], Limit.AT_LEAST)
            .goal(width),
        Finding.of("its middle, GHz", middle, Limit.NONE),
        Finding.of("loss at 76.5 GHz, dB", -s.level(2, 76.5), Limit.NONE),
        Finding.of(
            "worst loss over the goal's width from the lower edge, dB",
            IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> -s.level(2, band[0] + width * i / 100))
                .max()
                .orElseThrow(),
            Limit.NONE));
  }

  private static List<Finding> sameSide() {
    Readings s = fine("wg-differential-same-tuned");
    double[] band = s.below(1, -10);
    return List.of(
        Finding.of("S11 below −10 dB at fine from, GHz", band[0], Limit.AT_MOST).goal(250),
        Finding.of("to, GHz", band[1], Limit.AT_LEAST).goal(325),
        Finding.of("loss at 270 GHz, dB", -s.level(2, 270), Limit.NONE));
  }

  private static List<Finding> oppositeSide() {
    Readings s = fine("wg-differential-opposite-tuned");
    double[] band = s.below(1, -10);
    return List.of(
        Finding.of("width below −10 dB at fine, GHz", band[1] - band[0], Limit.AT_LEAST).goal(34),
        Finding.of("its middle, GHz", (band[0] + band[1]) / 2, Limit.NONE),
        Finding.of("loss at 270 GHz, dB", -s.level(2, 270), Limit.AT_MOST).goal(1.1));
  }
}
