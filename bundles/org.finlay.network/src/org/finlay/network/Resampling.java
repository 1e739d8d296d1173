package org.finlay.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * Moves networks to other frequencies, linearly in the real and imaginary parts. It never
 * extrapolates.
 */
public final class Resampling {
  private static final double ROUNDING = 1e-9;

  private Resampling() {}

  public static boolean covers(Network network, double hertz) {
    List<Sample> samples = network.samples();
    return hertz >= samples.get(0).hertz() * (1 - ROUNDING)
        && hertz <= samples.get(samples.size() - 1).hertz() * (1 + ROUNDING);
  }

  /** Whether some rising values span a decade or more, each the same multiple of the one before. */
  public static boolean isLogarithmic(double[] values) {
    int last = values.length - 1;
    if (last < 2 || !(values[0] > 0) || values[last] < 10 * values[0] * (1 - ROUNDING)) {
      return false;
    }
    double step = Math.log(values[last] / values[0]) / last;
    return IntStream.range(0, last)
        .allMatch(i -> Math.abs(Math.log(values[i + 1] / values[i]) - step) < 0.05 * step);
  }

  /** At some rising frequencies, which it must cover. */
  public static Network at(Network network, double... hertz) {
    double[] own = network.frequencies();
    List<Sample> samples = new ArrayList<>();
    for (double frequency : hertz) {
      if (!covers(network, frequency)) {
        throw new IllegalArgumentException("The network does not cover " + frequency + " Hz.");
      }
      int found = Arrays.binarySearch(own, frequency);
      int above = Math.min(own.length - 1, found >= 0 ? found : -found - 1);
      int below = Math.max(0, found >= 0 ? found : above - 1);
      samples.add(
          blend(
              network.samples().get(below),
              network.samples().get(above),
              below == above ? 0 : (frequency - own[below]) / (own[above] - own[below]),
              frequency));
    }
    return new Network(samples);
  }

  /** Those of the first network's frequencies that all cover. */
  public static double[] shared(List<Network> networks) {
    return Arrays.stream(networks.get(0).frequencies())
        .filter(hertz -> networks.stream().allMatch(network -> covers(network, hertz)))
        .toArray();
  }

  private static Sample blend(Sample low, Sample high, double share, double hertz) {
    SmallMatrix s = new SmallMatrix(low.s().rows(), low.s().rows());
    s.add(Complex.real(1 - share), low.s());
    s.add(Complex.real(share), high.s());
    return new Sample(
        hertz,
        s,
        blend(low.impedances(), high.impedances(), share),
        blend(low.gammas(), high.gammas(), share));
  }

  private static List<Complex> blend(List<Complex> low, List<Complex> high, double share) {
    return IntStream.range(0, low.size())
        .mapToObj(i -> low.get(i).plus(high.get(i).minus(low.get(i)).times(share)))
        .toList();
  }
}
