package org.finlay.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.network.Sample;
import org.finlay.solver.Slope;
import org.finlay.surrogate.LeastSquares;

/**
 * Lowers a filter's worst reflection by its slopes alone. This is for a filter that is Chebyshev's
 * as far as a row of resonators can tell, and still misses, since it also radiates or couples
 * across.
 */
final class FilterPolish {
  private static final int ROUNDS = 30;

  /** The reflection that a step of one scale counts as. */
  private static final double INERTIA = 0.35;

  private FilterPolish() {}

  /**
   * The step of each size, in its scales. Lawson's method weighs the frequencies anew until the
   * least squares are the least maximum.
   *
   * @param slopes by one scale of each size
   */
  static double[] step(List<Sample> band, List<Slope> slopes) {
    double[] weights = new double[band.size()];
    Arrays.fill(weights, 1.0 / band.size());
    double[] step = new double[slopes.size()];
    for (int round = 0; round < ROUNDS; round++) {
      List<double[]> columns = new ArrayList<>();
      for (int i = 0; i < slopes.size(); i++) {
        Slope slope = slopes.get(i);
        columns.add(
            weighted(band, weights, sample -> slope.at(sample.hertz()).get(0, 0), slopes.size()));
        columns.get(i)[2 * band.size() + i] = INERTIA;
      }
      step =
          LeastSquares.step(
              columns,
              weighted(band, weights, sample -> sample.s().get(0, 0).times(-1), slopes.size()));
      for (int k = 0; k < band.size(); k++) {
        Complex left = band.get(k).s().get(0, 0);
        for (int i = 0; i < step.length; i++) {
          left = left.plus(slopes.get(i).at(band.get(k).hertz()).get(0, 0).times(step[i]));
        }
        weights[k] *= left.abs();
      }
      double sum = Arrays.stream(weights).sum();
      Arrays.setAll(weights, k -> weights[k] / sum);
    }
    return step;
  }

  /** Real and imaginary parts in turn, and then some zeros. */
  private static double[] weighted(
      List<Sample> band, double[] weights, Function<Sample, Complex> wave, int zeros) {
    double[] parts = new double[2 * band.size() + zeros];
    IntStream.range(0, band.size())
        .forEach(k -> wave.apply(band.get(k)).times(Math.sqrt(weights[k])).addTo(parts, k));
    return parts;
  }
}
