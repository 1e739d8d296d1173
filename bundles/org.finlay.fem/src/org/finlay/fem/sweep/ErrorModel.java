package org.finlay.fem.sweep;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * What the mesh's errors do to S. A cell that misses some share of a field's energy acts as if its
 * terms in A were too large by that share. A is symmetric, so to first order S then lacks xᵀ δA x /
 * 2jk, with its sign and its phase. Projected on a sweep's basis, that costs next to nothing at
 * each frequency.
 */
final class ErrorModel {
  private final FieldSystem system;
  private final double hertz;

  /** For each term of the system, and then for the dispersion at that frequency. */
  private final SmallMatrix[] projected;

  ErrorModel(
      FieldSystem system, ErrorEstimate estimate, double hertz, Basis basis, Workers workers) {
    this.system = system;
    this.hertz = hertz;
    FieldSystem.Excess excess = system.excess(estimate, hertz);
    int size = basis.size();
    projected = new SmallMatrix[system.termCount() + 1];
    Arrays.setAll(projected, term -> new SmallMatrix(size, size));
    int batch = Math.min(size, ReducedModel.batch(size, workers.count()));
    double[][][] products = new double[batch][projected.length][2 * system.size()];
    for (int from = 0; from < size; from += batch) {
      int first = from;
      int count = Math.min(batch, size - from);
      workers.forEach(count, i -> excess.multiply(basis.get(first + i), products[i]));
      SmallMatrix entries =
          basis.transposedTimes(
              first + count,
              Stream.of(products).limit(count).flatMap(Stream::of).toList(),
              workers);
      ReducedModel.setSymmetric(projected, entries, first);
    }
  }

  /** By cause, the true S less the solved one, for fields that some weights of the basis give. */
  Map<ErrorCause, SmallMatrix> changes(double at, SmallMatrix weights) {
    Map<ErrorCause, SmallMatrix> changes = new EnumMap<>(ErrorCause.class);
    Complex[] coefficients = system.coefficients(at);
    Complex scale = Complex.imaginary(2 * Vacuum.wavenumber(at)).inverse();
    for (int term = 0; term < projected.length; term++) {
      boolean isOwn = term < coefficients.length;
      Complex factor = isOwn ? coefficients[term] : Complex.real(Math.pow(at / hertz, 4));
      changes.merge(
          isOwn ? system.cause(term) : ErrorCause.DISPERSION,
          weights.transposed().times(projected[term].times(weights)).times(factor.times(scale)),
          SmallMatrix::plus);
    }
    return changes;
  }
}
