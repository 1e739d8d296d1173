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

  private final TriangleBasis base;
  private final Interval height;

  Prism(TriangleBasis base, Interval height) {
    this.base = base;
    this.height = height;
  }

  static int transverse(int vector, int continuous) {
    return continuous * VECTORS + vector;
  }

  static int vertical(int scalar, int discontinuous) {
    return 3 * VECTORS + discontinuous * SCALARS + scalar;
  }

  /** K is ∫ curl N · curl N, and M is ∫ N · N. */
  @Override
  public void addMatrix(Complex factor, double[] matrix) {
    for (int f = 0; f < 3; f++) {
      for (int g = 0; g < 3; g++) {
        int corner = transverse(0, f) * FUNCTIONS + transverse(0, g);
        addBlock(matrix, corner, FUNCTIONS, 1, base.curl(), height.mass(f, g), 0);
        addBlock(
            matrix,
            corner,
            FUNCTIONS,
            1,
            base.mass(),
            height.stiffness(f, g) + factor.re() * height.mass(f, g),
            factor.im() * height.mass(f, g));
      }
    }
    for (int d = 0; d < 2; d++) {
      double mass = height.discontinuousMass(d);
      int z = vertical(0, d);
      addBlock(matrix, z * FUNCTIONS + z, FUNCTIONS, 1, base.scalarStiffness(), mass, 0);
      addBlock(
          matrix,
          z * FUNCTIONS + z,
          FUNCTIONS,
          1,
          base.scalarMass(),
          factor.re() * mass,
          factor.im() * mass);
      for (int f = 0; f < 3; f++) {
        double coupling = -mass * Interval.derivative(d, f);
        addBlock(
            matrix,
            transverse(0, f) * FUNCTIONS + z,
            FUNCTIONS,
            1,
            base.massGradient(),
            coupling,
            0);
        addBlock(
            matrix,
            z * FUNCTIONS + transverse(0, f),
            1,
            FUNCTIONS,
            base.massGradient(),
            coupling,
            0);
      }
    }
  }

  @Override
  public void multiply(double[] field, double[] stiffness, double[] mass) {
    Arrays.fill(stiffness, 0);
    Arrays.fill(mass, 0);
    double[] curled = new double[2 * 3 * VECTORS];
    double[] weighed = new double[2 * 3 * VECTORS];
    for (int f = 0; f < 3; f++) {
      addProduct(curled, f * VECTORS, 1, base.curl(), field, transverse(0, f));
      addProduct(weighed, f * VECTORS, 1, base.mass(), field, transverse(0, f));
    }
    for (int f = 0; f < 3; f++) {
      for (int g = 0; g < 3; g++) {
        addRun(stiffness, transverse(0, f), height.mass(f, g), curled, g * VECTORS);
        addRun(mass, transverse(0, f), height.mass(f, g), weighed, g * VECTORS);
      }
    }
    double[] twist = curled;
    for (int d = 0; d < 2; d++) {
      // The horizontal part of the curl is ∂E/∂z - ∇Ez, turned by a right angle.
      double weight = height.discontinuousMass(d);
      Arrays.fill(twist, 0);
      addProduct(twist, 0, -weight, base.massGradient(), field, vertical(0, d));
      for (int f = 0; f < 3; f++) {
        addRun(twist, 0, weight * Interval.derivative(d, f), weighed, f * VECTORS);
      }
      for (int f = 0; f < 3; f++) {
        addRun(stiffness, transverse(0, f), Interval.derivative(d, f), twist, 0);
      }
      for (int i = 0; i < VECTORS * SCALARS; i++) {
        double entry = TriangleBasis.GRADIENT.data[i];
        if (entry != 0) {
          stiffness[2 * vertical(i % SCALARS, d)] -= entry * twist[2 * (i / SCALARS)];
          stiffness[2 * vertical(i % SCALARS, d) + 1] -= entry * twist[2 * (i / SCALARS) + 1];
        }
      }
      addProduct(mass, vertical(0, d), weight, base.scalarMass(), field, vertical(0, d));
    }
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

  private static void addBlock(
      double[] matrix,
      int corner,
      int rowStep,
      int columnStep,
      DMatrixRMaj block,
      double re,
      double im) {
    for (int i = 0; i < block.numRows; i++) {
      for (int j = 0; j < block.numCols; j++) {
        int entry = 2 * (corner + i * rowStep + j * columnStep);
        matrix[entry] += re * block.data[i * block.numCols + j];
        matrix[entry + 1] += im * block.data[i * block.numCols + j];
      }
    }
  }

  private static void addProduct(
      double[] y, int to, double factor, DMatrixRMaj matrix, double[] x, int from) {
    double[] entries = matrix.data;
    int columns = matrix.numCols;
    for (int i = 0; i < matrix.numRows; i++) {
      double re = 0;
      double im = 0;
      for (int j = 0; j < columns; j++) {
        re += entries[i * columns + j] * x[2 * (from + j)];
        im += entries[i * columns + j] * x[2 * (from + j) + 1];
      }
      y[2 * (to + i)] += factor * re;
      y[2 * (to + i) + 1] += factor * im;
    }
  }

  private static void addRun(double[] y, int to, double factor, double[] x, int from) {
    for (int i = 0; i < 2 * VECTORS; i++) {
      y[2 * to + i] += factor * x[2 * from + i];
    }
  }
}
