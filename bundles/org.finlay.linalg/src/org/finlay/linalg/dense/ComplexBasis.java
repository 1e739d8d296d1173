package org.finlay.linalg.dense;

import java.lang.ref.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;

/** A basis of any vectors, in whichever double-precision kernels there are. */
final class ComplexBasis extends Basis {
  private final Kernels kernels = Kernels.precise();

  ComplexBasis(int length) {
    super(length, length);
  }

  @Override
  void write(double[] vector, Panel column) {
    column.write(vector);
  }

  @Override
  SmallMatrix transposedTimes(int count, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(kernels, 0)) {
      Panel negated = work.zeros(count, vectors.size());
      Panel chunk = work.take(CHUNK, vectors.size());
      for (int from = top; from < bottom; from += CHUNK) {
        Panel rows = chunk.rowRange(0, Math.min(CHUNK, bottom - from));
        rows.write(vectors, from);
        for (int first = 0; first < count; first += PAGE) {
          Panel page = block(first, count, from, rows.rows());
          negated.rowRange(first, first + page.columns()).subtractTransposedProduct(page, rows);
        }
      }
      SmallMatrix product = new SmallMatrix(count, vectors.size());
      double[] column = new double[2 * count];
      for (int i = 0; i < vectors.size(); i++) {
        negated.columnRange(i, i + 1).read(column);
        product.setColumn(i, Vectors.scaled(Complex.real(-1), column));
      }
      return product;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  void subtractTimes(SmallMatrix weights, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(kernels, 0)) {
      Panel factors = work.take(size(), vectors.size());
      factors.write(IntStream.range(0, vectors.size()).mapToObj(weights::column).toList(), 0);
      Panel chunk = work.take(CHUNK, vectors.size());
      for (int from = top; from < bottom; from += CHUNK) {
        Panel rows = chunk.rowRange(0, Math.min(CHUNK, bottom - from));
        rows.write(vectors, from);
        for (int first = 0; first < size(); first += PAGE) {
          Panel page = block(first, size(), from, rows.rows());
          rows.subtractProduct(page, factors.rowRange(first, first + page.columns()));
        }
        rows.read(vectors, from);
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private Panel block(int first, int count, int row, int rows) {
    return page(first).block(row, row + rows, 0, Math.min(PAGE, count - first));
  }
}
