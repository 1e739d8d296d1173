package org.finlay.fem.field;

import org.locationtech.jts.geom.Coordinate;

/**
 * The cells over and under one triangle of the mesh.
 *
 * @param centre seen from above
 */
public record CellColumn(Coordinate centre, double unknowns) {}
