package org.finlay.fem.structure;

/** A point in space. The axes x, y and z are numbered 0, 1 and 2. */
public record Point3(double x, double y, double z) {
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Point3 with(int axis, double value) {
    return new Point3(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
  }

  public double distance(Point3 other) {
    return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
  }
}
