package org.finlay.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** A ring of a layer, with the metal inside it or outside. */
record Contour(Polygon inside, double area, boolean isShell) {
  LinearRing ring() {
    return inside.getExteriorRing();
  }

  /** The area that some rings bound. Each hole belongs to the smallest shell round it. */
  static Geometry nested(List<Contour> contours) {
    List<Contour> shells = contours.stream().filter(Contour::isShell).toList();
    Nearby<Integer> index =
        new Nearby<>(
            IntStream.range(0, shells.size()).boxed().toList(),
            i -> shells.get(i).ring().getEnvelopeInternal());
    Map<Integer, Rim> rims = new HashMap<>();
    Map<Integer, List<LinearRing>> holes = new HashMap<>();
    for (Contour hole : contours) {
      if (!hole.isShell) {
        // Rings never cross, but they may touch at corners, so the middle of a side decides.
        Coordinate probe =
            LineSegment.midPoint(hole.ring().getCoordinateN(0), hole.ring().getCoordinateN(1));
        List<Integer> round = index.around(probe, 0);
        round.removeIf(i -> shells.get(i).area <= hole.area);
        if (round.size() > 1) {
          round.removeIf(
              i ->
                  rims.computeIfAbsent(i, key -> new Rim(shells.get(i).inside)).locate(probe)
                      != Location.INTERIOR);
        }
        holes
            .computeIfAbsent(
                Collections.min(round, Comparator.comparingDouble(i -> shells.get(i).area)),
                key -> new ArrayList<>())
            .add(hole.ring());
      }
    }
    Polygon[] polygons = new Polygon[shells.size()];
    Arrays.setAll(
        polygons,
        i ->
            holes.containsKey(i)
                ? Areas.FACTORY.createPolygon(
                    shells.get(i).ring(), holes.get(i).toArray(LinearRing[]::new))
                : shells.get(i).inside);
    return Areas.FACTORY.createMultiPolygon(polygons);
  }
}
