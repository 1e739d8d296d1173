package org.finlay.layout;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A component that is not made of others, and where it stands on the board.
 *
 * @param component an item that draws it at the origin, in a design with the same variables and
 *     stack
 * @param motion from there onto the board
 * @param source the design's item that it is, or is a part of
 */
public record Leaf(Component component, AffineTransformation motion, Place source) {
  /** Those of a design's item. One that draws anything beside its parts is a leaf itself. */
  public static List<Leaf> of(Component item, Scope scope, Artwork artwork) {
    Board board = new Board(artwork.stack(), artwork.outline());
    return of(item, new AffineTransformation(), scope, board, Place.of(item));
  }

  private static List<Leaf> of(
      Component item, AffineTransformation outer, Scope scope, Board board, Place source) {
    AffineTransformation motion = Placement.motion(item, scope).compose(outer);
    List<Component> parts =
        Blueprint.isDesign(item) ? List.of() : Instance.of(item, scope, board, source).onlyParts();
    if (!parts.isEmpty()) {
      return parts.stream()
          .flatMap(part -> of(part, motion, scope, board, source).stream())
          .toList();
    }
    Component plain = EcoreUtil.copy(item);
    plain.setName(null);
    plain.setX("0");
    plain.setY("0");
    plain.setRotation("0");
    plain.setMirror(false);
    return List.of(new Leaf(plain, motion, source));
  }
}
