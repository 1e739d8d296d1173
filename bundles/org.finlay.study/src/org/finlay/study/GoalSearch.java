package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.expression.Quantity;
import org.finlay.surrogate.Objective;
import org.finlay.surrogate.Optimiser;

/**
 * Searches for values that meet a specification, with the complex waves as the optimiser's
 * response. It works on the draft mesh first, and carries the model over to the accuracy asked for.
 */
public final class GoalSearch implements Objective {
  /**
   * Shares of a variable's range. A probe moves the mesh, and is long enough for where that cannot
   * be done.
   */
  private static final double PROBE = 0.05;

  private static final double FIRST_TRUST = 0.25;

  /** Only so much that of equally good points the nearest is taken. */
  private static final double INERTIA = 0.02;

  /** The best values found, and each goal's worst value there. */
  public record Outcome(boolean met, Map<String, Quantity> variables, List<Double> reached) {
    /** The values, and then a line for each goal. */
    public List<String> lines(Bench bench) {
      List<String> lines =
          new ArrayList<>(
              List.of(
                  (met ? "Met" : "Not met")
                      + " after "
                      + bench.solves()
                      + " solves: "
                      + Grid.label(variables, bench.design().getUnit())));
      for (int i = 0; i < reached.size(); i++) {
        Goal goal = bench.specification().goals().get(i);
        lines.add(
            "  "
                + goal.text()
                + ": "
                + goal.describe(reached.get(i))
                + (goal.excess(reached.get(i)) > 0 ? ", missed" : ""));
      }
      return lines;
    }
  }

  private final Bench bench;
  private final Specification specification;
  private final List<Range> ranges;
  private final int mostRuns;
  private final Consumer<String> log;
  private boolean coarse = true;

  public GoalSearch(Bench bench, List<Range> ranges, int mostRuns, Consumer<String> log) {
    this.bench = bench;
    this.ranges = ranges;
    this.mostRuns = mostRuns;
    this.log = log;
    specification = bench.specification();
    if (mostRuns < ranges.size() + 3) {
      throw new DesignException(
          Place.DESIGN,
          "it takes at least "
              + (ranges.size() + 3)
              + " solves to search "
              + ranges.size()
              + " variables.");
    }
  }

  public Outcome run() throws IOException {
    double[] start = ranges.stream().mapToDouble(range -> range.share(range.start())).toArray();
    Optimiser optimiser = new Optimiser(this, snapped(start), INERTIA, 0);
    search(
        optimiser,
        FIRST_TRUST,
        Math.min(mostRuns - 1, Math.max(ranges.size() + 2, 2 * mostRuns / 3)));
    coarse = false;
    search(optimiser, FIRST_TRUST / 2, mostRuns);
    double[] response = optimiser.response();
    return new Outcome(
        isMet(response),
        values(optimiser.point()),
        specification.goals().stream().map(goal -> specification.worst(goal, response)).toList());
  }

  /** A step has a mesh of its own, as the design will when it is simulated. */
  @Override
  public Optional<double[]> solve(double[] point) throws IOException {
    try {
      return Optional.of(response(point, Optional.empty()));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  @Override
  public double[] probe(double[] point, double[] neighbour) throws IOException {
    return response(point, Optional.of(values(neighbour)));
  }

  @Override
  public void expectProbes(List<double[]> points, double[] neighbour) throws IOException {
    bench.expect(
        points.stream()
            .map(point -> bench.trial(values(point), coarse, Optional.of(values(neighbour))))
            .toList(),
        mostRuns);
  }

  @Override
  public double probeStep(double[] point, int variable) {
    Range range = ranges.get(variable);
    double length = Math.max(PROBE, range.share(range.least().value() + range.grid()));
    return point[variable] < 0.5 ? length : -length;
  }

  @Override
  public double[] residuals(double[] point, double[] response) {
    return specification.residuals(response);
  }

  @Override
  public boolean isMet(double[] response) {
    return specification.isMet(response);
  }

  @Override
  public double[] snapped(double[] point) {
    return IntStream.range(0, ranges.size())
        .mapToDouble(i -> ranges.get(i).share(ranges.get(i).at(point[i]).value()))
        .toArray();
  }

  /** As far toward a point as breaks no more of the design rules than are broken now. */
  @Override
  public double[] permitted(double[] from, double[] to) {
    int allowed = bench.violations(values(from));
    return IntStream.range(0, 10)
        .mapToObj(tenths -> snapped(between(to, from, tenths / 10.0)))
        .filter(point -> bench.violations(values(point)) <= allowed)
        .findFirst()
        .orElse(from);
  }

  private static double[] between(double[] one, double[] other, double share) {
    return IntStream.range(0, one.length)
        .mapToDouble(i -> share * other[i] + (1 - share) * one[i])
        .toArray();
  }

  private void search(Optimiser optimiser, double trust, int lastRun) throws IOException {
    double[] start = response(optimiser.point(), Optional.empty());
    optimiser.search(start, trust, lastRun - bench.runs());
  }

  private double[] response(double[] point, Optional<Map<String, Quantity>> neighbour)
      throws IOException {
    double[] found = bench.response(values(point), coarse, neighbour, mostRuns);
    log.accept(
        "Run "
            + bench.runs()
            + (coarse ? ", draft: " : ": ")
            + Grid.label(values(point), bench.design().getUnit())
            + ": "
            + specification.goals().stream()
                .map(goal -> goal.describe(specification.worst(goal, found)))
                .collect(Collectors.joining(", ")));
    return found;
  }

  private Map<String, Quantity> values(double[] point) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    IntStream.range(0, ranges.size())
        .forEach(i -> values.put(ranges.get(i).name(), ranges.get(i).at(point[i])));
    return values;
  }
}
