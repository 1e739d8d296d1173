package org.finlay.surrogate;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Hipparchus's Levenberg–Marquardt method, for cheap functions whose slopes are differences. */
public final class LeastSquares {
  private LeastSquares() {}

  /**
   * Where the sum of some residuals' squares is least, near a start.
   *
   * @param firstStep the bound on the first step, over the start's size
   */
  static RealVector minimum(
      UnaryOperator<RealVector> residuals, RealVector start, int mostSteps, double firstStep) {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .model(at -> new Pair<>(residuals.apply(at), derivatives(residuals, at)))
            .target(new double[residuals.apply(start).getDimension()])
            .start(start)
            .checker((iteration, before, after) -> iteration > mostSteps)
            .maxEvaluations(Integer.MAX_VALUE)
            .maxIterations(Integer.MAX_VALUE)
            .build();
    return new LevenbergMarquardtOptimizer()
        .withInitialStepBoundFactor(firstStep)
        .withCostRelativeTolerance(1e-6)
        .withParameterRelativeTolerance(1e-6)
        .optimize(problem)
        .getPoint();
  }

  /** The step that a matrix, given by its columns, takes nearest to a change. */
  public static double[] step(List<double[]> columns, double[] change) {
    return new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose())
        .getSolver()
        .solve(new ArrayRealVector(change))
        .toArray();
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
}
