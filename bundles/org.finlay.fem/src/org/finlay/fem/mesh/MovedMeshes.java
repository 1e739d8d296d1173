package org.finlay.fem.mesh;

import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Workers;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.EliminationTree;
import org.locationtech.jts.geom.Envelope;

/**
 * Lends one structure's mesh to others that differ from it only in their dimensions and materials.
 * The mesh's error is then nearly the same in all, and drops out of their differences. A structure
 * that the mesh cannot be moved to gets a new one.
 */
public final class MovedMeshes implements Meshes {
  /** A structure has at most four parts. */
  private static final int MOST_ORDERS = 4;

  private record Request(Set<Face> mirrors, MeshDensity density, double hertz) {}

  private record Order(Connectivity connectivity, EliminationTree tree) {}

  private final List<Structure> originals;
  private final Map<Request, PrismMesh> meshes = new HashMap<>();
  private final Deque<Order> orders = new ConcurrentLinkedDeque<>();
  private int moves;

  /** The originals are one structure, folded in different ways. */
  public MovedMeshes(List<Structure> originals) {
    this.originals = List.copyOf(originals);
  }

  /** How many meshes were moved, and not made. */
  public int moves() {
    return moves;
  }

  @Override
  public PrismMesh mesh(Structure structure, MeshDensity density, double hertz, Workers workers) {
    Optional<PrismMesh> moved =
        originals.stream()
            .filter(original -> mirrors(original).equals(mirrors(structure)))
            .findFirst()
            .map(
                original ->
                    meshes.computeIfAbsent(
                        new Request(mirrors(original), density, hertz),
                        request -> FRESH.mesh(original, density, hertz, workers)))
            .flatMap(mesh -> MeshMotion.of(mesh, structure, hertz, workers));
    moves += moved.isPresent() ? 1 : 0;
    return moved.orElseGet(() -> FRESH.mesh(structure, density, hertz, workers));
  }

  @Override
  public EliminationTree order(
      Connectivity connectivity, IntFunction<int[]> neighbours, Workers workers) {
    for (Order order : orders) {
      if (Arrays.equals(order.connectivity.unknowns(), connectivity.unknowns())) {
        return order.tree;
      }
    }
    EliminationTree tree = FRESH.order(connectivity, neighbours, workers);
    orders.addFirst(new Order(connectivity, tree));
    if (orders.size() > MOST_ORDERS) {
      orders.removeLast();
    }
    return tree;
  }

  /** The sides of the box that halve a structure: those beyond which its solids go on. */
  private static Set<Face> mirrors(Structure structure) {
    Envelope extent = new Envelope();
    structure
        .solids()
        .forEach(solid -> extent.expandToInclude(solid.footprint().getEnvelopeInternal()));
    return Stream.of(Face.LEFT, Face.FRONT)
        .filter(
            face ->
                Math.abs(structure.box().position(face) - extent.centre().getOrdinate(face.axis()))
                    < Structure.GRID)
        .collect(Collectors.toSet());
  }
}
