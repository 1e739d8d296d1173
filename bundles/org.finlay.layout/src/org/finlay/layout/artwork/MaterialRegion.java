package org.finlay.layout.artwork;

import org.locationtech.jts.geom.Geometry;

/**
 * A prism of dielectric. Copper, vias and bare holes displace it where they lie.
 *
 * @param layer gives its two heights; for a copper layer, the region is what fills its gaps
 */
public record MaterialRegion(DielectricMaterial material, Geometry footprint, StackLayer layer) {}
