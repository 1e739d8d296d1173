package org.finlay.tests;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Accuracy;
import org.finlay.network.Network;
import org.finlay.results.Convergence;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.study.Fit;
import org.finlay.tests.Finding.Limit;

/** Adaptive refinement beside the fine mesh. Both are held to a refinement that goes on further. */
final class RefinementCases {
  private record Solved(Network network, int unknowns, List<Convergence.Step> passes) {}

  private RefinementCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("refined waveguide", () -> compare("waveguide", "60GHz:90GHz:7"));
    cases.put("refined finline", () -> compare("finline", "75GHz:83GHz:5"));
    cases.put("refined wg-microstrip", () -> compare("wg-microstrip", "72GHz:81GHz:7"));
  }

  private static Solved solve(String example, String band, Accuracy accuracy, Double change) {
    try (Simulation simulation =
        new Simulation(
            Designs.example(example),
            new Options(
                null, Frequencies.parse(band), accuracy, change, false, null, 2, Long.MAX_VALUE),
            Progress.NONE)) {
      return new Solved(
          simulation.solve(),
          simulation.unknownCount(),
          simulation.record().convergence().map(Convergence::passes).orElse(List.of()));
    }
  }

  private static List<Finding> compare(String example, String band) {
    Solved refined = solve(example, band, null, 0.02);
    // Its first pass is the fine mesh, and its second is the last.
    Solved finer = solve(example, band, Accuracy.FINE, 0.9);
    return List.of(
        Finding.of("passes of --converge 0.02", refined.passes.size(), Limit.NONE),
        Finding.of(
                "their last change in S",
                refined.passes.get(refined.passes.size() - 1).change().orElseThrow(),
                Limit.AT_MOST)
            .itself(0.02),
        Finding.of("thousand unknowns, against fine", refined.unknowns / 1e3, Limit.AT_MOST)
            .itself(finer.passes.get(0).unknowns() / 1e3),
        Finding.of(
                "distance in S from a mesh one pass beyond fine, against fine's",
                Fit.distance(refined.network, finer.network),
                Limit.AT_MOST)
            .itself(finer.passes.get(1).change().orElseThrow()));
  }
}
