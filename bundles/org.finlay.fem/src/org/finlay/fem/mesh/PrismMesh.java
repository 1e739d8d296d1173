package org.finlay.fem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Triangles extruded through layers; every prism, metal too, is a numbered cell. A triangle's
 * corners have rising vertex numbers, so that neighbours agree on the direction of each edge.
 */
public final class PrismMesh {
  /** The corners at the ends of a triangle's sides, which are a cell's faces 0 to 2. */
  private static final int[][] SIDES = {{0, 1}, {0, 2}, {1, 2}};

  public static final int BOTTOM = 3;
  public static final int TOP = 4;
  public static final int FACES = 5;

  private final Structure structure;
  private final PlaneMesh plane;
  private final double[] heights;
  private final int[] slabOfLayer;
  private final int[][] corners;
  private final int[][] edges;
  private final int[][] neighbours;
  private final int edgeCount;
  private final Resolution resolution;

  /** What each metal is to the field, where that is not the metal itself. */
  private final Map<Medium, Medium> standIns;

  /** The resolution is chosen last, from all the rest. */
  PrismMesh(
      Structure structure,
      PlaneMesh plane,
      List<Double> heights,
      List<Integer> slabOfLayer,
      Function<PrismMesh, Resolution> chosen) {
    this.structure = structure;
    this.plane = plane;
    this.heights = heights.stream().mapToDouble(z -> z).toArray();
    this.slabOfLayer = slabOfLayer.stream().mapToInt(slab -> slab).toArray();
    corners =
        plane.triangles().stream()
            .map(triangle -> Arrays.stream(triangle).sorted().toArray())
            .toArray(int[][]::new);
    edges = new int[corners.length][3];
    neighbours = new int[corners.length][3];
    Map<Edge, List<Integer>> beside = plane.trianglesByEdge();
    Map<Edge, Integer> numbers = new HashMap<>();
    for (int t = 0; t < corners.length; t++) {
      for (int side = 0; side < 3; side++) {
        Edge edge = Edge.of(corners[t][sideStart(side)], corners[t][sideEnd(side)]);
        numbers.putIfAbsent(edge, numbers.size());
        edges[t][side] = numbers.get(edge);
        List<Integer> pair = beside.get(edge);
        neighbours[t][side] = pair.size() == 1 ? -1 : pair.get(0) + pair.get(1) - t;
      }
    }
    edgeCount = numbers.size();
    standIns = Map.of();
    resolution = chosen.apply(this);
  }

  /**
   * The same cells in a structure that differs only in its walls, as they are from a frequency up.
   */
  public PrismMesh(PrismMesh mesh, Structure walled, double hertz) {
    structure = walled;
    standIns = new HashMap<>();
    for (Solid solid : walled.solids()) {
      if (solid.medium() instanceof Metal metal) {
        standIns.put(metal, metal.from(hertz));
      }
    }
    plane = mesh.plane;
    heights = mesh.heights;
    slabOfLayer = mesh.slabOfLayer;
    corners = mesh.corners;
    edges = mesh.edges;
    neighbours = mesh.neighbours;
    edgeCount = mesh.edgeCount;
    resolution = mesh.resolution;
  }

  public static int sideStart(int side) {
    return SIDES[side][0];
  }

  public static int sideEnd(int side) {
    return SIDES[side][1];
  }

  public Structure structure() {
    return structure;
  }

  PlaneMesh plane() {
    return plane;
  }

  public int vertexCount() {
    return plane.points().size();
  }

  public int edgeCount() {
    return edgeCount;
  }

  public int triangleCount() {
    return corners.length;
  }

  public int layerCount() {
    return slabOfLayer.length;
  }

  public int cellCount() {
    return triangleCount() * layerCount();
  }

  public int triangleOf(int cell) {
    return cell / layerCount();
  }

  public int layerOf(int cell) {
    return cell % layerCount();
  }

  /** The slabs lie between the heights at which some solid starts or ends. */
  public int slabOf(int layer) {
    return slabOfLayer[layer];
  }

  /** The same object for all triangles that no edge of any solid parts. */
  public Object regionOf(int triangle) {
    return plane.columns().get(triangle);
  }

  public int vertex(int triangle, int corner) {
    return corners[triangle][corner];
  }

  public int edge(int triangle, int side) {
    return edges[triangle][side];
  }

  public Coordinate corner(int triangle, int corner) {
    return plane.points().get(corners[triangle][corner]);
  }

  /** Layer i lies between the levels i and i + 1. */
  public double height(int level) {
    return heights[level];
  }

  public double thickness(int layer) {
    return heights[layer + 1] - heights[layer];
  }

  /** That of some layers together, from one up. */
  public double thickness(int layer, int layers) {
    return heights[layer + layers] - heights[layer];
  }

  /** The least extent of a cell in any direction. */
  public double narrowness(int cell) {
    return Math.min(
        thickness(layerOf(cell)), plane.thickness(plane.triangles().get(triangleOf(cell))));
  }

  public double longestSide(int triangle) {
    return Triangle.longestSideLength(
        corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
  }

  public Point3 centre(int cell) {
    int t = triangleOf(cell);
    Coordinate middle = Triangle.centroid(corner(t, 0), corner(t, 1), corner(t, 2));
    return new Point3(middle.x, middle.y, heights[layerOf(cell)] + thickness(layerOf(cell)) / 2);
  }

  public Medium medium(int cell) {
    Medium own = plane.columns().get(triangleOf(cell))[slabOfLayer[layerOf(cell)]];
    return own instanceof Metal ? standIns.getOrDefault(own, own) : own;
  }

  /** The cell on the other side of a face, or -1 outside the box. */
  public int beyond(int cell, int face) {
    int layer = layerOf(cell);
    if (face == BOTTOM) {
      return layer == 0 ? -1 : cell - 1;
    }
    if (face == TOP) {
      return layer == layerCount() - 1 ? -1 : cell + 1;
    }
    int neighbour = neighbours[triangleOf(cell)][face];
    return neighbour < 0 ? -1 : neighbour * layerCount() + layer;
  }

  /** The side of the box on which an outer face lies. */
  public Face boxFace(int cell, int face) {
    if (face >= BOTTOM) {
      return face == TOP ? Face.TOP : Face.BOTTOM;
    }
    Coordinate a = corner(triangleOf(cell), sideStart(face));
    Coordinate b = corner(triangleOf(cell), sideEnd(face));
    int axis = Math.abs(a.x - b.x) < Math.abs(a.y - b.y) ? 0 : 1;
    return Face.of(axis, a.getOrdinate(axis) > structure.box().middle(axis));
  }

  public Resolution resolution() {
    return resolution;
  }

  /**
   * One number for a vertex or an edge together with a level, or with the layer above that level.
   */
  public int index(int vertexOrEdge, int level) {
    return vertexOrEdge * (layerCount() + 1) + level;
  }

  /**
   * By {@link #index}, the levels at which the cells around a vertex end or change their material.
   */
  public BitSet interfaces() {
    BitSet found = new BitSet();
    for (int cell = 0; cell < cellCount(); cell++) {
      int layer = layerOf(cell);
      boolean changes =
          layer == 0 || slabOfLayer[layer] != slabOfLayer[layer - 1] && !isLikeTheCellBelow(cell);
      for (int vertex : corners[triangleOf(cell)]) {
        if (changes) {
          found.set(index(vertex, layer));
        }
        found.set(index(vertex, layerCount()));
      }
    }
    return found;
  }

  private boolean isLikeTheCellBelow(int cell) {
    return medium(cell).equals(medium(cell - 1))
        && structure
            .matchedLayer()
            .map(layer -> layer.stretch(centre(cell)).equals(layer.stretch(centre(cell - 1))))
            .orElse(true);
  }

  /** The cells that touch a sharp edge of metal, where the field is singular. */
  public BitSet singularCells() {
    Map<Integer, BitSet> levels = new HashMap<>();
    for (SharpEdge sharp : SharpEdge.in(plane)) {
      levels.computeIfAbsent(sharp.edge().low(), vertex -> new BitSet()).or(sharp.levels());
      levels.computeIfAbsent(sharp.edge().high(), vertex -> new BitSet()).or(sharp.levels());
    }
    BitSet cells = new BitSet();
    for (int cell = 0; cell < cellCount(); cell++) {
      int layer = layerOf(cell);
      int slab = slabOfLayer[layer];
      boolean lowest = layer == 0 || slabOfLayer[layer - 1] != slab;
      boolean highest = layer == layerCount() - 1 || slabOfLayer[layer + 1] != slab;
      for (int vertex : corners[triangleOf(cell)]) {
        BitSet own = levels.get(vertex);
        if (own != null && (lowest && own.get(slab) || highest && own.get(slab + 1))) {
          cells.set(cell);
        }
      }
    }
    return cells;
  }

  /** The triangles that share a side with one. */
  int[] beside(int triangle) {
    return IntStream.of(neighbours[triangle]).filter(other -> other >= 0).toArray();
  }
}
