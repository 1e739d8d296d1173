package org.finlay.solver.scene;

import java.util.List;
import org.finlay.fem.structure.Point3;
import org.finlay.layout.artwork.Artwork;
import org.locationtech.jts.geom.Coordinate;

/** A stretch of one copper layer that ends on a side of the board. */
record CopperEnd(BoardSide side, int copper, BoardSide.Stretch stretch) {
  /** Those of one layer, in rising order. */
  static List<CopperEnd> on(BoardSide side, int copper, Artwork artwork) {
    return side.touchedBy(artwork.copper().get(copper)).stream()
        .map(stretch -> new CopperEnd(side, copper, stretch))
        .toList();
  }

  /** Whether it reaches a corner of the board, and so goes on beyond it. */
  boolean isPlane() {
    return stretch.contains(side.whole().from()) || stretch.contains(side.whole().to());
  }

  /** Its middle, on the board. */
  Coordinate place() {
    Point3 spot = side.spot(0, stretch.middle(), 0);
    return new Coordinate(spot.x(), spot.y());
  }
}
