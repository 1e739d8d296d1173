package org.finlay.formats.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Curves joined end to end.
 *
 * @param open a point on each that is part of no loop
 */
public record Loops(List<LineString> closed, List<Coordinate> open) {
  /** Ends that are nearer than a tolerance meet. An open curve that is drawn twice counts once. */
  public static Loops of(List<LineString> lines, double tolerance) {
    List<LineString> closed = new ArrayList<>();
    List<LineString> loose = new ArrayList<>();
    lines.stream()
        .filter(line -> line.getLength() > 0)
        .forEach(line -> (line.isClosed() ? closed : loose).add(line));
    // Points in order would make a list of the tree.
    Collections.shuffle(loose, new Random(0));
    KdTree ends = new KdTree(tolerance);
    Set<Geometry> edges = new LinkedHashSet<>();
    for (LineString line : loose) {
      Coordinate[] points = line.getCoordinates().clone();
      points[0] = ends.insert(points[0]).getCoordinate();
      points[points.length - 1] = ends.insert(points[points.length - 1]).getCoordinate();
      LineString edge = Areas.FACTORY.createLineString(points);
      if (!edge.isClosed()) {
        edges.add(edge.norm());
      } else if (edge.getLength() > 2 * tolerance) {
        closed.add(edge);
      }
    }
    Polygonizer faces = new Polygonizer();
    faces.add(edges);
    for (Polygon face : Areas.polygons(faces.getGeometry())) {
      closed.add(face.getExteriorRing());
    }
    return new Loops(
        closed,
        Stream.<Collection<?>>of(
                faces.getDangles(), faces.getCutEdges(), faces.getInvalidRingLines())
            .flatMap(Collection::stream)
            .map(line -> ((Geometry) line).getCoordinate())
            .sorted()
            .toList());
  }
}
