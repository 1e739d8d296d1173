package org.finlay.results;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * All that a picture of a cut needs. Coordinates are millimetres.
 *
 * @param axis the cut's normal
 * @param edges of the layout, to lay over the field
 */
public record Slice(
    String title,
    String unit,
    int axis,
    Envelope window,
    Optional<Raster> field,
    List<LineSegment> mesh,
    List<LineSegment> edges) {}
