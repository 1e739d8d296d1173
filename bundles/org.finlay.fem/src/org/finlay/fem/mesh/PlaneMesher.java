package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Workers;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Triangulates the linework at the sizes asked for. Thin triangles in narrow gaps are welcome; only
 * angles near 180 degrees, which spoil the elements, are removed.
 */
final class PlaneMesher {
  private static final int ROUNDS = 4;
  private static final double WIDEST_ANGLE = Math.toRadians(115);

  private PlaneMesher() {}

  static PlaneMesh mesh(
      List<List<Coordinate>> linework,
      Slabs slabs,
      Grading grading,
      Envelope bounds,
      Workers workers) {
    List<List<Coordinate>> lines = split(linework, new LineCuts(linework, grading, workers)::of);
    List<Coordinate> free = new Seeding(grading, bounds).between(lines, workers);
    PlaneMesh mesh = Triangulation.of(lines, free, slabs);
    for (int round = 0; round < ROUNDS; round++) {
      workers.checkpoint();
      Map<Coordinate, Coordinate> feet = feetOfFlatTriangles(mesh);
      lines = split(lines, segment -> Stream.ofNullable(feet.get(key(segment))).toList());
      mesh = Triangulation.of(lines, smoothed(mesh, free.size()), slabs);
    }
    return mesh;
  }

  private static List<List<Coordinate>> split(
      List<List<Coordinate>> lines, Function<LineSegment, List<Coordinate>> cuts) {
    List<List<Coordinate>> result = new ArrayList<>();
    for (List<Coordinate> line : lines) {
      List<Coordinate> finer = new ArrayList<>(line.subList(0, 1));
      for (int i = 1; i < line.size(); i++) {
        finer.addAll(cuts.apply(new LineSegment(line.get(i - 1), line.get(i))));
        finer.add(line.get(i));
      }
      result.add(finer);
    }
    return result;
  }

  /** Where to cut the segments that face too wide an angle, by their keys. */
  private static Map<Coordinate, Coordinate> feetOfFlatTriangles(PlaneMesh mesh) {
    Map<Coordinate, Coordinate> feet = new HashMap<>();
    for (int[] corners : mesh.triangles()) {
      for (int i = 0; i < 3; i++) {
        Edge base = Edge.of(corners[(i + 1) % 3], corners[(i + 2) % 3]);
        Coordinate apex = mesh.points().get(corners[i]);
        LineSegment segment = mesh.segment(base);
        if (mesh.fixed().contains(base)
            && Angle.angleBetween(segment.p0, apex, segment.p1) > WIDEST_ANGLE) {
          Coordinate foot = segment.pointAlong(segment.projectionFactor(apex));
          if (Math.min(foot.distance(segment.p0), foot.distance(segment.p1)) > Structure.GRID) {
            feet.putIfAbsent(key(segment), foot);
          }
        }
      }
    }
    return feet;
  }

  /** The same for a segment in either direction. */
  private static Coordinate key(LineSegment segment) {
    return new Coordinate(segment.p0.x + segment.p1.x + 0.0, segment.p0.y + segment.p1.y + 0.0);
  }

  /** Moves each free point half-way to the mean of its neighbours, if no triangle suffers much. */
  private static List<Coordinate> smoothed(PlaneMesh mesh, int freeCount) {
    List<List<int[]>> around =
        Stream.<List<int[]>>generate(ArrayList::new).limit(freeCount).toList();
    for (int[] corners : mesh.triangles()) {
      Arrays.stream(corners).filter(v -> v < freeCount).forEach(v -> around.get(v).add(corners));
    }
    List<Coordinate> points = mesh.points();
    for (int v = 0; v < freeCount; v++) {
      Coordinate before = points.get(v);
      double thinnest = thinnest(mesh, around.get(v));
      Coordinate sum = new Coordinate(0, 0);
      for (int[] corners : around.get(v)) {
        for (int corner : corners) {
          sum.x += points.get(corner).x;
          sum.y += points.get(corner).y;
        }
      }
      points.set(
          v,
          new Coordinate(sum.x / (3 * around.get(v).size()), sum.y / (3 * around.get(v).size())));
      if (thinnest(mesh, around.get(v)) < 0.8 * thinnest) {
        points.set(v, before);
      }
    }
    return List.copyOf(points.subList(0, freeCount));
  }

  private static double thinnest(PlaneMesh mesh, List<int[]> triangles) {
    return triangles.stream().mapToDouble(mesh::thickness).min().orElseThrow();
  }
}
