package org.finlay.fem;

import java.util.List;
import java.util.Set;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.port.GapTerminal;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Folding;
import org.finlay.fem.sweep.FieldSystem;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.EliminationTree;

/**
 * The whole structure, or one of the halves or quarters of a symmetric one, with its own unknowns.
 */
final class PartProblem {
  /** A mode that was solved in another part, on this one's unknowns. */
  private record Moved(Terminal mode, int[] fieldUnknowns) implements Terminal {
    @Override
    public List<double[]> patterns() {
      return mode.patterns();
    }

    @Override
    public Coupling coupling(double hertz) {
      return mode.coupling(hertz);
    }

    @Override
    public Complex sheetLoad(Terminal other, double hertz) {
      return mode.sheetLoad(((Moved) other).mode, hertz);
    }
  }

  private final Folding.Part part;
  private final Elements elements;
  private final Set<CellFace> portFaces;
  private final Unknowns unknowns;
  private final Meshes meshes;
  private FieldSystem system;
  private EliminationTree tree;

  PartProblem(Folding.Part part, Elements shared, Set<CellFace> portFaces, Meshes meshes) {
    this.meshes = meshes;
    this.part = part;
    this.portFaces = portFaces;
    elements = shared.between(part.structure());
    unknowns =
        new Unknowns(
            elements,
            portFaces,
            part.structure().gaps().stream()
                .flatMap(gap -> GapTerminal.cells(gap, elements.mesh()).stream())
                .toList());
  }

  Folding.Part part() {
    return part;
  }

  Elements elements() {
    return elements;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  /** The other part has every unknown that this one has on the port. */
  Terminal adopt(Terminal mode, PartProblem solvedIn) {
    return new Moved(mode, unknowns.sameAs(mode.fieldUnknowns(), solvedIn.unknowns));
  }

  Kernels kernels(double[] hertz, boolean direct, Workers workers) {
    analyse(workers);
    return direct ? Kernels.precise() : system.kernelsAt(Sweep.centre(hertz));
  }

  Workload workload(int ports, Workers workers) {
    analyse(workers);
    return new Workload(system, tree, ports, workers.count());
  }

  private void analyse(Workers workers) {
    if (tree == null) {
      workers.forEach(
          2,
          task -> {
            if (task == 0) {
              tree = meshes.order(unknowns.connectivity(), workers);
            } else {
              system = new FieldSystem(elements, unknowns, portFaces);
            }
          });
    }
  }
}
