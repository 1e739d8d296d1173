package org.finlay.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.port.CrossSection;
import org.finlay.fem.port.GapTerminal;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.ModeSolver;
import org.finlay.fem.port.PortRegion;
import org.finlay.fem.port.ReferencePlanes;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Factoring;
import org.finlay.fem.sweep.Solutions;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The whole structure, or one of the halves or quarters of a symmetric one, across one band: its
 * unknowns, its terminals and its system.
 */
final class PartProblem {
  private final SymmetryReduction.Part part;
  private final Band band;
  private final Elements elements;
  private final Set<CellFace> portFaces = new LinkedHashSet<>();
  private final Unknowns unknowns;
  private final List<ModeSolver> sections;
  private final Meshes meshes;
  private final Workers workers;
  private FieldSystem system;
  private Factoring factoring;

  /**
   * A field that is driven reaches only the cells that are joined to a port; any other, all of
   * them.
   */
  PartProblem(
      SymmetryReduction.Part part,
      Band band,
      Elements shared,
      boolean isDriven,
      Meshes meshes,
      Workers workers) {
    this.part = part;
    this.band = band;
    this.meshes = meshes;
    this.workers = workers;
    elements = shared.between(part.structure(), band.lowest());
    List<PortRegion> regions = PortRegion.allOf(elements);
    regions.forEach(region -> portFaces.addAll(region.faces()));
    List<Integer> gapCells =
        part.structure().gaps().stream()
            .flatMap(gap -> GapTerminal.cells(gap, elements.mesh()).stream())
            .toList();
    unknowns =
        isDriven
            ? new Unknowns(elements, portFaces, gapCells)
            : new Unknowns(
                elements,
                portFaces,
                gapCells,
                IntStream.range(0, elements.mesh().cellCount()).boxed().toList());
    sections =
        regions.stream()
            .map(
                region ->
                    new ModeSolver(
                        new CrossSection(region, unknowns),
                        region.ports().stream().filter(part::drives).toList(),
                        band.highest(),
                        workers))
            .filter(section -> section.terminalCount() > 0)
            .toList();
  }

  Structure structure() {
    return part.structure();
  }

  Elements elements() {
    return elements;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  /** Solves its cross-sections across the band. */
  List<ModeBand> lines() {
    return workers.map(sections.size(), i -> ModeBand.of(sections.get(i), band.hertz(), workers));
  }

  Kernels kernels(boolean direct) {
    analyse();
    return direct ? Kernels.precise() : factoring.kernelsAt(pivot());
  }

  Workload workload(boolean direct) {
    analyse();
    return new Workload(
        system, factoring, drivenCount(), workers.count(), !direct && Sweep.isWide(band.hertz()));
  }

  /** How many terminals are driven in turn. */
  int drivenCount() {
    return sections.stream().mapToInt(ModeSolver::terminalCount).sum()
        + Feeds.gaps(part, true).size();
  }

  /**
   * Solves some frequencies of the band.
   *
   * @param ports how many the whole structure has
   */
  Superposition.Term solve(
      double[] hertz, List<ModeBand> lines, int ports, Sweep sweep, long budgetBytes) {
    Feeds feeds = feeds(lines, ports);
    Solutions solutions = sweep.run(hertz, feeds.loads(), budgetBytes);
    List<ReferencePlanes.Waves> waves =
        workers.map(hertz.length, i -> feeds.waves(solutions.scattering(i), hertz[i]));
    ErrorEstimate estimate = new ErrorEstimate(elements);
    List<Map<ErrorCause, SmallMatrix>> errors =
        solutions.errors(estimate, unknowns, i -> waves.get(i).incident(), workers);
    double[] impedanceErrors = new double[ports];
    for (ModeBand line : lines) {
      double crowding = estimate.crowding(line.region().faces().stream().mapToInt(CellFace::cell));
      for (int own : line.ports()) {
        Arrays.setAll(
            impedanceErrors,
            port -> impedanceErrors[port] + crowding * Math.pow(part.weights()[own][port], 2));
      }
    }
    return new Superposition.Term(solutions, waves, errors, impedanceErrors);
  }

  /** Takes how many ports the whole structure has. */
  Feeds feeds(List<ModeBand> lines, int ports) {
    return Feeds.of(part, elements, unknowns, lines, ports);
  }

  Set<CellFace> portFaces() {
    return portFaces;
  }

  FieldSystem system() {
    analyse();
    return system;
  }

  private double pivot() {
    return Sweep.pivot(band.hertz(), !structure().penetrated(band.lowest()).isEmpty());
  }

  private void analyse() {
    if (system == null) {
      workers.forEach(
          2,
          task -> {
            if (task == 0) {
              factoring =
                  Factoring.of(
                      elements,
                      unknowns,
                      portFaces,
                      pivot(),
                      connectivity -> meshes.order(connectivity, unknowns::neighbours, workers));
            } else {
              Map<CellFace, Complex> sheets = new HashMap<>();
              portFaces.forEach(face -> sheets.put(face, Complex.ONE));
              for (ModeSolver section : sections) {
                Complex sheet = section.sheet();
                section.region().faces().forEach(face -> sheets.put(face, sheet));
              }
              system = new FieldSystem(elements, unknowns, sheets);
            }
          });
    }
  }
}
