package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.finlay.cache.Inquiry;
import org.finlay.cache.Questions;
import org.finlay.cache.Trial;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.api.Test;

/**
 * Times twenty slopes beside the solve that they come from, for tests/benchmarks/run. It is not one
 * of the tests.
 */
class SlopesBenchmark {
  private static final int STUBS = 10;

  /** A line with open stubs of different lengths and widths, each a variable. */
  @Test
  void twentySlopes() throws Exception {
    StringBuilder variables = new StringBuilder();
    StringBuilder stubs = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < STUBS; i++) {
      variables.append(
          "<variable name='l%d' value='0.6 + %d/30'/><variable name='w%d' value='0.3 + %d/100'/>"
              .formatted(i, i, i, i));
      stubs.append(
          "<rectangle layer='T' x='%d - 4.5' y='l%d/2' width='w%d' height='l%d'/>"
              .formatted(i, i, i, i));
      names.addAll(List.of("l" + i, "w" + i));
    }
    Design design =
        Designs.of(
            variables
                + """
        <stack><copper name='T' thickness='0.018'/><substrate name='S' thickness='0.254' material='RO3003'/><copper name='G' thickness='0.018' plane='true'/></stack>
        <outline width='12' height='4'/><rectangle layer='T' width='12' height='0.6'/>
        """
                + stubs
                + "<wavePort x='-6' layer='T'/><wavePort x='6' layer='T'/><setup start='20 GHz' stop='28 GHz' points='201'/>");
    Figures figures = new Figures("slopes");
    Solves.solve(design, Options.defaults().at(Accuracy.DRAFT));
    figures.atMost(
        "Twenty slopes at one frequency, against the solve",
        share(design, names, Options.defaults().at(Frequencies.single(24e9)), 1),
        0.5);
    figures.atMost(
        "Twenty slopes at 21 frequencies, against the sweep",
        share(design, names, Options.defaults(), 21),
        0.5);
  }

  private static double share(Design design, List<String> names, Options options, int points) {
    double[] hertz = options.hertz(design);
    Trial trial =
        new Trial(design, options)
            .asking(
                Questions.slopes(
                    names,
                    Arrays.stream(
                            Frequencies.linear(hertz[0], hertz[hertz.length - 1], points).hertz())
                        .boxed()
                        .toList()));
    try (Simulation simulation = new Simulation(design, options, Progress.NONE)) {
      long start = System.nanoTime();
      Inquiry inquiry = Inquiry.prepare(trial, simulation);
      long solving = System.nanoTime();
      simulation.solve();
      solving = System.nanoTime() - solving;
      assertTrue(inquiry.answers().slopes().stream().allMatch(Optional::isPresent));
      return (double) (System.nanoTime() - start - solving) / solving;
    }
  }
}
