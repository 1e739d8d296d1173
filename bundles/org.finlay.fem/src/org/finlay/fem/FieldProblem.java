package org.finlay.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.field.Volume;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SmallMatrix;

/** A meshed structure and the bands of its sweep: the door to the field solver. */
public final class FieldProblem {
  /** What a new process loses until Java has compiled the solver. */
  private static final double WARM_UP_SECONDS = 1;

  /** A footnote ends this many times below the top, and has as many times fewer points. */
  private static final int FOOTNOTE = 20;

  private final int partCount;
  private final List<BandProblem> bands = new ArrayList<>();
  private final Workers workers;

  /**
   * Meshes a structure.
   *
   * @param highest the frequency that the mesh is made for
   * @param hertz the rising frequencies to solve, which may start at 0
   */
  public FieldProblem(
      SymmetryReduction reduction,
      MeshDensity density,
      double highest,
      double[] hertz,
      Meshes meshes,
      Workers workers) {
    this.workers = workers;
    partCount = reduction.parts().size();
    Structure part = reduction.parts().get(0).structure();
    Map<Double, Elements> byHertz = new HashMap<>();
    for (Band band : Band.of(hertz, reduction.whole())) {
      // Inside copper the mesh must follow the skin, and has no short waves to follow.
      double top = part.penetrated(band.lowest()).isEmpty() ? Band.solved(highest) : band.highest();
      MeshDensity own = isFootnote(band, part, hertz) ? density.rough() : density;
      bands.add(
          new BandProblem(
              reduction,
              band,
              byHertz.computeIfAbsent(top, at -> new Elements(meshes.mesh(part, own, at, workers))),
              meshes,
              workers));
    }
  }

  /**
   * Whether a band inside copper holds only the first few points of a sweep that goes far higher. A
   * mesh's error in S grows with the frequency, so a rough one is as good there as the other is
   * above.
   */
  private static boolean isFootnote(Band band, Structure structure, double[] hertz) {
    return !structure.penetrated(band.lowest()).isEmpty()
        && FOOTNOTE * band.highest() < hertz[hertz.length - 1]
        && FOOTNOTE
                * Arrays.stream(hertz)
                    .filter(at -> !structure.penetrated(Band.solved(at)).isEmpty())
                    .count()
            <= hertz.length;
  }

  /** From the lowest up. */
  public List<BandProblem> bands() {
    return List.copyOf(bands);
  }

  /** The band that holds a point of the sweep. */
  public BandProblem at(int point) {
    return bands.stream().filter(band -> band.band().holds(point)).findFirst().orElseThrow();
  }

  /** Of all parts together, in the band that has most. */
  public int unknownCount() {
    return bands.stream().mapToInt(BandProblem::unknownCount).max().orElseThrow();
  }

  /** That of the band with most unknowns. */
  public Volume largestVolume() {
    return bands.stream()
        .max(Comparator.comparingInt(BandProblem::unknownCount))
        .orElseThrow()
        .volume();
  }

  /** That of the highest band. */
  public PrismMesh mesh() {
    return bands.get(bands.size() - 1).parts().get(0).elements().mesh();
  }

  public int partCount() {
    return partCount;
  }

  /**
   * What the sweep will take. A band's parts are alike, so the one with most terminals stands for
   * all.
   */
  public Forecast forecast(boolean direct) {
    long held = 0;
    long peak = 0;
    long least = 0;
    long factors = 0;
    List<DoubleSupplier> seconds = new ArrayList<>();
    for (BandProblem band : bands) {
      PartProblem part =
          band.parts().stream()
              .max(Comparator.comparingInt(PartProblem::drivenCount))
              .orElseThrow();
      Workload workload = part.workload(direct);
      Kernels kernels = part.kernels(direct);
      double[] hertz = band.band().hertz();
      int fields = workload.fields(direct ? new double[] {hertz[0]} : hertz);
      long earlier = held + (partCount - 1) * workload.basisBytes(fields);
      peak = Math.max(peak, earlier + workload.peakBytes(kernels, fields));
      least = Math.max(least, earlier + workload.leastBytes(kernels, fields));
      factors = Math.max(factors, workload.factorBytes(kernels));
      held += direct ? 0 : partCount * workload.basisBytes(fields);
      seconds.add(
          () -> (direct ? hertz.length : 1) * partCount * workload.seconds(kernels, fields));
    }
    return new Forecast(
        peak,
        least,
        factors,
        () -> WARM_UP_SECONDS + seconds.stream().mapToDouble(DoubleSupplier::getAsDouble).sum());
  }

  /** Where the mesh errs, over all ports of a sweep, at the ends and in the middle of each band. */
  public MeshErrors errors(List<Superposition> solved, IntFunction<SmallMatrix> incident) {
    ErrorEstimate estimate =
        new ErrorEstimate(bands.get(bands.size() - 1).parts().get(0).elements());
    Superposition top = solved.get(solved.size() - 1);
    List<PartProblem> parts = bands.get(bands.size() - 1).parts();
    int count = top.band().hertz().length;
    for (int point :
        IntStream.of(0, count / 2, count - 1)
            .distinct()
            .map(i -> top.band().first() + i)
            .toArray()) {
      SmallMatrix waves = incident.apply(point);
      for (int port = 0; port < waves.columns(); port++) {
        workers.checkpoint();
        List<double[]> fields = top.fields(point, waves.pickedColumn(port));
        for (int part = 0; part < parts.size(); part++) {
          estimate.add(parts.get(part).unknowns(), top.hertz(point), fields.get(part), workers);
        }
      }
    }
    return estimate.errors();
  }
}
