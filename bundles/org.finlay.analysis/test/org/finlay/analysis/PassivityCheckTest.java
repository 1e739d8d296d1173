package org.finlay.analysis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;

class PassivityCheckTest {
  private static PassivityCheck of(double s11, double s21, double s12, double s22) {
    SmallMatrix s = new SmallMatrix(2, 2);
    s.set(0, 0, Complex.real(s11));
    s.set(1, 0, Complex.real(s21));
    s.set(0, 1, Complex.real(s12));
    s.set(1, 1, Complex.real(s22));
    List<Complex> ohms = Collections.nCopies(2, Complex.real(50));
    return new PassivityCheck(
        new Network(List.of(new Sample(0, s, ohms, Collections.nCopies(2, Complex.ZERO)))), 1e-3);
  }

  /** No column has more than one watt, but equal waves into both ports come back 1.2 times. */
  @Test
  void gainThatOnlyBothPortsTogetherShowIsFound() {
    assertFalse(of(0.6, 0.6, 0.6, 0.6).isPassive());
    assertTrue(of(0.6, 0.6, 0.6, -0.6).isPassive());
  }

  @Test
  void isolatorIsPassiveAndNotReciprocal() {
    assertTrue(of(0, 1, 0, 0).isPassive());
    assertFalse(of(0, 1, 0, 0).isReciprocal());
  }
}
