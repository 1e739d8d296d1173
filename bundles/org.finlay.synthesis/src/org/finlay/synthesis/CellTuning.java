package org.finlay.synthesis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.surrogate.Objective;
import org.finlay.surrogate.Optimiser;

/**
 * Tunes a few sizes of one component with few solves. The optimiser's variables are the sizes'
 * logarithms, in which a response is nearly linear, with the start in the middle of each range.
 */
final class CellTuning implements Objective {
  private static final double MIDDLE = 0.5;
  private static final double PROBE = 0.05;
  private static final double FIRST_TRUST = 0.15;

  /** After the probes, of which each size takes one. */
  private static final int MOST_STEPS = 6;

  private static final double INERTIA = 0.16;
  private static final double WORTHWHILE = 0.06;

  /** The residual of going beyond what can be made by the whole of the first size. */
  private static final double PENALTY = 40;

  /** The share of that size by which to stay clear, so that rounding does not cross the limit. */
  private static final double MARGIN = 2e-3;

  /** A component to tune. */
  interface Subject {
    /** Numbers that follow the sizes smoothly. They are taken as angles, so each may jump by 2π. */
    double[] response(Sizes sizes);

    /** All are zero for a perfect response. */
    double[] residuals(double[] response);

    /** How far sizes go beyond what can be made, in millimetres; at most zero if they do not. */
    double excess(Sizes sizes);
  }

  private final Subject subject;
  private final Sizes start;
  private final List<String> names;

  private CellTuning(Subject subject, Sizes start, List<String> names) {
    this.subject = subject;
    this.start = start;
    this.names = names;
  }

  /** The best sizes that were solved. Those that are not named stay as they are. */
  static Sizes tune(Subject subject, Sizes start, List<String> names) {
    CellTuning tuning = new CellTuning(subject, start, names);
    double[] middle = new double[names.size()];
    Arrays.fill(middle, MIDDLE);
    Optimiser optimiser = new Optimiser(tuning, middle, INERTIA, WORTHWHILE);
    try {
      optimiser.search(subject.response(start), FIRST_TRUST, names.size() + MOST_STEPS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tuning.rounded(optimiser.point());
  }

  @Override
  public Optional<double[]> solve(double[] point) {
    return Optional.of(subject.response(rounded(point)));
  }

  @Override
  public double[] probe(double[] point, double[] neighbour) {
    return subject.response(rounded(point));
  }

  /** Upward, unless that is further from what can be made. */
  @Override
  public double probeStep(double[] point, int variable) {
    double[] larger = point.clone();
    double[] smaller = point.clone();
    larger[variable] += PROBE;
    smaller[variable] -= PROBE;
    return subject.excess(exact(larger)) <= Math.max(0, subject.excess(exact(smaller)))
        ? PROBE
        : -PROBE;
  }

  @Override
  public double[] residuals(double[] point, double[] response) {
    double excess = subject.excess(exact(point)) / start.get(names.get(0)) + MARGIN;
    return DoubleStream.concat(
            Arrays.stream(subject.residuals(response)),
            DoubleStream.of(PENALTY * Math.max(0, excess)))
        .toArray();
  }

  /** A cell has no goal: it is tuned for as long as that pays. */
  @Override
  public boolean isMet(double[] response) {
    return false;
  }

  @Override
  public double[] snapped(double[] point) {
    Sizes sizes = rounded(point);
    return names.stream()
        .mapToDouble(name -> MIDDLE + Math.log(sizes.get(name) / start.get(name)))
        .toArray();
  }

  @Override
  public double[] aligned(double[] response, double[] expected) {
    return IntStream.range(0, response.length)
        .mapToDouble(i -> expected[i] + Math.IEEEremainder(response[i] - expected[i], 2 * Math.PI))
        .toArray();
  }

  private Sizes exact(double[] point) {
    Map<String, Double> values = new LinkedHashMap<>(start.values());
    for (int i = 0; i < point.length; i++) {
      values.put(names.get(i), start.get(names.get(i)) * Math.exp(point[i] - MIDDLE));
    }
    return new Sizes(values);
  }

  private Sizes rounded(double[] point) {
    Sizes sizes = exact(point);
    for (String name : names) {
      sizes = sizes.with(name, sizes.get(name));
    }
    return sizes;
  }
}
