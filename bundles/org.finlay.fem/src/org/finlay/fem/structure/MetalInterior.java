package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/** A foil at frequencies so low that the field passes through it, and is solved inside it. */
public record MetalInterior(Metal metal) implements Filling {
  @Override
  public Complex at(double hertz) {
    double siemensPerMillimetre = 1e-3 * metal.conductivity() / metal.roughnessFactor(hertz);
    return new Complex(1, -siemensPerMillimetre * Vacuum.IMPEDANCE / Vacuum.wavenumber(hertz));
  }
}
