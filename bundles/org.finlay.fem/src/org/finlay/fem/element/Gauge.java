package org.finlay.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.DisjointSets;
import org.finlay.linalg.sparse.ElementMatrices;

/**
 * Another basis of the same functions, in which the gradients stand apart: the tree-cotree
 * splitting (Lee and Jin, 2008). Where cells are tiny beside the wavelength, the curl term's
 * rounding drowns the mass term, which alone holds the gradients. Here the curl term is left out of
 * them exactly.
 *
 * <p>Each second-order potential takes the place of one function. The corners' potentials take
 * those of the edges of a spanning tree. A conductor has one potential, so that its large surface
 * term cannot drown its charge either.
 */
public final class Gauge {
  private static final int CORNERS = 6;

  /** An element's functions, then its corners' potentials. */
  public static final int SLOTS = Prism.FUNCTIONS + CORNERS;

  /**
   * For each slot that a potential can take, its gradient as weights of the functions; else null.
   */
  private static final double[][] GRADIENTS = gradients();

  /** The first-order functions: each is one edge's, from one corner to another. */
  private static final int[][] EDGES = edges();

  private record Branch(int from, int to, int unknown, double length) {}

  private final Unknowns unknowns;
  private final PrismMesh mesh;

  /**
   * The unknowns whose functions are tangential to a conductor, or lie in one. They stay as they
   * are.
   */
  private final BitSet conducting = new BitSet();

  private final BitSet inTree = new BitSet();

  /**
   * For each node: its conductor's least node until the tree is grown, and then its potential's
   * unknown, or -1 on a ground.
   */
  private final int[] potentials;

  private final Connectivity connectivity;

  /** The change of basis: pairs of an unknown of the field and one here, with a weight each. */
  private final int[] pairs;

  private final double[] weights;

  public Gauge(Elements elements, Unknowns unknowns, Set<CellFace> portFaces) {
    this.unknowns = unknowns;
    mesh = elements.mesh();
    potentials = new int[mesh.vertexCount() * (mesh.layerCount() + 1)];
    findConductors(portFaces);
    growTree();
    connectivity = numbered();
    IntStream.Builder found = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    BitSet done = new BitSet();
    for (int element = 0; element < connectivity.elementCount(); element++) {
      double[][] columns = columns(element);
      for (int i = 0; i < Prism.FUNCTIONS; i++) {
        int unknown = unknowns.connectivity().unknown(element, i);
        if (unknown >= 0 && !done.get(unknown)) {
          done.set(unknown);
          for (int slot = 0; slot < SLOTS; slot++) {
            double weight =
                columns[slot] != null
                    ? columns[slot][i]
                    : slot == i && !inTree.get(unknown) ? 1 : 0;
            if (weight != 0) {
              found.add(unknown).add(connectivity.unknown(element, slot));
              values.add(weight);
            }
          }
        }
      }
    }
    pairs = found.build().toArray();
    weights = values.build().toArray();
  }

  /** It has as many unknowns as the field. */
  public Connectivity connectivity() {
    return connectivity;
  }

  /** A matrix in this basis, from its curl term and all the rest. */
  public ElementMatrices matrices(ElementMatrices curl, ElementMatrices rest) {
    return (element, matrix) -> {
      double[][] columns = columns(element);
      double[] own = new double[2 * Prism.FUNCTIONS * Prism.FUNCTIONS];
      rest.add(element, own);
      // The rest is symmetric, so mixing its rows, transposing and mixing them again gives Tᵀ A T.
      double[] half = mixedRows(columns, own, Prism.FUNCTIONS);
      double[] turned = new double[half.length];
      for (int i = 0; i < SLOTS * Prism.FUNCTIONS; i++) {
        int to = 2 * (i % Prism.FUNCTIONS * SLOTS + i / Prism.FUNCTIONS);
        turned[to] = half[2 * i];
        turned[to + 1] = half[2 * i + 1];
      }
      Vectors.addScaled(matrix, Complex.ONE, mixedRows(columns, turned, SLOTS));
      Arrays.fill(own, 0);
      curl.add(element, own);
      for (int i = 0; i < Prism.FUNCTIONS; i++) {
        for (int j = 0; j < 2 * Prism.FUNCTIONS && columns[i] == null; j++) {
          matrix[2 * i * SLOTS + j] +=
              columns[j / 2] == null ? own[2 * i * Prism.FUNCTIONS + j] : 0;
        }
      }
    };
  }

  /** Overwrites a residual of the field's equations with that of this basis. */
  public void restrict(double[] residual) {
    carry(residual, 0);
  }

  /** Overwrites a solution in this basis with its field. */
  public void expand(double[] solution) {
    carry(solution, 1);
  }

  private void carry(double[] vector, int from) {
    double[] source = vector.clone();
    Arrays.fill(vector, 0);
    for (int i = 0; i < weights.length; i++) {
      vector[2 * pairs[2 * i + 1 - from]] += weights[i] * source[2 * pairs[2 * i + from]];
      vector[2 * pairs[2 * i + 1 - from] + 1] += weights[i] * source[2 * pairs[2 * i + from] + 1];
    }
  }

  /** A row for each slot, from a row for each function. */
  private static double[] mixedRows(double[][] columns, double[] rows, int width) {
    double[] mixed = new double[2 * SLOTS * width];
    for (int slot = 0; slot < SLOTS; slot++) {
      if (columns[slot] == null && slot < Prism.FUNCTIONS) {
        System.arraycopy(rows, 2 * slot * width, mixed, 2 * slot * width, 2 * width);
      }
      for (int i = 0; i < Prism.FUNCTIONS && columns[slot] != null; i++) {
        double weight = columns[slot][i];
        for (int j = 0; j < 2 * width && weight != 0; j++) {
          mixed[2 * slot * width + j] += weight * rows[2 * i * width + j];
        }
      }
    }
    return mixed;
  }

  /** For each of an element's slots that holds a potential, its gradient; else null. */
  private double[][] columns(int element) {
    double[][] columns = new double[SLOTS][];
    for (int i = 0; i < Prism.FUNCTIONS; i++) {
      int unknown = unknowns.connectivity().unknown(element, i);
      columns[i] = unknown < 0 || conducting.get(unknown) ? null : gradient(element, i);
    }
    for (int corner = 0; corner < CORNERS; corner++) {
      int slot = Prism.FUNCTIONS + corner;
      if (connectivity.unknown(element, slot) >= 0) {
        double[] sum = new double[Prism.FUNCTIONS];
        for (int other = corner; other < CORNERS; other++) {
          if (potential(element, other) == potential(element, corner)) {
            double[] gradient = gradient(element, Prism.FUNCTIONS + other);
            Arrays.setAll(sum, i -> sum[i] + gradient[i]);
          }
        }
        columns[slot] = sum;
      }
    }
    return columns;
  }

  private void findConductors(Set<CellFace> portFaces) {
    DisjointSets conductors = new DisjointSets(potentials.length);
    Connectivity field = unknowns.connectivity();
    for (int element = 0; element < field.elementCount(); element++) {
      for (int face = 0; face < PrismMesh.FACES; face++) {
        int cell = unknowns.cellAt(element, face);
        int beyond = mesh.beyond(cell, face);
        if (mesh.medium(cell) instanceof MetalInterior
            || beyond >= 0 && mesh.medium(beyond) instanceof Metal
            || unknowns.wall(element, face, portFaces) == Wall.METAL) {
          for (int function : unknowns.facet(element, face).functions()) {
            if (field.unknown(element, function) >= 0) {
              conducting.set(field.unknown(element, function));
            }
          }
        }
      }
    }
    for (int element = 0; element < field.elementCount(); element++) {
      for (int[] edge : EDGES) {
        int unknown = field.unknown(element, edge[0]);
        if (unknown < 0 || conducting.get(unknown)) {
          conductors.join(node(element, edge[1]), node(element, edge[2]));
        }
      }
    }
    Arrays.setAll(potentials, conductors::root);
  }

  /**
   * Kruskal's tree of the shortest edges, which leaves the stiffest functions out of the curl term.
   */
  private void growTree() {
    List<Branch> branches = new ArrayList<>();
    BitSet seen = (BitSet) conducting.clone();
    for (int element = 0; element < unknowns.connectivity().elementCount(); element++) {
      int cell = unknowns.cellOf(element);
      int triangle = mesh.triangleOf(cell);
      for (int[] edge : EDGES) {
        int unknown = unknowns.connectivity().unknown(element, edge[0]);
        boolean isUpright = edge[1] % 3 == edge[2] % 3;
        // Where only one end of a side has a knot, its function joins no two nodes.
        boolean joinsNodes = isUpright || level(element, edge[1]) == level(element, edge[2]);
        if (unknown >= 0 && joinsNodes && !seen.get(unknown)) {
          seen.set(unknown);
          double length =
              isUpright
                  ? mesh.height(level(element, edge[2])) - mesh.height(level(element, edge[1]))
                  : mesh.corner(triangle, edge[1] % 3).distance(mesh.corner(triangle, edge[2] % 3));
          branches.add(
              new Branch(
                  potential(element, edge[1]), potential(element, edge[2]), unknown, length));
        }
      }
    }
    branches.sort(Comparator.comparingDouble(Branch::length));
    DisjointSets joined = new DisjointSets(potentials.length);
    int[] reach = new int[potentials.length];
    for (Branch branch : branches) {
      reach[branch.from()]++;
      reach[branch.to()]++;
      if (joined.join(branch.from(), branch.to())) {
        inTree.set(branch.unknown());
      }
    }
    // Each connected piece is grounded at its largest conductor.
    Map<Integer, Integer> grounds = new HashMap<>();
    IntStream.range(0, reach.length)
        .filter(node -> reach[node] > 0)
        .forEach(
            node ->
                grounds.merge(
                    joined.root(node),
                    node,
                    (one, other) -> reach[other] > reach[one] ? other : one));
    int[] numbers = new int[reach.length];
    PrimitiveIterator.OfInt free = inTree.stream().iterator();
    for (int node = 0; node < reach.length; node++) {
      numbers[node] =
          reach[node] == 0 || grounds.get(joined.root(node)) == node ? -1 : free.nextInt();
    }
    Arrays.setAll(potentials, node -> numbers[potentials[node]]);
  }

  private Connectivity numbered() {
    Connectivity field = unknowns.connectivity();
    int[] numbers = new int[field.elementCount() * SLOTS];
    for (int element = 0; element < field.elementCount(); element++) {
      for (int i = 0; i < Prism.FUNCTIONS; i++) {
        int unknown = field.unknown(element, i);
        numbers[element * SLOTS + i] = unknown < 0 || inTree.get(unknown) ? -1 : unknown;
      }
      for (int corner = 0; corner < CORNERS; corner++) {
        int potential = potential(element, corner);
        for (int earlier = 0; earlier < corner; earlier++) {
          potential = potential(element, earlier) == potential ? -1 : potential;
        }
        numbers[element * SLOTS + Prism.FUNCTIONS + corner] = potential;
      }
    }
    return new Connectivity(field.unknownCount(), SLOTS, numbers);
  }

  private int potential(int element, int corner) {
    return potentials[node(element, corner)];
  }

  /** An element's corners are its triangle's at the bottom of their spans, and then at the top. */
  private int node(int element, int corner) {
    return mesh.index(
        mesh.vertex(mesh.triangleOf(unknowns.cellOf(element)), corner % 3), level(element, corner));
  }

  private int level(int element, int corner) {
    return unknowns.spans(element).level(corner % 3, corner / 3);
  }

  /**
   * The gradient of a slot's potential. Along a side with a shorter span, a corner's is a piece of
   * its polynomial.
   */
  private double[] gradient(int element, int slot) {
    Spans spans = unknowns.spans(element);
    int corner =
        slot >= Prism.FUNCTIONS ? (slot - Prism.FUNCTIONS) % 3 : slot - Prism.vertical(0, 1);
    if (spans.isPlain() || corner < 0 || corner >= 3) {
      return GRADIENTS[slot];
    }
    int function = slot >= Prism.FUNCTIONS ? (slot - Prism.FUNCTIONS) / 3 : 2;
    double[] gradient = GRADIENTS[slot].clone();
    for (int side = 0; side < 3; side++) {
      double sign = TriangleBasis.GRADIENT.get(2 * side, corner);
      double from = spans.share(mesh, corner, spans.level(3 + side, 0));
      double to = spans.share(mesh, corner, spans.level(3 + side, 1));
      gradient[Prism.transverse(2 * side, 0)] = sign * Interval.continuous(function, from);
      gradient[Prism.transverse(2 * side, 1)] = sign * Interval.continuous(function, to);
      gradient[Prism.transverse(2 * side, 2)] =
          function == 2 ? sign * (to - from) * (to - from) : 0;
    }
    return gradient;
  }

  private static double[][] gradients() {
    double[][] gradients = new double[SLOTS][];
    for (int scalar = 0; scalar < TriangleBasis.SCALARS; scalar++) {
      for (int level = 0; level < 3; level++) {
        double[] gradient = new double[Prism.FUNCTIONS];
        for (int i = 0; i < TriangleBasis.VECTORS; i++) {
          gradient[Prism.transverse(i, level)] = TriangleBasis.GRADIENT.get(i, scalar);
        }
        for (int d = 0; d < 2; d++) {
          gradient[Prism.vertical(scalar, d)] = Interval.derivative(d, level);
        }
        int slot =
            level == 2
                ? Prism.vertical(scalar, 1)
                : scalar < 3
                    ? Prism.FUNCTIONS + 3 * level + scalar
                    : Prism.transverse(2 * (scalar - 3) + 1, level);
        gradients[slot] = gradient;
      }
    }
    return gradients;
  }

  private static int[][] edges() {
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      edges.add(new int[] {Prism.vertical(i, 0), i, i + 3});
      for (int level = 0; level < 2; level++) {
        edges.add(
            new int[] {
              Prism.transverse(2 * i, level),
              PrismMesh.sideStart(i) + 3 * level,
              PrismMesh.sideEnd(i) + 3 * level
            });
      }
    }
    return edges.toArray(int[][]::new);
  }
}
