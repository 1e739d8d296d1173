package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.expression.Quantity;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Searches for values that meet a specification. Solves are dear, so it keeps a linear model of the
 * complex waves, finds the goals' best point on that within a trusted distance, and corrects the
 * model by Broyden's rule with each solve. It works on the draft mesh first, and carries the model
 * over to the accuracy asked for.
 */
public final class Optimiser {
  /**
   * Shares of a variable's range. A probe moves the mesh, and is long enough for where that cannot
   * be done.
   */
  private static final double PROBE = 0.05;

  private static final double FIRST_TRUST = 0.25;
  private static final double LEAST_TRUST = 0.004;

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
  private RealVector here;
  private RealVector response;
  private RealMatrix slopes;
  private boolean coarse = true;

  public Optimiser(Bench bench, List<Range> ranges, int mostRuns, Consumer<String> log) {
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
    here =
        snapped(
            new ArrayRealVector(
                ranges.stream().mapToDouble(range -> range.share(range.start())).toArray()));
  }

  public Outcome run() throws IOException {
    response = solve(here);
    search(Math.min(mostRuns - 1, Math.max(ranges.size() + 2, 2 * mostRuns / 3)));
    coarse = false;
    response = solve(here);
    search(mostRuns);
    return new Outcome(
        isMet(),
        values(here),
        specification.goals().stream()
            .map(goal -> specification.worst(goal, response.toArray()))
            .toList());
  }

  private void search(int lastRun) throws IOException {
    double trust = coarse ? FIRST_TRUST : FIRST_TRUST / 2;
    int failures = 0;
    RealVector probed = null;
    while (!isMet() && bench.runs() < lastRun && trust > LEAST_TRUST) {
      if ((slopes == null || failures >= 2 && !here.equals(probed))
          && bench.runs() + ranges.size() < lastRun) {
        probe();
        probed = here;
        failures = 0;
      }
      RealVector next = slopes == null ? here : permitted(best(trust));
      if (next.equals(here)) {
        if (here.equals(probed) || bench.runs() + ranges.size() >= lastRun) {
          return;
        }
        failures = 2;
        continue;
      }
      double length = next.subtract(here).getLInfNorm();
      double gain = step(next);
      failures = gain > 0.1 ? 0 : failures + 1;
      trust =
          gain > 0.5
              ? Math.min(0.5, Math.max(trust, 1.5 * length))
              : gain > 0.1 ? trust : 0.6 * length;
    }
  }

  /**
   * Solves a point, learns from it, and moves there if it is better. The result is the gain over
   * that foreseen.
   */
  private double step(RealVector next) throws IOException {
    RealVector move = next.subtract(here);
    RealVector foreseen = response.add(slopes.operate(move));
    RealVector found;
    try {
      found = solve(next);
    } catch (DesignException e) {
      return 0;
    }
    slopes =
        slopes.add(found.subtract(foreseen).outerProduct(move.mapDivide(move.dotProduct(move))));
    double gain = (cost(response) - cost(found)) / Math.max(1e-12, cost(response) - cost(foreseen));
    if (gain > 0 || specification.isMet(found.toArray())) {
      here = next;
      response = found;
    }
    return gain;
  }

  private void probe() throws IOException {
    slopes = MatrixUtils.createRealMatrix(response.getDimension(), ranges.size());
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      double length = Math.max(PROBE, range.share(range.least().value() + range.grid()));
      RealVector there = here.copy();
      there.addToEntry(i, here.getEntry(i) < 0.5 ? length : -length);
      there = snapped(there);
      slopes.setColumnVector(
          i,
          solve(there, Optional.of(values(here)))
              .subtract(response)
              .mapDivide(there.getEntry(i) - here.getEntry(i)));
    }
  }

  /**
   * The model's best point in a box. Its sides are reached through a sine, so the search has no
   * bounds to keep.
   */
  private RealVector best(double trust) {
    RealVector low = here.map(share -> Math.max(0, share - trust));
    RealVector size = here.map(share -> Math.min(1, share + trust)).subtract(low);
    UnaryOperator<RealVector> inside =
        angles -> low.add(size.ebeMultiply(angles.map(angle -> (1 + Math.sin(angle)) / 2)));
    UnaryOperator<RealVector> residuals =
        angles -> {
          RealVector move = inside.apply(angles).subtract(here);
          // Of equally good points, the nearest is wanted.
          return new ArrayRealVector(
                  specification.residuals(response.add(slopes.operate(move)).toArray()))
              .append(move.mapMultiply(0.02));
        };
    // The first step is in proportion to the start, which a whole turn keeps away from zero.
    RealVector start =
        here.subtract(low)
            .ebeDivide(size)
            .map(share -> 2 * Math.PI + Math.asin(0.9 * (2 * share - 1)));
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(angles -> new Pair<>(residuals.apply(angles), derivatives(residuals, angles)))
            .target(new double[residuals.apply(start).getDimension()])
            .start(start)
            .checker((iteration, before, after) -> iteration > 200)
            .maxEvaluations(Integer.MAX_VALUE)
            .maxIterations(Integer.MAX_VALUE)
            .build();
    return inside.apply(
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(0.1)
            .withCostRelativeTolerance(1e-6)
            .withParameterRelativeTolerance(1e-6)
            .optimize(problem)
            .getPoint());
  }

  private static RealMatrix derivatives(UnaryOperator<RealVector> function, RealVector at) {
    RealVector base = function.apply(at);
    RealMatrix derivatives = MatrixUtils.createRealMatrix(base.getDimension(), at.getDimension());
    for (int i = 0; i < at.getDimension(); i++) {
      RealVector beside = at.copy();
      beside.addToEntry(i, 1e-6);
      derivatives.setColumnVector(i, function.apply(beside).subtract(base).mapDivide(1e-6));
    }
    return derivatives;
  }

  /** As far toward a point as breaks no more of the design rules than are broken here. */
  private RealVector permitted(RealVector wanted) {
    int allowed = bench.violations(values(here));
    return IntStream.range(0, 10)
        .mapToObj(tenths -> snapped(here.combine(tenths / 10.0, 1 - tenths / 10.0, wanted)))
        .filter(point -> bench.violations(values(point)) <= allowed)
        .findFirst()
        .orElse(here);
  }

  /** A step has a mesh of its own, as the design will when it is simulated. */
  private RealVector solve(RealVector point) throws IOException {
    return solve(point, Optional.empty());
  }

  private RealVector solve(RealVector point, Optional<Map<String, Quantity>> neighbour)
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
    return new ArrayRealVector(found);
  }

  private boolean isMet() {
    return specification.isMet(response.toArray());
  }

  private double cost(RealVector waves) {
    return specification.cost(waves.toArray());
  }

  private RealVector snapped(RealVector point) {
    return new ArrayRealVector(
        IntStream.range(0, ranges.size())
            .mapToDouble(i -> ranges.get(i).share(ranges.get(i).at(point.getEntry(i)).value()))
            .toArray());
  }

  private Map<String, Quantity> values(RealVector point) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    IntStream.range(0, ranges.size())
        .forEach(i -> values.put(ranges.get(i).name(), ranges.get(i).at(point.getEntry(i))));
    return values;
  }
}
