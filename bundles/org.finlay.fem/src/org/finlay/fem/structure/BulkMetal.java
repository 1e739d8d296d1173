package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/**
 * The inside of a conductor. A magnetic one loses its permeability at a resonance, as plated nickel
 * does (Shlepnev and McMorrow, 2011).
 *
 * @param conductivity in S/m
 * @param permeability relative, at 0 Hz
 * @param resonanceHertz infinite if the permeability is the same at all frequencies
 */
public record BulkMetal(
    double conductivity, double permeability, double resonanceHertz, double dampingHertz) {
  /** One that is not magnetic. */
  public BulkMetal(double conductivity) {
    this(conductivity, 1, Double.POSITIVE_INFINITY, 0);
  }

  /** jωμ, in ohms per millimetre. */
  Complex series(double hertz) {
    double ratio = hertz / resonanceHertz;
    double damping = ratio * dampingHertz / resonanceHertz;
    return new Complex(1, damping)
        .over(new Complex(1 - ratio * ratio, 2 * damping))
        .times(permeability - 1)
        .plus(Complex.ONE)
        .times(Complex.imaginary(Vacuum.wavenumber(hertz) * Vacuum.IMPEDANCE));
  }

  /** σ, in siemens per millimetre. */
  double shunt() {
    return 1e-3 * conductivity;
  }

  /** In millimetres. */
  double skinDepth(double hertz) {
    return Math.sqrt(2 / (series(hertz).abs() * shunt()));
  }
}
