package org.finlay.linalg.dense;

import java.io.Serializable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;

/** A small dense complex matrix, on EJML. */
public final class SmallMatrix implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ZMatrixRMaj values;

  public SmallMatrix(int rows, int columns) {
    this(new ZMatrixRMaj(rows, columns));
  }

  private SmallMatrix(ZMatrixRMaj values) {
    this.values = values;
  }

  public static SmallMatrix identity(int size) {
    return new SmallMatrix(CommonOps_ZDRM.identity(size));
  }

  /** The largest singular value, which the real form [Re, -Im; Im, Re] shares. */
  public double norm() {
    DMatrixRMaj real = new DMatrixRMaj(2 * rows(), 2 * columns());
    for (int row = 0; row < rows(); row++) {
      for (int column = 0; column < columns(); column++) {
        Complex entry = get(row, column);
        real.set(row, column, entry.re());
        real.set(rows() + row, columns() + column, entry.re());
        real.set(rows() + row, column, entry.im());
        real.set(row, columns() + column, -entry.im());
      }
    }
    return NormOps_DDRM.inducedP2(real);
  }

  public int rows() {
    return values.numRows;
  }

  public int columns() {
    return values.numCols;
  }

  public Complex get(int row, int column) {
    return Complex.at(values.data, row * columns() + column);
  }

  public void set(int row, int column, Complex value) {
    values.set(row, column, value.re(), value.im());
  }

  public void add(int row, int column, Complex value) {
    value.addTo(values.data, row * columns() + column);
  }

  /** Adds a multiple of a matrix of the same size. */
  public void add(Complex factor, SmallMatrix other) {
    Vectors.addScaled(values.data, factor, other.values.data);
  }

  /** A column, as an interleaved array. */
  public double[] column(int column) {
    double[] result = new double[2 * rows()];
    for (int row = 0; row < rows(); row++) {
      get(row, column).addTo(result, row);
    }
    return result;
  }

  public void setColumn(int column, double[] entries) {
    for (int row = 0; row < rows(); row++) {
      set(row, column, Complex.at(entries, row));
    }
  }

  /** A copy that is cut, or padded with zeros, to another size. */
  public SmallMatrix resized(int rows, int columns) {
    SmallMatrix result = new SmallMatrix(rows, columns);
    for (int row = 0; row < Math.min(rows, rows()); row++) {
      System.arraycopy(
          values.data,
          2 * row * columns(),
          result.values.data,
          2 * row * columns,
          2 * Math.min(columns, columns()));
    }
    return result;
  }

  public SmallMatrix times(SmallMatrix other) {
    SmallMatrix result = new SmallMatrix(rows(), other.columns());
    if (columns() > 0) {
      CommonOps_ZDRM.mult(values, other.values, result.values);
    }
    return result;
  }

  /** The transpose, without conjugation. */
  public SmallMatrix transposed() {
    return new SmallMatrix(CommonOps_ZDRM.transpose(values, null));
  }

  /** The x for which this times x is the right side. */
  public SmallMatrix solve(SmallMatrix rightSide) {
    SmallMatrix result = new SmallMatrix(columns(), rightSide.columns());
    if (rows() > 0 && !CommonOps_ZDRM.solve(values, rightSide.values, result.values)) {
      throw new ArithmeticException("A dense matrix is singular.");
    }
    return result;
  }

  /** The largest difference between two corresponding entries. */
  public double distance(SmallMatrix other) {
    double largest = 0;
    for (int i = 0; i < rows() * columns(); i++) {
      largest =
          Math.max(
              largest, Complex.at(values.data, i).minus(Complex.at(other.values.data, i)).abs());
    }
    return largest;
  }
}
