package org.finlay.layout.artwork;

import org.finlay.model.Place;
import org.locationtech.jts.geom.Geometry;

/**
 * The name of the net at a place on a copper layer.
 *
 * @param where a point, or a plane's outline
 */
public record NetLabel(String net, int copper, Geometry where, Place source) {}
