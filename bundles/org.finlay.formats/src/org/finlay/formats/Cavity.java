package org.finlay.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.StackUp;
import org.locationtech.jts.geom.Geometry;

/** All that is milled to one depth from one side. */
public record Cavity(String label, boolean isTop, double depth, Geometry area) {
  public static List<Cavity> allOf(Artwork artwork) {
    StackUp stack = artwork.stack();
    // Depths from the bottom are negative.
    Map<Long, List<Geometry>> byDepth = new TreeMap<>(Comparator.reverseOrder());
    for (Body body : artwork.additions().bodies()) {
      if (body.kind() == Body.Kind.CAVITY) {
        byDepth
            .computeIfAbsent(
                Math.round(1e4 * (body.other().height(stack) - body.one().height(stack))),
                depth -> new ArrayList<>())
            .add(body.footprint());
      }
    }
    List<Cavity> all = new ArrayList<>();
    byDepth.forEach(
        (depth, areas) ->
            all.add(
                new Cavity(
                    "cavity-" + (all.size() + 1),
                    depth > 0,
                    Math.abs(depth) / 1e4,
                    Areas.union(areas))));
    return all;
  }
}
