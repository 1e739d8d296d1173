package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * What the mesh's errors do to S. A cell that misses some share of a field's energy acts as if its
 * terms in A were too large by that share. A is symmetric, so to first order S then lacks xᵀ δA x /
 * 2jk, with its sign and its phase. Projected on the few fields that span a sweep's solutions, that
 * costs next to nothing at each frequency.
 */
final class ErrorModel {
  /**
   * The share of any solution that those fields may leave out, where the box is some wavelengths
   * wide.
   */
  private static final double LEFT_OUT = 3e-3;

  private final FieldSystem system;
  private final double hertz;

  /** For each term of the system, and then for the dispersion at that frequency. */
  private final SmallMatrix[] projected;

  /** Takes weights of the sweep's basis to those of the fields here. */
  private final SmallMatrix reduction;

  ErrorModel(
      FieldSystem system,
      ErrorEstimate estimate,
      List<ReducedModel.Answer> answers,
      Basis basis,
      Workers workers) {
    this.system = system;
    hertz = answers.get(answers.size() - 1).loads().hertz();
    FieldSystem.Excess excess = system.excess(estimate, hertz);
    List<double[]> spanning = spanning(answers);
    int size = spanning.size();
    SmallMatrix fields = new SmallMatrix(basis.size(), size);
    SmallMatrix conjugates = new SmallMatrix(basis.size(), size);
    for (int i = 0; i < size; i++) {
      fields.setColumn(i, spanning.get(i));
      Vectors.conjugate(spanning.get(i));
      conjugates.setColumn(i, spanning.get(i));
    }
    reduction = conjugates.transposed();
    projected = new SmallMatrix[system.termCount() + 1];
    Arrays.setAll(projected, term -> new SmallMatrix(size, size));
    int batch = Math.min(size, ReducedModel.batch(size, workers.count()));
    double[][][] products = new double[batch][projected.length][2 * system.size()];
    for (int from = 0; from < size; from += batch) {
      int first = from;
      int count = Math.min(batch, size - from);
      workers.forEach(
          count,
          i -> excess.multiply(basis.times(fields.pickedColumn(first + i)), products[i], workers));
      SmallMatrix entries =
          basis.transposedTimes(
              basis.size(), Stream.of(products).limit(count).flatMap(Stream::of).toList(), workers);
      ReducedModel.setSymmetric(projected, fields.transposed().times(entries), first);
    }
  }

  /** By cause, the true S less the solved one, for fields that some weights of the basis give. */
  Map<ErrorCause, SmallMatrix> changes(double at, SmallMatrix ofBasis) {
    SmallMatrix weights = reduction.times(ofBasis);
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

  /**
   * Orthonormal weights of the basis, from Gram and Schmidt's method with the longest remainder
   * first.
   */
  private List<double[]> spanning(List<ReducedModel.Answer> answers) {
    List<double[]> remainders = new ArrayList<>();
    for (ReducedModel.Answer answer : answers) {
      // In a box that is small against the wavelength, H is a small part of the field's unknowns.
      double share =
          LEFT_OUT * Math.min(1, Vacuum.wavenumber(answer.loads().hertz()) * system.extent());
      for (int port = 0; port < answer.weights().columns(); port++) {
        double[] weights = answer.weights().column(port);
        remainders.add(Vectors.scaled(Complex.real(1 / (share * Vectors.norm(weights))), weights));
      }
    }
    List<double[]> found = new ArrayList<>();
    while (2 * found.size() < remainders.get(0).length) {
      double[] longest =
          remainders.stream().max(Comparator.comparingDouble(Vectors::norm)).orElseThrow();
      if (!(Vectors.norm(longest) > 1)) {
        break;
      }
      double[] unit = longest.clone();
      // Rounding has left some of the earlier ones in it.
      found.forEach(
          earlier -> Vectors.addScaled(unit, Vectors.inner(earlier, unit).times(-1), earlier));
      Vectors.scale(unit, 1 / Vectors.norm(unit));
      remainders.forEach(
          rest -> Vectors.addScaled(rest, Vectors.inner(unit, rest).times(-1), unit));
      found.add(unit);
    }

    return found;
  }
}
