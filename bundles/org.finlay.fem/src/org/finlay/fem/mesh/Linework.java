package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The edges of all solids in one plane, as lines that meet only at their ends. */
final class Linework {
  private static final PrecisionModel PRECISION = new PrecisionModel(Math.rint(1 / Structure.GRID));
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private static final double CORNER = Math.toRadians(100);

  private Linework() {}

  /**
   * The lines, the box's own among them, with the points dropped that bend a line by less than the
   * tolerance.
   */
  static List<List<Coordinate>> of(Structure structure, double tolerance) {
    Geometry box = FACTORY.toGeometry(structure.box().footprint());
    List<Geometry> edges = new ArrayList<>();
    addLines(box, edges);
    for (Solid solid : structure.solids()) {
      requireKept(
          solid.footprint(),
          box,
          OverlayNG.overlay(solid.footprint(), box, OverlayNG.INTERSECTION, PRECISION));
      addLines(OverlayNGRobust.overlay(solid.footprint(), box, OverlayNG.INTERSECTION), edges);
    }
    structure
        .gaps()
        .forEach(
            gap ->
                addLines(
                    OverlayNGRobust.overlay(gap.footprint(), box, OverlayNG.INTERSECTION), edges));
    // Rounding all lines together keeps a corner that lies on a slanted edge on it.
    Geometry noded =
        OverlayNG.overlay(
            FACTORY.buildGeometry(edges), box.getBoundary(), OverlayNG.UNION, PRECISION);
    LineMerger merger = new LineMerger();
    merger.add(noded);
    Collection<?> merged = merger.getMergedLineStrings();
    List<Geometry> smooth = new ArrayList<>();
    merged.forEach(line -> splitAtCorners(((Geometry) line).getCoordinates(), smooth));
    Geometry simple =
        TopologyPreservingSimplifier.simplify(FACTORY.buildGeometry(smooth), tolerance);
    List<List<Coordinate>> lines = new ArrayList<>();
    for (int i = 0; i < simple.getNumGeometries(); i++) {
      lines.add(List.of(simple.getGeometryN(i).getCoordinates()));
    }
    return lines;
  }

  /** Only curves may be simplified. Dropping a corner would turn a narrow strip into a wedge. */
  private static void splitAtCorners(Coordinate[] line, List<Geometry> parts) {
    int start = 0;
    for (int i = 1; i < line.length; i++) {
      if (i == line.length - 1 || Angle.angleBetween(line[i - 1], line[i], line[i + 1]) < CORNER) {
        parts.add(FACTORY.createLineString(Arrays.copyOfRange(line, start, i + 1)));
        start = i;
      }
    }
  }

  /** Rounding to the grid must not swallow a piece of a solid. */
  private static void requireKept(Geometry footprint, Geometry box, Geometry rounded) {
    for (int i = 0; i < footprint.getNumGeometries(); i++) {
      Geometry piece = footprint.getGeometryN(i);
      if (!piece.isEmpty() && piece.getArea() < Structure.GRID * piece.getLength() / 2) {
        Point inside = piece.getInteriorPoint();
        if (box.contains(inside)
            && IntStream.range(0, rounded.getNumGeometries())
                .mapToObj(rounded::getGeometryN)
                .noneMatch(kept -> kept.getDimension() == 2 && kept.intersects(inside))) {
          throw new StructureException(
              String.format(
                  Locale.ROOT,
                  "the shape at (%.4f, %.4f) mm is under 0.1 um wide, too narrow to mesh.",
                  inside.getX(),
                  inside.getY()));
        }
      }
    }
  }

  private static void addLines(Geometry geometry, List<Geometry> lines) {
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LinearRing ring && !ring.isEmpty()) {
                lines.add(FACTORY.createLineString(ring.getCoordinates()));
              }
            });
  }
}
