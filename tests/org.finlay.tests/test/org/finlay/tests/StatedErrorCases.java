package org.finlay.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.study.Fit;
import org.finlay.tests.Finding.Limit;

/** The error that a solve states, beside its distance from a much finer solve. */
final class StatedErrorCases {
  private static final Limit FACTOR_OF_THREE =
      new Limit("3 times", (found, expected) -> found <= 3 * expected && expected <= 3 * found);

  /** A finer solve that is forecast to take more is left out. */
  private static final long MOST_BYTES = 6L << 30;

  /** No unknown takes less. The count is known long before the forecast. */
  private static final long LEAST_BYTES_EACH = 1200;

  private StatedErrorCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    for (Path folder : List.of(Designs.ROOT.resolve("examples"), Designs.BOARDS.resolve("speed"))) {
      try (Stream<Path> files = Files.list(folder)) {
        files
            .filter(file -> file.toString().endsWith(".finlay"))
            .sorted()
            .forEach(
                file ->
                    cases.put(
                        "error of " + DesignFile.nameOf(file),
                        () -> compare(DesignFile.load(file))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static List<Finding> compare(Design design) {
    for (Accuracy finer : List.of(Accuracy.FINE, Accuracy.NORMAL)) {
      Optional<Network> reference = ifItFits(design, finer);
      if (reference.isPresent()) {
        return Stream.of(Accuracy.DRAFT, Accuracy.NORMAL)
            .filter(accuracy -> accuracy != finer)
            .map(
                accuracy -> {
                  Solves.Solved solved = Solves.run(design, Options.defaults().at(accuracy));
                  return Finding.of(
                          "stated at " + accuracy + ", against its distance from " + finer,
                          solved.record().estimatedError(),
                          FACTOR_OF_THREE)
                      .itself(Fit.distance(solved.network(), reference.get()));
                })
            .toList();
      }
    }
    return List.of(
        Finding.of(
            "stated at draft; no finer solve fits in 6 GiB",
            Solves.run(design, Options.defaults().at(Accuracy.DRAFT)).record().estimatedError(),
            Limit.NONE));
  }

  private static Optional<Network> ifItFits(Design design, Accuracy accuracy) {
    try (Simulation simulation =
        new Simulation(design, Options.defaults().at(accuracy), Progress.NONE)) {
      return simulation.unknownCount() < MOST_BYTES / LEAST_BYTES_EACH
              && simulation.forecastBytes() < MOST_BYTES
          ? Optional.of(simulation.solve())
          : Optional.empty();
    }
  }
}
