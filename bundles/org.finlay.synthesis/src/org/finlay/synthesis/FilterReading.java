package org.finlay.synthesis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.solver.Slope;
import org.finlay.surrogate.CoupledResonators;

/** A solved filter, read as a row of coupled resonators. */
final class FilterReading {
  /**
   * Shares of the peak's transmission down to which the resonators are fitted, until the fit is
   * good.
   */
  private static final double[] SKIRTS = {0, 0.3, 0.6};

  private static final double GOOD_FIT = 0.12;

  private final Network network;
  private final DoubleUnaryOperator omega;
  private final int leastPoints;
  private CoupledResonators found;
  private double skirt;

  /**
   * Strips that radiate also couple past each other. Then only the pass band follows the model.
   *
   * @param omega the low-pass frequency for some hertz
   */
  FilterReading(Network network, CoupledResonators wanted, DoubleUnaryOperator omega) {
    this.network = network;
    this.omega = omega;
    leastPoints = wanted.values().length + 3;
    for (double share : SKIRTS) {
      skirt = share;
      Network passed = passed(network);
      CoupledResonators rough = wanted.found(points(passed));
      List<CoupledResonators.Point> near =
          points(
              enough(
                  passed,
                  sample ->
                      Math.abs(omega.applyAsDouble(sample.hertz()) - rough.centre())
                          < 1.3 * rough.reach()));
      found = rough.fitted(near);
      if (found.misfit(near) < GOOD_FIT) {
        break;
      }
    }
  }

  CoupledResonators found() {
    return found;
  }

  /** How the resonators' values change with a small amount of a slope's cause. */
  double[] change(Slope slope, double amount) {
    Network here = passed(Resampling.at(network, slope.hertz()));
    CoupledResonators before = found.fitted(points(here));
    CoupledResonators after = before.fitted(points(slope.moved(here, amount)));
    return IntStream.range(0, found.values().length)
        .mapToDouble(i -> after.values()[i] - before.values()[i])
        .toArray();
  }

  private Network passed(Network all) {
    double peak =
        all.samples().stream()
            .mapToDouble(sample -> sample.s().get(1, 0).abs())
            .max()
            .orElseThrow();
    return enough(all, sample -> sample.s().get(1, 0).abs() > skirt * peak);
  }

  /** The samples that pass a test, unless they are too few for a fit. */
  private Network enough(Network all, Predicate<Sample> test) {
    double[] hertz = all.samples().stream().filter(test).mapToDouble(Sample::hertz).toArray();
    return hertz.length < leastPoints ? all : Resampling.at(all, hertz);
  }

  private List<CoupledResonators.Point> points(Network own) {
    return own.samples().stream()
        .map(
            sample ->
                new CoupledResonators.Point(
                    omega.applyAsDouble(sample.hertz()),
                    sample.s().get(0, 0).plus(sample.s().get(1, 1)).times(0.5),
                    sample.s().get(1, 0)))
        .toList();
  }
}
