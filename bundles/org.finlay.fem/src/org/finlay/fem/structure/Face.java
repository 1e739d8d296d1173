package org.finlay.fem.structure;

import org.locationtech.jts.geom.Coordinate;

/** A side of a box. Points on it have the coordinates u and v: the other two axes, in order. */
public enum Face {
  LEFT,
  RIGHT,
  FRONT,
  BACK,
  BOTTOM,
  TOP;

  public static Face of(int axis, boolean high) {
    return values()[2 * axis + (high ? 1 : 0)];
  }

  /** The axis of its normal. */
  public int axis() {
    return ordinal() / 2;
  }

  public boolean isHigh() {
    return ordinal() % 2 == 1;
  }

  public int axisU() {
    return axis() == 0 ? 1 : 0;
  }

  public int axisV() {
    return axis() == 2 ? 1 : 2;
  }

  /** A point's coordinates on this face. */
  public Coordinate project(Point3 spot) {
    return new Coordinate(spot.along(axisU()), spot.along(axisV()));
  }
}
