package org.finlay.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.DesignException;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Operation;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Unites, subtracts, intersects and offsets shapes. The first three keep the shapes in a
 * combination, which follows them.
 */
public final class Combining {
  private Combining() {}

  /** Whether elements are two or more shapes or combinations on one layer, and in no group. */
  public static boolean appliesTo(List<? extends Element> elements) {
    return elements.size() > 1
        && elements.stream()
            .allMatch(element -> firstShape(element).isPresent() && Anchors.standsAlone(element))
        && elements.stream()
                .map(element -> firstShape(element).orElseThrow().getLayer())
                .distinct()
                .count()
            == 1;
  }

  public static List<Element> unite(Design design, List<? extends Element> shapes) {
    return combine(design, shapes, Operation.UNITE, "union");
  }

  /** Takes the others away from the first. */
  public static List<Element> subtract(Design design, List<? extends Element> shapes) {
    return combine(design, shapes, Operation.SUBTRACT, "difference");
  }

  /** Keeps what all of them cover. */
  public static List<Element> intersect(Design design, List<? extends Element> shapes) {
    return combine(design, shapes, Operation.INTERSECT, "intersection");
  }

  /** Puts polygons with fixed corners in the place of a combination. */
  public static List<Element> freeze(Design design, Combination combination) {
    return replace(design, combination, area(design, combination));
  }

  /** Moves a shape's edges outward by some millimetres, or inward. */
  public static List<Element> offset(Design design, Element shape, double distance) {
    Geometry grown = Areas.grown(area(design, shape), distance);
    if (grown.isEmpty()) {
      throw new DesignException(shape, "nothing would be left of it.");
    }
    return replace(design, shape, grown);
  }

  private static List<Element> combine(
      Design design, List<? extends Element> shapes, Operation operation, String name) {
    shapes.forEach(Combining::requireAlone);
    List<Item> items = shapes.stream().map(Item.class::cast).toList();
    Combination combination = DesignFactory.eINSTANCE.createCombination();
    combination.setOperation(operation);
    combination.setName(Attributes.freeName(name, design.getItems()));
    design.getItems().add(design.getItems().indexOf(items.get(0)), combination);
    design.getItems().removeAll(items);
    combination.getItems().addAll(items);
    Grouping.requireReadable(design);
    // This refuses one that cannot be drawn.
    area(design, combination);
    return List.of(combination);
  }

  /** The one that gives the layer, the effect and the net. */
  private static Optional<Shape> firstShape(Element element) {
    return element instanceof Combination combination
        ? combination.getItems().stream().findFirst().flatMap(Combining::firstShape)
        : Optional.of(element).filter(Shape.class::isInstance).map(Shape.class::cast);
  }

  private static void requireAlone(Element shape) {
    if (!Anchors.standsAlone(shape)) {
      throw new DesignException(shape, "it is in a group. Ungroup that first.");
    }
  }

  private static Geometry area(Design design, Element shape) {
    requireAlone(shape);
    List<DesignException> faults = new ArrayList<>();
    Artwork artwork =
        Flattening.of(
            design,
            fault -> {
              if (EcoreUtil.isAncestor(shape, fault.problem().place().origin())) {
                faults.add(fault);
              }
            });
    return Stream.concat(
            artwork.pieces().stream(),
            artwork.prints().stream().flatMap(print -> print.pieces().stream()))
        .filter(piece -> piece.source().origin() == shape)
        .map(Piece::area)
        .findFirst()
        .orElseThrow(
            () ->
                faults.isEmpty()
                    ? new DesignException(shape, "it has a fault. Mend that first.")
                    : faults.get(0));
  }

  private static List<Element> replace(Design design, Element shape, Geometry area) {
    Shape first = firstShape(shape).orElseThrow();
    Lengths lengths = new Lengths(design);
    List<Element> results = new ArrayList<>();
    for (Coordinate[] ring : withoutHoles(area)) {
      Polygon polygon = DesignFactory.eINSTANCE.createPolygon();
      polygon.setName(results.isEmpty() ? ((Item) shape).getName() : null);
      polygon.setLayer(first.getLayer());
      polygon.setEffect(first.getEffect());
      polygon.setNet(first.getNet());
      polygon.getPoints().addAll(Arcs.points(ring, lengths));
      design.getItems().add(design.getItems().indexOf(shape), polygon);
      results.add(polygon);
    }
    References.remove(design, List.of(shape));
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
