package org.finlay.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.finlay.fem.element.Elements;
import org.finlay.fem.field.Probe;
import org.finlay.fem.field.Unfolding;
import org.finlay.fem.field.Volume;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.port.PortLines;
import org.finlay.fem.port.PortMode;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.SweepProgress;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Workers;

/** A meshed structure across one band of a sweep, in its even and odd parts. */
public final class BandProblem {
  private static final double FAST_TOLERANCE = 5e-5;

  /**
   * A wide band settles slowly, and its last digit would cost a third of its steps. Where the field
   * is solved inside copper, that digit holds the resistance.
   */
  private static final double WIDE_TOLERANCE = 3e-4;

  private static final double DIRECT_TOLERANCE = 1e-8;

  private final SymmetryReduction reduction;
  private final Band band;
  private final List<PartProblem> parts;
  private final Workers workers;
  private PortLines lines;
  private Volume volume;

  BandProblem(
      SymmetryReduction reduction, Band band, Elements elements, Meshes meshes, Workers workers) {
    this.reduction = reduction;
    this.band = band;
    this.workers = workers;
    parts =
        workers.map(
            reduction.parts().size(),
            i -> new PartProblem(reduction.parts().get(i), band, elements, true, meshes, workers));
  }

  public Band band() {
    return band;
  }

  /** Of all parts together. */
  public int unknownCount() {
    return parts.stream().mapToInt(part -> part.unknowns().connectivity().unknownCount()).sum();
  }

  /** The wave ports' lines, which are solved when first asked for. */
  public PortLines lines() {
    if (lines == null) {
      lines = new PortLines(reduction, workers.map(parts.size(), i -> parts.get(i).lines()));
    }
    return lines;
  }

  /** What a wave port sees of its line at a point of the sweep above 0 Hz. */
  public PortMode mode(int port, int point) {
    return lines().mode(port, band, point);
  }

  /** The field of a wave port at the band's first frequency, on the whole of its face. */
  public Probe modeField(int port) {
    int home = lines().home(port);
    return unfolding(parts.get(home))
        .unfolded(lines().line(home, port).probe(reduction.partTerminals().get(port)));
  }

  /** The mesh, unfolded into the box of the whole structure. */
  public synchronized Volume volume() {
    if (volume == null) {
      volume =
          new Volume(
              parts.get(0).elements(),
              parts.stream()
                  .map(part -> new Volume.Part(part.unknowns(), unfolding(part)))
                  .toList());
    }
    return volume;
  }

  /**
   * Solves all frequencies from one factorisation of each part.
   *
   * @param budgetBytes for the factors and the fields; factors beyond it go to disk
   */
  public Superposition sweep(long budgetBytes, IntFunction<SweepProgress> progress) {
    return solve(band, lines(), false, budgetBytes, progress);
  }

  /** Solves one point of the sweep from factorisations there in double precision. */
  public Superposition solveDirectly(
      int point, long budgetBytes, IntFunction<SweepProgress> progress) {
    Band own = band.only(point);
    return solve(own, lines().solvedAt(own.lowest(), workers), true, budgetBytes, progress);
  }

  /** Takes what {@link #sweep} has found. */
  public BandSlopes slopes(Superposition solved) {
    return new BandSlopes(reduction, parts, solved, workers);
  }

  List<PartProblem> parts() {
    return parts;
  }

  private Superposition solve(
      Band at,
      PortLines solved,
      boolean direct,
      long budgetBytes,
      IntFunction<SweepProgress> progress) {
    List<Superposition.Term> terms = new ArrayList<>();
    long left = budgetBytes;
    for (PartProblem part : parts) {
      Workload workload = part.workload(direct);
      double fast =
          workload.isWide() && !workload.factoring().isPenetrated()
              ? WIDE_TOLERANCE
              : FAST_TOLERANCE;
      Sweep sweep =
          new Sweep(
              workload,
              part.kernels(direct),
              direct ? DIRECT_TOLERANCE : fast,
              workers,
              progress.apply(terms.size()));
      Superposition.Term term =
          part.solve(
              at.hertz(),
              solved.byPart().get(terms.size()),
              reduction.whole().portCount(),
              sweep,
              left);
      left -= term.solutions().bytes();
      terms.add(term);
    }
    return new Superposition(at, solved, terms);
  }

  private Unfolding unfolding(PartProblem part) {
    return new Unfolding(part.structure(), reduction.whole().box());
  }
}
