package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.finlay.fem.structure.Medium;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Triangles that cover the box's footprint.
 *
 * @param triangles three vertices each, anticlockwise
 * @param columns for each triangle, the medium of each slab
 * @param fixed the edges that lie on the linework
 */
record PlaneMesh(
    List<Coordinate> points, List<int[]> triangles, List<Medium[]> columns, Set<Edge> fixed) {
  /** The one or two triangles beside each edge, in an order that is the same on every run. */
  Map<Edge, List<Integer>> trianglesByEdge() {
    Map<Edge, List<Integer>> result = new LinkedHashMap<>();
    for (int t = 0; t < triangles.size(); t++) {
      int[] corners = triangles.get(t);
      for (int i = 0; i < 3; i++) {
        result
            .computeIfAbsent(Edge.of(corners[i], corners[(i + 1) % 3]), edge -> new ArrayList<>(2))
            .add(t);
      }
    }
    return result;
  }

  /** Those between two regions, or on a side of the box. */
  Set<Integer> borderVertices() {
    Set<Integer> found = new TreeSet<>();
    trianglesByEdge()
        .forEach(
            (edge, beside) -> {
              if (beside.size() == 1 || columns.get(beside.get(0)) != columns.get(beside.get(1))) {
                found.addAll(List.of(edge.low(), edge.high()));
              }
            });
    return found;
  }

  LineSegment segment(Edge edge) {
    return new LineSegment(points.get(edge.low()), points.get(edge.high()));
  }

  /** Positive if the corners run anticlockwise. */
  double area(int[] corners) {
    Coordinate a = points.get(corners[0]);
    Coordinate b = points.get(corners[1]);
    Coordinate c = points.get(corners[2]);
    return ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
  }

  /** The triangle's least height. */
  double thickness(int[] corners) {
    double longest = 0;
    for (int i = 0; i < 3; i++) {
      longest =
          Math.max(longest, points.get(corners[i]).distance(points.get(corners[(i + 1) % 3])));
    }
    return 2 * area(corners) / longest;
  }
}
