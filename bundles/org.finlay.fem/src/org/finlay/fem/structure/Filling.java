package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/** A medium inside which the field is solved. */
public sealed interface Filling extends Medium permits Insulator, MetalInterior {
  /** The complex relative permittivity, with any conductivity in it. */
  Complex at(double hertz);
}
