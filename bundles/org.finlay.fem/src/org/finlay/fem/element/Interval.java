package org.finlay.fem.element;

/**
 * The functions of one coordinate t, from 0 to 1 along a length h. The three continuous ones are 1
 * - t, t and t(1 - t). The two discontinuous ones are 1/h and (1 - 2t)/h, their derivatives.
 */
public record Interval(double length) {
  /** Gauss's rule of three points on 0 to 1: a place and a weight each. */
  public static final double[][] GAUSS = {
    {0.5 - Math.sqrt(0.15), 5 / 18.0}, {0.5, 8 / 18.0}, {0.5 + Math.sqrt(0.15), 5 / 18.0}
  };

  private static final double[] MASS = {
    1 / 3.0, 1 / 6.0, 1 / 12.0, 1 / 6.0, 1 / 3.0, 1 / 12.0, 1 / 12.0, 1 / 12.0, 1 / 30.0
  };
  private static final double[] DERIVATIVE = {-1, 1, 0, 0, 0, 1};

  static double continuous(int function, double t) {
    return function == 0 ? 1 - t : function == 1 ? t : t * (1 - t);
  }

  /** How much of a discontinuous function the derivative of a continuous one holds. */
  static double derivative(int discontinuous, int continuous) {
    return DERIVATIVE[3 * discontinuous + continuous];
  }

  /**
   * Multiplies three runs of numbers, one for each continuous function, by a unit length's mass
   * matrix.
   */
  static void weigh(double[] values, int run) {
    for (int i = 0; i < run; i++) {
      double start = values[i];
      double end = values[run + i];
      double middle = values[2 * run + i];
      for (int f = 0; f < 3; f++) {
        values[f * run + i] =
            MASS[3 * f] * start + MASS[3 * f + 1] * end + MASS[3 * f + 2] * middle;
      }
    }
  }

  double discontinuous(int function, double t) {
    return (function == 0 ? 1 : 1 - 2 * t) / length;
  }

  /** The integral of the product of two continuous functions. */
  public double mass(int one, int other) {
    return length * MASS[3 * one + other];
  }

  /** The integral of the square of a discontinuous function. The two are orthogonal. */
  public double discontinuousMass(int function) {
    return (function == 0 ? 1 : 1 / 3.0) / length;
  }

  /** The integral of the product of the derivatives of two continuous functions. */
  double stiffness(int one, int other) {
    return derivative(0, one) * derivative(0, other) * discontinuousMass(0)
        + derivative(1, one) * derivative(1, other) * discontinuousMass(1);
  }
}
