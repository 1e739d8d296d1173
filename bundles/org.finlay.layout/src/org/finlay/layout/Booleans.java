package org.finlay.layout;

import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Item;
import org.finlay.model.design.Operation;
import org.finlay.model.design.Shape;
import org.locationtech.jts.geom.Geometry;

/** Unites, subtracts or intersects what the shapes of a combination have drawn. */
final class Booleans {
  private Booleans() {}

  /** One area on the layer of the first. Nothing if a shape has a fault, which it has reported. */
  static Strokes of(Combination combination, Strokes drawn) {
    List<Item> items = combination.getItems();
    if (items.isEmpty()
        || !items.stream().allMatch(item -> item instanceof Shape || item instanceof Combination)) {
      throw new DesignException(
          combination, "it must hold shapes, or other combinations, and nothing else.");
    }
    Strokes result = new Strokes();
    if (drawn.pieces.size() + drawn.inks.size() < items.size()) {
      return result;
    }
    List<Piece> pieces = drawn.pieces.stream().map(Strokes.Stroke::piece).toList();
    if (pieces.stream().map(Piece::copper).distinct().count()
            + drawn.inks.stream().map(ink -> List.of(ink.kind(), ink.above())).distinct().count()
        > 1) {
      throw new DesignException(combination, "its shapes must lie on one layer.");
    }
    if (combination.getOperation() == Operation.UNITE
        && Stream.concat(
                    pieces.stream().map(Piece::adds), drawn.inks.stream().map(Strokes.Ink::adds))
                .distinct()
                .count()
            > 1) {
      throw new DesignException(
          combination,
          "some of the shapes add copper and some clear it, so they cannot be united.");
    }
    Geometry area = area(combination, drawn.areas().toList());
    Place place = Place.of(combination);
    if (pieces.isEmpty()) {
      Strokes.Ink first = drawn.inks.get(0);
      result.inks.add(new Strokes.Ink(first.kind(), first.above(), first.adds(), area, place));
    } else {
      Piece first = pieces.get(0);
      result.pieces.add(
          Strokes.Stroke.shape(new Piece(first.copper(), first.adds(), area, place, first.net())));
    }
    return result;
  }

  private static Geometry area(Combination combination, List<Geometry> areas) {
    Geometry area =
        switch (combination.getOperation()) {
          case UNITE -> Areas.union(areas);
          case SUBTRACT ->
              Areas.difference(areas.get(0), Areas.union(areas.subList(1, areas.size())));
          case INTERSECT -> areas.stream().reduce(Areas::intersection).orElseThrow();
        };
    if (area.isEmpty()) {
      throw new DesignException(
          combination,
          combination.getOperation() == Operation.SUBTRACT
              ? "nothing is left of its first shape. The one to keep comes first."
              : "the shapes have nothing in common.");
    }
    return area;
  }
}
