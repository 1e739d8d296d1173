package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/** A foil at frequencies so low that the field passes through it, and is solved inside it. */
public record MetalInterior(Metal metal) implements Filling {
  @Override
  public Complex at(double hertz) {
    double siemensPerMillimetre =
        metal.bulk().shunt()
            / metal.faces().sides().roughness().factor(metal.skinDepth(hertz)).re();
    return new Complex(1, -siemensPerMillimetre * Vacuum.IMPEDANCE / Vacuum.wavenumber(hertz));
  }
}
