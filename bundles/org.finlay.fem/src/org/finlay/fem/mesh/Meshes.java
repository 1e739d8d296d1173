package org.finlay.fem.mesh;

import java.util.function.IntFunction;
import org.finlay.fem.structure.Structure;
import org.finlay.linalg.Workers;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.EliminationTree;

/** Where a problem gets its mesh and its elimination orders. Unless told, both are made anew. */
public interface Meshes {
  Meshes FRESH = new Meshes() {};

  /** The mesh for frequencies up to the given one. */
  default PrismMesh mesh(Structure structure, MeshDensity density, double hertz, Workers workers) {
    return Mesher.mesh(structure, density, hertz, workers);
  }

  /** Takes the elements that share a face with each. */
  default EliminationTree order(
      Connectivity connectivity, IntFunction<int[]> neighbours, Workers workers) {
    return new EliminationTree(connectivity, neighbours, workers);
  }
}
