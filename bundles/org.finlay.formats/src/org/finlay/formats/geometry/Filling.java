package org.finlay.formats.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Makes areas of lines. */
public final class Filling {
  private static final PrecisionModel NANOMETRE = new PrecisionModel(1e6);

  /** An outline, how many others lie around it, and those next inside it. */
  private record Nest(PreparedGeometry area, int depth, List<Geometry> inner) {
    boolean holds(Geometry other) {
      return area.covers(other);
    }

    /** Whether an area inside it leaves less than rounding would. */
    boolean isNoMoreThan(Geometry other) {
      return area.getGeometry().getArea() - other.getArea() < 1e-4 * other.getLength();
    }

    Geometry filled() {
      return inner.isEmpty()
          ? area.getGeometry()
          : OverlayNGRobust.overlay(area.getGeometry(), Merging.union(inner), OverlayNG.DIFFERENCE);
    }
  }

  private Filling() {}

  /** What lies inside an odd number of closed lines. They may cross, touch and double back. */
  public static Geometry evenOdd(List<LineString> loops) {
    List<Polygon> rings =
        loops.stream()
            .filter(loop -> loop.getNumPoints() > 3)
            .map(loop -> Areas.FACTORY.createPolygon(Limits.near(loop).getCoordinates()))
            .toList();
    List<Geometry> faces = new ArrayList<>();
    for (List<Polygon> group : Merging.neighbours(rings)) {
      if (group.size() == 1 && group.get(0).isValid()) {
        faces.add(group.get(0));
      } else {
        faces.add(Merging.union(oddFaces(group)));
      }
    }
    return Merging.collected(faces);
  }

  /**
   * What some outlines fill, as a drawing means it: one that lies wholly inside another is a hole
   * in it, and so on by turns. Outlines that cross add up, and one that is drawn twice counts once.
   *
   * @param levels how many levels of nesting count; 1 leaves out all holes
   */
  public static Geometry nested(List<LineString> loops, int levels) {
    List<Geometry> areas =
        loops.stream()
            .map(loop -> evenOdd(List.of(loop)))
            .filter(area -> !area.isEmpty())
            .sorted(Comparator.comparingDouble(area -> -area.getArea()))
            .toList();
    Quadtree larger = new Quadtree();
    List<Nest> nests = new ArrayList<>();
    for (Geometry area : areas) {
      List<?> near = larger.query(area.getEnvelopeInternal());
      List<Nest> around =
          near.stream().map(Nest.class::cast).filter(nest -> nest.holds(area)).toList();
      int depth = around.stream().mapToInt(nest -> nest.depth() + 1).max().orElse(0);
      if (depth < levels && around.stream().noneMatch(nest -> nest.isNoMoreThan(area))) {
        around.stream()
            .filter(nest -> nest.depth() == depth - 1)
            .forEach(nest -> nest.inner().add(area));
        nests.add(new Nest(PreparedGeometryFactory.prepare(area), depth, new ArrayList<>()));
        larger.insert(area.getEnvelopeInternal(), nests.get(nests.size() - 1));
      }
    }
    return Merging.union(
        nests.stream().filter(nest -> nest.depth() % 2 == 0).map(Nest::filled).toList());
  }

  /**
   * What a pen of some width leaves along a line, with a cap and a join of {@link
   * BufferParameters}.
   */
  public static Geometry stroke(LineString line, double width, int cap, int join) {
    BufferParameters style =
        new BufferParameters(Contour.chords(Limits.length(width) / 2), cap, join, 2);
    style.setSimplifyFactor(0);
    CoordinateList points = new CoordinateList(line.getCoordinates());
    if (line.isClosed()) {
      // JTS leaves a hole in a ring that is smaller than its pen, but not in a line that laps
      // itself.
      points.add(line.getCoordinateN(1), false);
    }
    return BufferOp.bufferOp(
        Areas.FACTORY.createLineString(points.toCoordinateArray()), width / 2, style);
  }

  /** What a convex area passes over as its origin moves along a line. */
  public static Geometry sweep(Geometry pen, Coordinate from, Coordinate to) {
    return new ConvexHull(
            Stream.of(from, to)
                .flatMap(
                    end ->
                        Stream.of(pen.getCoordinates())
                            .map(corner -> new Vector2D(corner).translate(end)))
                .toArray(Coordinate[]::new),
            Areas.FACTORY)
        .getConvexHull();
  }

  private static List<Geometry> oddFaces(List<Polygon> rings) {
    Polygonizer faces = new Polygonizer();
    faces.add(
        UnaryUnionNG.union(
            Areas.FACTORY.createMultiLineString(
                rings.stream().map(Polygon::getExteriorRing).toArray(LineString[]::new)),
            NANOMETRE));
    // The locator counts the crossings of all rings alike, which is the rule.
    IndexedPointInAreaLocator locator =
        new IndexedPointInAreaLocator(Areas.FACTORY.buildGeometry(rings));
    return Areas.polygons(faces.getGeometry()).stream()
        .filter(
            face -> locator.locate(face.getInteriorPoint().getCoordinate()) == Location.INTERIOR)
        .map(Geometry.class::cast)
        .toList();
  }
}
