package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Metal;
import org.locationtech.jts.geom.Coordinate;

/**
 * Chooses a mesh's {@link Resolution}. Near metal, the field changes over about its distance from
 * the nearest edge, measured in all three dimensions. Elsewhere it changes over a wavelength.
 */
final class Coarsening {
  /**
   * Some of the metal's edges or upright walls: their heights, and each vertex's distance in the
   * plane.
   */
  private record Feature(double bottom, double top, double[] distances) {
    double distance(int vertex, double height) {
      double rise = Math.max(0, Math.max(bottom - height, height - top));
      return Math.sqrt(distances[vertex] * distances[vertex] + rise * rise);
    }
  }

  /** A layer's share of the greatest thickness is summed in so many steps. */
  private static final int STEPS = 4;

  private final PrismMesh mesh;
  private final Grading grading;
  private final double[] wavelengths;
  private final double shortestWavelength;
  private final List<Feature> sharpEdges = new ArrayList<>();
  private final List<Feature> walls = new ArrayList<>();
  private final Resolution resolution = new Resolution(new BitSet(), new BitSet(), new BitSet());

  private Coarsening(PrismMesh mesh, Slabs slabs, Grading grading, double[] wavelengths) {
    this.mesh = mesh;
    this.grading = grading;
    this.wavelengths = wavelengths;
    shortestWavelength = Arrays.stream(wavelengths).min().orElseThrow();
    PlaneMesh plane = mesh.plane();
    Map<Edge, List<Integer>> beside = plane.trianglesByEdge();
    EdgeDistances distances = new EdgeDistances(plane, beside.keySet());
    List<SharpEdge> sharp = SharpEdge.in(plane);
    beside
        .values()
        .removeIf(
            pair ->
                plane.columns().get(pair.get(0)) == plane.columns().get(pair.get(pair.size() - 1)));
    for (int slab = 0; slab < slabs.count(); slab++) {
      int at = slab;
      List<Edge> edges =
          sharp.stream().filter(edge -> edge.levels().get(at)).map(SharpEdge::edge).toList();
      if (!edges.isEmpty()) {
        sharpEdges.add(new Feature(slabs.height(at), slabs.height(at), distances.from(edges)));
      }
      List<Edge> upright =
          beside.keySet().stream()
              .filter(
                  edge ->
                      beside.get(edge).stream()
                              .filter(t -> plane.columns().get(t)[at] instanceof Metal)
                              .count()
                          == 1)
              .toList();
      if (!upright.isEmpty()) {
        walls.add(new Feature(slabs.height(at), slabs.height(at + 1), distances.from(upright)));
      }
    }
  }

  /** Takes the shortest wavelength in each layer. */
  static Resolution of(PrismMesh mesh, Slabs slabs, Grading grading, double[] wavelengths) {
    Coarsening coarsening = new Coarsening(mesh, slabs, grading, wavelengths);
    BitSet interfaces = mesh.interfaces();
    List<Integer> levels = coarsening.leastNeededFirst(interfaces);
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      coarsening.merge(vertex, interfaces, levels);
    }
    coarsening.chooseEdgeOrders();
    return coarsening.resolution;
  }

  /**
   * The inner levels, those between the thinnest layers first. All vertices drop them in this one
   * order, so that neighbours mostly keep the same.
   */
  private List<Integer> leastNeededFirst(BitSet interfaces) {
    int[] counts = new int[mesh.layerCount() + 1];
    interfaces.stream().forEach(index -> counts[index % counts.length]++);
    TreeSet<Integer> left = new TreeSet<>(IntStream.range(0, counts.length).boxed().toList());
    List<Integer> order = new ArrayList<>();
    while (left.size() > 2) {
      int next =
          left.subSet(1, mesh.layerCount()).stream()
              .min(
                  Comparator.comparing((Integer level) -> 2 * counts[level] > mesh.vertexCount())
                      .thenComparingDouble(
                          level ->
                              (float)
                                  (mesh.height(left.higher(level))
                                      - mesh.height(left.lower(level)))))
              .orElseThrow();
      left.remove(next);
      order.add(next);
    }
    return order;
  }

  private void merge(int vertex, BitSet interfaces, List<Integer> levels) {
    Coordinate point = mesh.plane().points().get(vertex);
    int first = mesh.index(vertex, 0);
    // From the bottom up to each level, the height in layers of the greatest thickness.
    double[] climbed = new double[mesh.layerCount() + 1];
    Grading.Column column = grading.column(point);
    for (int layer = 0; layer < mesh.layerCount(); layer++) {
      double step = mesh.thickness(layer) / STEPS;
      climbed[layer + 1] = climbed[layer];
      for (int i = 0; i < STEPS; i++) {
        double height = mesh.height(layer) + (i + 0.5) * step;
        climbed[layer + 1] +=
            step
                / column.thickness(
                    height, distance(sharpEdges, vertex, height), wavelengths[layer]);
      }
    }
    BitSet knots = resolution.knots();
    knots.set(first, first + climbed.length);
    for (int level : levels) {
      int below = knots.previousSetBit(first + level - 1) - first;
      int above = knots.nextSetBit(first + level + 1) - first;
      knots.set(
          first + level, interfaces.get(first + level) || climbed[above] - climbed[below] > 1);
    }
    for (int low = 0, high; low < mesh.layerCount(); low = high) {
      high = knots.nextSetBit(first + low + 1) - first;
      double distance = Double.POSITIVE_INFINITY;
      for (int level = low; level <= high; level++) {
        distance = Math.min(distance, distance(sharpEdges, vertex, mesh.height(level)));
      }
      double middle = (mesh.height(low) + mesh.height(high)) / 2;
      resolution
          .curvedLayers()
          .set(
              first + low,
              first + high,
              mesh.height(high) - mesh.height(low)
                  > grading.densityAt(middle).firstOrderLength(distance, wavelengths[low]));
    }
  }

  private void chooseEdgeOrders() {
    double[] longest = new double[mesh.index(mesh.vertexCount(), 0)];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      MeshDensity density = grading.densityAt(mesh.plane().points().get(vertex));
      for (int level = 0; level <= mesh.layerCount(); level++) {
        // A guided wave is as short in the air beside its line as it is in the laminate.
        longest[mesh.index(vertex, level)] =
            density.firstOrderLength(
                distance(walls, vertex, mesh.height(level)), shortestWavelength);
      }
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int side = 0; side < 3; side++) {
        int start = PrismMesh.sideStart(side);
        int end = PrismMesh.sideEnd(side);
        double length = mesh.corner(t, start).distance(mesh.corner(t, end));
        for (int level = 0; level <= mesh.layerCount(); level++) {
          resolution
              .curvedEdges()
              .set(
                  mesh.index(mesh.edge(t, side), level),
                  length
                      > Math.min(
                          longest[mesh.index(mesh.vertex(t, start), level)],
                          longest[mesh.index(mesh.vertex(t, end), level)]));
        }
      }
    }
  }

  private static double distance(List<Feature> features, int vertex, double height) {
    double least = Double.POSITIVE_INFINITY;
    for (Feature feature : features) {
      least = Math.min(least, feature.distance(vertex, height));
    }
    return least;
  }
}
