package org.finlay.linalg.dense;

import org.finlay.linalg.Complex;

/** Functions of small square matrices, after Higham, "Functions of Matrices" (2008). */
public final class MatrixFunctions {
  private static final int MOST_ITERATIONS = 100;
  private static final int TAYLOR_TERMS = 14;

  private MatrixFunctions() {}

  /** The exponential, by scaling, a Taylor series and squaring. */
  public static SmallMatrix exp(SmallMatrix matrix) {
    int squarings = Math.max(0, Math.getExponent(matrix.rows() * matrix.largest()) + 2);
    SmallMatrix scaled = matrix.times(Complex.real(Math.scalb(1.0, -squarings)));
    SmallMatrix term = SmallMatrix.identity(matrix.rows());
    SmallMatrix sum = term;
    for (int power = 1; power <= TAYLOR_TERMS; power++) {
      term = term.times(scaled).times(Complex.real(1.0 / power));
      sum = sum.plus(term);
    }
    for (int i = 0; i < squarings; i++) {
      sum = sum.times(sum);
    }
    return sum;
  }

  /**
   * The root whose eigenvalues have positive real parts, by the iteration of Denman and Beavers.
   */
  public static SmallMatrix sqrt(SmallMatrix matrix) {
    if (matrix.rows() <= 1) {
      return SmallMatrix.diagonal(matrix.rows(), i -> matrix.get(i, i).sqrt());
    }
    double scale = matrix.largest();
    SmallMatrix root = matrix.times(Complex.real(1 / scale));
    SmallMatrix inverse = SmallMatrix.identity(matrix.rows());
    for (int step = 0; step < MOST_ITERATIONS; step++) {
      SmallMatrix next = root.plus(inverse.inverse()).times(Complex.real(0.5));
      inverse = inverse.plus(root.inverse()).times(Complex.real(0.5));
      // The convergence is quadratic, so the step after one this small would be lost in rounding.
      if (next.distance(root) < 1e-10 * next.largest()) {
        return next.times(Complex.real(Math.sqrt(scale)));
      }
      root = next;
    }
    throw new ArithmeticException("A matrix has no square root.");
  }
}
