package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The modes of a cross-section at one frequency, mixed so that each field belongs to one terminal.
 * Unlike the modes themselves, these fields and the line's matrices are smooth in frequency,
 * through cut-off and degeneracy too, so they can be interpolated. The arrays are over the
 * transverse unknowns, and h is scaled by the impedance of free space.
 *
 * @param electric the coefficients of e, for a volt on one terminal and none on the others
 * @param turned those of h × n, for a unit current likewise
 * @param magnetic ∫ N · (h × n)
 * @param absorbed ∫ √ε N · e
 * @param residual the largest of the eigenproblem's
 */
record ModeShape(
    List<double[]> electric,
    List<double[]> turned,
    List<double[]> magnetic,
    List<double[]> absorbed,
    LineMatrices line,
    double residual) {
  /**
   * Mixes some modes.
   *
   * @param voltages of each terminal in each mode
   * @param lineVoltages along each port's voltage line in each mode
   * @param lineCurrents gives the ports' measured currents from the terminals' reactions
   */
  static ModeShape of(
      List<Eigenmode> modes,
      SmallMatrix voltages,
      SmallMatrix lineVoltages,
      Function<List<double[]>, SmallMatrix> lineCurrents) {
    SmallMatrix perVolt = voltages.inverse();
    SmallMatrix products = products(modes);
    SmallMatrix capacitance =
        perVolt
            .transposed()
            .times(products)
            .times(SmallMatrix.diagonal(modes.size(), i -> modes.get(i).permittivity()))
            .times(perVolt);
    SmallMatrix inductance = perVolt.transposed().times(products).times(perVolt).inverse();
    List<double[]> reactions =
        mixed(modes.stream().map(Eigenmode::reactions).toList(), perVolt.times(inductance));
    int length = modes.get(0).electric().length;
    return new ModeShape(
        mixed(modes.stream().map(Eigenmode::electric).toList(), perVolt),
        mixed(modes.stream().map(Eigenmode::turned).toList(), perVolt.times(inductance)),
        reactions.stream().map(all -> Arrays.copyOf(all, length)).toList(),
        mixed(modes.stream().map(Eigenmode::absorbed).toList(), perVolt),
        new LineMatrices(
            inductance.symmetrised(),
            capacitance.symmetrised(),
            lineVoltages.times(perVolt),
            lineCurrents.apply(reactions)),
        modes.stream().mapToDouble(Eigenmode::residual).max().orElseThrow());
  }

  /** ∫ (e × h) · n of each mode's e with each mode's h, but for the factor γ / jk. */
  static SmallMatrix products(List<Eigenmode> modes) {
    SmallMatrix products = new SmallMatrix(modes.size(), modes.size());
    for (int row = 0; row < modes.size(); row++) {
      for (int column = 0; column < modes.size(); column++) {
        products.set(row, column, modes.get(column).product(modes.get(row).electric()));
      }
    }
    return products;
  }

  static ModeShape blend(List<ModeShape> shapes, double[] weights) {
    return new ModeShape(
        blend(shapes, weights, ModeShape::electric),
        blend(shapes, weights, ModeShape::turned),
        blend(shapes, weights, ModeShape::magnetic),
        blend(shapes, weights, ModeShape::absorbed),
        LineMatrices.blend(shapes.stream().map(ModeShape::line).toList(), weights),
        0);
  }

  /**
   * The share of a field that lies in the span of some terminals' fields: one at most. The modes'
   * own product, e × h, has no such bound.
   */
  double overlap(int[] terminals, double[] field, double[] fieldAbsorbed) {
    SmallMatrix gram = new SmallMatrix(terminals.length, terminals.length);
    SmallMatrix shares = new SmallMatrix(terminals.length, 1);
    for (int i = 0; i < terminals.length; i++) {
      shares.set(i, 0, Vectors.inner(electric.get(terminals[i]), fieldAbsorbed));
      for (int j = 0; j < terminals.length; j++) {
        gram.set(i, j, Vectors.inner(electric.get(terminals[i]), absorbed.get(terminals[j])));
      }
    }
    return Vectors.inner(shares.column(0), gram.solve(shares).column(0)).abs()
        / Vectors.inner(field, fieldAbsorbed).abs();
  }

  /**
   * How far another shape is from this one: in its fields, weighed by power, or in its matrices.
   */
  double distance(ModeShape other) {
    double largest = line.distance(other.line);
    for (int i = 0; i < electric.size(); i++) {
      double[] field = electric.get(i).clone();
      Vectors.addScaled(field, Complex.real(-1), other.electric.get(i));
      double[] weighed = magnetic.get(i).clone();
      Vectors.addScaled(weighed, Complex.real(-1), other.magnetic.get(i));
      largest = Math.max(largest, Math.sqrt(Vectors.inner(field, weighed).abs()));
    }
    return largest;
  }

  private static List<double[]> blend(
      List<ModeShape> shapes, double[] weights, Function<ModeShape, List<double[]>> part) {
    SmallMatrix column = new SmallMatrix(weights.length, 1);
    for (int i = 0; i < weights.length; i++) {
      column.set(i, 0, Complex.real(weights[i]));
    }
    return IntStream.range(0, shapes.get(0).electric.size())
        .mapToObj(
            terminal ->
                mixed(
                        shapes.stream().map(shape -> part.apply(shape).get(terminal)).toList(),
                        column)
                    .get(0))
        .toList();
  }

  /** A sum of some vectors for each column of weights. */
  private static List<double[]> mixed(List<double[]> vectors, SmallMatrix weights) {
    List<double[]> sums = new ArrayList<>();
    for (int column = 0; column < weights.columns(); column++) {
      double[] sum = new double[vectors.get(0).length];
      for (int row = 0; row < vectors.size(); row++) {
        Vectors.addScaled(sum, weights.get(row, column), vectors.get(row));
      }
      sums.add(sum);
    }
    return sums;
  }
}
