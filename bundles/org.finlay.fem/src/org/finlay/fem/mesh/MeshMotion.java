package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.EliminationTree;
import org.finlay.linalg.sparse.Factorisation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;

/**
 * Moves a mesh onto a structure with other dimensions. A vertex on an edge of a solid stays on that
 * edge, and may slide along it. The displacement is the one with the least sum of squared gradients
 * over the triangles, whatever their areas, so the small ones beside sharp edges move as a whole.
 */
public final class MeshMotion {
  /** The linework is rounded to a grid, so a vertex lies only this near to its edge. */
  static final double ON_EDGE = 1.5 * Structure.GRID;

  /** The farthest that a vertex on a curve's chord lies from the curve. */
  private static final double ON_CHORD = 0.005;

  /** How much stiffer a vertex's ties are than the triangles around it. */
  private static final double PENALTY = 1e7;

  /**
   * The same for an edge on a port's side of the box, whose cross-section the rest must not drag.
   */
  private static final double ON_PORT = 1e5;

  /** A triangle keeps at least this share of its thickness. */
  private static final double MOST_SQUEEZE = 0.3;

  /** No cell grows by more than this, in itself or against the wavelength. */
  private static final double MOST_STRETCH = 1.5;

  /** A vertex must move by some distance in a direction, of length one. */
  private record Tie(double x, double y, double distance) {}

  private final PrismMesh mesh;
  private final PlaneMesh plane;
  private final Structure structure;
  private final Map<Integer, List<Tie>> ties = new TreeMap<>();

  private MeshMotion(PrismMesh mesh) {
    this.mesh = mesh;
    plane = mesh.plane();
    structure = mesh.structure();
  }

  /**
   * Empty if edges appear, vanish, part or cross on the way, or if the triangles would be spoilt.
   */
  public static Optional<PrismMesh> of(
      PrismMesh mesh, Structure target, double hertz, Workers workers) {
    Slabs before = new Slabs(mesh.structure());
    Slabs after = new Slabs(target);
    MeshMotion motion = new MeshMotion(mesh);
    return Outlines.of(mesh.structure(), target)
        .filter(
            shifts ->
                fits(before, after)
                    && mesh.structure().shortestWavelength(hertz)
                        < MOST_STRETCH * target.shortestWavelength(hertz)
                    && motion.tieTo(shifts))
        .flatMap(shifts -> motion.moved(workers))
        .map(moved -> extruded(mesh, filled(moved, after), target, before, after));
  }

  private static boolean fits(Slabs before, Slabs after) {
    return before.count() == after.count()
        && IntStream.range(0, before.count())
            .allMatch(
                slab ->
                    after.height(slab + 1) - after.height(slab)
                        < MOST_STRETCH * (before.height(slab + 1) - before.height(slab)));
  }

  /** Whether every vertex between two regions was found on some edge. */
  private boolean tieTo(List<Outlines.Shift> shifts) {
    STRtree index = new STRtree();
    shifts.forEach(shift -> index.insert(new Envelope(shift.from().p0, shift.from().p1), shift));
    plane
        .borderVertices()
        .forEach(vertex -> ties.put(vertex, ties(plane.points().get(vertex), index)));
    return ties.values().stream().noneMatch(List::isEmpty);
  }

  private static List<Tie> ties(Coordinate point, STRtree index) {
    Envelope around = new Envelope(point);
    around.expandBy(ON_CHORD);
    List<Outlines.Shift> near = new ArrayList<>();
    index.query(around, shift -> near.add((Outlines.Shift) shift));
    near.removeIf(shift -> shift.from().distance(point) > ON_CHORD);
    near.sort(Comparator.comparingDouble(shift -> shift.from().distance(point)));
    List<Tie> ties = new ArrayList<>();
    for (Outlines.Shift shift : near) {
      if (ties.isEmpty() || shift.from().distance(point) < ON_EDGE) {
        Vector2D was = normal(shift.from());
        Vector2D now = normal(shift.to());
        ties.add(
            new Tie(
                now.getX(),
                now.getY(),
                was.dot(new Vector2D(shift.from().p0, point))
                    - now.dot(new Vector2D(shift.to().p0, point))));
      }
    }
    return ties;
  }

  private static Vector2D normal(LineSegment segment) {
    return new Vector2D(segment.p0, segment.p1).normalize().rotateByQuarterCircle(1);
  }

  private Optional<PlaneMesh> moved(Workers workers) {
    double[] steps = displacements(workers);
    List<Coordinate> points =
        IntStream.range(0, plane.points().size())
            .mapToObj(
                v ->
                    new Coordinate(
                        plane.points().get(v).x + steps[4 * v],
                        plane.points().get(v).y + steps[4 * v + 2]))
            .toList();
    PlaneMesh moved = new PlaneMesh(points, plane.triangles(), plane.columns(), plane.fixed());
    boolean onEdges =
        ties.entrySet().stream()
            .allMatch(
                own ->
                    own.getValue().stream()
                        .allMatch(
                            tie ->
                                Math.abs(
                                        tie.x * steps[4 * own.getKey()]
                                            + tie.y * steps[4 * own.getKey() + 2]
                                            - tie.distance)
                                    < Structure.GRID / 2));
    boolean sound =
        plane.triangles().stream()
            .allMatch(
                corners ->
                    moved.thickness(corners) > MOST_SQUEEZE * plane.thickness(corners)
                        && moved.area(corners) / moved.thickness(corners)
                            < MOST_STRETCH * plane.area(corners) / plane.thickness(corners));
    return Optional.of(moved).filter(any -> onEdges && sound);
  }

  /**
   * The x and the y of each vertex in turn, as complex numbers, which is what the factorisation
   * takes.
   */
  private double[] displacements(Workers workers) {
    int count = plane.points().size();
    List<double[]> matrices = plane.triangles().stream().map(this::stiffness).toList();
    double[] diagonal = new double[count];
    int[] homes = new int[count];
    for (int t = 0; t < matrices.size(); t++) {
      for (int i = 0; i < 3; i++) {
        diagonal[plane.triangles().get(t)[i]] += matrices.get(t)[entry(2 * i, 2 * i)];
        homes[plane.triangles().get(t)[i]] = 3 * t + i;
      }
    }
    double[] load = new double[4 * count];
    ties.forEach(
        (vertex, own) -> {
          double[] matrix = matrices.get(homes[vertex] / 3);
          int first = 2 * (homes[vertex] % 3);
          for (Tie tie : own) {
            double[] direction = {tie.x, tie.y};
            for (int i = 0; i < 2; i++) {
              double pull = PENALTY * diagonal[vertex] * direction[i];
              load[4 * vertex + 2 * i] += pull * tie.distance;
              matrix[entry(first + i, first)] += pull * tie.x;
              matrix[entry(first + i, first + 1)] += pull * tie.y;
            }
          }
        });
    int[] unknowns =
        plane.triangles().stream()
            .flatMapToInt(Arrays::stream)
            .flatMap(v -> IntStream.of(2 * v, 2 * v + 1))
            .toArray();
    try (Factorisation factors =
        new Factorisation(
            new EliminationTree(new Connectivity(2 * count, 6, unknowns), mesh::beside, workers),
            (t, matrix) -> Vectors.addScaled(matrix, Complex.ONE, matrices.get(t)),
            Kernels.precise(),
            workers)) {
      factors.solve(load);
      return load;
    }
  }

  /** The products of the gradients of a triangle's linear functions, for x and for y. */
  private double[] stiffness(int[] corners) {
    Vector2D[] sides =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    new Vector2D(
                            plane.points().get(corners[(i + 1) % 3]),
                            plane.points().get(corners[(i + 2) % 3]))
                        .divide(2 * plane.area(corners)))
            .toArray(Vector2D[]::new);
    double[] matrix = new double[2 * 6 * 6];
    for (int row = 0; row < 6; row++) {
      for (int column = row % 2; column < 6; column += 2) {
        matrix[entry(row, column)] = sides[row / 2].dot(sides[column / 2]);
      }
    }
    for (int start = 0; start < 3; start++) {
      int end = (start + 1) % 3;
      LineSegment side = plane.segment(Edge.of(corners[start], corners[end]));
      double spring = isOnPort(side) ? ON_PORT / Math.pow(side.getLength(), 2) : 0;
      for (int axis = 0; axis < 2; axis++) {
        matrix[entry(2 * start + axis, 2 * start + axis)] += spring;
        matrix[entry(2 * end + axis, 2 * end + axis)] += spring;
        matrix[entry(2 * start + axis, 2 * end + axis)] -= spring;
        matrix[entry(2 * end + axis, 2 * start + axis)] -= spring;
      }
    }
    return matrix;
  }

  private boolean isOnPort(LineSegment side) {
    return structure.ports().stream()
        .map(PortFace::face)
        .anyMatch(
            face ->
                face.axis() < 2
                    && Math.abs(
                            side.midPoint().getOrdinate(face.axis())
                                - structure.box().position(face))
                        < Structure.GRID);
  }

  private static int entry(int row, int column) {
    return 2 * (6 * row + column);
  }

  /**
   * The triangles of a region share one array of media. It is looked up anew, in the fattest of
   * them.
   */
  private static PlaneMesh filled(PlaneMesh moved, Slabs slabs) {
    Map<Medium[], int[]> fattest = new IdentityHashMap<>();
    IntStream.range(0, moved.triangles().size())
        .forEach(
            t ->
                fattest.merge(
                    moved.columns().get(t),
                    moved.triangles().get(t),
                    BinaryOperator.maxBy(Comparator.comparingDouble(moved::thickness))));
    Map<Medium[], Medium[]> columns = new IdentityHashMap<>();
    fattest.forEach(
        (column, corners) ->
            columns.put(
                column,
                slabs.columnAt(
                    Triangle.inCentre(
                        moved.points().get(corners[0]),
                        moved.points().get(corners[1]),
                        moved.points().get(corners[2])))));
    return new PlaneMesh(
        moved.points(),
        moved.triangles(),
        moved.columns().stream().map(columns::get).toList(),
        moved.fixed());
  }

  /** Each slab's layers are stretched alike. */
  private static PrismMesh extruded(
      PrismMesh mesh, PlaneMesh plane, Structure target, Slabs before, Slabs after) {
    List<Double> heights = new ArrayList<>(List.of(after.height(0)));
    List<Integer> slabOfLayer = new ArrayList<>();
    int slab = 0;
    for (int layer = 0; layer < mesh.layerCount(); layer++) {
      slab += mesh.height(layer) + mesh.thickness(layer) / 2 > before.height(slab + 1) ? 1 : 0;
      double share =
          (mesh.height(layer + 1) - before.height(slab))
              / (before.height(slab + 1) - before.height(slab));
      heights.add((1 - share) * after.height(slab) + share * after.height(slab + 1));
      slabOfLayer.add(slab);
    }
    return new PrismMesh(target, plane, heights, slabOfLayer, moved -> mesh.resolution());
  }
}
