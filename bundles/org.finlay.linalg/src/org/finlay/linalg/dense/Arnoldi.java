package org.finlay.linalg.dense;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;

/** Finds the largest eigenvalues of an operator that is known only by its action. */
public final class Arnoldi {
  /** An approximate eigenpair, with its residual relative to the eigenvalue. */
  public record Pair(Complex value, double[] vector, double residual) {}

  private final UnaryOperator<double[]> operator;
  private final List<double[]> basis = new ArrayList<>();
  private SmallMatrix projection = new SmallMatrix(1, 0);
  private boolean exhausted;

  public Arnoldi(UnaryOperator<double[]> operator, double[] start) {
    this.operator = operator;
    basis.add(Vectors.scaled(Complex.real(1 / Vectors.norm(start)), start));
  }

  /** Grows the Krylov space by some steps, or until it is invariant. */
  public void advance(int steps) {
    for (int step = 0; step < steps && !exhausted; step++) {
      int last = basis.size() - 1;
      double[] next = operator.apply(basis.get(last));
      double before = Vectors.norm(next);
      projection = projection.resized(last + 2, last + 1);
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i <= last; i++) {
          Complex part = Vectors.inner(basis.get(i), next);
          projection.add(i, last, part);
          Vectors.addScaled(next, part.times(-1), basis.get(i));
        }
      }
      double norm = Vectors.norm(next);
      projection.set(last + 1, last, Complex.real(norm));
      exhausted = norm <= 1e-13 * before;
      if (!exhausted) {
        basis.add(Vectors.scaled(Complex.real(1 / norm), next));
      }
    }
  }

  /** Up to count pairs, the largest eigenvalue first. */
  public List<Pair> largest(int count) {
    return first(count, value -> true, value -> -value.abs());
  }

  /** Up to count pairs whose eigenvalues pass a test, by some rising figure of those. */
  public List<Pair> first(int count, Predicate<Complex> test, ToDoubleFunction<Complex> rank) {
    int size = projection.columns();
    SmallMatrix square = projection.resized(size, size);
    return Hessenberg.eigenvalues(square).stream()
        .filter(test)
        .sorted(Comparator.comparingDouble(rank))
        .limit(count)
        .map(value -> pair(value, Hessenberg.eigenvector(square, value)))
        .toList();
  }

  private Pair pair(Complex value, double[] weights) {
    int size = projection.columns();
    double[] vector = new double[basis.get(0).length];
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(vector, Complex.at(weights, i), basis.get(i));
    }
    double residual = projection.get(size, size - 1).times(Complex.at(weights, size - 1)).abs();
    return new Pair(value, vector, residual / value.abs());
  }
}
