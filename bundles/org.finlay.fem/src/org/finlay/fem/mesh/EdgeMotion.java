package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;

/**
 * Moves one edge of a solid at a time, with the vertices that are nearer to it than to any other
 * edge. So the thin cells beside it move as a whole.
 */
public final class EdgeMotion {
  private final PrismMesh mesh;
  private final STRtree onBorders = new STRtree();

  /** For each vertex, the one on a border that it follows. */
  private final int[] leaders;

  /** For each vertex on a border, the triangles that have a corner which follows it. */
  private final Map<Integer, Set<Integer>> followers = new HashMap<>();

  private record Reach(double distance, int vertex, int leader) {}

  /** The sides of the box stay where they are. */
  public EdgeMotion(PrismMesh mesh) {
    this.mesh = mesh;
    PlaneMesh plane = mesh.plane();
    Map<Integer, List<Integer>> beside = new HashMap<>();
    Set<Integer> held = new HashSet<>();
    plane
        .trianglesByEdge()
        .forEach(
            (edge, triangles) -> {
              beside.computeIfAbsent(edge.low(), vertex -> new ArrayList<>()).add(edge.high());
              beside.computeIfAbsent(edge.high(), vertex -> new ArrayList<>()).add(edge.low());
              if (triangles.size() == 1) {
                held.addAll(List.of(edge.low(), edge.high()));
              }
            });
    PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingDouble(Reach::distance));
    for (int vertex : plane.borderVertices()) {
      open.add(new Reach(0, vertex, vertex));
      if (!held.contains(vertex)) {
        onBorders.insert(new Envelope(plane.points().get(vertex)), vertex);
      }
    }
    onBorders.build();
    leaders = new int[mesh.vertexCount()];
    Arrays.fill(leaders, -1);
    while (!open.isEmpty()) {
      Reach next = open.poll();
      if (leaders[next.vertex] < 0) {
        leaders[next.vertex] = next.leader;
        for (int other : beside.get(next.vertex)) {
          open.add(
              new Reach(
                  next.distance + plane.segment(Edge.of(next.vertex, other)).getLength(),
                  other,
                  next.leader));
        }
      }
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int corner = 0; corner < 3; corner++) {
        followers
            .computeIfAbsent(leaders[mesh.vertex(t, corner)], leader -> new HashSet<>())
            .add(t);
      }
    }
  }

  /** The strain when an edge moves some distance to its right. */
  public Strain of(LineSegment edge, double distance) {
    Envelope around = new Envelope(edge.p0, edge.p1);
    around.expandBy(Structure.GRID);
    Set<Integer> moved = new HashSet<>();
    onBorders.query(around, vertex -> moved.add((Integer) vertex));
    moved.removeIf(vertex -> edge.distance(mesh.plane().points().get(vertex)) > MeshMotion.ON_EDGE);
    Vector2D step =
        new Vector2D(edge.p0, edge.p1).normalize().rotateByQuarterCircle(-1).multiply(distance);
    return Strain.of(
        mesh,
        moved.stream()
            .flatMap(vertex -> followers.get(vertex).stream())
            .mapToInt(t -> t)
            .sorted()
            .distinct()
            .toArray(),
        vertex -> moved.contains(leaders[vertex]) ? step : new Vector2D(),
        new double[mesh.layerCount()]);
  }
}
