package org.finlay.fem.structure;

import org.locationtech.jts.geom.Envelope;

/** A box whose sides are parallel to the axes. */
public record Box(Point3 low, Point3 high) {
  public double position(Face face) {
    return (face.isHigh() ? high : low).along(face.axis());
  }

  public Box with(Face face, double position) {
    return face.isHigh()
        ? new Box(low, high.with(face.axis(), position))
        : new Box(low.with(face.axis(), position), high);
  }

  public double middle(int axis) {
    return (low.along(axis) + high.along(axis)) / 2;
  }

  public Envelope footprint() {
    return new Envelope(low.x(), high.x(), low.y(), high.y());
  }
}
