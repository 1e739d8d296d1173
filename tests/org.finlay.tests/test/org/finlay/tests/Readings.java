package org.finlay.tests;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.Trace;

/**
 * Reads figures off a network, with frequencies in GHz and ports from 1. What is not there is NaN.
 */
record Readings(Network network) {
  static Readings of(Design design) {
    return of(design, null);
  }

  static Readings of(Design design, String frequencies) {
    return new Readings(Solves.solve(design, frequencies));
  }

  /** At the nearest point of the sweep. */
  Complex wave(int to, int from, double gigahertz) {
    return network.samples().stream()
        .min(Comparator.comparingDouble(sample -> Math.abs(sample.hertz() - 1e9 * gigahertz)))
        .orElseThrow()
        .s()
        .get(to - 1, from - 1);
  }

  double level(int to, double gigahertz) {
    return Solves.decibels(wave(to, 1, gigahertz));
  }

  double worstReflection() {
    return Arrays.stream(network.decibels(0, 0)).max().orElseThrow();
  }

  /** The dips of S11 that reach below some level. */
  double[] dips(double level) {
    return Trace.of(network, 0, 0).minima().stream()
        .filter(dip -> dip.decibels() < level)
        .mapToDouble(dip -> dip.hertz() / 1e9)
        .toArray();
  }

  double dip(int index) {
    double[] dips = dips(-10);
    return index < dips.length ? dips[index] : Double.NaN;
  }

  /** Where the wave from port 1 to another is weakest, from a parabola through its power. */
  double deepest(int to) {
    double[] power =
        Arrays.stream(network.decibels(to - 1, 0)).map(level -> Math.pow(10, level / 10)).toArray();
    double[] hertz = network.frequencies();
    return Trace.of(network, to - 1, 0).minima().stream()
        .min(Comparator.comparingDouble(Trace.Marker::decibels))
        .map(
            dip -> {
              int i = Arrays.binarySearch(hertz, dip.hertz());
              double shift =
                  (power[i - 1] - power[i + 1])
                      / (2 * (power[i - 1] + power[i + 1]) - 4 * power[i]);
              return (hertz[i] + (hertz[i + 1] - hertz[i]) * shift) / 1e9;
            })
        .orElse(Double.NaN);
  }

  /** The edges of the widest band in which the wave from port 1 to another is below a level. */
  double[] below(int to, double level) {
    return edges(Trace.of(network, to - 1, 0), level);
  }

  /** The same for the band in which S21 is within some decibels of its peak. */
  double[] passBand(double decibels) {
    double[] losses = Arrays.stream(network.decibels(1, 0)).map(level -> -level).toArray();
    return edges(
        new Trace(network.frequencies(), losses),
        Arrays.stream(losses).min().orElseThrow() + decibels);
  }

  /** Where the wave from port 1 to another is strongest. */
  double peak(int to) {
    double[] levels = network.decibels(to - 1, 0);
    return network
            .frequencies()[
            IntStream.range(0, levels.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> levels[i]))
                .orElseThrow()]
        / 1e9;
  }

  private static double[] edges(Trace trace, double level) {
    return trace
        .widestBelow(level)
        .map(band -> new double[] {band.from() / 1e9, band.to() / 1e9})
        .orElse(new double[] {Double.NaN, Double.NaN});
  }
}
