package org.finlay.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Shape;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Unites, subtracts, intersects and offsets shapes. The result is polygons with fixed corners. */
public final class Combining {
  private Combining() {}

  /** Whether elements are two or more shapes on one layer, and in no group. */
  public static boolean appliesTo(List<? extends Element> elements) {
    return elements.size() > 1
        && elements.stream()
            .allMatch(element -> element instanceof Shape && Anchors.standsAlone(element))
        && elements.stream().map(shape -> ((Shape) shape).getLayer()).distinct().count() == 1;
  }

  /** Whether combining would cut the elements loose from variables. */
  public static boolean usesVariables(List<? extends Element> elements) {
    return Mention.in(elements).stream()
        .anyMatch(
            mention ->
                mention.meaning().isExpression() && !Rewriting.variables(mention.text()).isEmpty());
  }

  public static List<Element> unite(Design design, List<? extends Element> shapes) {
    List<Piece> pieces = pieces(design, shapes);
    if (pieces.stream().map(Piece::adds).distinct().count() > 1) {
      throw new DesignException(
          Place.DESIGN,
          "some of the shapes add copper and some clear it, so they cannot be united.");
    }
    return replace(design, shapes, Areas.union(pieces.stream().map(Piece::area).toList()));
  }

  /** Takes the others away from the first. */
  public static List<Element> subtract(Design design, List<? extends Element> shapes) {
    List<Piece> pieces = pieces(design, shapes);
    Geometry rest =
        Areas.difference(
            pieces.get(0).area(), Areas.union(pieces.stream().skip(1).map(Piece::area).toList()));
    if (rest.isEmpty()) {
      throw new DesignException(
          shapes.get(0), "nothing would be left of it. Select the shape to keep first.");
    }
    return replace(design, shapes, rest);
  }

  /** Keeps what all of them cover. */
  public static List<Element> intersect(Design design, List<? extends Element> shapes) {
    Geometry common =
        pieces(design, shapes).stream().map(Piece::area).reduce(Areas::intersection).orElseThrow();
    if (common.isEmpty()) {
      throw new DesignException(Place.DESIGN, "the shapes have nothing in common.");
    }
    return replace(design, shapes, common);
  }

  /** Moves a shape's edges outward by some millimetres, or inward. */
  public static List<Element> offset(Design design, Element shape, double distance) {
    Geometry grown = Areas.grown(pieces(design, List.of(shape)).get(0).area(), distance);
    if (grown.isEmpty() || !Anchors.standsAlone(shape)) {
      throw new DesignException(
          shape,
          grown.isEmpty()
              ? "nothing would be left of it."
              : "it is in a group. Ungroup that first.");
    }
    return replace(design, List.of(shape), grown);
  }

  private static List<Piece> pieces(Design design, List<? extends Element> shapes) {
    Artwork artwork = Flattening.of(design, fault -> {});
    List<Piece> all = new ArrayList<>(artwork.pieces());
    artwork.prints().forEach(print -> all.addAll(print.pieces()));
    return shapes.stream()
        .map(
            shape ->
                all.stream()
                    .filter(piece -> piece.source().origin() == shape)
                    .findFirst()
                    .orElseThrow(
                        () -> new DesignException(shape, "it has a fault. Mend that first.")))
        .toList();
  }

  private static List<Element> replace(
      Design design, List<? extends Element> shapes, Geometry area) {
    Shape first = (Shape) shapes.get(0);
    Lengths lengths = new Lengths(design);
    List<Element> results = new ArrayList<>();
    for (Coordinate[] ring : withoutHoles(area)) {
      Polygon polygon = DesignFactory.eINSTANCE.createPolygon();
      polygon.setName(results.isEmpty() ? first.getName() : null);
      polygon.setLayer(first.getLayer());
      polygon.setEffect(first.getEffect());
      polygon.setNet(first.getNet());
      Arrays.stream(ring).skip(1).forEach(corner -> polygon.getPoints().add(lengths.point(corner)));
      design.getItems().add(design.getItems().indexOf(first), polygon);
      results.add(polygon);
    }
    References.remove(design, shapes);
    return results;
  }

  /** A polygon of the design has no holes, so an area is cut in two through each of its holes. */
  static List<Coordinate[]> withoutHoles(Geometry area) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (org.locationtech.jts.geom.Polygon part : Areas.polygons(area)) {
      if (part.getNumInteriorRing() == 0) {
        rings.add(part.getCoordinates());
        continue;
      }
      Envelope box = part.getEnvelopeInternal();
      Geometry left =
          Areas.FACTORY.toGeometry(
              new Envelope(
                  box.getMinX() - 1,
                  part.getInteriorRingN(0).getEnvelopeInternal().centre().x,
                  box.getMinY() - 1,
                  box.getMaxY() + 1));
      rings.addAll(withoutHoles(Areas.intersection(part, left)));
      rings.addAll(withoutHoles(Areas.difference(part, left)));
    }
    return rings;
  }
}
