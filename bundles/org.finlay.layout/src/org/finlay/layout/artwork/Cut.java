package org.finlay.layout.artwork;

import org.finlay.model.Place;
import org.locationtech.jts.geom.Geometry;

/** A cut-out or a slot through the whole board. */
public record Cut(Geometry area, Place source) {}
