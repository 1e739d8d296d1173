package org.finlay.linalg.dense;

import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.finlay.linalg.Complex;

/**
 * A basis of real vectors on OpenBLAS, in half the memory of a complex one. The real and the
 * imaginary part of each other operand are columns of their own, so the products are real too.
 */
@SuppressWarnings("resource") // The pointers made here are views, which own nothing.
final class RealBasis extends Basis {
  RealBasis(int length) {
    super(length, (length + 1) / 2);
  }

  @Override
  void write(double[] vector, Panel column) {
    double[] reals = new double[2 * column.rows()];
    for (int i = 0; i < vector.length / 2; i++) {
      reals[i] = vector[2 * i];
    }
    column.write(reals);
  }

  @Override
  SmallMatrix transposedTimes(int count, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(Kernels.DOUBLE, 0)) {
      Panel negated = work.zeros(count, vectors.size());
      Panel chunk = work.take(CHUNK, vectors.size());
      double[] parts = new double[2 * CHUNK];
      for (int from = top; from < bottom; from += CHUNK) {
        int rows = Math.min(CHUNK, bottom - from);
        part(vectors, from, rows, parts, chunk);
        for (int first = 0; first < count; first += PAGE) {
          openblas_nolapack.cblas_dgemm(
              NativeStore.COLUMN_MAJOR,
              NativeStore.form(true),
              NativeStore.form(false),
              Math.min(PAGE, count - first),
              2 * vectors.size(),
              rows,
              -1,
              at(page(first), from),
              2 * page(first).stride(),
              at(chunk, 0),
              CHUNK,
              1,
              at(negated, first),
              count);
        }
      }
      SmallMatrix product = new SmallMatrix(count, vectors.size());
      double[] column = new double[2 * count];
      for (int i = 0; i < vectors.size(); i++) {
        negated.columnRange(i, i + 1).read(column);
        for (int row = 0; row < count; row++) {
          product.set(row, i, new Complex(-column[row], -column[count + row]));
        }
      }
      return product;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  void subtractTimes(SmallMatrix weights, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(Kernels.DOUBLE, 0)) {
      Panel factors = work.take(size(), vectors.size());
      part(
          IntStream.range(0, vectors.size()).mapToObj(weights::column).toList(),
          0,
          size(),
          new double[2 * size()],
          factors);
      Panel chunk = work.take(CHUNK, vectors.size());
      double[] parts = new double[2 * CHUNK];
      for (int from = top; from < bottom; from += CHUNK) {
        int rows = Math.min(CHUNK, bottom - from);
        part(vectors, from, rows, parts, chunk);
        for (int first = 0; first < size(); first += PAGE) {
          openblas_nolapack.cblas_dgemm(
              NativeStore.COLUMN_MAJOR,
              NativeStore.form(false),
              NativeStore.form(false),
              rows,
              2 * vectors.size(),
              Math.min(PAGE, size() - first),
              -1,
              at(page(first), from),
              2 * page(first).stride(),
              at(factors, first),
              size(),
              1,
              at(chunk, 0),
              CHUNK);
        }
        for (int column = 0; column < vectors.size(); column++) {
          chunk.columnRange(column, column + 1).read(parts);
          double[] vector = vectors.get(column);
          for (int i = 0; i < rows; i++) {
            vector[2 * (from + i)] = parts[i];
            vector[2 * (from + i) + 1] = parts[CHUNK + i];
          }
        }
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /**
   * Fills each column of a panel with some real parts of a vector, and from its middle on the rest.
   */
  private static void part(
      List<double[]> vectors, int from, int rows, double[] parts, Panel target) {
    int middle = target.rows();
    for (int column = 0; column < vectors.size(); column++) {
      double[] vector = vectors.get(column);
      for (int i = 0; i < rows; i++) {
        parts[i] = vector[2 * (from + i)];
        parts[middle + i] = vector[2 * (from + i) + 1];
      }
      target.columnRange(column, column + 1).write(parts);
    }
  }

  /** The address of one of the real numbers that a panel is made of. */
  private static DoublePointer at(Panel panel, int index) {
    Pointer start = NativeStore.address(panel);
    return new DoublePointer(start).position(start.position() / Double.BYTES + index);
  }
}
