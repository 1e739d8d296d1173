package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * How many rungs finer than its density a mesh is to be: in the size of its triangles, in the cells
 * beside its sharp edges, and in its layers. The rungs are kept at the vertices and the levels of
 * an earlier mesh, and run evenly between them.
 */
public final class Focus implements Meshes {
  /** The same density everywhere. */
  public static final Focus NONE = new Focus(null, new double[0], new double[0], new double[0]);

  /**
   * What holds these shares of the error, and costs least, goes up two rungs and one. With smaller
   * steps, S changes little while it is still far off.
   */
  private static final double TWICE = 0.7;

  private static final double ONCE = 0.95;

  /** A rung about doubles a triangle. It adds this share to the cells of an edge, or of a layer. */
  private static final double CHEAPER = 0.4;

  /** Something that could be taken a rung up, and the cells that this would add. */
  private record Candidate(double error, double cells, int[] steps, int[] places) {
    void raise(int rungs) {
      Arrays.stream(places).forEach(place -> steps[place] = Math.max(steps[place], rungs));
    }
  }

  private final PrismMesh earlier;
  private final double[] sizes;
  private final double[] edges;
  private final double[] atLevel;
  private final STRtree triangles = new STRtree();

  private Focus(PrismMesh earlier, double[] sizes, double[] edges, double[] atLevel) {
    this.earlier = earlier;
    this.sizes = sizes;
    this.edges = edges;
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

  /** Finer where a mesh that was made with this focus errs most. */
  public Focus sharpened(PrismMesh mesh, MeshErrors errors) {
    int[] smaller = new int[mesh.vertexCount()];
    int[] thinner = new int[mesh.vertexCount()];
    int[] levels = new int[mesh.layerCount() + 1];
    List<Candidate> all = new ArrayList<>();
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int[] corners = {mesh.vertex(t, 0), mesh.vertex(t, 1), mesh.vertex(t, 2)};
      all.add(new Candidate(errors.ofTriangles()[t], mesh.layerCount(), smaller, corners));
      all.add(new Candidate(errors.ofEdges()[t], CHEAPER * mesh.layerCount(), thinner, corners));
    }
    for (int layer = 0; layer < mesh.layerCount(); layer++) {
      all.add(
          new Candidate(
              errors.ofLayers()[layer],
              CHEAPER * mesh.triangleCount(),
              levels,
              new int[] {layer, layer + 1}));
    }
    all.sort(Comparator.comparingDouble(one -> -one.error / one.cells));
    double total = all.stream().mapToDouble(Candidate::error).sum();
    double taken = 0;
    for (Candidate next : all) {
      next.raise(taken < TWICE * total ? 2 : taken < ONCE * total ? 1 : 0);
      taken += next.error;
    }
    return new Focus(
        mesh,
        raised(mesh, sizes, smaller),
        raised(mesh, edges, thinner),
        IntStream.rangeClosed(0, mesh.layerCount())
            .mapToDouble(level -> ofLayer(mesh.height(level)) + levels[level])
            .toArray());
  }

  /** The highest rung that is needed anywhere. */
  int highest() {
    return (int)
        Math.ceil(Stream.of(sizes, edges, atLevel).flatMapToDouble(Arrays::stream).max().orElse(0));
  }

  double ofSize(Coordinate point) {
    return at(sizes, point);
  }

  double ofEdge(Coordinate point) {
    return at(edges, point);
  }

  private double[] raised(PrismMesh mesh, double[] rungs, int[] steps) {
    return IntStream.range(0, mesh.vertexCount())
        .mapToDouble(v -> at(rungs, mesh.plane().points().get(v)) + steps[v])
        .toArray();
  }

  private double at(double[] atVertex, Coordinate point) {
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

  double ofLayer(double height) {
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
}
