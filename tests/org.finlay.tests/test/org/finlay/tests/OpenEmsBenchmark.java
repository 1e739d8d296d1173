package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.Font;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.network.Network;
import org.finlay.touchstone.TouchstoneReader;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Climbs a ladder of meshes in each solver, and compares the times of the coarsest rungs that lie
 * within 1 % of one converged answer. It is for tests/benchmarks/run.
 */
class OpenEmsBenchmark {
  /** What openEMS may take for one case. */
  private static final double BUDGET_SECONDS = 900;

  /** A rung is close if no frequency lies further from the converged answer's. */
  private static final double CLOSE = 0.01;

  private static final double[] REFINEMENTS = {0.35, 0.5, 0.7, 1, 1.4, 2, 2.8};

  /** Coarse grids can agree by chance, so the ladder goes at least this far. */
  private static final double TRUSTED = 1.4;

  /** The time is that of the whole process. */
  private record Rung(String mesh, double seconds, double[] gigahertz) {
    boolean isClose(double[] converged) {
      return IntStream.range(0, gigahertz.length)
          .allMatch(i -> Math.abs(gigahertz[i] / converged[i] - 1) <= CLOSE);
    }
  }

  private record Ladder(String solver, List<Rung> rungs) {
    Rung last() {
      return rungs.get(rungs.size() - 1);
    }

    /** One that is close only by chance, below a rung that is not, does not count. */
    Optional<Rung> enough(double[] converged) {
      int index = rungs.size();
      while (index > 0 && rungs.get(index - 1).isClose(converged)) {
        index--;
      }
      return rungs.stream().skip(index).findFirst();
    }
  }

  private final Figures figures = new Figures("openems");
  @TempDir Path folder;

  @Test
  void transition() throws Exception {
    compare(
        "wg-microstrip",
        "the null of S21",
        1,
        network -> new double[] {new Readings(network).deepest(2)});
  }

  @Test
  void hybrid() throws Exception {
    compare(
        "finline-hybrid",
        "the dips of S11 and S41",
        8,
        network ->
            new double[] {new Readings(network).deepest(1), new Readings(network).deepest(4)});
  }

  @Test
  void filter() throws Exception {
    compare(
        "microstrip-lowpass",
        "the edges of the stop band",
        3,
        network -> new Readings(network).below(2, -10));
  }

  private void compare(
      String example, String feature, double goal, Function<Network, double[]> reading)
      throws Exception {
    double[] converged = reading.apply(TimedSolve.converged(Designs.file(example)));
    for (double gigahertz : converged) {
      figures.add(example + ", converged (GHz)", gigahertz);
    }
    Ladder ours = finlay(example, reading);
    Ladder theirs = openEms(example, reading, converged);
    for (Ladder ladder : List.of(ours, theirs)) {
      for (Rung rung : ladder.rungs) {
        figures.add(
            example
                + ", "
                + ladder.solver
                + " "
                + rung.mesh
                + ": "
                + Arrays.stream(rung.gigahertz)
                    .map(value -> Math.rint(1e3 * value) / 1e3)
                    .boxed()
                    .toList()
                + " GHz (s)",
            rung.seconds);
      }
    }
    figures.atLeast(
        example
            + ", speed against openEMS"
            + (theirs.enough(converged).isPresent() ? "" : " (a bound: it did not come close)"),
        theirs.enough(converged).orElse(theirs.last()).seconds
            / ours.enough(converged).map(Rung::seconds).orElse(Double.POSITIVE_INFINITY),
        goal);
    plot(example, feature, List.of(ours, theirs));
  }

  private Ladder finlay(String example, Function<Network, double[]> reading) throws Exception {
    Ladder ladder = new Ladder("Finlay", new ArrayList<>());
    for (String accuracy : List.of("draft", "normal")) {
      TimedSolve solve =
          TimedSolve.of(TimedSolve.PRESENT, Designs.file(example), folder, "--accuracy", accuracy);
      ladder.rungs.add(new Rung(accuracy, solve.seconds(), reading.apply(solve.network())));
    }
    return ladder;
  }

  /** A rung is not begun if, at three times the cost of the last, it would overrun the budget. */
  private Ladder openEms(String example, Function<Network, double[]> reading, double[] converged)
      throws Exception {
    Programs.finlay(
            "export", Designs.file(example), "--format", "openems", "--out", folder, "--json")
        .json();
    Path result =
        folder.resolve(example + "-openems.s" + Designs.example(example).getPorts().size() + "p");
    Ladder ladder = new Ladder("openEMS", new ArrayList<>());
    double left = BUDGET_SECONDS;
    for (double refine : REFINEMENTS) {
      if (refine > TRUSTED && ladder.last().isClose(converged)
          || !ladder.rungs.isEmpty() && 3 * ladder.last().seconds > left) {
        break;
      }
      long start = System.nanoTime();
      Path log = folder.resolve("log");
      Process run =
          new ProcessBuilder(
                  "/usr/bin/python3", example + "-openems.py", "--refine", Double.toString(refine))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (!run.waitFor((long) left, TimeUnit.SECONDS)) {
        run.destroyForcibly().waitFor();
        break;
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      assertEquals(0, run.exitValue(), Files.readString(log));
      ladder.rungs.add(
          new Rung("--refine " + refine, seconds, reading.apply(TouchstoneReader.read(result))));
      left -= seconds;
    }
    return ladder;
  }

  private static void plot(String example, String feature, List<Ladder> ladders) throws Exception {
    XYSeriesCollection curves = new XYSeriesCollection();
    for (Ladder ladder : ladders) {
      XYSeries curve = new XYSeries(ladder.solver, false);
      ladder.rungs.forEach(
          rung -> curve.add(rung.seconds, Arrays.stream(rung.gigahertz).average().orElseThrow()));
      curves.addSeries(curve);
    }
    LogAxis time = new LogAxis("Time (s)");
    time.setNumberFormatOverride(new DecimalFormat("0"));
    NumberAxis frequency = new NumberAxis("Mean frequency (GHz)");
    frequency.setAutoRangeIncludesZero(false);
    JFreeChart chart =
        new JFreeChart(
            example + ": " + feature,
            new Font(Font.SANS_SERIF, Font.PLAIN, 13),
            new XYPlot(curves, time, frequency, new XYLineAndShapeRenderer()),
            true);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(
        Path.of("target", "ladder-" + example + ".png").toFile(), chart, 420, 300);
  }
}
