package org.finlay.layout.artwork;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Operations on areas that round to a nanometre, and so never fail or leave hairlines. */
public final class Areas {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private static final PrecisionModel NANOMETRE = new PrecisionModel(1e6);

  private Areas() {}

  public static Geometry union(Collection<Geometry> areas) {
    List<Geometry> parts =
        areas.stream().<Geometry>flatMap(area -> polygons(area).stream()).toList();
    // A single part would come back without being rounded.
    return parts.size() > 1
        ? polygonal(UnaryUnionNG.union(parts, NANOMETRE))
        : difference(FACTORY.buildGeometry(parts), FACTORY.createPolygon());
  }

  /** The same as {@link #union(Collection)} for two, but quicker where each has many parts. */
  public static Geometry union(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.UNION);
  }

  /** An area with its corners on whole nanometres, so that sides which are meant to meet do. */
  public static Geometry onNanometres(Geometry area) {
    Geometry moved = area.copy();
    moved.apply((CoordinateFilter) NANOMETRE::makePrecise);
    moved.geometryChanged();
    return moved.isValid() ? moved : difference(area, FACTORY.createPolygon());
  }

  public static Geometry point(double x, double y) {
    return FACTORY.createPoint(new Coordinate(x, y));
  }

  public static Geometry difference(Geometry area, Geometry removed) {
    return overlay(area, removed, OverlayNG.DIFFERENCE);
  }

  public static Geometry intersection(Geometry one, Geometry other) {
    return overlay(one, other, OverlayNG.INTERSECTION);
  }

  public static List<Polygon> polygons(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  /** A polygon's shell, then its holes. */
  public static List<LinearRing> rings(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
        .toList();
  }

  /**
   * The regular polygon that has a circle's area. With a multiple of four sides, it is symmetric in
   * x and in y.
   */
  public static Polygon disc(double x, double y, double diameter, int sides) {
    double step = 2 * Math.PI / sides;
    double radius = diameter / 2 * Math.sqrt(step / Math.sin(step));
    Coordinate[] ring = new Coordinate[sides + 1];
    Arrays.setAll(
        ring,
        i ->
            new Coordinate(
                x + radius * Math.cos((i % sides + 0.5) * step),
                y + radius * Math.sin((i % sides + 0.5) * step)));
    return FACTORY.createPolygon(ring);
  }

  /** An area with its edges moved outward, and its corners kept sharp. */
  public static Geometry grown(Geometry area, double distance) {
    BufferParameters style =
        new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    style.setSimplifyFactor(0);
    return BufferOp.bufferOp(area, distance, style);
  }

  private static Geometry overlay(Geometry one, Geometry other, int operation) {
    return polygonal(OverlayNG.overlay(polygonal(one), polygonal(other), operation, NANOMETRE));
  }

  private static Geometry polygonal(Geometry geometry) {
    return FACTORY.createMultiPolygon(polygons(geometry).toArray(Polygon[]::new));
  }
}
