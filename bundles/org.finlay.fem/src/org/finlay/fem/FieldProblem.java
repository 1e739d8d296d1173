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
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.field.Probe;
import org.finlay.fem.field.Unfolding;
import org.finlay.fem.field.Volume;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.mesh.PrismMesh;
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
import org.finlay.fem.sweep.Solutions;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.SweepProgress;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SmallMatrix;

/** A meshed structure with its ports: the door to the field solver. */
public final class FieldProblem {
  private static final double FAST_TOLERANCE = 5e-5;
  private static final double DIRECT_TOLERANCE = 1e-8;

  /** What a new process loses until Java has compiled the solver. */
  private static final double WARM_UP_SECONDS = 3;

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

  public PrismMesh mesh() {
    return parts.get(0).elements().mesh();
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

  /** What a sweep of some ports will take. Parts are alike, so the first stands for all. */
  public Forecast forecast(int portCount, boolean direct) {
    PartProblem first = parts.get(0);
    int most =
        parts.stream()
            .mapToInt(
                part -> (int) IntStream.range(0, ports.size()).filter(part.part()::drives).count())
            .max()
            .orElseThrow();
    Workload workload = first.workload(parts.size() == 1 ? portCount : most, workers);
    Kernels kernels = first.kernels(hertz, direct, workers);
    int fields = workload.fields(direct ? new double[] {hertz[0]} : hertz);
    long earlier = (parts.size() - 1) * workload.basisBytes(fields);
    return new Forecast(
        earlier + workload.peakBytes(kernels, fields),
        earlier + workload.leastBytes(kernels, fields),
        workload.factorBytes(kernels),
        () ->
            WARM_UP_SECONDS
                + (direct ? hertz.length : 1) * parts.size() * workload.seconds(kernels, fields));
  }

  /** Where the mesh errs, over all ports of a sweep, at the ends and in the middle of its band. */
  public MeshErrors errors(Superposition solved, int portCount) {
    ErrorEstimate estimate = new ErrorEstimate(parts.get(0).elements());
    for (int point : IntStream.of(0, hertz.length / 2, hertz.length - 1).distinct().toArray()) {
      for (int port = 0; port < portCount; port++) {
        workers.checkpoint();
        List<double[]> fields = solved.fields(point, port);
        for (int part = 0; part < parts.size(); part++) {
          estimate.add(parts.get(part).unknowns(), hertz[point], fields.get(part));
        }
      }
    }
    return estimate.errors();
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
   * @param budgetBytes for the factors and the fields; factors beyond it go to disk
   */
  public Superposition sweep(
      List<Terminal> driven,
      List<Terminal> passive,
      long budgetBytes,
      IntFunction<SweepProgress> progress) {
    return solve(hertz, false, driven, passive, budgetBytes, progress);
  }

  /** Solves one frequency from factorisations there in double precision. */
  public Superposition solveDirectly(
      double frequency,
      List<Terminal> driven,
      List<Terminal> passive,
      long budgetBytes,
      IntFunction<SweepProgress> progress) {
    return solve(new double[] {frequency}, true, driven, passive, budgetBytes, progress);
  }

  private Superposition solve(
      double[] at,
      boolean direct,
      List<Terminal> driven,
      List<Terminal> passive,
      long budgetBytes,
      IntFunction<SweepProgress> progress) {
    List<Superposition.Term> terms = new ArrayList<>();
    long left = budgetBytes;
    for (PartProblem part : parts) {
      List<Terminal> own = new ArrayList<>();
      SmallMatrix weights = weights(part, driven, own);
      Solutions solutions =
          new Sweep(
                  part.workload(own.size(), workers),
                  part.kernels(at, direct, workers),
                  direct ? DIRECT_TOLERANCE : FAST_TOLERANCE,
                  workers,
                  progress.apply(terms.size()))
              .run(at, own, passive, left);
      left -= solutions.bytes();
      terms.add(new Superposition.Term(solutions, weights));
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
