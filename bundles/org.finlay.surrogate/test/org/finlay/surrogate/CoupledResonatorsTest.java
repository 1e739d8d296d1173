package org.finlay.surrogate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.junit.jupiter.api.Test;

/**
 * The row of resonators beside tabulated prototypes, and a ladder that is worked out apart from it.
 */
class CoupledResonatorsTest {
  /**
   * Matthaei's element values for five resonators and a ripple of 0.1 dB, which is 16.43 dB of
   * return loss.
   */
  @Test
  void chebyshevCouplingsAreThoseOfTheTables() {
    CoupledResonators filter = CoupledResonators.chebyshev(5, 16.428);
    assertEquals(1 / 1.1468, filter.coupling(0), 1e-3);
    assertEquals(1 / Math.sqrt(1.1468 * 1.3712), filter.coupling(1), 1e-3);
    assertEquals(1 / Math.sqrt(1.3712 * 1.9750), filter.coupling(2), 1e-3);
  }

  @Test
  void mistunedLadderIsReadBack() {
    double[] detuning = {0.9, -0.5, -0.5, 0.9};
    double[] couplings = {1.3, 0.6, 1.1, 0.6};
    List<CoupledResonators.Point> points = new ArrayList<>();
    for (double omega = -4; omega < 4; omega += 0.1) {
      SmallMatrix matrix = new SmallMatrix(4, 4);
      for (int i = 0; i < 4; i++) {
        matrix.set(i, i, new Complex(0.05 + (i % 3 == 0 ? couplings[0] : 0), omega - detuning[i]));
        if (i > 0) {
          matrix.set(i, i - 1, Complex.imaginary(couplings[i]));
          matrix.set(i - 1, i, Complex.imaginary(couplings[i]));
        }
      }
      SmallMatrix currents = matrix.inverse().times(Complex.real(2 * couplings[0]));
      points.add(
          new CoupledResonators.Point(
              omega, Complex.ONE.minus(currents.get(0, 0)), currents.get(3, 0)));
    }
    CoupledResonators found = CoupledResonators.chebyshev(4, 20).found(points);
    assertArrayEquals(
        new double[] {0.9, -0.5, Math.log(1.3), Math.log(0.6), Math.log(1.1)},
        found.values(),
        1e-3);
    assertEquals(0.05, found.damping(), 1e-3);
  }
}
