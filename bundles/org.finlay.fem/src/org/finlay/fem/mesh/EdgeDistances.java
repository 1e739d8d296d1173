package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;

/** Measures how far each vertex of a plane mesh is from the nearest of some of its edges. */
final class EdgeDistances {
  private record Front(int vertex, LineSegment nearest, double distance) {}

  private final PlaneMesh plane;
  private final List<List<Integer>> neighbours;
  private final Map<List<Edge>, double[]> known = new HashMap<>();

  EdgeDistances(PlaneMesh plane, Collection<Edge> all) {
    this.plane = plane;
    neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(plane.points().size()).toList();
    for (Edge edge : all) {
      neighbours.get(edge.low()).add(edge.high());
      neighbours.get(edge.high()).add(edge.low());
    }
  }

  /** By vertex; infinite if there are no edges. */
  double[] from(List<Edge> edges) {
    return known.computeIfAbsent(edges, this::spread);
  }

  /** Each vertex offers its nearest edge to its neighbours, as in Dijkstra's search. */
  private double[] spread(List<Edge> edges) {
    double[] distances = new double[neighbours.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    PriorityQueue<Front> open = new PriorityQueue<>(Comparator.comparingDouble(Front::distance));
    for (Edge edge : edges) {
      for (int end : new int[] {edge.low(), edge.high()}) {
        distances[end] = 0;
        open.add(new Front(end, plane.segment(edge), 0));
      }
    }
    while (!open.isEmpty()) {
      Front front = open.poll();
      for (int next : neighbours.get(front.vertex())) {
        double distance = front.nearest().distance(plane.points().get(next));
        if (distance < distances[next]) {
          distances[next] = distance;
          open.add(new Front(next, front.nearest(), distance));
        }
      }
    }
    return distances;
  }
}
