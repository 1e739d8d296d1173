package org.finlay.fem.structure;

import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A prism of dielectric that a lumped port or part drives an even current through.
 *
 * @param span the way through it, from the reference's end to the signal's
 * @param load the part, or the port's resistance
 * @param share how much of it mirror planes leave in the box
 */
public record Gap(
    Geometry footprint,
    double bottom,
    double top,
    Point3 span,
    Rlc load,
    boolean isPort,
    double share) {
  /** Whether a point lies inside it. */
  public boolean contains(Point3 spot) {
    return bottom < spot.z()
        && spot.z() < top
        && SimplePointInAreaLocator.isContained(new Coordinate(spot.x(), spot.y()), footprint);
  }

  Gap halved() {
    return new Gap(footprint, bottom, top, span, load, isPort, share / 2);
  }
}
