package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Frequencies;
import org.finlay.model.Problem;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Options;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolveRecord;

/** Runs the solver, and holds every result to reciprocity and passivity. */
final class Solves {
  static final double LIGHT_MM_PER_S = 299_792_458e3;
  static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

  record Solved(
      Network network, List<PowerBudget> budgets, List<Problem> warnings, SolveRecord record) {
    /** At the first frequency. */
    SmallMatrix s() {
      return network.samples().get(0).s();
    }
  }

  private Solves() {}

  static Options options(String frequencies, boolean direct) {
    return new Options(
        null,
        frequencies == null ? null : Frequencies.parse(frequencies),
        null,
        null,
        direct,
        null,
        2,
        Long.MAX_VALUE);
  }

  static Network solve(Design design, String frequencies) {
    return solve(design, options(frequencies, false));
  }

  static Network solve(Design design, Options options) {
    try (Simulation simulation = new Simulation(design, options, Progress.NONE)) {
      return checked(simulation.solve());
    }
  }

  /** With the budgets at the middle frequency. */
  static Solved withBudgets(Design design, String frequencies) {
    return run(design, options(frequencies, false));
  }

  static Solved run(Design design, Options options) {
    try (Simulation simulation = new Simulation(design, options, Progress.NONE)) {
      return new Solved(
          checked(simulation.solve()),
          simulation.budgets(false),
          simulation.warnings(),
          simulation.record());
    }
  }

  /** At draft, and with no warning. */
  static Solved draft(Design design, String frequencies) {
    Solved solved = run(design, options(frequencies, false).at(Accuracy.DRAFT));
    assertEquals(List.of(), solved.warnings());
    return solved;
  }

  static SmallMatrix at(Design design, String frequency) {
    return solve(design, frequency).samples().get(0).s();
  }

  static List<LinePoint> lines(Design design, String frequencies) {
    try (Simulation simulation =
        new Simulation(design, options(frequencies, false), Progress.NONE)) {
      return simulation.line(1);
    }
  }

  static LinePoint line(Design design, String frequency) {
    return lines(design, frequency).get(0);
  }

  /** The wavelength that gives a transmission its phase. The guess settles only the whole turns. */
  static double wavelength(Complex transmission, double length, double guess) {
    double turns = -transmission.log().im() / (2 * Math.PI);
    return length / (turns + Math.rint(length / guess - turns));
  }

  static double decibels(Complex wave) {
    return 20 * Math.log10(wave.abs());
  }

  static double lossPerCentimetre(Complex transmission, double length) {
    return -10 * decibels(transmission) / length;
  }

  static void assertWithin(double percent, double expected, double actual) {
    assertEquals(expected, actual, Math.abs(expected) * percent / 100);
  }

  static void assertBelow(double limit, double actual) {
    assertTrue(actual < limit, actual + " is not below " + limit);
  }

  private static Network checked(Network network) {
    for (Sample sample : network.samples()) {
      assertEquals(0, sample.s().distance(sample.s().transposed()), 1e-6, "reciprocal");
      double gain = sample.gain();
      assertTrue(gain <= 1 + 1e-6, "gain " + gain + " at " + sample.hertz() + " Hz");
    }
    return network;
  }
}
