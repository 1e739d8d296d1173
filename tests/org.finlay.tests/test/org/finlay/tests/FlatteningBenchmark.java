package org.finlay.tests;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Rectangle;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Times the flattening of many items, for tests/benchmarks/run. It is not one of the tests. */
class FlatteningBenchmark {
  private static final int RUNS = 5;
  private static final int FEW = 1000;

  @Test
  void measure() throws IOException {
    Figures figures = new Figures("flattening");
    for (String order : List.of("in turn", "clears last", "shuffled", "overlapping, shuffled")) {
      double[] seconds = leastSeconds(pads(FEW, order), 10, pads(10 * FEW, order));
      figures.add("Flattening 10 000 pads and holes, " + order + " (s of processor)", seconds[1]);
      figures.atMost("That against 1000", seconds[1] / seconds[0], 12);
    }
    for (String order : List.of("in turn", "overlapping, shuffled")) {
      figures.atMost(
          "Flattening again after one edit of 10 000, " + order + " (ms of processor)",
          1e3 * editSeconds(pads(10 * FEW, order)),
          100);
    }
    double[] seconds =
        leastSeconds(DesignFile.load(Designs.stored("add-and-clear")), 1, pads(400, "clears last"));
    figures.add("Flattening add-and-clear (s of processor)", seconds[0]);
    figures.add("That against all clears last", seconds[0] / seconds[1]);
  }

  /**
   * Square pads on a grid, each with a round hole. Overlapping ones all meet, and so do their holes
   * and their neighbours.
   */
  private static Design pads(int items, String order) {
    int columns = (int) Math.ceil(Math.sqrt(items / 2.0));
    List<String> shapes = new ArrayList<>();
    for (int i = 0; i < items / 2; i++) {
      String at = " layer='Top' x='%s' y='%s'".formatted(i % columns, i / columns);
      shapes.add(
          "<rectangle%s width='%s' height='%2$s'/>"
              .formatted(at, order.startsWith("overlapping") ? 1.2 : 0.7));
      shapes.add(
          "<circle%s effect='clear' diameter='%s'/>"
              .formatted(at, order.startsWith("overlapping") ? 0.9 : 0.3));
    }
    if (order.endsWith("shuffled")) {
      Collections.shuffle(shapes, new Random(1));
    } else if (order.equals("clears last")) {
      shapes.sort(Comparator.comparing(shape -> shape.contains("clear")));
    }
    return Boards.plate(2 * columns + 2, String.join("", shapes));
  }

  /**
   * The designs take turns, so that the compiler has warmed to both. The first is repeated to take
   * as long as the other, since the least of shorter times is luckier.
   */
  private static double[] leastSeconds(Design one, int repeats, Design other) {
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int run = 0; run < RUNS; run++) {
      least[0] =
          Math.min(
              least[0],
              seconds(() -> IntStream.range(0, repeats).forEach(i -> Flattening.of(one)))
                  / repeats);
      least[1] = Math.min(least[1], seconds(() -> Flattening.of(other)));
    }
    return least;
  }

  private static double editSeconds(Design design) {
    FlatteningCache cache = new FlatteningCache();
    Rectangle pad = Traversal.all(design, Rectangle.class).get(FEW);
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run <= RUNS; run++) {
      pad.setRotation(Integer.toString(run));
      least = Math.min(least, seconds(() -> Flattening.of(design, Assertions::fail, cache)));
    }
    return least;
  }

  private static double seconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }
}
