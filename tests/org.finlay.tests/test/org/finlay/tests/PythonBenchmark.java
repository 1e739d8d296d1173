package org.finlay.tests;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times a script's small solves, for tests/benchmarks/run. It is not one of the tests. */
class PythonBenchmark {
  /** The strip's width changes, so that nothing of one solve could serve the next. */
  private static final String SCRIPT =
      """
      import sys, time, finlay
      design = finlay.Design.load(sys.argv[1]).set(length=2)
      for width in 0.3, 0.35, 0.4:
          start = time.perf_counter()
          design.set(w=width).simulate("76.5GHz", accuracy="draft")
          print(time.perf_counter() - start)
      """;

  @TempDir Path folder;

  @Test
  void measure() throws Exception {
    List<Double> served =
        PythonEnvironment.in(folder)
            .run("-c", SCRIPT, Designs.file("microstrip-line"))
            .out()
            .lines()
            .map(Double::valueOf)
            .toList();
    double launched = Math.min(launched(), launched());
    Figures figures = new Figures("python");
    figures.add("A small solve by the launcher, s", launched);
    figures.add("The same as a script's second solve, s", served.get(1));
    figures.add("Its third, s", served.get(2));
    figures.atMost(
        "A script's second small solve, against the launcher", served.get(1) / launched, 0.333);
  }

  private double launched() throws Exception {
    long start = System.nanoTime();
    Figures.simulate(
        folder,
        "microstrip-line",
        "--set",
        "length=2",
        "--set",
        "w=0.35",
        "--freq",
        "76.5GHz",
        "--accuracy",
        "draft");
    return (System.nanoTime() - start) / 1e9;
  }
}
