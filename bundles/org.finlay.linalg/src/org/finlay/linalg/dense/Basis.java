package org.finlay.linalg.dense;

import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;

/** A growing list of long vectors off the heap, multiplied as the columns of one matrix V. */
public abstract sealed class Basis implements AutoCloseable permits ComplexBasis, RealBasis {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Vectors are kept in pages of so many. The system backs a page only as it is filled. */
  static final int PAGE = 16;

  /** So many rows of the other operand stay in a core's cache while the pages pass. */
  static final int CHUNK = 1024;

  /** Sums are made in so many parts whatever the threads, so that they round alike. */
  private static final int PARTS = 16;

  private final int length;
  private final int entries;
  private final Kernels kernels = Kernels.precise();
  private final List<Panel> pages = new ArrayList<>();
  private final Cleaner.Cleanable cleaning;
  private int size;

  /** Takes the complex entries that a vector is kept in. */
  Basis(int length, int entries) {
    this.entries = entries;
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

  /**
   * An empty one. If it is never closed, it is freed when nothing refers to it.
   *
   * @param isReal whether its vectors will have no imaginary parts
   */
  public static Basis of(int length, boolean isReal) {
    return isReal && canBeReal() ? new RealBasis(length) : new ComplexBasis(length);
  }

  /** Whether real vectors are kept in half the memory, which needs OpenBLAS. */
  public static boolean canBeReal() {
    return Kernels.precise() == Kernels.DOUBLE;
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return (long) size * entries * kernels.bytesPerEntry();
  }

  public void add(double[] vector) {
    if (size % PAGE == 0) {
      pages.add(kernels.allocate(entries, PAGE));
    }
    write(vector, page(size).columnRange(size % PAGE, size % PAGE + 1));
    size++;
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

  abstract void write(double[] vector, Panel column);

  /** The part of Vᵀ W that some rows give. */
  abstract SmallMatrix transposedTimes(int count, List<double[]> vectors, int top, int bottom);

  abstract void subtractTimes(SmallMatrix weights, List<double[]> vectors, int top, int bottom);

  /** The page that holds a vector. */
  final Panel page(int index) {
    return pages.get(index / PAGE);
  }

  private int row(int part) {
    return (int) ((long) length * part / PARTS);
  }
}
