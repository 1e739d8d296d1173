package org.finlay.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Cuts areas into polygons without holes, for formats that know no others. */
public final class Tiles {
  private Tiles() {}

  /** Closed rings of at most so many points, which together are the area. */
  public static List<Coordinate[]> of(Geometry area, int mostPoints) {
    List<Coordinate[]> tiles = new ArrayList<>();
    Deque<Polygon> open = new ArrayDeque<>(Areas.polygons(area));
    while (!open.isEmpty()) {
      Polygon polygon = open.pop();
      if (polygon.getNumInteriorRing() == 0 && polygon.getNumPoints() <= mostPoints) {
        tiles.add(polygon.getCoordinates());
      } else {
        halves(polygon)
            .forEach(
                half ->
                    open.addAll(
                        Areas.polygons(
                            Areas.intersection(polygon, Areas.FACTORY.toGeometry(half)))));
      }
    }
    return tiles;
  }

  /**
   * The cut runs through the middle hole, which it opens, or else through the middle of the
   * outline.
   */
  private static List<Envelope> halves(Polygon polygon) {
    Envelope whole = new Envelope(polygon.getEnvelopeInternal());
    boolean wide = whole.getWidth() >= whole.getHeight();
    double[] places =
        Areas.rings(polygon).stream()
            .skip(polygon.getNumInteriorRing() == 0 ? 0 : 1)
            .map(ring -> ring.getEnvelopeInternal().centre())
            .mapToDouble(centre -> wide ? centre.x : centre.y)
            .sorted()
            .toArray();
    double cut = Math.rint(places[places.length / 2] * 1e6) / 1e6;
    whole.expandBy(1);
    return wide
        ? List.of(
            new Envelope(whole.getMinX(), cut, whole.getMinY(), whole.getMaxY()),
            new Envelope(cut, whole.getMaxX(), whole.getMinY(), whole.getMaxY()))
        : List.of(
            new Envelope(whole.getMinX(), whole.getMaxX(), whole.getMinY(), cut),
            new Envelope(whole.getMinX(), whole.getMaxX(), cut, whole.getMaxY()));
  }
}
