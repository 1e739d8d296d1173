package org.finlay.layout;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Point;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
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
  /**
   * Those of each placing of a component. One that draws anything beside its parts is a leaf
   * itself.
   */
  public static List<Leaf> of(Component item, Scope scope, Artwork artwork) {
    Layers layers = Layers.of(artwork.stack());
    return artwork.poses().stream()
        .filter(pose -> pose.item() == item)
        .flatMap(
            pose -> of(item, pose.route(), pose.motion(), scope, layers, pose.source()).stream())
        .toList();
  }

  private static List<Leaf> of(
      Component item,
      List<Coordinate> route,
      AffineTransformation motion,
      Scope scope,
      Layers board,
      Place source) {
    List<Component> parts =
        Blueprint.isDesign(item)
            ? List.of()
            : Instance.of(item, route, scope, board, source).onlyParts();
    if (!parts.isEmpty()) {
      return parts.stream()
          .flatMap(
              part ->
                  of(
                      part,
                      List.of(),
                      Placement.motion(part, scope).compose(motion),
                      scope,
                      board,
                      source)
                      .stream())
          .toList();
    }
    Component plain = EcoreUtil.copy(item);
    plain.setName(null);
    plain.setX("0");
    plain.setY("0");
    plain.setRotation("0");
    plain.setMirror(false);
    plain.getConnections().clear();
    plain.getNets().clear();
    if (!route.isEmpty()) {
      plain.getPoints().clear();
      for (Coordinate corner : route) {
        Point point = DesignFactory.eINSTANCE.createPoint();
        point.setX(corner.x + " mm");
        point.setY(corner.y + " mm");
        plain.getPoints().add(point);
      }
    }
    return List.of(new Leaf(plain, motion, source));
  }
}
