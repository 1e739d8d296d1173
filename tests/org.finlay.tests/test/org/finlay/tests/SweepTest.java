package org.finlay.tests;

import static org.finlay.tests.Solves.assertBelow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.finlay.linalg.Complex;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.design.Setup;
import org.finlay.model.design.Symmetry;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.Trace;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  /** A cavity between two pairs of posts in WR-12, with a sharp resonance in the band. */
  private static Design cavity(String symmetry) {
    return Designs.of(
        """
        <stack>
          <copper name='Top' thickness='0.1' plane='true'/>
          <substrate name='Air' thickness='0.5' material='air'/>
          <copper name='Bottom' thickness='0.1' plane='true'/>
        </stack>
        <outline width='9' height='3.1'/>
        <viaArray diameter='0.4' columns='2' rows='2' pitch='2.6' rowPitch='1.8'/>
        <wavePort x='-4.5' layer='Top'/>
        <wavePort x='4.5' layer='Top'/>
        <setup start='60 GHz' stop='90 GHz' points='601' front='metal' back='metal' symmetry='%s'/>
        """
            .formatted(symmetry));
  }

  @Test
  void resonanceDoesNotDependOnTheWindowOrTheMethod() {
    Network broad = Solves.solve(cavity("auto"), (String) null);
    Trace.Marker dip = Trace.of(broad, 0, 0).minima().get(0);
    assertBelow(-10, dip.decibels());
    int centre = Arrays.binarySearch(broad.frequencies(), dip.hertz());
    String window = (dip.hertz() - 2e8) + "Hz:" + (dip.hertz() + 2e8) + "Hz:9";
    for (boolean direct : new boolean[] {false, true}) {
      Network narrow = Solves.solve(cavity("auto"), Solves.options(window, direct));
      for (int i = 0; i < 9; i++) {
        assertBelow(
            1e-3, narrow.samples().get(i).s().distance(broad.samples().get(centre - 4 + i).s()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"waveguide", "microstrip-line", "finline-walled", "finline"})
  void fastSweepMatchesDirectSolves(String example) {
    Design design = Designs.example(example, "length=1.8");
    List<Sample> fast = Solves.solve(design, "70GHz:90GHz:41").samples();
    List<Sample> direct = Solves.solve(design, Solves.options("71GHz:90GHz:2", true)).samples();
    assertBelow(1e-3, direct.get(0).s().distance(fast.get(2).s()));
    assertBelow(1e-3, direct.get(1).s().distance(fast.get(40).s()));
  }

  /** A decade, a band from just above WR-12's cut-off at 48.35 GHz, and the lowest decade. */
  @ParameterizedTest
  @CsvSource({
    "microstrip-line, 6e9, 60e9",
    "waveguide, 48.6e9, 60e9",
    "microstrip-line, 10e6, 100e6"
  })
  void fastSweepHoldsOverHardBands(String example, double low, double high) {
    Design design = Designs.example(example, "length=1.5");
    Setup setup = design.getSetups().get(0);
    setup.setStart(low + " Hz");
    setup.setStop(high + " Hz");
    setup.setPoints("91");
    setup.setAccuracy(Accuracy.DRAFT);
    List<Sample> fast = Solves.solve(design, (String) null).samples();
    List<Sample> direct =
        Solves.solve(design, Solves.options(low + "Hz:" + high + "Hz:4", true)).samples();
    for (int i = 0; i < direct.size(); i++) {
      assertBelow(1e-3, direct.get(i).s().distance(fast.get(30 * i).s()));
    }
  }

  @Test
  void waveguideHasItsWavelengthAt500Gigahertz() {
    double wavelength =
        1 / Math.sqrt(Math.pow(500e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(1 / (2 * 0.508), 2));
    Complex through =
        Solves.at(Designs.example("waveguide", "a=0.508", "b=0.254", "length=2"), "500GHz")
            .get(1, 0);
    Solves.assertWithin(0.2, wavelength, Solves.wavelength(through, 2, wavelength));
  }

  /** The two meshes differ, so the answers agree only as well as each is converged. */
  @ParameterizedTest
  @ValueSource(strings = {"microstrip-line", "finline-walled"})
  void halfGivesTheAnswerOfTheWhole(String example) {
    Design design = Designs.example(example, "length=1.5");
    Sample half = Solves.solve(design, "79GHz").samples().get(0);
    design.getSetups().get(0).setSymmetry(Symmetry.OFF);
    Sample whole = Solves.solve(design, "79GHz").samples().get(0);
    assertBelow(5e-3, half.s().distance(whole.s()));
    Solves.assertWithin(0.5, whole.impedances().get(0).re(), half.impedances().get(0).re());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Meshing", "Solving the ports", "Ordering", "Factorising", "Sweeping"})
  void cancellingEndsTheRunInThatPhase(String phase) {
    List<String> phases = new CopyOnWriteArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void report(String now, double done, OptionalDouble secondsLeft) {
            phases.add(now.replaceFirst(" \\(\\d of \\d\\)$", ""));
          }

          @Override
          public boolean isCancelled() {
            return phases.contains(phase);
          }
        };
    try (Simulation simulation =
        new Simulation(Designs.example("finline-walled"), Options.defaults(), progress)) {
      assertThrows(CancellationException.class, simulation::solve);
    }
    assertEquals(phase, phases.get(phases.size() - 1));
  }

  @Test
  void progressRisesAndGivesATimeLeft() {
    List<Double> shares = new CopyOnWriteArrayList<>();
    AtomicBoolean estimated = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void report(String phase, double done, OptionalDouble secondsLeft) {
            shares.add(done);
            estimated.compareAndSet(false, secondsLeft.isPresent());
          }

          @Override
          public boolean isCancelled() {
            return false;
          }
        };
    try (Simulation simulation = new Simulation(cavity("off"), Options.defaults(), progress)) {
      simulation.solve();
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.get(shares.size() - 1) > 0.9 && estimated.get());
  }
}
