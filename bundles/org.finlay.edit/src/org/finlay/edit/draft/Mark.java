package org.finlay.edit.draft;

import org.finlay.model.design.Element;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Something on the board by which an element is seen and picked.
 *
 * @param element of the edited design; for what is in groups, the outermost
 * @param part the item within that which drew it, or the element again
 * @param radius how far it reaches beyond its shape: a hole's shape is its centre
 * @param upper the first of the coppers that it is on, or -1 if it belongs to none
 */
public record Mark(
    Element element, Element part, Kind kind, Geometry shape, double radius, int upper, int lower) {
  /** The kinds, from the one that a click prefers to the one that it takes last. */
  public enum Kind {
    PORT,
    DIMENSION,
    HOLE,
    /** The line through an element's corners. */
    SPINE,
    AREA,
    GUIDE,
    OUTLINE
  }

  public Envelope extent() {
    Envelope extent = new Envelope(shape.getEnvelopeInternal());
    extent.expandBy(radius);
    return extent;
  }
}
