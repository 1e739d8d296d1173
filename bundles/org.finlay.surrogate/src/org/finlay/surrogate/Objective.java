package org.finlay.surrogate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the {@link Optimiser} improves. A point has a share from 0 to 1 of each variable's range. A
 * response is whatever numbers of a solve follow the variables smoothly.
 */
public interface Objective {
  /** Solves a point, which is dear. Empty if it gives no design. */
  Optional<double[]> solve(double[] point) throws IOException;

  /**
   * The slopes that came with the solve of a point, by variable. Those that it lacks are probed.
   */
  default Map<Integer, double[]> slopes(double[] point) {
    return Map.of();
  }

  /** Solves a point close to another that has been solved, for the slope between them. */
  double[] probe(double[] point, double[] neighbour) throws IOException;

  /** Tells of all the points that are about to be probed, which do not depend on each other. */
  default void expectProbes(List<double[]> points, double[] neighbour) throws IOException {}

  /** How far, and which way, to probe one variable from a point. */
  double probeStep(double[] point, int variable);

  /** The numbers whose squares add up to the cost. This is asked often, and must be cheap. */
  double[] residuals(double[] point, double[] response);

  /** Whether a response needs no further search. */
  boolean isMet(double[] response);

  /** The nearest point on the grid of values that can be made. */
  double[] snapped(double[] point);

  /** The point on that grid to try, when the search would go from one point to another. */
  default double[] permitted(double[] from, double[] to) {
    return snapped(to);
  }

  /**
   * The form of a response that is nearest to what was expected, if it has several, as angles do.
   */
  default double[] aligned(double[] response, double[] expected) {
    return response;
  }
}
