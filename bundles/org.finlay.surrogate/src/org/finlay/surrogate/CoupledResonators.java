package org.finlay.surrogate;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;

/**
 * A symmetric row of coupled resonators, in the low-pass frequency Ω that is ±1 at the band's edges
 * (Hong and Lancaster, Microstrip Filters for RF/Microwave Applications, 8.1). A filter's sizes
 * move these few numbers nearly linearly, as they do not its S.
 *
 * @param values up to the middle: the Ω of each resonator, and then the logarithm of each coupling,
 *     from that to the port inward
 * @param damping of every resonator, by its losses
 * @param sign that of S21, which depends on how the ports are drawn
 */
public record CoupledResonators(int order, double[] values, double damping, int sign) {
  private static final int STARTS = 40;

  /** Transmission below this is mostly by other ways than through the resonators. */
  private static final double FLOOR = 0.004;

  /** What a filter does at one Ω. */
  public record Point(double omega, Complex reflected, Complex passed) {}

  /** The one with equal ripples in its band, whose return loss is some decibels. */
  public static CoupledResonators chebyshev(int order, double returnLoss) {
    double spread = Math.sinh(FastMath.asinh(Math.sqrt(Math.pow(10, returnLoss / 10) - 1)) / order);
    IntToDoubleFunction sine = i -> Math.sin((2 * i - 1) * Math.PI / (2 * order));
    double[] values = new double[order + 1];
    values[resonators(order)] = Math.log(spread / (2 * sine.applyAsDouble(1)));
    for (int i = 1; i <= order / 2; i++) {
      values[resonators(order) + i] =
          Math.log(
                  (spread * spread + Math.pow(Math.sin(i * Math.PI / order), 2))
                      / (4 * sine.applyAsDouble(i) * sine.applyAsDouble(i + 1)))
              / 2;
    }
    return new CoupledResonators(order, values, 0, 1);
  }

  /** How many resonators of some order differ from each other. */
  public static int resonators(int order) {
    return (order + 1) / 2;
  }

  /**
   * The coupling at some place, which is 0 at the port. There it is the inverse of the external Q.
   */
  public double coupling(int place) {
    return Math.exp(values[resonators(order) + place]);
  }

  /** The mean Ω of its resonators. */
  public double centre() {
    return IntStream.range(0, order)
        .mapToDouble(i -> values[Math.min(i, order - 1 - i)])
        .average()
        .orElseThrow();
  }

  /** How far from there its resonances may lie. */
  public double reach() {
    return IntStream.range(0, resonators(order))
            .mapToDouble(i -> Math.abs(values[i] - centre()))
            .max()
            .orElseThrow()
        + IntStream.rangeClosed(0, order / 2).mapToDouble(this::coupling).max().orElseThrow();
  }

  /** The one that fits some points best, sought from many starts around this. */
  public CoupledResonators found(List<Point> points) {
    ToDoubleFunction<Point> power = point -> Math.pow(point.passed.abs(), 2);
    double centre =
        points.stream().mapToDouble(point -> point.omega * power.applyAsDouble(point)).sum()
            / points.stream().mapToDouble(power).sum();
    Random random = new Random(1);
    return IntStream.range(0, STARTS)
        .mapToObj(
            start -> {
              double scatter = 3.0 * (start / 2) / STARTS;
              double[] own =
                  IntStream.range(0, values.length)
                      .mapToDouble(
                          i ->
                              i < resonators(order)
                                  ? centre + 2 * scatter * random.nextGaussian()
                                  : values[i] + 0.5 * scatter * random.nextGaussian())
                      .toArray();
              return new CoupledResonators(order, own, 0.05, 1 - 2 * (start % 2)).fitted(points);
            })
        .min(Comparator.comparingDouble(model -> model.misfit(points) * (1 + strangeness(model))))
        .orElseThrow();
  }

  /**
   * Nonsense can fit as well as the truth, so a fit counts for less the further it is from this.
   */
  private double strangeness(CoupledResonators model) {
    return model.damping * model.damping
        + IntStream.range(resonators(order), values.length)
            .mapToDouble(i -> Math.pow(model.values[i] - values[i], 2) / 4)
            .sum();
  }

  /** The nearest one to this that fits some points best. */
  public CoupledResonators fitted(List<Point> points) {
    RealVector best =
        LeastSquares.minimum(
            numbers -> with(numbers).residuals(points),
            new ArrayRealVector(values).append(damping),
            60,
            1);
    return with(best);
  }

  /** The root of the mean square of what it leaves unexplained. */
  public double misfit(List<Point> points) {
    return residuals(points).getNorm() / Math.sqrt(points.size());
  }

  private CoupledResonators with(RealVector numbers) {
    return new CoupledResonators(
        order,
        numbers
            .getSubVector(0, values.length)
            .map(value -> Math.max(-30, Math.min(30, value)))
            .toArray(),
        numbers.getEntry(values.length),
        sign);
  }

  /**
   * S11 / S21 holds no phase of the feed lines. It is compared in full where small, and by its
   * logarithm where large.
   */
  private RealVector residuals(List<Point> points) {
    double[] residuals = new double[2 * points.size()];
    double[] couplings =
        IntStream.range(0, order).mapToDouble(i -> coupling(Math.min(i, order - i))).toArray();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      double passed = point.passed.abs();
      compressed(ratio(point.omega, couplings))
          .minus(compressed(point.reflected.over(point.passed)))
          .times(Math.pow(passed / (passed + 10 * FLOOR), 2))
          .addTo(residuals, i);
    }
    return new ArrayRealVector(residuals, false);
  }

  /** By the recurrence for the determinants of a tridiagonal matrix. */
  private Complex ratio(double omega, double[] couplings) {
    Complex before = Complex.ZERO;
    Complex last = Complex.ONE;
    Complex through = Complex.real(2 * sign * couplings[0]);
    for (int i = 0; i < order; i++) {
      double loading = (i == 0 ? couplings[0] : 0) - (i == order - 1 ? couplings[0] : 0);
      Complex next =
          new Complex(damping + loading, omega - values[Math.min(i, order - 1 - i)])
              .times(last)
              .plus(before.times(couplings[i] * couplings[i]));
      before = last;
      last = next;
      through = i == 0 ? through : through.times(Complex.imaginary(couplings[i]));
    }
    return last.over(through);
  }

  private static Complex compressed(Complex ratio) {
    double size = Math.max(1e-12, Math.sqrt(ratio.re() * ratio.re() + ratio.im() * ratio.im()));
    return ratio.times(Math.log1p(size) / size);
  }
}
