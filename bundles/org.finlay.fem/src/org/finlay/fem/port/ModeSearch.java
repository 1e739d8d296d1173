package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arnoldi;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.EliminationTree;
import org.finlay.linalg.sparse.Factorisation;

/**
 * Finds a cross-section's modes at one frequency, one after another, by shift-and-invert Arnoldi
 * iteration on (A - σ B)⁻¹ B. The modes that were taken are projected out of the operator, so that
 * degenerate ones are found too.
 */
final class ModeSearch implements AutoCloseable {
  static final double CONVERGED = 1e-10;

  /** A pair whose residual is above this is no mode yet. */
  static final double ROUGH = 0.01;

  private static final int FIRST_STEPS = 4;
  private static final int MORE_STEPS = 6;
  private static final int ROUNDS = 20;
  private static final int CANDIDATES = 12;

  private final CrossSection section;
  private final double wavenumber;
  private final double shift;
  private final ModePencil pencil;
  private final Factorisation factors;
  private final List<Eigenmode> taken = new ArrayList<>();

  ModeSearch(LineTerminals terminals, EliminationTree tree, double hertz, Workers workers) {
    section = terminals.section();
    wavenumber = Vacuum.wavenumber(hertz);
    double densest =
        IntStream.range(0, section.facets().size())
            .mapToObj(section.region()::filling)
            .distinct()
            .mapToDouble(
                filling ->
                    filling.at(hertz).re()
                        * (filling instanceof Insulator own ? Math.max(1, own.inPlane()) : 1))
            .max()
            .orElseThrow();
    shift = -1.05 * wavenumber * wavenumber * densest;
    pencil = new ModePencil(section, hertz, terminals.conductors().count() > 1);
    factors = new Factorisation(tree, pencil.shifted(shift), Kernels.precise(), workers);
  }

  /**
   * Iterates from a transverse field until the pair that is chosen, among the slowest in their
   * order, has converged or the steps run out.
   */
  Eigenmode find(double[] start, Function<List<Arnoldi.Pair>, Arnoldi.Pair> choice) {
    Arnoldi arnoldi = from(start);
    arnoldi.advance(FIRST_STEPS);
    Arnoldi.Pair chosen = null;
    for (int round = 0;
        round < ROUNDS && (chosen == null || chosen.residual() > CONVERGED);
        round++) {
      arnoldi.advance(MORE_STEPS);
      chosen = choice.apply(arnoldi.largest(CANDIDATES + round));
    }
    return complete(chosen);
  }

  /** Leaves a mode out of all later searches. */
  void take(Eigenmode mode) {
    taken.add(mode);
  }

  /** Every x with e = 0 is a false mode with γ = 0. Iterating on e alone leaves them all out. */
  Arnoldi from(double[] start) {
    return new Arnoldi(e -> remainder(apply(e)), remainder(withoutFixed(start)));
  }

  Arnoldi fromNoise() {
    return from(new Random(1).doubles(2L * section.transverseCount(), -1, 1).toArray());
  }

  /** The response to a right side, which may be shorter than x. */
  double[] solve(double[] rightSide) {
    double[] x = withoutFixed(rightSide);
    factors.solve(x);
    return x;
  }

  /** The transverse part of a field, without the modes that were taken. */
  double[] remainder(double[] field) {
    double[] rest = transverse(field);
    for (Eigenmode mode : taken) {
      Vectors.addScaled(
          rest, mode.product(rest).over(mode.product(mode.electric())).times(-1), mode.electric());
    }
    return rest;
  }

  /** ∫ √ε N · e. */
  double[] absorbed(double[] electric) {
    return transverse(pencil.timesSheet(padded(electric)));
  }

  /** The effective permittivity that belongs to an eigenvalue of the operator, 1 / (γ² - σ). */
  Complex permittivity(Complex eigenvalue) {
    return eigenvalue.inverse().plus(Complex.real(shift)).times(-1 / (wavenumber * wavenumber));
  }

  Eigenmode complete(Arnoldi.Pair pair) {
    // The operator takes (e, 0) to (θ e, (θ + 1/σ) φ).
    double[] x =
        Vectors.scaled(pair.value().plus(Complex.real(1 / shift)).inverse(), apply(pair.vector()));
    System.arraycopy(pair.vector(), 0, x, 0, pair.vector().length);
    double[] turned = section.gradient(unknown -> x[2 * unknown]);
    Vectors.addScaled(
        turned, Complex.imaginary(1), section.gradient(unknown -> x[2 * unknown + 1]));
    Vectors.addScaled(turned, Complex.ONE, pair.vector());
    return new Eigenmode(
        permittivity(pair.value()),
        pair.vector(),
        turned,
        pencil.reactions(x),
        absorbed(pair.vector()),
        pair.residual());
  }

  @Override
  public void close() {
    factors.close();
  }

  private double[] apply(double[] e) {
    return solve(pencil.timesB(padded(e)));
  }

  private double[] transverse(double[] x) {
    return Arrays.copyOf(x, 2 * section.transverseCount());
  }

  private double[] padded(double[] x) {
    return Arrays.copyOf(x, 2 * section.numbering().unknownCount());
  }

  private double[] withoutFixed(double[] x) {
    double[] result = padded(x);
    Arrays.setAll(result, i -> section.isFixed(i / 2) ? 0 : result[i]);
    return result;
  }
}
