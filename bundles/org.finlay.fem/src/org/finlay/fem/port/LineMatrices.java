package org.finlay.fem.port;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.MatrixFunctions;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The telegrapher's equations of a cross-section's terminals, -dV/dz = jk L I and -dI/dz = jk C V,
 * with currents scaled by the impedance of free space. Losses are in the imaginary parts.
 *
 * @param lineVoltages along each port's voltage line, for a volt on each terminal
 * @param lineCurrents on each port's conductor, for a unit current in each terminal
 */
record LineMatrices(
    SmallMatrix inductance,
    SmallMatrix capacitance,
    SmallMatrix lineVoltages,
    SmallMatrix lineCurrents) {
  static LineMatrices blend(List<LineMatrices> lines, double[] weights) {
    return new LineMatrices(
        blend(lines, weights, LineMatrices::inductance),
        blend(lines, weights, LineMatrices::capacitance),
        blend(lines, weights, LineMatrices::lineVoltages),
        blend(lines, weights, LineMatrices::lineCurrents));
  }

  /** γ / jk for the voltages of waves that travel and decay into the structure: the root of L C. */
  SmallMatrix index() {
    // Passive lines have their eigenvalues in the lower half plane, which a quarter turn takes off
    // the root's cut.
    return MatrixFunctions.sqrt(inductance.times(capacitance).times(Complex.imaginary(1)))
        .times(new Complex(1, -1).times(Math.sqrt(0.5)));
  }

  /** The characteristic admittance: I = Y V in such waves. */
  SmallMatrix admittance() {
    return inductance.solve(index()).symmetrised();
  }

  /** The chain matrix that takes voltages, and currents below them, some way inward. */
  SmallMatrix chain(double wavenumber, double length) {
    int count = inductance.rows();
    // Scaling the currents balances the two blocks, however lossy the line is.
    double scale = Math.sqrt(inductance.largest() / capacitance.largest());
    SmallMatrix slope = new SmallMatrix(2 * count, 2 * count);
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        slope.set(row, count + column, inductance.get(row, column).times(1 / scale));
        slope.set(count + row, column, capacitance.get(row, column).times(scale));
      }
    }
    return SmallMatrix.diagonal(2 * count, i -> Complex.real(i < count ? 1 : 1 / scale))
        .times(MatrixFunctions.exp(slope.times(Complex.imaginary(-wavenumber * length))))
        .times(SmallMatrix.diagonal(2 * count, i -> Complex.real(i < count ? 1 : scale)));
  }

  /**
   * The relative difference from another. C passes through zero at a cut-off, so it is held to 1 /
   * L there.
   */
  double distance(LineMatrices other) {
    double largest = 0;
    for (int i = 0; i < inductance.rows(); i++) {
      double own = inductance.get(i, i).abs();
      double size = capacitance.get(i, i).abs();
      largest =
          Math.max(largest, inductance.get(i, i).minus(other.inductance.get(i, i)).abs() / own);
      largest =
          Math.max(
              largest,
              capacitance.get(i, i).minus(other.capacitance.get(i, i)).abs()
                  / Math.max(size, 1 / own));
    }
    return largest;
  }

  private static SmallMatrix blend(
      List<LineMatrices> lines, double[] weights, Function<LineMatrices, SmallMatrix> part) {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> part.apply(lines.get(i)).times(Complex.real(weights[i])))
        .reduce(SmallMatrix::plus)
        .orElseThrow();
  }
}
