package org.finlay.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Carries S from some places over to another, as the quotient of a spline through q S and one
 * through q. The common denominator q is the one that bends both least, so it takes up a resonance
 * that moves past the frequency. A spline is a sum of cubed distances and a polynomial.
 */
public final class RationalSpline {
  /** Keeps two solves that almost coincide from bending the spline by the noise between them. */
  private static final double SMOOTHING = 1e-5;

  /** Bends in S below this may come from the mesh, and leave the denominator flat. */
  private static final double NOISE = 0.003;

  /** More gain than this shows a false zero of the denominator. */
  private static final double MOST_GAIN = 1.1;

  private final RealVector weights;

  /** K, for which a spline through y has the bending energy yᴴ K y. */
  private final RealMatrix bending;

  public RationalSpline(List<RealVector> near, RealVector here) {
    List<ToDoubleFunction<RealVector>> terms = polynomial(near);
    int count = near.size();
    Function<RealVector, double[]> row =
        at ->
            DoubleStream.concat(
                    near.stream().mapToDouble(other -> Math.pow(at.getDistance(other), 3)),
                    terms.stream().mapToDouble(term -> term.applyAsDouble(at)))
                .toArray();
    RealMatrix system = MatrixUtils.createRealMatrix(count + terms.size(), count + terms.size());
    for (int i = 0; i < count; i++) {
      system.setRow(i, row.apply(near.get(i)));
      system.setColumn(i, row.apply(near.get(i)));
      system.setEntry(i, i, SMOOTHING);
    }
    RealMatrix inverse = new SingularValueDecomposition(system).getSolver().getInverse();
    weights = inverse.operate(new ArrayRealVector(row.apply(here)));
    bending = inverse.getSubMatrix(0, count - 1, 0, count - 1);
  }

  /** Takes one frequency's S at each of the places. */
  public SmallMatrix through(List<SmallMatrix> known) {
    SmallMatrix ones = new SmallMatrix(known.size(), 1);
    IntStream.range(0, known.size()).forEach(i -> ones.set(i, 0, Complex.ONE));
    SmallMatrix s = quotient(known, energy(known).solve(ones));
    return s.norm() <= MOST_GAIN ? s : quotient(known, ones);
  }

  /** The matrix of the bending energy of q and of every q S, as a function of q. */
  private SmallMatrix energy(List<SmallMatrix> known) {
    List<double[]> waves =
        known.stream()
            .map(
                s ->
                    IntStream.range(0, s.columns())
                        .mapToObj(s::column)
                        .flatMapToDouble(DoubleStream::of)
                        .toArray())
            .toList();
    int count = known.size();
    // With no more places than the polynomial has terms, nothing bends.
    double floor = NOISE * NOISE * Math.max(1, bending.getTrace() / count);
    SmallMatrix energy = new SmallMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        energy.set(
            i,
            j,
            Vectors.inner(waves.get(i), waves.get(j))
                .plus(Complex.ONE)
                .times(bending.getEntry(i, j)));
      }
      energy.add(i, i, Complex.real(floor));
    }
    return energy;
  }

  private SmallMatrix quotient(List<SmallMatrix> known, SmallMatrix denominators) {
    List<Complex> shares =
        IntStream.range(0, known.size())
            .mapToObj(i -> denominators.get(i, 0).times(weights.getEntry(i)))
            .toList();
    Complex total = shares.stream().reduce(Complex.ZERO, Complex::plus);
    SmallMatrix s = new SmallMatrix(known.get(0).rows(), known.get(0).columns());
    for (int i = 0; i < known.size(); i++) {
      s.add(shares.get(i).over(total), known.get(i));
    }
    return s;
  }

  /**
   * A constant, then those of the variables and of their squares that the solves can tell apart.
   */
  private static List<ToDoubleFunction<RealVector>> polynomial(List<RealVector> near) {
    List<ToDoubleFunction<RealVector>> terms = new ArrayList<>(List.of(at -> 1));
    for (int power = 1; power <= 2; power++) {
      for (int variable = 0; variable < near.get(0).getDimension(); variable++) {
        int index = variable;
        int exponent = power;
        terms.add(at -> Math.pow(at.getEntry(index), exponent));
        double[] sizes =
            new SingularValueDecomposition(
                    MatrixUtils.createRealMatrix(
                        near.stream()
                            .map(
                                at ->
                                    terms.stream()
                                        .mapToDouble(term -> term.applyAsDouble(at))
                                        .toArray())
                            .toArray(double[][]::new)))
                .getSingularValues();
        if (sizes.length < terms.size() || sizes[sizes.length - 1] < 0.01) {
          terms.remove(terms.size() - 1);
        }
      }
    }
    return terms;
  }
}
