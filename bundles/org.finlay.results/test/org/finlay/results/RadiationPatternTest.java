package org.finlay.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.finlay.linalg.Complex;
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
    RadiationPattern dipole = new RadiationPattern(1e9, "port 1", field, 0.5, 0.25);
    assertEquals(90, dipole.peak().theta());
    assertEquals(1.761, dipole.directivity(dipole.peak()), 1e-3);
    assertEquals(1.761 - 3.010, dipole.gain(dipole.peak(), RadiationPattern.Part.THETA), 1e-3);
    assertEquals(90, dipole.beamwidth(30).orElseThrow(), 0.01);
  }

  /** A pattern over a ground, whose field follows the cosine of the angle from x. */
  private static RadiationPattern overGround(DoubleUnaryOperator size) {
    double[] field = new double[4 * RadiationPattern.THETAS * RadiationPattern.PHIS];
    for (int i = 0; i < 91 * RadiationPattern.PHIS; i++) {
      field[4 * i] =
          size.applyAsDouble(
              Math.sin(Math.toRadians(Math.floorDiv(i, RadiationPattern.PHIS)))
                  * Math.cos(Math.toRadians(i % RadiationPattern.PHIS)));
    }
    return new RadiationPattern(1e9, "port 1", field, 1, 1);
  }

  @Test
  void fourEqualElementsHaveTheirSideLobeWhereverTheyPoint() {
    for (double aim : new double[] {0, 0.25}) {
      RadiationPattern array =
          overGround(u -> Math.cos(Math.PI / 2 * (u - aim)) * Math.cos(Math.PI * (u - aim)));
      assertEquals(-11.3, array.sideLobe(0).orElseThrow(), 0.02);
    }
  }

  @Test
  void rippleIsNoSideLobe() {
    assertTrue(overGround(u -> 1 + 0.1 * Math.cos(20 * u)).sideLobe(0).isEmpty());
  }

  /** Of short dipoles along x and y. The second's current is so many times the first's. */
  private static RadiationPattern crossed(Complex second) {
    double[] field = new double[4 * RadiationPattern.THETAS * RadiationPattern.PHIS];
    for (int i = 0; i < field.length / 4; i++) {
      double theta = Math.toRadians(Math.floorDiv(i, RadiationPattern.PHIS));
      double phi = Math.toRadians(i % RadiationPattern.PHIS);
      second
          .times(Math.sin(phi))
          .plus(Complex.real(Math.cos(phi)))
          .times(Math.cos(theta))
          .addTo(field, 2 * i);
      second.times(Math.cos(phi)).minus(Complex.real(Math.sin(phi))).addTo(field, 2 * i + 1);
    }
    return new RadiationPattern(1e9, "port 1", field, 1, 1);
  }

  /** A dipole's cross-polar field is sin φ cos φ (1 - cos θ), with φ from its own axis. */
  @Test
  void dipoleIsPureInItsOwnPlanesAndWorstBetweenThem() {
    assertEquals(-6.02, crossed(Complex.ZERO).crossPolarisation(45), 0.01);
    assertTrue(crossed(Complex.ZERO).crossPolarisation(90) < -90);
    assertEquals(-6.02, crossed(Complex.ONE).crossPolarisation(0), 0.01);
    assertTrue(crossed(Complex.ONE).crossPolarisation(45) < -90);
  }

  /** A turnstile's other sense is (1 - cos θ) / 2. An ellipse's short axis is cross-polar. */
  @Test
  void circularAndEllipticalFieldsHaveTheirOwnCrossPolarisation() {
    assertEquals(-6.02, crossed(Complex.imaginary(1)).crossPolarisation(20), 0.01);
    assertEquals(-6.02, crossed(Complex.imaginary(-1)).crossPolarisation(0), 0.01);
    assertEquals(
        10 * Math.log10(0.01 / 1.01), crossed(Complex.imaginary(0.1)).crossPolarisation(0), 0.01);
  }
}
