package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Solid;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Geometry;

/**
 * Gathers prisms. Like ones make one solid, so that a mirrored pair of them counts as symmetric.
 */
final class Prisms {
  private record Kind(double bottom, double top, Medium medium) {}

  private final Map<Kind, List<Geometry>> footprints = new LinkedHashMap<>();

  /** Its two heights may come in either order. */
  void add(Geometry footprint, double one, double other, Medium medium) {
    footprints
        .computeIfAbsent(
            new Kind(Math.min(one, other), Math.max(one, other), medium), key -> new ArrayList<>())
        .add(footprint);
  }

  /** In the order in which their kinds first came. */
  List<Solid> solids() {
    return footprints.entrySet().stream()
        .map(
            entry ->
                new Solid(
                    Areas.union(entry.getValue()),
                    entry.getKey().bottom(),
                    entry.getKey().top(),
                    entry.getKey().medium()))
        .toList();
  }
}
