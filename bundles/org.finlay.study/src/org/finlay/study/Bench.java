package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.layout.Flattening;
import org.finlay.model.DesignException;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.finlay.model.expression.Quantity;
import org.finlay.network.Network;
import org.finlay.plot.LinePlot;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.Slope;

/** Solves one design for any values of some variables, and counts the runs. */
public final class Bench {
  /** What a solve gave, and the slopes that it was asked for. */
  record Reading(double[] response, Network network, List<Optional<Slope>> slopes) {}

  private final Design design;
  private final Specification specification;
  private final Options options;
  private final Solving solving;
  private final Progress progress;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Fit.Known> solved = new ArrayList<>();
  private final List<double[]> responses = new ArrayList<>();
  private final List<Fit.Known> foreseen = new ArrayList<>();
  private int runs;
  private int solves;

  public Bench(
      Design design,
      Specification specification,
      Options options,
      Solving solving,
      Progress progress) {
    this.design = design;
    this.specification = specification;
    this.options = specification.covering(options);
    this.solving = solving;
    this.progress = progress;
    Simulation.middleFrequency(design, this.options);
  }

  public Design design() {
    return design;
  }

  public Specification specification() {
    return specification;
  }

  /** Those that were not in the cache. */
  public int solves() {
    return solves;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  int runs() {
    return runs;
  }

  /** The runs of boards without variations, in their order. */
  public List<Fit.Known> solved() {
    return List.copyOf(solved);
  }

  /** A goal's worst value in each of those runs. */
  public LinePlot history(Goal goal) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put(
        "worst value",
        responses.stream().mapToDouble(response -> specification.worst(goal, response)).toArray());
    curves.put("goal", solved.stream().mapToDouble(run -> goal.target()).toArray());
    return new LinePlot(
        "",
        "Run",
        goal.axis(),
        IntStream.rangeClosed(1, solved.size()).asDoubleStream().toArray(),
        curves,
        Double.POSITIVE_INFINITY);
  }

  /** How it solves, once it is no longer coarse. */
  public Options options() {
    return options;
  }

  Trial trial(
      Map<String, Quantity> values, boolean coarse, Optional<Map<String, Quantity>> neighbour) {
    return new Trial(
        Grid.applied(solvable(), values),
        coarse ? options.at(Accuracy.DRAFT) : options,
        List.of(),
        neighbour.map(own -> Grid.applied(solvable(), own)),
        specification.questions(List.of(), List.of()));
  }

  /** The design as it is solved: in free space, if a goal is on the far field. */
  Design solvable() {
    return specification.radiates()
        ? withSetups(design, setup -> setup.setRadiation(true))
        : design;
  }

  /** A copy of a design that has a set-up, and in which all have been changed. */
  static Design withSetups(Design design, Consumer<Setup> change) {
    Design copy = EcoreUtil.copy(design);
    if (copy.getSetups().isEmpty()) {
      copy.getSetups().add(DesignFactory.eINSTANCE.createSetup());
    }
    copy.getSetups().forEach(change);
    return copy;
  }

  /** Tells of the next runs, which a cluster can make side by side. */
  void expect(List<Trial> trials, int most) throws IOException {
    solving.expect(trials, progress.part("Run", runs, most));
  }

  /**
   * Solves a trial that has those values; {@code most} is the limit on solves for the whole study.
   */
  Reading read(Map<String, Quantity> values, Trial trial, int most) throws IOException {
    if (progress.isCancelled()) {
      throw new CancellationException();
    }
    SolveCache.Result result = solving.solve(trial, progress.part("Run", runs++, most));
    solves += result.wasSolved() ? 1 : 0;
    warnings.addAll(result.warnings());
    double[] response = specification.response(result.network(), result.answers().lobes());
    if (trial.variations().isEmpty()) {
      solved.add(new Fit.Known(values, !trial.options().equals(options), result.network()));
      responses.add(response);
    }
    return new Reading(response, result.network(), result.answers().slopes());
  }

  /** Notes what the slopes of a solve say of other values, for the sliders. */
  void foresee(Map<String, Quantity> values, Network network) {
    foreseen.add(new Fit.Known(values, false, network, true));
  }

  /** Those runs, and what was foreseen. */
  public List<Fit.Known> known() {
    return Stream.concat(foreseen.stream(), solved.stream()).toList();
  }

  /** How many violations of the design rules some values give; the most if they give no design. */
  int violations(Map<String, Quantity> values) {
    try {
      Design varied = Grid.applied(design, values);
      return DesignRules.check(Flattening.of(varied), RuleSet.of(varied)).size();
    } catch (DesignException e) {
      return Integer.MAX_VALUE;
    }
  }
}
