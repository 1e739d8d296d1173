package org.finlay.layout.artwork;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer of mask, paste or legend on one side of the board.
 *
 * @param area where its material lies
 * @param pieces what was drawn to arrive at that, in order; their copper is the outer one of that
 *     side
 */
public record Print(String name, Kind kind, boolean above, Geometry area, List<Piece> pieces) {
  /** What is printed. */
  public enum Kind {
    MASK,
    PASTE,
    LEGEND
  }

  public Print {
    pieces = List.copyOf(pieces);
  }
}
