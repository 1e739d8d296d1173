package org.finlay.fem.field;

import org.finlay.fem.structure.Point3;

/** A field that can be read at points. One thread may use it at a time. */
public interface Probe {
  /** E and then H: three complex components each, interleaved. */
  int VALUES = 12;

  /** Writes the field at a point, and is false where there is none: in metal, or outside. */
  boolean read(Point3 spot, double[] values);
}
