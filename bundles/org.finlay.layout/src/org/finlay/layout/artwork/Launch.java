package org.finlay.layout.artwork;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** What stands between a port and the board: a coaxial line, or a probe. */
public sealed interface Launch {
  /**
   * A coaxial line, by its diameters.
   *
   * @param pin how far its inner conductor lies on the board, at an edge
   */
  record Coax(double inner, double outer, DielectricMaterial filling, double pin)
      implements Launch {}

  /**
   * A probe, whose signal tip is its port's bridge. Its grounds lie a pitch to each side, along
   * that bridge's height.
   */
  record Probe(double pitch) implements Launch {
    /** The ground tip to one side, -1 or 1, of a signal tip. */
    public Bridge ground(Bridge tip, int side) {
      Coordinate at =
          new Vector2D(0, side * pitch)
              .rotate(Math.toRadians(tip.degrees()))
              .translate(tip.centre());
      return new Bridge(
          at.x, at.y, tip.width(), tip.height(), tip.degrees(), tip.copper(), tip.other());
    }
  }
}
