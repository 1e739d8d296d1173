package org.finlay.linalg.dense;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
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

  /** A square matrix with some entries on its diagonal. */
  public static SmallMatrix diagonal(int size, IntFunction<Complex> entry) {
    SmallMatrix result = new SmallMatrix(size, size);
    for (int i = 0; i < size; i++) {
      result.set(i, i, entry.apply(i));
    }
    return result;
  }

  /** A copy whose imaginary parts are scaled. */
  public SmallMatrix withImaginaryTimes(double factor) {
    SmallMatrix result = resized(rows(), columns());
    for (int i = 1; i < 2 * rows() * columns(); i += 2) {
      result.values.data[i] *= factor;
    }
    return result;
  }

  /** The largest singular value. */
  public double norm() {
    return NormOps_DDRM.inducedP2(realForm());
  }

  /** The nearest matrix that has no singular value above 1. */
  public SmallMatrix contracted() {
    SingularValueDecomposition_F64<DMatrixRMaj> parts =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!parts.decompose(realForm())) {
      throw new ArithmeticException("A matrix has no singular values.");
    }
    DMatrixRMaj left = parts.getU(null, false);
    CommonOps_DDRM.multCols(
        left, Arrays.stream(parts.getSingularValues()).map(value -> Math.min(1, value)).toArray());
    DMatrixRMaj real = CommonOps_DDRM.multTransB(left, parts.getV(null, false), null);
    SmallMatrix result = new SmallMatrix(rows(), columns());
    for (int row = 0; row < rows(); row++) {
      for (int column = 0; column < columns(); column++) {
        result.set(row, column, new Complex(real.get(row, column), real.get(rows() + row, column)));
      }
    }
    return result;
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

  public SmallMatrix times(Complex factor) {
    SmallMatrix result = new SmallMatrix(rows(), columns());
    result.add(factor, this);
    return result;
  }

  public SmallMatrix plus(SmallMatrix other) {
    SmallMatrix result = resized(rows(), columns());
    result.add(Complex.ONE, other);
    return result;
  }

  public SmallMatrix minus(SmallMatrix other) {
    return plus(other.times(Complex.real(-1)));
  }

  /** A copy of the entries at which some rows and columns cross. */
  public SmallMatrix picked(int[] rows, int[] columns) {
    SmallMatrix result = new SmallMatrix(rows.length, columns.length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        result.set(row, column, get(rows[row], columns[column]));
      }
    }
    return result;
  }

  /** A copy of some rows. */
  public SmallMatrix pickedRows(int[] rows) {
    return picked(rows, IntStream.range(0, columns()).toArray());
  }

  /** A copy of one column. */
  public SmallMatrix pickedColumn(int column) {
    return picked(IntStream.range(0, rows()).toArray(), new int[] {column});
  }

  /** Overwrites some rows with those of another matrix. */
  public void setRows(int[] rows, SmallMatrix source) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(
          source.values.data,
          2 * row * columns(),
          values.data,
          2 * rows[row] * columns(),
          2 * columns());
    }
  }

  public SmallMatrix inverse() {
    return solve(identity(rows()));
  }

  /** The mean of a square matrix and its transpose. */
  public SmallMatrix symmetrised() {
    return plus(transposed()).times(Complex.real(0.5));
  }

  /** The largest magnitude of an entry. */
  public double largest() {
    return distance(new SmallMatrix(rows(), columns()));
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

  /** [Re, -Im; Im, Re], which has the same singular values. */
  private DMatrixRMaj realForm() {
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
    return real;
  }
}
