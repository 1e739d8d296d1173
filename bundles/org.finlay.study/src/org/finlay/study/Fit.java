package org.finlay.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.expression.Quantity;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.surrogate.RationalSpline;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Estimates the network between a study's solves, however they lie. */
public final class Fit {
  /** Only so many of the nearest solves count, which keeps an estimate instant. */
  private static final int NEAREST = 60;

  /**
   * Accuracy counts as one more variable, in which draft lies this far from the accuracy asked for.
   */
  private static final double ROUGH = 0.5;

  /** A solve. A rough one was at draft, where a higher accuracy was asked for. */
  public record Known(
      Map<String, Quantity> variables, boolean rough, Network network, boolean isForeseen) {
    /** One that was really solved, and not foreseen from another's slopes. */
    public Known(Map<String, Quantity> variables, boolean rough, Network network) {
      this(variables, rough, network, false);
    }
  }

  /** A variable, and the range in which it was solved. */
  public record Span(String name, Quantity least, double most) {
    /** A share runs from 0 at the least to 1 at the most. */
    public double share(double value) {
      return (value - least.value()) / (most - least.value());
    }

    /** To four digits of the range, and within it. */
    public Quantity at(double share) {
      return new Range(name, least.value(), least, most, Range.fineGrid(most - least.value()))
          .at(share);
    }
  }

  private final List<Span> ranges = new ArrayList<>();
  private final List<Span> spans;
  private final Set<RealVector> real = new HashSet<>();
  private final Map<RealVector, Network> solves = new LinkedHashMap<>();

  /** Of at least one solve. Those at other frequencies than the first are left out. */
  public Fit(List<Known> all) {
    double[] hertz = all.get(0).network.frequencies();
    List<Known> known =
        all.stream().filter(own -> Arrays.equals(own.network.frequencies(), hertz)).toList();
    known
        .get(0)
        .variables
        .forEach(
            (name, first) -> {
              DoubleSummaryStatistics range =
                  known.stream()
                      .mapToDouble(own -> own.variables.get(name).value())
                      .summaryStatistics();
              ranges.add(
                  new Span(name, new Quantity(range.getMin(), first.dimension()), range.getMax()));
            });
    spans = ranges.stream().filter(range -> range.most > range.least.value()).toList();
    known.forEach(own -> solves.put(place(own.variables, own.rough), own.network));
    known.stream()
        .filter(own -> !own.isForeseen)
        .forEach(own -> real.add(place(own.variables, own.rough)));
  }

  /** The variables that had more than one value. */
  public List<Span> spans() {
    return spans;
  }

  /** The nearest values that lie within the ranges that were solved. */
  public Map<String, Quantity> nearest(Map<String, Quantity> values) {
    Map<String, Quantity> within = new LinkedHashMap<>();
    for (Span range : ranges) {
      Quantity own = values.get(range.name);
      within.put(
          range.name,
          new Quantity(
              Math.max(range.least.value(), Math.min(range.most, own.value())),
              range.least.dimension()));
    }
    return within;
  }

  /** The network that was solved with these very values, if one was. */
  public Optional<Network> solvedAt(Map<String, Quantity> values) {
    RealVector here = place(values, false);
    return real.stream()
        .filter(place -> place.getLInfDistance(here) < 1e-9)
        .findFirst()
        .map(solves::get);
  }

  public Network estimate(Map<String, Quantity> values) {
    RealVector here = place(values, false);
    List<RealVector> near =
        solves.keySet().stream()
            .sorted(Comparator.comparingDouble(here::getDistance))
            .limit(NEAREST)
            .toList();
    RationalSpline spline = new RationalSpline(near, here);
    List<Network> networks = near.stream().map(solves::get).toList();
    List<Sample> samples = new ArrayList<>();
    for (Sample nearest : networks.get(0).samples()) {
      SmallMatrix s =
          spline.through(
              networks.stream().map(own -> own.samples().get(samples.size()).s()).toList());
      samples.add(new Sample(nearest.hertz(), s, nearest.impedances(), nearest.gammas()));
    }
    return new Network(samples);
  }

  /** The largest difference in any complex wave between two networks at the same frequencies. */
  public static double distance(Network one, Network other) {
    return IntStream.range(0, one.samples().size())
        .mapToDouble(i -> one.samples().get(i).s().distance(other.samples().get(i).s()))
        .max()
        .orElseThrow();
  }

  private RealVector place(Map<String, Quantity> values, boolean rough) {
    return new ArrayRealVector(
            spans.stream().mapToDouble(span -> span.share(values.get(span.name).value())).toArray())
        .append(rough ? ROUGH : 0);
  }
}
