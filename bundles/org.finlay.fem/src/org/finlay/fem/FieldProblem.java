package org.finlay.fem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.field.Probe;
import org.finlay.fem.field.Unfolding;
import org.finlay.fem.field.Volume;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.port.CrossSection;
import org.finlay.fem.port.GapTerminal;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.ModeSolver;
import org.finlay.fem.port.PortRegion;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Folding;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.SweepProgress;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.SmallMatrix;

/** A meshed structure with its ports: the door to the field solver. */
public final class FieldProblem {
  private static final double FAST_TOLERANCE = 5e-5;
  private static final double DIRECT_TOLERANCE = 1e-8;

  /** About so many fields per port join the fast sweep's basis. */
  private static final int FIELDS_PER_PORT = 16;

  private final Workers workers;
  private final Folding folding;
  private final List<List<CellFace>> faces;
  private final List<PartProblem> parts;
  private final List<ModeSolver> ports;
  private final Map<Integer, ModeBand> bands = new HashMap<>();
  private final Map<Integer, Boolean> overmoded = new HashMap<>();
  private final double[] hertz;

  /** Meshes the structure for frequencies up to a highest one, to solve some rising frequencies. */
  public FieldProblem(
      Folding folding,
      MeshDensity density,
      double highest,
      double[] hertz,
      Meshes meshes,
      Workers workers) {
    this.workers = workers;
    this.folding = folding;
    this.hertz = hertz;
    Structure first = folding.parts().get(0).structure();
    Elements elements = new Elements(meshes.mesh(first, density, highest, workers));
    List<PortRegion> regions = workers.map(first.ports().size(), i -> new PortRegion(elements, i));
    faces = regions.stream().map(PortRegion::faces).toList();
    Set<CellFace> portFaces = new LinkedHashSet<>();
    for (int port = 0; port < faces.size(); port++) {
      requireApart(port, first.ports());
      portFaces.addAll(faces.get(port));
    }
    parts =
        workers.map(
            folding.parts().size(),
            i -> new PartProblem(folding.parts().get(i), elements, portFaces, meshes));
    ports =
        workers.map(
            regions.size(),
            i ->
                new ModeSolver(
                    new CrossSection(regions.get(i), home(i).unknowns()), highest, workers));
  }

  /** Of all parts together. */
  public int unknownCount() {
    return parts.stream().mapToInt(part -> part.unknowns().connectivity().unknownCount()).sum();
  }

  public int partCount() {
    return parts.size();
  }

  /** A wave port's mode across the frequencies. */
  public ModeBand modes(int port) {
    return bands.computeIfAbsent(
        folding.partPorts().get(port), own -> new ModeBand(ports.get(own), hertz, workers));
  }

  /** The field of that mode at the first frequency, on the whole of its face. */
  public Probe modeField(int port, Box whole) {
    PartProblem home = home(folding.partPorts().get(port));
    Probe probe = modes(port).probe(hertz[0]);
    return new Unfolding(home.part().structure(), whole).unfolded(probe);
  }

  /** An admittance, in siemens at each frequency, across one of the structure's gaps. */
  public Terminal terminal(Gap gap, DoubleFunction<Complex> siemens) {
    return new GapTerminal(gap, parts.get(0).elements(), parts.get(0).unknowns(), siemens);
  }

  /** Whether more modes travel on a port's face at the last frequency than have ports. */
  public boolean isOvermoded(int port) {
    return overmoded.computeIfAbsent(
        folding.partPorts().get(port),
        own ->
            ports
                .get(own)
                .isOvermoded(
                    (int)
                        IntStream.range(0, faces.size())
                            .filter(
                                other ->
                                    home(own).part().drives(other)
                                        && faces.get(other).equals(faces.get(own)))
                            .count(),
                    hertz[hertz.length - 1]));
  }

  /** The memory that a sweep will take, beyond what is in use already. */
  public long forecastBytes(boolean direct) {
    long terminals = ports.size() + folding.parts().get(0).structure().gaps().size();
    return parts.get(0).workingBytes(hertz, direct, workers)
        + terminals * (direct ? 4 : FIELDS_PER_PORT) * 16 * unknownCount();
  }

  /** The mesh, unfolded into the box of the whole structure. */
  public Volume volume(Box whole) {
    return new Volume(
        parts.get(0).elements(),
        parts.stream()
            .map(
                part ->
                    new Volume.Part(part.unknowns(), new Unfolding(part.part().structure(), whole)))
            .toList());
  }

  /**
   * Solves all frequencies from one factorisation of each part.
   *
   * @param driven the ports; the modes among them are in the order of the structure's
   * @param passive the lumped parts
   */
  public Superposition sweep(
      List<Terminal> driven, List<Terminal> passive, IntFunction<SweepProgress> progress) {
    return solve(hertz, false, driven, passive, progress);
  }

  /** Solves one frequency from factorisations there in double precision. */
  public Superposition solveDirectly(
      double frequency,
      List<Terminal> driven,
      List<Terminal> passive,
      IntFunction<SweepProgress> progress) {
    return solve(new double[] {frequency}, true, driven, passive, progress);
  }

  private Superposition solve(
      double[] at,
      boolean direct,
      List<Terminal> driven,
      List<Terminal> passive,
      IntFunction<SweepProgress> progress) {
    List<Superposition.Term> terms = new ArrayList<>();
    for (PartProblem part : parts) {
      List<Terminal> own = new ArrayList<>();
      SmallMatrix weights = weights(part, driven, own);
      try (Sweep sweep = part.sweep(workers, progress.apply(terms.size()))) {
        terms.add(
            new Superposition.Term(
                sweep.run(
                    at,
                    own,
                    passive,
                    part.kernels(at, direct, workers),
                    direct ? DIRECT_TOLERANCE : FAST_TOLERANCE),
                weights));
      }
    }
    return new Superposition(terms);
  }

  /**
   * Collects the terminals that a part drives, and gives their weights. Only a structure that is
   * its own part has lumped ports.
   */
  private SmallMatrix weights(PartProblem part, List<Terminal> driven, List<Terminal> own) {
    if (driven.size() > folding.partPorts().size()) {
      own.addAll(driven);
      return SmallMatrix.identity(driven.size());
    }
    SmallMatrix weights = new SmallMatrix(driven.size(), driven.size());
    for (int port = 0; port < ports.size(); port++) {
      if (part.part().drives(port)) {
        for (int column = 0; column < driven.size(); column++) {
          weights.set(own.size(), column, Complex.real(part.part().weights()[port][column]));
        }
        Terminal mode = driven.get(folding.partPorts().indexOf(port));
        own.add(parts.size() == 1 ? mode : part.adopt(mode, home(port)));
      }
    }
    return weights.resized(own.size(), driven.size());
  }

  /** The part in which a port's mode is solved. */
  private PartProblem home(int port) {
    return parts.stream().filter(part -> part.part().drives(port)).findFirst().orElseThrow();
  }

  private void requireApart(int index, List<PortFace> all) {
    PortFace port = all.get(index);
    for (int earlier = 0; earlier < index; earlier++) {
      PortFace other = all.get(earlier);
      boolean anotherMode =
          faces.get(index).equals(faces.get(earlier))
              && (port.mode() != other.mode()
                  || port.lines().size() != other.lines().size()
                  || !port.mirrors().equals(other.mirrors()));
      if (!anotherMode
          && !Collections.disjoint(new HashSet<>(faces.get(index)), faces.get(earlier))) {
        throw new StructureException(
            index, "it overlaps an earlier port. Move it, narrow both, or give it another mode.");
      }
    }
  }
}
