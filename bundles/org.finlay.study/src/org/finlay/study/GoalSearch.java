package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.Trial;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.expression.Quantity;
import org.finlay.solver.Slope;
import org.finlay.surrogate.Objective;
import org.finlay.surrogate.Optimiser;
import org.hipparchus.random.SobolSequenceGenerator;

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

  /** A step that promises less of the cost has found a minimum. */
  private static final double WORTHWHILE = 0.005;

  /** A new start is the best of so many points, of which so many are looked at in all. */
  private static final int STARTS = 3;

  private static final int MOST_SCATTERED = 200;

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
                      + FreeEdges.label(variables, bench.design().getUnit())));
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
  private final Map<List<Double>, Bench.Reading> readings = new HashMap<>();
  private boolean coarse = true;

  public GoalSearch(Bench bench, List<Range> ranges, int mostRuns, Consumer<String> log) {
    this.bench = bench;
    this.ranges = ranges;
    this.mostRuns = mostRuns;
    this.log = log;
    specification = bench.specification();
    int least = 3 + (specification.radiates() ? ranges.size() : 0);
    if (mostRuns < least) {
      throw new DesignException(
          Place.DESIGN,
          "it takes at least " + least + " solves to search " + ranges.size() + " variables.");
    }
  }

  public Outcome run() throws IOException {
    double[] start =
        snapped(ranges.stream().mapToDouble(range -> range.share(range.start())).toArray());
    int lastCoarse =
        Math.min(
            mostRuns - 1,
            Math.max(specification.radiates() ? ranges.size() + 2 : 2, 2 * mostRuns / 3));
    Optimiser best = new Optimiser(this, start, INERTIA, WORTHWHILE);
    best.search(solved(start), FIRST_TRUST, lastCoarse - bench.runs());
    Iterator<double[]> scattered = scattered(start);
    while (!isMet(best.response())
        && lastCoarse - bench.runs() >= 2 * STARTS
        && scattered.hasNext()) {
      Optional<Optimiser> other = restarted(scattered, lastCoarse);
      if (other.isPresent()
          && (isMet(other.get().response()) || other.get().cost() < best.cost())) {
        best = other.get();
      }
    }
    coarse = false;
    readings.clear();
    best.search(solved(best.point()), FIRST_TRUST / 2, mostRuns - bench.runs());
    foresee(best.point());
    double[] response = best.response();
    return new Outcome(
        isMet(response),
        values(best.point()),
        specification.goals().stream().map(goal -> specification.worst(goal, response)).toList());
  }

  /** Sobol's points, which fill the ranges evenly. None breaks more design rules than the start. */
  private Iterator<double[]> scattered(double[] start) {
    int allowed = bench.violations(values(start));
    return Stream.generate(new SobolSequenceGenerator(ranges.size())::nextVector)
        .skip(1)
        .limit(MOST_SCATTERED)
        .map(this::snapped)
        .filter(
            point ->
                !readings.containsKey(key(point)) && bench.violations(values(point)) <= allowed)
        .iterator();
  }

  /** Solves a few of those, and searches from the best. */
  private Optional<Optimiser> restarted(Iterator<double[]> scattered, int lastRun)
      throws IOException {
    List<double[]> points = new ArrayList<>();
    while (points.size() < STARTS && scattered.hasNext()) {
      points.add(scattered.next());
    }
    bench.expect(points.stream().map(this::trial).toList(), mostRuns);
    Optional<Optimiser> best = Optional.empty();
    for (double[] point : points) {
      Optional<double[]> response = solve(point);
      if (response.isPresent()) {
        Optimiser own = new Optimiser(this, point, INERTIA, WORTHWHILE);
        own.search(response.get(), FIRST_TRUST, 0);
        best = best.filter(earlier -> earlier.cost() <= own.cost()).or(() -> Optional.of(own));
      }
    }
    if (best.isPresent()) {
      best.get().search(best.get().response(), FIRST_TRUST, lastRun - bench.runs());
    }
    return best;
  }

  /** Gives the sliders a point to each side of the best, in each variable that has a slope. */
  private void foresee(double[] point) {
    Bench.Reading reading = readings.get(key(point));
    for (int i = 0; i < reading.slopes().size(); i++) {
      for (double step : new double[] {-PROBE, PROBE}) {
        double[] there = point.clone();
        there[i] += step;
        double amount = ranges.get(i).at(there[i]).value() - ranges.get(i).at(point[i]).value();
        reading
            .slopes()
            .get(i)
            .filter(any -> amount != 0)
            .ifPresent(
                slope -> bench.foresee(values(there), slope.moved(reading.network(), amount)));
      }
    }
  }

  @Override
  public Map<Integer, double[]> slopes(double[] point) {
    List<Optional<Slope>> known = readings.get(key(point)).slopes();
    Map<Integer, double[]> slopes = new HashMap<>();
    IntStream.range(0, known.size())
        .forEach(
            i ->
                known
                    .get(i)
                    .ifPresent(
                        slope ->
                            slopes.put(
                                i,
                                specification.response(
                                    slope.times(
                                        ranges.get(i).most() - ranges.get(i).least().value())))));
    return slopes;
  }

  /** A step has a mesh of its own, as the design will when it is simulated. */
  @Override
  public Optional<double[]> solve(double[] point) throws IOException {
    try {
      return Optional.of(solved(point));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  @Override
  public double[] probe(double[] point, double[] neighbour) throws IOException {
    return read(point, bench.trial(values(point), coarse, Optional.of(values(neighbour))))
        .response();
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

  private static List<Double> key(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }

  private Trial trial(double[] point) {
    return bench
        .trial(values(point), coarse, Optional.empty())
        .asking(specification.questions(ranges.stream().map(Range::name).toList(), List.of()));
  }

  private double[] solved(double[] point) throws IOException {
    readings.put(key(point), read(point, trial(point)));
    return readings.get(key(point)).response();
  }

  private Bench.Reading read(double[] point, Trial trial) throws IOException {
    Bench.Reading found = bench.read(values(point), trial, mostRuns);
    log.accept(
        "Run "
            + bench.runs()
            + (coarse ? ", draft: " : ": ")
            + FreeEdges.label(values(point), bench.design().getUnit())
            + ": "
            + specification.goals().stream()
                .map(goal -> goal.describe(specification.worst(goal, found.response())))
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
