package org.finlay.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.cache.ProcessVariation;
import org.finlay.cache.Solving;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.model.design.Variable;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.model.expression.Scope;
import org.finlay.solver.Memory;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/**
 * Turns the studies that a design keeps into the things that run them. Each is checked in full,
 * before any solve.
 */
public final class Studies {
  private static final int MOST_SOLVES = 10_000;

  private Studies() {}

  /** The design's study of some kind that has a name. */
  public static <T extends Study> T named(Design design, Class<T> kind, String name) {
    List<T> found =
        design.getStudies().stream()
            .filter(kind::isInstance)
            .map(kind::cast)
            .filter(study -> study.getName().equals(name))
            .toList();
    if (found.size() > 1) {
      throw new DesignException(found.get(1), "the name is used twice.");
    }
    if (found.isEmpty()) {
      throw new DesignException(
          Place.DESIGN, "there is no such study \"" + name + "\". " + listed(design));
    }
    return found.get(0);
  }

  /** A sentence that lists a design's studies. */
  public static String listed(Design design) {
    return design.getStudies().isEmpty()
        ? "The design has no saved studies."
        : design.getStudies().stream()
            .map(study -> Place.of(study).label())
            .collect(Collectors.joining(", ", "The design has: ", "."));
  }

  /** What a tolerance can be of. */
  public static List<String> scatterable(Design design) {
    return Stream.concat(
            Stream.of(ProcessVariation.Kind.values()).map(ProcessVariation.Kind::key),
            design.getVariables().stream().map(Variable::getName))
        .distinct()
        .toList();
  }

  /** A study's name, fit to be part of a file's. */
  public static String fileName(Study study) {
    return study.getName().replaceAll("[^\\p{L}\\p{N}_-]+", "_");
  }

  /** Throws the first fault that shows without a solve. */
  public static void check(Design design, Study study) {
    if (study instanceof ParameterSweep sweep) {
      sweep(design, sweep, 1);
      return;
    }
    Bench bench = bench(design, study, 1, null, Progress.NONE);
    if (study instanceof Optimization search) {
      optimiser(bench, search, line -> {});
    } else {
      monteCarlo(bench, (YieldAnalysis) study);
    }
  }

  public static SweepPlan sweep(Design design, ParameterSweep sweep, int threads) {
    return located(
        sweep,
        () ->
            SweepPlan.of(
                design,
                Grid.of(design, some(sweep.getVariations(), "a variable to vary")),
                options(sweep, threads),
                sweep.getFrequencies(),
                sweep.getTrace()));
  }

  /** For an optimisation or a yield analysis. */
  public static Bench bench(
      Design design, Study study, int threads, Solving solving, Progress progress) {
    List<String> goals =
        (study instanceof Optimization search
                ? search.getGoals()
                : ((YieldAnalysis) study).getGoals())
            .stream().map(goal -> goal.getText()).toList();
    return located(
        study,
        () ->
            new Bench(
                study instanceof Optimization search
                    ? FreeEdges.loosened(design, search.getVariations())
                    : design,
                new Specification(some(goals, "a goal"), design),
                options(study, threads),
                solving,
                progress));
  }

  public static GoalSearch optimiser(Bench bench, Optimization search, Consumer<String> log) {
    return located(
        search,
        () ->
            new GoalSearch(
                bench,
                Range.of(
                    bench.design(),
                    FreeEdges.expanded(
                        bench.design(), some(search.getVariations(), "a variable to vary"))),
                new Scope(bench.design())
                    .field(Place.DESIGN, "solves", search.getSolves())
                    .atLeast(1)
                    .count(MOST_SOLVES),
                log));
  }

  /** A copy of a design with the values and the edges that a search has found. */
  public static Design tuned(Design design, Optimization search, GoalSearch.Outcome outcome) {
    Design copy = EcoreUtil.copy(design);
    FreeEdges.reshape(copy, search.getVariations(), outcome.variables());
    return Grid.applied(copy, FreeEdges.named(outcome.variables()));
  }

  public static MonteCarlo monteCarlo(Bench bench, YieldAnalysis analysis) {
    return located(
        analysis,
        () ->
            new MonteCarlo(
                bench, some(analysis.getTolerances(), "a tolerance"), seed(analysis.getSeed())));
  }

  private static long seed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new DesignException(Place.DESIGN, "seed \"" + text + "\" must be a whole number.");
    }
  }

  /** How a study solves, on the whole of this machine's memory. */
  public static Options options(Study study, int threads) {
    return new Options(
        study.getSetup(),
        null,
        Accuracy.get(study.getAccuracy().getLiteral()),
        null,
        false,
        null,
        threads,
        Memory.installedBytes());
  }

  private static <T> List<T> some(List<T> parts, String what) {
    if (parts.isEmpty()) {
      throw new DesignException(Place.DESIGN, "it needs " + what + ".");
    }
    return parts;
  }

  /** Gives a fault that has no place in the file that of a saved study. */
  private static <T> T located(Study study, Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException e) {
      throw study.getName() == null || e.problem().place().origin() != null
          ? e
          : new DesignException(study, e.getMessage());
    }
  }
}
