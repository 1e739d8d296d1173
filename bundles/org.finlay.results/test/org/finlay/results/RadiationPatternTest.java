package org.finlay.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RadiationPatternTest {
  /** A short dipole along z has a directivity of 1.5 sin² θ. */
  @Test
  void shortDipoleHasItsTextbookFigures() {
    double[] field = new double[4 * RadiationPattern.THETAS * RadiationPattern.PHIS];
    for (int i = 0; i < field.length / 4; i++) {
      field[4 * i] =
          Math.sqrt(1.5) * Math.sin(Math.toRadians(Math.floorDiv(i, RadiationPattern.PHIS)));
    }
    RadiationPattern dipole = new RadiationPattern(1e9, 1, field, 0.5, 0.25);
    assertEquals(90, dipole.peak().theta());
    assertEquals(1.761, dipole.directivity(dipole.peak()), 1e-3);
    assertEquals(1.761 - 3.010, dipole.gain(dipole.peak(), RadiationPattern.Part.THETA), 1e-3);
    assertEquals(90, dipole.beamwidth(30).orElseThrow(), 0.01);
  }
}
