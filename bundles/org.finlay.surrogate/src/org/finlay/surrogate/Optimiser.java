package org.finlay.surrogate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A trust-region search for costly solves. It keeps a linear model of the response, finds the least
 * cost on that within a trusted distance, and takes the slopes that each solve brings. Those that
 * it lacks are probed, and then corrected by Broyden's rule (Math. Comp. 19, 1965). The response is
 * modelled and not the cost, since it bends far less.
 */
public final class Optimiser {
  /** Shares of a variable's range. */
  private static final double LEAST_TRUST = 0.004;

  private static final double MOST_TRUST = 0.5;

  private final Objective objective;
  private final double inertia;
  private final double worthwhile;
  private RealVector here;
  private RealVector response;
  private RealMatrix slopes;
  private Set<Integer> exact = Set.of();
  private boolean hasProbed;

  /** Until a step has gained no more than it promised, a flat model may hide a slope further on. */
  private boolean mayBePlateau = true;

  private int solvesLeft;

  /**
   * A search from a point.
   *
   * @param inertia the residual of a move through a whole range, which keeps a variable still
   *     unless it helps
   * @param worthwhile the share of the cost that a step must promise to be tried; 0 to try any
   */
  public Optimiser(Objective objective, double[] start, double inertia, double worthwhile) {
    this.objective = objective;
    this.inertia = inertia;
    this.worthwhile = worthwhile;
    here = new ArrayRealVector(start);
  }

  /** The best that was solved. */
  public double[] point() {
    return here.toArray();
  }

  /** That point's. */
  public double[] response() {
    return response.toArray();
  }

  /**
   * Searches on from the best point until the objective is met, or nothing better is in reach. The
   * slopes of an earlier search are kept, so a fine mesh can go on from a coarse one.
   *
   * @param start the response at the best point, as the objective now gives it
   * @param firstTrust the longest first step of any variable
   */
  public void search(double[] start, double firstTrust, int mostSolves) throws IOException {
    response = new ArrayRealVector(start);
    solvesLeft = mostSolves;
    if (slopes == null) {
      slopes = MatrixUtils.createRealMatrix(start.length, here.getDimension());
    }
    takeSlopes();
    double trust = firstTrust;
    int failures = 0;
    RealVector probed = null;
    while (!objective.isMet(response()) && solvesLeft > 0 && trust > LEAST_TRUST) {
      if ((!hasProbed || failures >= 2 && !here.equals(probed)) && canProbe()) {
        probe();
        probed = here;
        failures = 0;
      }
      RealVector next = permittedBest(trust);
      if (!isPromising(next)) {
        if (here.equals(probed) || !canProbe()) {
          return;
        }
        failures = 2;
        continue;
      }
      double length = next.subtract(here).getLInfNorm();
      double gain = step(next);
      mayBePlateau &= gain > 1;
      failures = gain > 0.1 ? 0 : failures + 1;
      if (gain > 0.5) {
        trust = Math.min(MOST_TRUST, Math.max(trust, 1.5 * length));
      } else if (gain <= 0.1) {
        trust = 0.6 * length;
      }
    }
  }

  /** New slopes are of no use unless a step can follow. */
  private boolean canProbe() {
    int lacking = here.getDimension() - exact.size();
    return lacking > 0 && solvesLeft > lacking;
  }

  /** The cost at the best point. */
  public double cost() {
    return cost(here, response);
  }

  private void takeSlopes() {
    Map<Integer, double[]> known = objective.slopes(point());
    known.forEach(slopes::setColumn);
    exact = known.keySet();
  }

  private boolean isPromising(RealVector next) {
    return !next.equals(here)
        && slopes.getFrobeniusNorm() > 0
        && (worthwhile == 0
            || cost(next, foreseen(next.subtract(here)))
                < (mayBePlateau ? 1 : 1 - worthwhile) * cost(here, response));
  }

  /**
   * Solves a point, learns from it, and moves there if it is better. The result is the gain over
   * that foreseen.
   */
  private double step(RealVector next) throws IOException {
    RealVector move = next.subtract(here);
    RealVector foreseen = foreseen(move);
    solvesLeft--;
    Optional<double[]> solved = objective.solve(next.toArray());
    if (solved.isEmpty()) {
      return 0;
    }
    RealVector found = new ArrayRealVector(objective.aligned(solved.get(), foreseen.toArray()));
    slopes =
        slopes.add(found.subtract(foreseen).outerProduct(move.mapDivide(move.dotProduct(move))));
    double before = cost(here, response);
    double gain = (before - cost(next, found)) / Math.max(1e-12, before - cost(next, foreseen));
    if (gain > 0 || objective.isMet(found.toArray())) {
      here = next;
      response = found;
    }
    takeSlopes();
    return gain;
  }

  /** A variable whose grid is too coarse for its probe has no slope. */
  private void probe() throws IOException {
    hasProbed = true;
    Map<Integer, double[]> probes = new TreeMap<>();
    for (int i = 0; i < here.getDimension(); i++) {
      double[] there = point();
      there[i] += objective.probeStep(point(), i);
      there = objective.snapped(there);
      if (!exact.contains(i)) {
        slopes.setColumn(i, new double[response.getDimension()]);
        if (there[i] != here.getEntry(i)) {
          probes.put(i, there);
        }
      }
    }
    objective.expectProbes(List.copyOf(probes.values()), point());
    for (int i : probes.keySet()) {
      solvesLeft--;
      double length = probes.get(i)[i] - here.getEntry(i);
      double[] found = objective.aligned(objective.probe(probes.get(i), point()), response());
      slopes.setColumnVector(i, new ArrayRealVector(found).subtract(response).mapDivide(length));
    }
  }

  private RealVector foreseen(RealVector move) {
    return response.add(slopes.operate(move));
  }

  private double cost(RealVector point, RealVector found) {
    RealVector residuals =
        new ArrayRealVector(objective.residuals(point.toArray(), found.toArray()));
    return residuals.dotProduct(residuals);
  }

  /**
   * The model's best point that is permitted. Where a step is cut short, the variables that are to
   * blame stop at their limits, and the others go on.
   */
  private RealVector permittedBest(double trust) {
    RealVector low = here.map(share -> Math.max(0, share - trust));
    RealVector high = here.map(share -> Math.min(1, share + trust));
    double[] wanted = objective.snapped(best(low, high).toArray());
    RealVector cut = permitted(wanted);
    if (cut.getLInfDistance(new ArrayRealVector(wanted)) < LEAST_TRUST) {
      return cut;
    }
    for (int i = 0; i < wanted.length; i++) {
      double[] alone = point();
      alone[i] = wanted[i];
      double limit = permitted(alone).getEntry(i);
      if (Math.abs(limit - wanted[i]) > LEAST_TRUST) {
        (wanted[i] > limit ? high : low)
            .setEntry(i, limit + Math.copySign(1e-9, wanted[i] - limit));
      }
    }
    RealVector along = permitted(objective.snapped(best(low, high).toArray()));
    return cost(along, foreseen(along.subtract(here))) < cost(cut, foreseen(cut.subtract(here)))
        ? along
        : cut;
  }

  private RealVector permitted(double[] wanted) {
    return new ArrayRealVector(objective.permitted(point(), wanted));
  }

  /**
   * The model's best point in a box. Its sides are reached through a sine, so the search has no
   * bounds to keep.
   */
  private RealVector best(RealVector low, RealVector high) {
    RealVector size = high.subtract(low);
    UnaryOperator<RealVector> inside =
        angles -> low.add(size.ebeMultiply(angles.map(angle -> (1 + Math.sin(angle)) / 2)));
    UnaryOperator<RealVector> residuals =
        angles -> {
          RealVector move = inside.apply(angles).subtract(here);
          // Of equally good points, the nearest is wanted.
          return new ArrayRealVector(
                  objective.residuals(here.add(move).toArray(), foreseen(move).toArray()))
              .append(move.mapMultiply(inertia));
        };
    // The first step is in proportion to the start, which a whole turn keeps away from zero.
    RealVector start =
        here.subtract(low)
            .ebeDivide(size)
            .map(share -> 2 * Math.PI + Math.asin(0.9 * (2 * share - 1)));
    return inside.apply(LeastSquares.minimum(residuals, start, 200, 0.1));
  }
}
