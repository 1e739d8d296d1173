package org.finlay.formats.geometry;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * One object of a layer, which darkens it or clears it.
 *
 * @param shape an area, or the centre line of a round pen's stroke
 * @param width of that pen
 */
public record Mark(boolean dark, Geometry shape, double width) {
  public static Mark of(boolean dark, Geometry area) {
    return new Mark(dark, area, 0);
  }

  public boolean isStroke() {
    return shape instanceof LineString;
  }

  public Envelope bounds() {
    Envelope bounds = new Envelope(shape.getEnvelopeInternal());
    bounds.expandBy(width / 2);
    return bounds;
  }

  public Geometry area() {
    if (!(shape instanceof LineString line)) {
      return shape;
    }
    return line.getLength() == 0
        ? Contour.disc(line.getCoordinate().x, line.getCoordinate().y, width)
        : Filling.stroke(line, width, BufferParameters.CAP_ROUND, BufferParameters.JOIN_ROUND);
  }
}
