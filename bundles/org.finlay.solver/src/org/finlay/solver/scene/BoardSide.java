package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * One side of the rectangle around a board. Positions are a depth inward from it, and a place along
 * it.
 */
record BoardSide(Face face, Envelope board) {
  /** Things nearer to a side than this lie on it. */
  static final double TOUCHING = 1e-5;

  /** CAD programs leave their pours half a micrometre short of the edge. Such a gap is none. */
  private static final double HAIRLINE = 1.5e-3;

  /** A range along a side. */
  record Stretch(double from, double to) {
    double middle() {
      return (from + to) / 2;
    }

    boolean contains(double along) {
      return from - TOUCHING <= along && along <= to + TOUCHING;
    }
  }

  /** Left, right, front and back. */
  static List<BoardSide> around(Envelope board) {
    return Stream.of(Face.LEFT, Face.RIGHT, Face.FRONT, Face.BACK)
        .map(face -> new BoardSide(face, board))
        .toList();
  }

  /** Some copper, with the corners that all but touch a side moved onto it. */
  static Geometry reaching(Geometry copper, Envelope board) {
    Geometry moved = copper.copy();
    for (BoardSide side : around(board)) {
      moved.apply(
          (CoordinateFilter)
              point -> {
                double depth = side.depth(point.x, point.y);
                if (depth >= TOUCHING && depth < HAIRLINE) {
                  point.setOrdinate(side.face.axis(), side.position(0));
                }
              });
    }
    moved.geometryChanged();
    return moved.equalsExact(copper) || !moved.isValid() ? copper : moved;
  }

  /** The x or the y of the points at some depth. */
  double position(double depth) {
    return face.isHigh()
        ? (face.axis() == 0 ? board.getMaxX() : board.getMaxY()) - depth
        : (face.axis() == 0 ? board.getMinX() : board.getMinY()) + depth;
  }

  double depth(double x, double y) {
    return ((face.axis() == 0 ? x : y) - position(0)) * (face.isHigh() ? -1 : 1);
  }

  double along(double x, double y) {
    return face.axis() == 0 ? y : x;
  }

  Stretch whole() {
    return new Stretch(
        along(board.getMinX(), board.getMinY()), along(board.getMaxX(), board.getMaxY()));
  }

  Point3 spot(double depth, double along, double z) {
    return new Point3(along, along, z).with(face.axis(), position(depth));
  }

  Geometry rectangle(Stretch stretch, double fromDepth, double toDepth) {
    Point3 one = spot(fromDepth, stretch.from(), 0);
    Point3 other = spot(toDepth, stretch.to(), 0);
    return Areas.FACTORY.toGeometry(new Envelope(one.x(), other.x(), one.y(), other.y()));
  }

  /** Where an area's edge runs along this side, in rising order. */
  List<Stretch> touchedBy(Geometry area) {
    List<Stretch> parts = new ArrayList<>();
    for (Polygon polygon : Areas.polygons(area)) {
      Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
      for (int i = 1; i < ring.length; i++) {
        double a = along(ring[i - 1].x, ring[i - 1].y);
        double b = along(ring[i].x, ring[i].y);
        if (a != b
            && Math.abs(depth(ring[i - 1].x, ring[i - 1].y)) < TOUCHING
            && Math.abs(depth(ring[i].x, ring[i].y)) < TOUCHING) {
          parts.add(new Stretch(Math.min(a, b), Math.max(a, b)));
        }
      }
    }
    parts.sort(Comparator.comparingDouble(Stretch::from));
    List<Stretch> merged = new ArrayList<>();
    for (Stretch part : parts) {
      boolean joins = !merged.isEmpty() && merged.get(merged.size() - 1).contains(part.from());
      merged.add(joins ? new Stretch(merged.remove(merged.size() - 1).from(), part.to()) : part);
    }
    return merged;
  }

  /** An area with whatever touches this side carried straight on beyond it. */
  Geometry continued(Geometry area, double distance) {
    List<Geometry> parts = new ArrayList<>(List.of(area));
    touchedBy(area).forEach(stretch -> parts.add(rectangle(stretch, TOUCHING, -distance)));
    return distance > 0 ? Areas.union(parts) : area;
  }
}
