package org.finlay.tests;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.network.Sample;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What each accuracy promises: impedances within 1 % and cavities within 0.2 %, or 2 % and 0.5 % at
 * draft.
 */
class PresetAccuracyTest {
  private static LinePoint line(Design design, Accuracy accuracy) {
    try (Simulation simulation =
        new Simulation(design, Options.defaults().at(accuracy), Progress.NONE)) {
      return simulation.line(1).get(0);
    }
  }

  /** 50.1 Ω is from 2-D finite differences. */
  @ParameterizedTest
  @CsvSource({"DRAFT, 2", "NORMAL, 1", "FINE, 0.5"})
  void microstrip(Accuracy accuracy, double percent) {
    Solves.assertWithin(
        percent, 50.1, line(Designs.board("solver/plain-microstrip"), accuracy).zpiOhm());
  }

  /**
   * A strip of no thickness midway between two planes has Cohn's exact 30π K(k) / K(k'), with k =
   * sech(πw / 2b).
   */
  @ParameterizedTest
  @CsvSource({"DRAFT, 2, 0.2", "DRAFT, 2, 1.5", "NORMAL, 1, 0.2", "NORMAL, 1, 1.5"})
  void stripline(Accuracy accuracy, double percent, double width) {
    Design design =
        Designs.of(
            """
        <stack above='metal' below='metal'><substrate name='A' thickness='0.5' material='air'/><copper name='Mid' thickness='0'/>
        <substrate name='B' thickness='0.5' material='air'/></stack><outline width='2' height='8'/>
        <rectangle layer='Mid' width='2' height='%s'/><wavePort x='-1' layer='Mid'/><wavePort x='1' layer='Mid'/>
        <setup start='10 GHz' front='metal' back='metal'/>
        """
                .formatted(width));
    double angle = Math.PI * width / 2;
    double ohms = 376.73 / 4 * meanWithOne(1 / Math.cosh(angle)) / meanWithOne(Math.tanh(angle));
    Solves.assertWithin(percent, ohms, line(design, accuracy).zpiOhm());
  }

  /** 24.05 GHz and a Q of 209 are from a multipole solution for the round vias. */
  @ParameterizedTest
  @CsvSource({"DRAFT, 0.5", "NORMAL, 0.2"})
  void cavityOfVias(Accuracy accuracy, double percent) {
    List<Sample> samples =
        Solves.solve(Designs.board("solver/siw-cavity"), Options.defaults().at(accuracy)).samples();
    Sample peak =
        samples.stream()
            .max(Comparator.comparingDouble(sample -> LowFrequencyTest.impedance(sample).re()))
            .orElseThrow();
    Solves.assertWithin(percent, 24.05e9, peak.hertz());
    DoubleSummaryStatistics width =
        samples.stream()
            .filter(
                sample ->
                    LowFrequencyTest.impedance(sample).re()
                        > LowFrequencyTest.impedance(peak).re() / 2)
            .mapToDouble(Sample::hertz)
            .summaryStatistics();
    Solves.assertWithin(5, 209, peak.hertz() / (width.getMax() - width.getMin()));
  }

  /** The arithmetic-geometric mean of 1 and k, which is π / 2K(k'). */
  private static double meanWithOne(double k) {
    double upper = 1;
    double lower = k;
    for (int i = 0; i < 10; i++) {
      double next = (upper + lower) / 2;
      lower = Math.sqrt(upper * lower);
      upper = next;
    }
    return upper;
  }
}
