package org.finlay.network;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.finlay.linalg.Complex;

/** S-parameters at rising frequencies. Ports are indexed from 0. */
public record Network(List<Sample> samples) {
  private static final double FLOOR_DECIBELS = -300;

  public Network {
    samples = List.copyOf(samples);
  }

  public int portCount() {
    return samples.get(0).s().rows();
  }

  public Network map(UnaryOperator<Sample> change) {
    return new Network(samples.stream().map(change).toList());
  }

  public double[] frequencies() {
    return samples.stream().mapToDouble(Sample::hertz).toArray();
  }

  /** Each port's reference, if all are real and the same at every frequency. */
  public Optional<List<Double>> resistances() {
    List<Double> first = samples.get(0).impedances().stream().map(Complex::re).toList();
    for (Sample sample : samples) {
      for (int port = 0; port < first.size(); port++) {
        Complex ohms = sample.impedances().get(port);
        if (ohms.im() != 0 || ohms.re() != first.get(port) || ohms.re() <= 0) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(first);
  }

  /** The magnitude of the wave that leaves one port when another is driven. */
  public double[] decibels(int to, int from) {
    return samples.stream()
        .mapToDouble(sample -> decibels(sample.s().get(to, from).abs()))
        .toArray();
  }

  /** A magnitude as a level. Nothing is a very low level, and not minus infinity. */
  public static double decibels(double magnitude) {
    return Math.max(FLOOR_DECIBELS, 20 * Math.log10(Math.max(0, magnitude)));
  }

  /** As engineers write it: S21, or S12,3 beyond nine ports. */
  public String label(int to, int from) {
    return "S" + (to + 1) + (portCount() > 9 ? "," : "") + (from + 1);
  }
}
