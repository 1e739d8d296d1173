package org.finlay.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.finlay.fem.ResonanceProblem;
import org.finlay.fem.field.Volume;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.sweep.FreeMode;
import org.finlay.fem.sweep.FreeModeSearch;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Workers;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.results.Resonance;
import org.finlay.results.Slice;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Shown;
import org.finlay.solver.scene.Scene;

/** The resonances of a design near a frequency. It needs no port. */
public final class Resonances {
  public static final int MOST = 20;

  /** The first mesh is made for so many times the frequency, and serves a little beyond that. */
  private static final double HEADROOM = 1.1;

  private final Artwork artwork;
  private final List<Problem> warnings = new ArrayList<>();
  private final List<FreeMode> modes;
  private final List<Resonance> found;
  private final Volume volume;

  /** Finds up to some number, with the walls and the accuracy of a set-up. */
  public Resonances(Design design, double near, int count, Options options, Progress progress) {
    if (count < 1 || count > MOST || !(near >= 1e6)) {
      throw new DesignException(
          Place.DESIGN, "from 1 to " + MOST + " resonances can be sought, near 1 MHz or more.");
    }
    Artwork drawn = Flattening.of(design);
    warnings.addAll(drawn.warnings());
    drawn
        .additions()
        .parts()
        .forEach(
            part ->
                warnings.add(
                    new Problem(
                        part.source(),
                        "it is left out of the resonances. A lumped element in its place would count.")));
    artwork = drawn.unpopulated(List.of());
    Plan plan = Plan.of(design, options.at(Frequencies.single(near)));
    Scene scene = plan.scene(artwork);
    try (Workers workers = new Workers(options.threads(), progress::isCancelled)) {
      ResonanceProblem problem;
      List<FreeMode> rough;
      long budget;
      double highest = near;
      double meshed;
      // A mode far above the mesh's frequency would be too high, so the mesh is made again for it.
      do {
        meshed = HEADROOM * highest;
        progress.report("Meshing", 0, OptionalDouble.empty());
        problem = new ResonanceProblem(scene.structure(), plan.density(), near, meshed, workers);
        MemoryPlan memory = MemoryPlan.of(options.memoryBytes(), problem.unknownCount());
        memory.requireHope();
        memory.require(problem.forecast(count));
        budget = memory.budgetBytes();
        progress.report("Seeking resonances", 0, OptionalDouble.empty());
        rough = problem.nearest(count, budget, share -> {});
        highest = rough.stream().mapToDouble(FreeMode::hertz).max().orElse(near);
      } while (highest > HEADROOM * meshed);
      modes = problem.polished(rough, budget);
      ToDoubleFunction<FreeMode> inAir = problem::inAir;
      found = modes.stream().map(mode -> resonance(mode, inAir.applyAsDouble(mode))).toList();
      volume = problem.volume();
    } catch (StructureException e) {
      throw new DesignException(
          e.port().isPresent() ? scene.sites().get(e.port().getAsInt()).source() : Place.DESIGN,
          e.getMessage());
    }
    if (found.size() < count) {
      warnings.add(
          new Problem(
              Place.DESIGN,
              (found.isEmpty() ? "no resonance" : "no further resonance")
                  + " with a Q above "
                  + Numbers.brief(FreeModeSearch.LEAST_QUALITY)
                  + " was found near "
                  + Numbers.frequency(near)
                  + ". Search near another frequency."));
    }
    if (!design.getSetups().isEmpty()
        && design.getSetups().stream().allMatch(setup -> setup.getStart() != null)) {
      warnOfHousing(options.at((Frequencies) null).hertz(design));
    }
  }

  /** The nearest first. */
  public List<Resonance> modes() {
    return found;
  }

  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  public Artwork artwork() {
    return artwork;
  }

  /** The field of a mode, which counts from 0, when it holds one nanojoule. */
  public Slice slice(int index, Shown shown, Cut cut) {
    FreeMode mode = modes.get(index);
    return new Fields(artwork, mode.hertz(), volume)
        .slice(
            shown,
            cut,
            0,
            () -> volume.probe(List.of(mode.field()), mode.hertz()),
            String.format(Locale.ROOT, "1 nJ in the mode at %.4f GHz", mode.hertz() / 1e9));
  }

  /** A housing's mode lies mostly in air, which metal keeps it from leaving. */
  private void warnOfHousing(double[] band) {
    for (Resonance mode : found) {
      if (mode.inAir() > 0.5
          && mode.byCause().get("leakage") > 2 * mode.q()
          && !artwork.ports().isEmpty()
          && band[0] <= mode.hertz()
          && mode.hertz() <= Plan.last(band)) {
        warnings.add(
            new Problem(
                Place.DESIGN,
                String.format(
                    Locale.ROOT,
                    "the housing resonates at %.3f GHz, within the set-up's band. Make it smaller, part it by a wall, or add an absorber.",
                    mode.hertz() / 1e9)));
      }
    }
  }

  private static Resonance resonance(FreeMode mode, double inAir) {
    Map<String, Double> byCause = new LinkedHashMap<>();
    byCause.put("conductor", mode.quality() / mode.losses().conductor());
    byCause.put("dielectric", mode.quality() / mode.losses().dielectric());
    byCause.put("leakage", mode.quality() / mode.losses().leakage());
    byCause.put("lumped", mode.quality() / mode.losses().lumped());
    byCause.replaceAll((cause, q) -> Math.abs(q));
    return new Resonance(
        mode.hertz(),
        mode.quality() / mode.losses().total(),
        byCause,
        mode.quality() / mode.toPorts(),
        inAir);
  }
}
