package org.finlay.layout.artwork;

import java.util.List;
import org.finlay.model.Place;
import org.finlay.model.design.Item;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where a component, a group or a copy stands. An item in an array has one for each copy.
 *
 * @param motion from the item's own coordinates onto the board; it must not be changed
 * @param route the path of a line that runs between two pins, in its own coordinates; else empty
 * @param pins on the board, by the names that a connection to the item gives them
 */
public record Pose(
    Item item, AffineTransformation motion, List<Coordinate> route, List<Pin> pins, Place source) {
  public Pose {
    route = List.copyOf(route);
    pins = List.copyOf(pins);
  }
}
