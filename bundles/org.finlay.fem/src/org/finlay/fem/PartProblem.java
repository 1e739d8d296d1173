package org.finlay.fem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Gap;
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

  PartProblem(
      SymmetryReduction.Part part, Band band, Elements shared, Meshes meshes, Workers workers) {
    this.part = part;
    this.band = band;
    this.meshes = meshes;
    this.workers = workers;
    elements = shared.between(part.structure(), band.lowest());
    List<PortRegion> regions = PortRegion.allOf(elements);
    regions.forEach(region -> portFaces.addAll(region.faces()));
    unknowns =
        new Unknowns(
            elements,
            portFaces,
            part.structure().gaps().stream()
                .flatMap(gap -> GapTerminal.cells(gap, elements.mesh()).stream())
                .toList());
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
    return sections.stream().mapToInt(ModeSolver::terminalCount).sum() + gaps(true).size();
  }

  /**
   * Solves some frequencies of the band.
   *
   * @param ports how many the whole structure has
   */
  Superposition.Term solve(
      double[] hertz, List<ModeBand> lines, int ports, Sweep sweep, long budgetBytes) {
    List<Terminal> driven =
        Stream.concat(
                lines.stream().flatMap(line -> line.waves().stream()),
                terminals(gaps(true)).stream())
            .toList();
    Solutions solutions = sweep.run(hertz, driven, terminals(gaps(false)), budgetBytes);
    ReferencePlanes planes =
        new ReferencePlanes(
            lines,
            gaps(true).stream()
                .map(terminal -> gap(terminal).load().ohms().orElseThrow())
                .toList());
    List<Integer> rows =
        Stream.concat(lines.stream().flatMap(line -> line.ports().stream()), gaps(true).stream())
            .toList();
    SmallMatrix weights = new SmallMatrix(rows.size(), ports);
    for (int row = 0; row < rows.size(); row++) {
      for (int port = 0; port < ports; port++) {
        weights.set(row, port, Complex.real(part.weights()[rows.get(row)][port]));
      }
    }
    List<ReferencePlanes.Waves> waves =
        workers.map(
            hertz.length, i -> planes.of(solutions.scattering(i), hertz[i]).weighted(weights));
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

  /** The terminals of the lumped ports, or else the parts, that have a voltage here. */
  private List<Integer> gaps(boolean ofPorts) {
    return IntStream.range(structure().ports().size(), structure().terminalCount())
        .filter(terminal -> part.drives(terminal) && gap(terminal).isPort() == ofPorts)
        .boxed()
        .toList();
  }

  private Gap gap(int terminal) {
    return structure().gaps().get(terminal - structure().ports().size());
  }

  private List<Terminal> terminals(List<Integer> gaps) {
    return gaps.stream()
        .<Terminal>map(terminal -> new GapTerminal(gap(terminal), elements, unknowns))
        .toList();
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
