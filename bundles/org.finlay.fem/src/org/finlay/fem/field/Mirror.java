package org.finlay.fem.field;

import org.finlay.fem.structure.Point3;

/** A plane in which a field has an image, normal to an axis. */
record Mirror(int axis, double position, boolean electric) {
  Point3 reflected(Point3 spot) {
    return spot.with(axis, 2 * position - spot.along(axis));
  }

  /**
   * At an electric wall, the tangential E and the normal H are odd; at a magnetic one, the rest.
   * Electric and magnetic currents are mirrored like E and H.
   */
  void reflect(double[] values) {
    for (int i = 0; i < Probe.VALUES; i++) {
      boolean normal = i / 2 % 3 == axis;
      values[i] *= (normal == (i >= 6)) == electric ? -1 : 1;
    }
  }
}
