package org.finlay.network;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;

/**
 * What a time-domain reflectometer would see at a port, from its reflection over a band that starts
 * near 0 Hz.
 */
public final class Reflectometry {
  /** A Gaussian edge takes so many standard deviations from 10 to 90 %. */
  private static final double RISE = 2.563;

  /** Less power than this gets past an open or a short, and tells nothing of what lies beyond. */
  private static final double DARK = 1e-2;

  private static final int MOST_HARMONICS = 20_000;

  private final double step;
  private final double rise;

  /** The reflection at each multiple of the step, times the spectrum of the edge. */
  private final double[] spectrum;

  private final double direct;

  /**
   * Takes a one-port with a real reference, whose lowest frequency is far below its highest.
   *
   * @param rise of the step, from 10 to 90 %, in seconds
   */
  public Reflectometry(Network port, double rise) {
    this.rise = rise;
    double[] hertz = port.frequencies();
    double top = hertz[hertz.length - 1];
    step = step(hertz);
    int count = (int) (top / step + 1e-6);
    Network even =
        Resampling.at(
            port,
            IntStream.rangeClosed(1, count).mapToDouble(k -> Math.min(top, k * step)).toArray());
    DoubleUnaryOperator edge = at -> Math.exp(-2 * Math.pow(Math.PI * at * rise / RISE, 2));
    // An edge that is too fast for the band would ring, so its spectrum is brought down to 0 at the
    // top.
    double pedestal = edge.applyAsDouble(top);
    spectrum = new double[2 * count + 2];
    for (int k = 1; k <= count; k++) {
      even.samples()
          .get(k - 1)
          .s()
          .get(0, 0)
          .times((edge.applyAsDouble(k * step) - pedestal) / (1 - pedestal))
          .addTo(spectrum, k);
    }
    // Nothing comes back before the step is sent. That gives the reflection at 0 Hz, which
    // analysers cannot measure.
    double from = start() - Math.max(rise, period() / 8);
    direct =
        hertz[0] == 0
            ? port.samples().get(0).s().get(0, 0).re()
            : (ripple(from) - ripple(start())) / (step * (start() - from));
  }

  /**
   * The spacing of the even sweep from 0 Hz that some frequencies give, with no need to
   * extrapolate.
   */
  public static double step(double[] hertz) {
    double top = hertz[hertz.length - 1];
    return Math.max(
        Math.max(hertz[0], top / MOST_HARMONICS), (top - hertz[0]) / (hertz.length - 1));
  }

  /** The rise whose spectrum has fallen to a hundredth at some frequency. */
  public static double shortestRise(double hertz) {
    return RISE * Math.sqrt(Math.log(100) / 2) / (Math.PI * hertz);
  }

  /** The time after which the response repeats. */
  public double period() {
    return 1 / step;
  }

  /** A time at which the step has not yet begun. */
  public double start() {
    return -2 * rise;
  }

  /** The voltage that has come back by each of some times, for a step of 1. */
  public double[] reflections(double[] seconds) {
    double before = ripple(start());
    return Arrays.stream(seconds)
        .map(time -> direct * step * (time - start()) + ripple(time) - before)
        .toArray();
  }

  /**
   * The impedance, over the reference, of the piece of line from which an echo returns at each of
   * some even times. Each piece is peeled off the waves in turn, so that the echoes between earlier
   * steps do not colour later ones.
   */
  public double[] peeled(double[] seconds) {
    double[] returned = reflections(seconds);
    double[] forward = new double[seconds.length];
    double[] backward = new double[seconds.length];
    forward[0] = 1;
    Arrays.setAll(backward, i -> returned[i] - (i == 0 ? 0 : returned[i - 1]));
    double[] ratios = new double[seconds.length];
    double ratio = 1;
    for (int piece = 0; piece < ratios.length; piece++) {
      if (4 * ratio / Math.pow(1 + ratio, 2) > DARK && forward[0] > DARK) {
        double reflection = Math.max(DARK - 1, Math.min(1 - DARK, backward[piece] / forward[0]));
        ratio *= (1 + reflection) / (1 - reflection);
        for (int i = 0; i + piece < ratios.length; i++) {
          double going = forward[i];
          forward[i] -= reflection * backward[piece + i];
          backward[piece + i] -= reflection * going;
        }
      }
      ratios[piece] = ratio;
    }
    return ratios;
  }

  /** The integral over time of all harmonics. */
  private double ripple(double seconds) {
    Complex turn = Complex.imaginary(2 * Math.PI * step * seconds).exp();
    Complex sum = Complex.ZERO;
    for (int k = spectrum.length / 2 - 1; k > 0; k--) {
      sum = sum.plus(Complex.at(spectrum, k).times(1.0 / k)).times(turn);
    }
    return sum.im() / Math.PI;
  }
}
