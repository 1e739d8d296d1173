package org.finlay.linalg.dense;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;

/** A growing list of long vectors off the heap, multiplied as the columns of one matrix V. */
public final class Basis implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Vectors are kept in pages of so many. The system backs a page only as it is filled. */
  private static final int PAGE = 16;

  /** So many rows of the other operand stay in a core's cache while the pages pass. */
  private static final int CHUNK = 1024;

  /** Sums are made in so many parts whatever the threads, so that they round alike. */
  private static final int PARTS = 16;

  private final int length;
  private final Kernels kernels = Kernels.precise();
  private final List<Panel> pages = new ArrayList<>();
  private final Cleaner.Cleanable cleaning;
  private int size;

  /** A basis that is never closed is freed when nothing refers to it. */
  public Basis(int length) {
    this.length = length;
    List<Panel> held = pages;
    cleaning =
        CLEANER.register(
            this,
            () -> {
              held.forEach(Panel::free);
              held.clear();
            });
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return (long) size * length * kernels.bytesPerEntry();
  }

  public void add(double[] vector) {
    if (size % PAGE == 0) {
      pages.add(kernels.allocate(length, PAGE));
    }
    pages.get(size / PAGE).columnRange(size % PAGE, size % PAGE + 1).write(vector);
    size++;
  }

  /** A copy of one of its vectors. */
  public double[] get(int index) {
    double[] vector = new double[2 * length];
    pages.get(index / PAGE).columnRange(index % PAGE, index % PAGE + 1).read(vector);
    Reference.reachabilityFence(this);
    return vector;
  }

  /** Vᵀ W for the first vectors of V, without conjugation. */
  public SmallMatrix transposedTimes(int count, List<double[]> vectors, Workers workers) {
    SmallMatrix sum = new SmallMatrix(count, vectors.size());
    workers
        .map(PARTS, part -> transposedTimes(count, vectors, row(part), row(part + 1)))
        .forEach(part -> sum.add(Complex.ONE, part));
    return sum;
  }

  /** Vᴴ W. */
  public SmallMatrix adjointTimes(List<double[]> vectors, Workers workers) {
    workers.forEach(vectors.size(), i -> Vectors.conjugate(vectors.get(i)));
    SmallMatrix product = transposedTimes(size, vectors, workers);
    workers.forEach(
        vectors.size(),
        i -> {
          Vectors.conjugate(vectors.get(i));
          double[] column = product.column(i);
          Vectors.conjugate(column);
          product.setColumn(i, column);
        });
    return product;
  }

  /** Overwrites some vectors W with W - V C. */
  public void subtractTimes(SmallMatrix weights, List<double[]> vectors, Workers workers) {
    workers.forEach(PARTS, part -> subtractTimes(weights, vectors, row(part), row(part + 1)));
  }

  /** V times a column. */
  public double[] times(SmallMatrix weights) {
    double[] vector = new double[2 * length];
    SmallMatrix negated = new SmallMatrix(size, 1);
    negated.add(Complex.real(-1), weights);
    subtractTimes(negated, List.of(vector), 0, length);
    return vector;
  }

  @Override
  public void close() {
    cleaning.clean();
  }

  private SmallMatrix transposedTimes(int count, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(kernels, 0)) {
      Panel negated = work.zeros(count, vectors.size());
      Panel chunk = work.take(CHUNK, vectors.size());
      for (int from = top; from < bottom; from += CHUNK) {
        Panel rows = chunk.rowRange(0, Math.min(CHUNK, bottom - from));
        rows.write(vectors, from);
        for (int first = 0; first < count; first += PAGE) {
          Panel page = page(first, count, from, rows.rows());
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

  private void subtractTimes(SmallMatrix weights, List<double[]> vectors, int top, int bottom) {
    try (Arena work = new Arena(kernels, 0)) {
      Panel factors = work.take(size, vectors.size());
      factors.write(IntStream.range(0, vectors.size()).mapToObj(weights::column).toList(), 0);
      Panel chunk = work.take(CHUNK, vectors.size());
      for (int from = top; from < bottom; from += CHUNK) {
        Panel rows = chunk.rowRange(0, Math.min(CHUNK, bottom - from));
        rows.write(vectors, from);
        for (int first = 0; first < size; first += PAGE) {
          Panel page = page(first, size, from, rows.rows());
          rows.subtractProduct(page, factors.rowRange(first, first + page.columns()));
        }
        rows.read(vectors, from);
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private Panel page(int first, int count, int row, int rows) {
    return pages.get(first / PAGE).block(row, row + rows, 0, Math.min(PAGE, count - first));
  }

  private int row(int part) {
    return (int) ((long) length * part / PARTS);
  }
}
