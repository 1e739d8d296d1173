package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.finlay.edit.Attributes;
import org.finlay.edit.Lengths;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Polygon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Something on the board by which an element is seen and picked.
 *
 * @param element of the edited design
 * @param radius how far it reaches beyond its shape: a hole's shape is its centre
 * @param upper the first of the coppers that it is on, or -1 if it belongs to none
 */
public record Mark(
    Element element, Kind kind, Geometry shape, double radius, int upper, int lower) {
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

  static List<Mark> all(Snapshot snapshot, Artwork artwork) {
    List<Mark> marks = new ArrayList<>();
    Function<Place, Element> owner = place -> snapshot.original(place.origin());
    artwork
        .pieces()
        .forEach(
            piece ->
                marks.add(
                    new Mark(
                        owner.apply(piece.source()),
                        Kind.AREA,
                        piece.area(),
                        0,
                        piece.copper(),
                        piece.copper())));
    artwork.holes().forEach(hole -> marks.add(hole(owner.apply(hole.source()), hole)));
    artwork
        .guides()
        .forEach(
            guide ->
                marks.add(
                    free(
                        owner.apply(guide.source()),
                        Kind.GUIDE,
                        Areas.FACTORY.toGeometry(guide.aperture()).getBoundary())));
    artwork
        .ports()
        .forEach(
            port ->
                marks.add(free(owner.apply(port.source()), Kind.PORT, point(port.x(), port.y()))));
    artwork.unplatedHoles().forEach(hole -> marks.add(hole(owner.apply(hole.source()), hole)));
    artwork
        .lumps()
        .forEach(
            lump ->
                marks.add(
                    new Mark(
                        owner.apply(lump.source()),
                        Kind.AREA,
                        lump.bridge().footprint(),
                        0,
                        lump.bridge().copper(),
                        lump.bridge().copper())));
    marks.add(
        free(
            snapshot.original(snapshot.design().getOutline()),
            Kind.OUTLINE,
            artwork.outline().getBoundary()));
    Map<Element, Mark> firstMarks = new HashMap<>();
    marks.forEach(mark -> firstMarks.putIfAbsent(mark.element(), mark));
    Lengths lengths = new Lengths(snapshot.design());
    for (Item item : snapshot.design().getItems()) {
      if (Attributes.points(item).size() > 1 && !(item instanceof Polygon)) {
        Element original = snapshot.original(item);
        Mark first = firstMarks.get(original);
        spine(lengths, item)
            .ifPresent(
                line ->
                    marks.add(
                        new Mark(
                            original,
                            item instanceof DimensionLine ? Kind.DIMENSION : Kind.SPINE,
                            line,
                            0,
                            first == null ? -1 : first.upper,
                            first == null ? -1 : first.lower)));
      }
    }
    return marks;
  }

  public Envelope extent() {
    Envelope extent = new Envelope(shape.getEnvelopeInternal());
    extent.expandBy(radius);
    return extent;
  }

  /** Nothing if a corner is at fault, which flattening has reported. */
  private static Optional<Geometry> spine(Lengths lengths, Item item) {
    try {
      return Optional.of(
          Areas.FACTORY.createLineString(lengths.corners(item).toArray(Coordinate[]::new)));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  private static Mark hole(Element element, Hole hole) {
    return new Mark(
        element,
        Kind.HOLE,
        point(hole.x(), hole.y()),
        hole.diameter() / 2,
        hole.upper(),
        hole.lower());
  }

  private static Mark free(Element element, Kind kind, Geometry shape) {
    return new Mark(element, kind, shape, 0, -1, -1);
  }

  private static Geometry point(double x, double y) {
    return Areas.FACTORY.createPoint(new Coordinate(x, y));
  }
}
