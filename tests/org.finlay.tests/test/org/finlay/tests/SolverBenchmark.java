package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.finlay.model.design.Accuracy;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times whole solves, for tests/benchmarks/run. It is not one of the tests. */
class SolverBenchmark {
  private final Figures figures = new Figures("solver");
  @TempDir Path folder;

  @Test
  void transition() throws Exception {
    JsonObject one = Figures.simulate(folder, "wg-microstrip", "--freq", "77.5GHz");
    JsonObject band = Figures.simulate(folder, "wg-microstrip", "--freq", "65GHz:90GHz:1001");
    figures.add("Transition, 1001 points (s)", seconds(band));
    figures.atMost("Transition, 1001 points (GB)", gigabytes(band), 2.5);
    figures.atMost("Transition, 1001 points against one", seconds(band) / seconds(one), 2);
    figures.atLeast(
        "Transition, two threads against one",
        seconds(
                Figures.simulate(
                    folder, "wg-microstrip", "--freq", "65GHz:90GHz:1001", "--threads", "1"))
            / seconds(band),
        1.7);
    forecast("Transition", band, Figures.simulate(folder, "wg-microstrip", "--dry-run"));
    JsonObject spilled =
        Figures.simulate(folder, "wg-microstrip", "--freq", "65GHz:90GHz:1001", "--memory", "1G");
    figures.atMost("Transition within --memory 1G (GiB)", gigabytes(spilled) / 1.0737, 1);
    figures.add(
        "Transition within --memory 1G, time against all in memory",
        seconds(spilled) / seconds(band));
  }

  @Test
  void longLine() throws Exception {
    JsonObject few = Figures.simulate(folder, "finline", "--set", "length=4.8");
    JsonObject many = Figures.simulate(folder, "finline", "--set", "length=48");
    figures.atMost("Finline ten times as long, time", seconds(many) / seconds(few), 12);
    figures.atMost("Finline ten times as long, memory", gigabytes(many) / gigabytes(few), 12);
  }

  @Test
  void cancelling() throws Exception {
    Options draft = Options.defaults().at(Accuracy.DRAFT);
    // The second solve is the quicker, and none of the later ones must end before its cancellation.
    Solves.solve(Designs.example("wg-microstrip"), draft);
    long start = System.nanoTime();
    Solves.solve(Designs.example("wg-microstrip"), draft);
    double whole = (System.nanoTime() - start) / 1e9;
    figures.atMost(
        "Slowest of 12 cancellations across the transition at draft (s)",
        IntStream.range(0, 12)
            .mapToDouble(i -> secondsToCancel(draft, whole * (0.02 + 0.05 * i)))
            .max()
            .orElseThrow(),
        2);
  }

  private void forecast(String what, JsonObject solve, JsonObject dryRun) throws IOException {
    figures.atMost(
        what + ", error of the memory forecast (%)",
        100 * Math.abs(gigabytes(dryRun) / gigabytes(solve) - 1),
        20);
  }

  private static double seconds(JsonObject solve) {
    return solve.get("seconds").getAsDouble();
  }

  private static double gigabytes(JsonObject solve) {
    return solve.get("peakMemoryBytes").getAsDouble() / 1e9;
  }

  private static double secondsToCancel(Options options, double after) {
    long moment = System.nanoTime() + (long) (after * 1e9);
    try (Simulation simulation =
        new Simulation(
            Designs.example("wg-microstrip"),
            options,
            Progress.until(() -> System.nanoTime() > moment))) {
      assertThrows(CancellationException.class, simulation::solve);
    }
    return (System.nanoTime() - moment) / 1e9;
  }
}
