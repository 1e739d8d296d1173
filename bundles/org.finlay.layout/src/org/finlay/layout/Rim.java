package org.finlay.layout;

import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.index.hprtree.HPRtree;

/** The rings round an area, for quick tests. Long ones are indexed when they are first asked. */
final class Rim {
  private static final int MOST_UNINDEXED = 300;

  private final Geometry area;
  private final boolean isShort;
  private List<Coordinate[]> rings;
  private HPRtree sides;
  private IndexedPointInAreaLocator locator;

  Rim(Geometry area) {
    this.area = area;
    isShort = area.getNumPoints() <= MOST_UNINDEXED;
  }

  /** Whether a ring enters a box. */
  boolean meets(Envelope box) {
    RectangleLineIntersector test = new RectangleLineIntersector(box);
    if (isShort) {
      for (Coordinate[] ring : rings()) {
        for (int i = 1; i < ring.length; i++) {
          if (test.intersects(ring[i - 1], ring[i])) {
            return true;
          }
        }
      }
      return false;
    }
    if (sides == null) {
      sides = new HPRtree();
      for (Coordinate[] ring : rings()) {
        for (int i = 1; i < ring.length; i++) {
          sides.insert(new Envelope(ring[i - 1], ring[i]), new LineSegment(ring[i - 1], ring[i]));
        }
      }
    }
    List<?> near = sides.query(box);
    return near.stream()
        .map(LineSegment.class::cast)
        .anyMatch(side -> test.intersects(side.p0, side.p1));
  }

  /** One of JTS's {@code Location}s. */
  int locate(Coordinate point) {
    if (isShort) {
      return SimplePointInAreaLocator.locate(point, area);
    }
    if (locator == null) {
      locator = new IndexedPointInAreaLocator(area);
    }
    return locator.locate(point);
  }

  private List<Coordinate[]> rings() {
    if (rings == null) {
      rings =
          Areas.polygons(area).stream()
              .flatMap(polygon -> Areas.rings(polygon).stream())
              .map(LinearRing::getCoordinates)
              .toList();
    }
    return rings;
  }
}
