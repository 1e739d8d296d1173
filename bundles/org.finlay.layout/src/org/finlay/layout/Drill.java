package org.finlay.layout;

import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lands;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;

/** A kind of hole that one item asks for. */
record Drill(double diameter, int upper, int lower, Place source, String net, Lands lands) {
  /** Its two layers may come in either order. */
  Drill {
    if (upper == lower) {
      throw new DesignException(source, "a via must join two different copper layers.");
    }
    int first = Math.min(upper, lower);
    lower = Math.max(upper, lower);
    upper = first;
  }

  static Drill of(Hole hole) {
    return new Drill(
        hole.diameter(), hole.upper(), hole.lower(), hole.source(), hole.net(), hole.lands());
  }

  Hole at(Coordinate centre) {
    return new Hole(centre.x, centre.y, diameter, upper, lower, source, net, lands);
  }

  boolean sharesDielectricWith(Drill other) {
    return upper < other.lower && other.upper < lower;
  }
}
