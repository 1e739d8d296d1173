package org.finlay.fem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.finlay.fem.element.Elements;
import org.finlay.fem.field.Unfolding;
import org.finlay.fem.field.Volume;
import org.finlay.fem.mesh.MeshDensity;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.operator.ModeEnergies;
import org.finlay.fem.structure.Band;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.FreeMode;
import org.finlay.fem.sweep.FreeModeSearch;
import org.finlay.fem.sweep.Workload;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;

/** A meshed structure that nothing drives. Its ports, if it has any, end in their lines. */
public final class ResonanceProblem {
  /**
   * A mode whose loss may be off by this share, for ports and walls that match elsewhere, is sought
   * again.
   */
  private static final double MISMATCH = 0.02;

  private final SymmetryReduction.Part whole;
  private final Elements elements;
  private final double near;
  private final Workers workers;
  private final PartProblem part;

  /** Meshes a structure for frequencies up to the highest, to search it near another. */
  public ResonanceProblem(
      Structure structure, MeshDensity density, double near, double highest, Workers workers) {
    this.near = near;
    this.workers = workers;
    whole = SymmetryReduction.none(structure).parts().get(0);
    elements = new Elements(Meshes.FRESH.mesh(structure, density, highest, workers));
    part = part(near);
  }

  public int unknownCount() {
    return part.unknowns().connectivity().unknownCount();
  }

  /** What a search for some modes takes. */
  public Forecast forecast(int count) {
    Workload workload = part.workload(true);
    Kernels kernels = Kernels.precise();
    int fields = FreeModeSearch.mostSteps(count) + 3 * count;
    return new Forecast(
        workload.peakBytes(kernels, fields),
        workload.leastBytes(kernels, fields),
        workload.factorBytes(kernels),
        () -> workload.seconds(kernels, fields));
  }

  public Volume volume() {
    return new Volume(
        part.elements(),
        List.of(
            new Volume.Part(
                part.unknowns(), new Unfolding(whole.structure(), whole.structure().box()))));
  }

  /** The share of a mode's electric energy that lies in air. */
  public double inAir(FreeMode mode) {
    return ModeEnergies.inAir(part.elements(), part.unknowns(), mode.field(), mode.hertz());
  }

  /** Up to some number, the nearest first. */
  public List<FreeMode> nearest(int count, long budgetBytes, DoubleConsumer factorised) {
    return search(part, near, count, budgetBytes, factorised);
  }

  /**
   * The same modes, each found with the ports, the open walls and the lumped elements as they are
   * at its own frequency.
   */
  public List<FreeMode> polished(List<FreeMode> modes, long budgetBytes) {
    NavigableMap<Double, List<FreeMode>> searches =
        new TreeMap<>(Map.of(near, new ArrayList<>(modes)));
    List<FreeMode> polished = new ArrayList<>();
    boolean hasElements = whole.structure().gaps().stream().anyMatch(gap -> !gap.isPort());
    for (FreeMode mode : modes) {
      double doubt = hasElements ? 1 : mode.losses().leakage() + mode.toPorts();
      double best =
          Collections.min(
              searches.keySet(), Comparator.comparingDouble(at -> Math.abs(at - mode.hertz())));
      if (doubt * Math.abs(mode.hertz() / best - 1) > MISMATCH
          && whole
              .structure()
              .penetrated(mode.hertz())
              .equals(whole.structure().penetrated(near))) {
        best = mode.hertz();
        searches.put(
            best,
            new ArrayList<>(
                search(part(best), best, Math.min(3, modes.size()), budgetBytes, share -> {})));
      }
      ToDoubleFunction<FreeMode> likeness =
          other ->
              Vectors.inner(mode.field(), other.field()).abs()
                  / Vectors.norm(mode.field())
                  / Vectors.norm(other.field());
      FreeMode same =
          searches.get(best).stream()
              .filter(other -> likeness.applyAsDouble(other) > 0.5)
              .max(Comparator.comparingDouble(likeness))
              .orElse(mode);
      searches.get(best).remove(same);
      polished.add(same);
    }
    polished.sort(Comparator.comparingDouble(mode -> Math.abs(mode.hertz() - near)));
    return polished;
  }

  private PartProblem part(double hertz) {
    return new PartProblem(
        whole,
        new Band(0, new double[] {hertz}, new double[] {hertz}),
        elements,
        false,
        Meshes.FRESH,
        workers);
  }

  private List<FreeMode> search(
      PartProblem own, double hertz, int count, long budgetBytes, DoubleConsumer factorised) {
    Forecast forecast = forecast(count);
    long resident =
        forecast.peakBytes() <= budgetBytes
            ? forecast.factorBytes()
            : Math.max(0, budgetBytes - forecast.leastBytes());
    try (FreeModeSearch search =
        new FreeModeSearch(
            own.workload(true),
            own.feeds(own.lines(), whole.structure().portCount()).loads(),
            hertz,
            resident,
            workers,
            factorised)) {
      return search.nearest(count);
    }
  }
}
