package org.finlay.layout.artwork;

import org.finlay.model.Place;
import org.locationtech.jts.geom.Geometry;

/**
 * An area that one object of the design adds to a copper layer, or clears from it.
 *
 * @param net the name that it gives to its copper; empty for none
 */
public record Piece(int copper, boolean adds, Geometry area, Place source, String net) {
  public Piece(int copper, boolean adds, Geometry area, Place source) {
    this(copper, adds, area, source, "");
  }

  public Piece with(Geometry other) {
    return new Piece(copper, adds, other, source, net);
  }
}
