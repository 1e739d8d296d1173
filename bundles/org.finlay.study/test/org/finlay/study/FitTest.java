package org.finlay.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fitted model, on a one-port whose wave is a formula. */
class FitTest {
  private static Complex wave(double x, double y) {
    return Complex.imaginary(2 * x).exp().times(0.4 + 0.3 * y * y);
  }

  private static Map<String, Quantity> values(double x, double y) {
    return new TreeMap<>(
        Map.of("x", new Quantity(x, Dimension.PLAIN), "y", new Quantity(y, Dimension.PLAIN)));
  }

  private static Fit.Known known(double x, double y, boolean rough, Complex wave) {
    SmallMatrix s = new SmallMatrix(1, 1);
    s.set(0, 0, wave);
    return new Fit.Known(
        values(x, y),
        rough,
        new Network(List.of(new Sample(1e9, s, List.of(Complex.ONE), List.of(Complex.ONE)))));
  }

  private static double error(Fit fit, double x, double y, Complex expected) {
    return fit.estimate(values(x, y)).samples().get(0).s().get(0, 0).minus(expected).abs();
  }

  @ParameterizedTest
  @CsvSource({"5, 0.01", "20, 0.001"})
  void followsAWaveBetweenTheRunsOfAGridWithAHole(int side, double limit) {
    Fit fit =
        new Fit(
            IntStream.range(0, side * side)
                .filter(i -> i != side + 1)
                .mapToObj(
                    i -> {
                      double x = i / side / (side - 1.0);
                      double y = i % side / (side - 1.0);
                      return known(x, y, false, wave(x, y));
                    })
                .toList());
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      assertEquals(0, error(fit, x, y, wave(x, y)), limit);
    }
  }

  /** A notch that is narrower than a step of the sweep crosses the frequency between two runs. */
  @Test
  void followsAResonanceThatMovesPast() {
    DoubleFunction<Complex> notch =
        x -> {
          Complex detuning = Complex.imaginary((x + 0.2 * x * x - 0.63) / 0.04);
          return detuning.over(detuning.plus(Complex.ONE)).times(Complex.imaginary(-x).exp());
        };
    Fit fit =
        new Fit(
            IntStream.rangeClosed(0, 8)
                .mapToObj(i -> known(i / 8.0, 0, false, notch.apply(i / 8.0)))
                .toList());
    for (double x = 0.01; x < 1; x += 0.02) {
      assertEquals(0, error(fit, x, 0, notch.apply(x)), 0.03);
    }
  }

  @Test
  void oneAccurateSolveCorrectsTheSlopesOfRoughOnes() {
    Fit fit =
        new Fit(
            List.of(
                known(0, 0, true, Complex.real(0.1)),
                known(1, 0, true, Complex.real(0.3)),
                known(0, 1, true, Complex.real(0.5)),
                known(0, 0, false, Complex.real(0.15))));
    assertEquals(0, error(fit, 0.5, 0.5, Complex.real(0.45)), 1e-9);
    assertTrue(fit.solvedAt(values(0, 0)).isPresent() && fit.solvedAt(values(1, 0)).isEmpty());
  }
}
