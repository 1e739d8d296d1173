package org.finlay.fem.element;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.finlay.linalg.Complex;
import org.locationtech.jts.geom.Coordinate;

/**
 * The second-order Nédélec prism. Its first 24 functions are the triangle's vector functions times
 * the continuous functions of z; the other 12 point along z, and are the triangle's scalar
 * functions times the discontinuous ones. Its matrices are sums of Kronecker products.
 */
public final class Prism implements CellMatrices {
  public static final int FUNCTIONS = 36;

  private static final int VECTORS = TriangleBasis.VECTORS;
  private static final int SCALARS = TriangleBasis.SCALARS;

  /** The numbers in the vector functions of one function of z. */
  private static final int RUN = 2 * VECTORS;

  private final TriangleBasis base;
  private final Interval height;

  /** The permittivity for a level field, over that along z. */
  private final double inPlane;

  Prism(TriangleBasis base, Interval height, double inPlane) {
    this.inPlane = inPlane;
    this.base = base;
    this.height = height;
  }

  /** Whether one of its functions points along z. */
  public static boolean isUpright(int function) {
    return function >= vertical(0, 0);
  }

  static int transverse(int vector, int continuous) {
    return continuous * VECTORS + vector;
  }

  static int vertical(int scalar, int discontinuous) {
    return 3 * VECTORS + discontinuous * SCALARS + scalar;
  }

  /** K is ∫ curl N · curl N, and M is ∫ N · N. */
  @Override
  public void addMatrix(Complex stiffness, Complex mass, double[] matrix) {
    for (int f = 0; f < 3; f++) {
      for (int g = 0; g < 3; g++) {
        int corner = transverse(0, f) * FUNCTIONS + transverse(0, g);
        addBlock(matrix, corner, FUNCTIONS, 1, base.curl(), stiffness.times(height.mass(f, g)));
        addBlock(
            matrix,
            corner,
            FUNCTIONS,
            1,
            base.mass(),
            stiffness.times(height.stiffness(f, g)).plus(mass.times(inPlane * height.mass(f, g))));
      }
    }
    for (int d = 0; d < 2; d++) {
      double own = height.discontinuousMass(d);
      int z = vertical(0, d);
      addBlock(
          matrix, z * FUNCTIONS + z, FUNCTIONS, 1, base.scalarStiffness(), stiffness.times(own));
      addBlock(matrix, z * FUNCTIONS + z, FUNCTIONS, 1, base.scalarMass(), mass.times(own));
      for (int f = 0; f < 3; f++) {
        Complex coupling = stiffness.times(-own * Interval.derivative(d, f));
        addBlock(
            matrix, transverse(0, f) * FUNCTIONS + z, FUNCTIONS, 1, base.massGradient(), coupling);
        addBlock(
            matrix, z * FUNCTIONS + transverse(0, f), 1, FUNCTIONS, base.massGradient(), coupling);
      }
    }
  }

  /** The curl is taken by differences first, so that a gradient has none even after rounding. */
  @Override
  public void multiply(double[] field, double[] stiffness, double[] mass) {
    double[] twist = twist(field);
    for (int d = 0; d < 2; d++) {
      vectorProduct(height.discontinuousMass(d), base.mass().data, twist, d * RUN, twist);
      TriangleBasis.setDivergence(twist, d * RUN, stiffness, 2 * vertical(0, d));
      scalarProduct(
          height.discontinuousMass(d), base.scalarMass().data, field, 2 * vertical(0, d), mass);
    }
    for (int f = 0; f < 3; f++) {
      base.setCurlProduct(height.length(), field, f * RUN, stiffness);
      vectorProduct(inPlane * height.length(), base.mass().data, field, f * RUN, mass);
    }
    Interval.weigh(stiffness, RUN);
    Interval.weigh(mass, RUN);
    for (int i = 0; i < RUN; i++) {
      stiffness[i] -= twist[i];
      stiffness[RUN + i] += twist[i];
      stiffness[2 * RUN + i] += twist[RUN + i];
    }
  }

  /** Splits ∫ |curl E|² + weight |E|² by how the field varies across the cell. */
  Variation variation(double[] field, double weight) {
    double[] twist = twist(field);
    double[] product = new double[2 * FUNCTIONS];
    double[] byOrder = new double[2];
    double varying = 0;
    for (int d = 0; d < 2; d++) {
      vectorProduct(1, base.mass().data, twist, d * RUN, product);
      double own = dot(twist, product, d * RUN, RUN);
      varying +=
          height.discontinuousMass(d)
              * (own - base.meanEnergy(0, twist, d * RUN) - base.meanEnergy(1, twist, d * RUN));
      scalarProduct(weight, base.scalarMass().data, field, 2 * vertical(0, d), product);
      byOrder[d] =
          height.discontinuousMass(d)
              * (own + dot(field, product, 2 * vertical(0, d), 2 * SCALARS));
    }
    // The transverse field's mean along z stands for all of it.
    double[] level = new double[RUN];
    Arrays.setAll(level, i -> (field[i] + field[RUN + i]) / 2 + field[2 * RUN + i] / 6);
    base.setCurlProduct(1, level, 0, product);
    double own = dot(level, product, 0, RUN);
    vectorProduct(weight, base.mass().data, level, 0, product);
    own += dot(level, product, 0, RUN);
    double mean =
        base.meanEnergy(2, level, 0)
            + weight * (base.meanEnergy(0, level, 0) + base.meanEnergy(1, level, 0));
    return new Variation(
        byOrder[0] + byOrder[1] + height.length() * own,
        Math.max(0, varying + height.length() * (own - mean)),
        byOrder[1]);
  }

  /** Writes a field and then its curl, above a point and some share of the way up. */
  public void evaluate(Coordinate point, double share, double[] field, double[] values) {
    double[][] vectors = base.vectorsAt(point);
    double[] scalars = base.scalarsAt(point);
    Arrays.fill(values, 0);
    for (int part = 0; part < 2; part++) {
      for (int i = 0; i < VECTORS; i++) {
        double level = 0;
        double twist = 0;
        for (int f = 0; f < 3; f++) {
          double weight = field[2 * transverse(i, f) + part];
          level += weight * Interval.continuous(f, share);
          twist +=
              weight
                  * (Interval.derivative(0, f) * height.discontinuous(0, share)
                      + Interval.derivative(1, f) * height.discontinuous(1, share));
        }
        for (int s = 0; s < SCALARS; s++) {
          double upright =
              field[2 * vertical(s, 0) + part] * height.discontinuous(0, share)
                  + field[2 * vertical(s, 1) + part] * height.discontinuous(1, share);
          twist -= upright * TriangleBasis.GRADIENT.unsafe_get(i, s);
          values[4 + part] += i == 0 ? upright * scalars[s] : 0;
        }
        values[part] += level * vectors[0][i];
        values[2 + part] += level * vectors[1][i];
        values[6 + part] -= twist * vectors[1][i];
        values[8 + part] += twist * vectors[0][i];
        values[10 + part] += level * vectors[2][i];
      }
    }
  }

  /** The horizontal part of the curl is ∂E/∂z - ∇Ez, turned by a right angle. */
  static double[] twist(double[] field) {
    double[] twist = new double[2 * RUN];
    for (int i = 0; i < RUN; i++) {
      twist[i] = field[RUN + i] - field[i];
      twist[RUN + i] = field[2 * RUN + i];
    }
    for (int d = 0; d < 2; d++) {
      TriangleBasis.subtractGradient(field, 2 * vertical(0, d), twist, d * RUN);
    }
    return twist;
  }

  private static double dot(double[] one, double[] other, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static void addBlock(
      double[] matrix, int corner, int rowStep, int columnStep, DMatrixRMaj block, Complex factor) {
    double re = factor.re();
    double im = factor.im();
    for (int i = 0; i < block.numRows && (re != 0 || im != 0); i++) {
      for (int j = 0; j < block.numCols; j++) {
        int entry = 2 * (corner + i * rowStep + j * columnStep);
        matrix[entry] += re * block.data[i * block.numCols + j];
        matrix[entry + 1] += im * block.data[i * block.numCols + j];
      }
    }
  }

  /**
   * Sets a run of y, which may be x, to a multiple of a matrix times that run of x. Unrolling keeps
   * x in registers.
   */
  private static void vectorProduct(
      double factor, double[] matrix, double[] x, int at, double[] y) {
    for (int part = at; part < at + 2; part++) {
      double x0 = x[part];
      double x1 = x[part + 2];
      double x2 = x[part + 4];
      double x3 = x[part + 6];
      double x4 = x[part + 8];
      double x5 = x[part + 10];
      double x6 = x[part + 12];
      double x7 = x[part + 14];
      for (int i = 0; i < VECTORS; i++) {
        int row = i * VECTORS;
        double low =
            matrix[row] * x0 + matrix[row + 1] * x1 + matrix[row + 2] * x2 + matrix[row + 3] * x3;
        double high =
            matrix[row + 4] * x4
                + matrix[row + 5] * x5
                + matrix[row + 6] * x6
                + matrix[row + 7] * x7;
        y[part + 2 * i] = factor * (low + high);
      }
    }
  }

  /** The same for the scalar functions. */
  private static void scalarProduct(
      double factor, double[] matrix, double[] x, int at, double[] y) {
    for (int part = at; part < at + 2; part++) {
      double x0 = x[part];
      double x1 = x[part + 2];
      double x2 = x[part + 4];
      double x3 = x[part + 6];
      double x4 = x[part + 8];
      double x5 = x[part + 10];
      for (int i = 0; i < SCALARS; i++) {
        int row = i * SCALARS;
        double low = matrix[row] * x0 + matrix[row + 1] * x1 + matrix[row + 2] * x2;
        double high = matrix[row + 3] * x3 + matrix[row + 4] * x4 + matrix[row + 5] * x5;
        y[part + 2 * i] = factor * (low + high);
      }
    }
  }
}
