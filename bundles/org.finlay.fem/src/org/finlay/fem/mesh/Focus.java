package org.finlay.fem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * How many rungs finer than its density a mesh is to be, at each point of the plane and at each
 * height. The rungs are kept at the vertices and the levels of an earlier mesh, and run evenly
 * between them.
 */
public final class Focus implements Meshes {
  /** The same density everywhere. */
  public static final Focus NONE = new Focus(null, new double[0], new double[0]);

  /** A pass refines the fewest triangles, and layers, that hold this share of the error. */
  private static final double REFINED = 0.95;

  private final PrismMesh earlier;
  private final double[] atVertex;
  private final double[] atLevel;
  private final STRtree triangles = new STRtree();

  private Focus(PrismMesh earlier, double[] atVertex, double[] atLevel) {
    this.earlier = earlier;
    this.atVertex = atVertex;
    this.atLevel = atLevel;
    for (int t = 0; earlier != null && t < earlier.triangleCount(); t++) {
      Envelope bounds = new Envelope(earlier.corner(t, 0), earlier.corner(t, 1));
      bounds.expandToInclude(earlier.corner(t, 2));
      bounds.expandBy(Structure.GRID);
      triangles.insert(bounds, t);
    }
    triangles.build();
  }

  @Override
  public PrismMesh mesh(Structure structure, MeshDensity density, double hertz, Workers workers) {
    return Mesher.mesh(structure, density, this, hertz, workers);
  }

  /** One rung finer where a mesh that was made with this focus errs most. */
  public Focus sharpened(PrismMesh mesh, MeshErrors errors) {
    BitSet vertices = new BitSet();
    worst(errors.ofTriangles())
        .forEach(
            t -> IntStream.range(0, 3).forEach(corner -> vertices.set(mesh.vertex(t, corner))));
    BitSet levels = new BitSet();
    worst(errors.ofLayers()).forEach(layer -> levels.set(layer, layer + 2));
    return new Focus(
        mesh,
        IntStream.range(0, mesh.vertexCount())
            .mapToDouble(v -> at(mesh.plane().points().get(v)) + (vertices.get(v) ? 1 : 0))
            .toArray(),
        IntStream.rangeClosed(0, mesh.layerCount())
            .mapToDouble(level -> at(mesh.height(level)) + (levels.get(level) ? 1 : 0))
            .toArray());
  }

  /** The highest rung that is needed anywhere. */
  int highest() {
    return (int)
        Math.ceil(
            Math.max(
                Arrays.stream(atVertex).max().orElse(0), Arrays.stream(atLevel).max().orElse(0)));
  }

  double at(Coordinate point) {
    if (earlier == null) {
      return 0;
    }
    // Rounding can put a point on the border outside every triangle, so the nearest is taken.
    double[] best = {Double.NEGATIVE_INFINITY, 0};
    triangles.query(
        new Envelope(point),
        item -> {
          int t = (Integer) item;
          double whole = cross(earlier.corner(t, 0), earlier.corner(t, 1), earlier.corner(t, 2));
          double least = 1;
          double rung = 0;
          for (int i = 0; i < 3; i++) {
            double share =
                cross(point, earlier.corner(t, (i + 1) % 3), earlier.corner(t, (i + 2) % 3))
                    / whole;
            least = Math.min(least, share);
            rung += share * atVertex[earlier.vertex(t, i)];
          }
          if (least > best[0]) {
            best[0] = least;
            best[1] = rung;
          }
        });
    return snapped(best[1]);
  }

  double at(double height) {
    if (earlier == null) {
      return 0;
    }
    int layer = 0;
    while (layer + 1 < earlier.layerCount() && height > earlier.height(layer + 1)) {
      layer++;
    }
    double share = (height - earlier.height(layer)) / earlier.thickness(layer);
    return snapped(atLevel[layer] + share * (atLevel[layer + 1] - atLevel[layer]));
  }

  /** Keeps rounding from lifting a whole rung to the next. */
  private static double snapped(double rung) {
    return Math.max(0, Math.rint(64 * rung) / 64);
  }

  private static double cross(Coordinate a, Coordinate b, Coordinate c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }

  private static List<Integer> worst(double[] errors) {
    List<Integer> falling =
        IntStream.range(0, errors.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -errors[i]))
            .toList();
    double wanted = REFINED * Arrays.stream(errors).sum();
    int count = 0;
    for (double sum = 0; sum < wanted && count < errors.length; count++) {
      sum += errors[falling.get(count)];
    }
    return falling.subList(0, count);
  }
}
