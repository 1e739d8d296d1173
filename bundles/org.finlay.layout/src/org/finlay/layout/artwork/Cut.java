package org.finlay.layout.artwork;

import java.util.Optional;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** A cut-out or a slot through the whole board. */
public record Cut(Geometry area, boolean isPlated, Optional<Route> route, Place source) {
  /** The straight runs of a cutter that leave a slot. */
  public record Route(LineString path, double width) {}
}
