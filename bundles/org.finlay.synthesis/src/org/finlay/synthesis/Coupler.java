package org.finlay.synthesis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.rules.Rule;

/**
 * A hybrid or a crossover to tune. With two mirror planes it is four one-ports, which lose little.
 * Their phases are its response: they follow its sizes far more evenly than its S-parameters do.
 */
final class Coupler implements CellTuning.Subject {
  /** The sign of each port's wave in each of the four symmetries. */
  private static final int[][] SIGNS = {
    {1, 1, 1, 1}, {1, 1, -1, -1}, {1, -1, 1, -1}, {1, -1, -1, 1}
  };

  /**
   * How much more a wave at the wrong output counts in the middle of the band than at its edges.
   */
  private static final double MIDDLE = 3;

  private final MatrixBoard board;
  private final Trials trials;
  private final boolean hybrid;

  Coupler(MatrixBoard board, Trials trials, boolean hybrid) {
    this.board = board;
    this.trials = trials;
    this.hybrid = hybrid;
  }

  @Override
  public double[] response(Sizes sizes) {
    return trials.of("ladder", sizes).stream()
        .flatMapToDouble(
            sample ->
                Arrays.stream(SIGNS)
                    .mapToDouble(
                        signs ->
                            IntStream.range(0, 4)
                                .mapToObj(port -> sample.s().get(port, 0).times(signs[port]))
                                .reduce(Complex.ZERO, Complex::plus)
                                .log()
                                .im()))
        .toArray();
  }

  /** At each frequency, the waves that should not be there, and a hybrid's imbalance. */
  @Override
  public double[] residuals(double[] phases) {
    DoubleStream.Builder residuals = DoubleStream.builder();
    for (int point = 0; point < 3; point++) {
      Complex[] waves = new Complex[4];
      for (int port = 0; port < 4; port++) {
        waves[port] = Complex.ZERO;
        for (int k = 0; k < 4; k++) {
          waves[port] =
              waves[port].plus(
                  Complex.imaginary(phases[4 * point + k]).exp().times(SIGNS[k][port] / 4.0));
        }
      }
      Complex stray = hybrid ? Complex.real(waves[1].abs() - waves[2].abs()) : waves[1];
      Stream.of(waves[0], waves[3], stray.times(point == 1 ? MIDDLE : 1))
          .forEach(wave -> residuals.add(wave.re()).add(wave.im()));
    }
    return residuals.build().toArray();
  }

  @Override
  public double excess(Sizes sizes) {
    DoubleSummaryStatistics widths =
        Stream.of("w1", "w2", "w3", "w4")
            .filter(sizes::has)
            .mapToDouble(sizes::get)
            .summaryStatistics();
    double shortest = Math.min(sizes.get("l1"), sizes.get(hybrid ? "l1" : "l2"));
    double branch = Math.max(sizes.get("w2"), sizes.get(hybrid ? "w2" : "w4"));
    double arm = Math.max(sizes.get("w1"), sizes.get(hybrid ? "w1" : "w3"));
    double across = sizes.get(sizes.has("h") ? "h" : "p");
    double room = Math.min(shortest - branch, across - arm);
    double thin = board.narrowest() - widths.getMin();
    if (!board.isFinline()) {
      return Math.max(thin, board.limit(Rule.GAP) - room);
    }
    double ring = 2 * board.limit(Rule.ANNULAR_RING);
    return DoubleStream.of(
            thin,
            sizes.get("via") + ring - room,
            board.thinnestVia() - sizes.get("via"),
            across - sizes.get("p"),
            arm + sizes.get("phi") + ring + across - 2 * sizes.get("p"))
        .max()
        .orElseThrow();
  }
}
