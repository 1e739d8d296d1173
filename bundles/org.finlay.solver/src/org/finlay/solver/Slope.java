package org.finlay.solver;

import java.util.Arrays;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Sample;

/**
 * How S follows one cause, at some frequencies.
 *
 * @param hertz rising
 */
public record Slope(double[] hertz, List<SmallMatrix> changes) {
  /** Straight between its frequencies, and level beyond them. */
  public SmallMatrix at(double frequency) {
    int found = Arrays.binarySearch(hertz, frequency);
    int above = found >= 0 ? found : -found - 1;
    if (found >= 0 || above == 0 || above == hertz.length) {
      return changes.get(Math.min(above, hertz.length - 1));
    }
    double share = (frequency - hertz[above - 1]) / (hertz[above] - hertz[above - 1]);
    return changes
        .get(above)
        .times(Complex.real(share))
        .plus(changes.get(above - 1).times(Complex.real(1 - share)));
  }

  public Slope times(double factor) {
    return new Slope(
        hertz, changes.stream().map(change -> change.times(Complex.real(factor))).toList());
  }

  /** A network at any frequencies after some amount of the cause, to first order. */
  public Network moved(Network network, double amount) {
    return network.map(
        sample ->
            new Sample(
                sample.hertz(),
                sample.s().plus(at(sample.hertz()).times(Complex.real(amount))),
                sample.impedances(),
                sample.gammas()));
  }
}
