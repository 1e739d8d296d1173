package org.finlay.formats.geometry;

import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * One object of a layer, which darkens it or clears it.
 *
 * @param shape an area, or the centre line of a round pen's stroke
 * @param width of that pen
 */
public record Mark(boolean dark, Geometry shape, double width, Tag tag) {
  public Mark(boolean dark, Geometry shape, double width) {
    this(dark, shape, width, Tag.NONE);
  }

  /** A round dot, which unlike a polygon keeps its exact size. */
  public static Mark dot(Coordinate centre, double diameter) {
    return new Mark(true, new Contour().lineTo(centre).line(), diameter);
  }

  public Mark tagged(Tag other) {
    return new Mark(dark, shape, width, other);
  }

  /** After a motion that keeps lengths. */
  public Mark moved(AffineTransformation motion) {
    return new Mark(dark, motion.transform(shape), width, tag);
  }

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

  public boolean covers(Coordinate point) {
    return isStroke()
        ? shape.isWithinDistance(Areas.FACTORY.createPoint(point), width / 2)
        : SimplePointInAreaLocator.isContained(point, shape);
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
