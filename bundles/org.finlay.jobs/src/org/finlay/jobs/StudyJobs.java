package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.finlay.cache.SolveCache;
import org.finlay.model.design.Design;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import org.finlay.study.Bench;
import org.finlay.study.FreeEdges;
import org.finlay.study.GoalSearch;
import org.finlay.study.Grid;
import org.finlay.study.Run;
import org.finlay.study.Studies;

/** A design's saved studies, run by their names for a script. Solves are kept in a cache. */
final class StudyJobs {
  private StudyJobs() {}

  /** One run of a sweep. Either its result or its error is null. */
  record Swept(Map<String, Double> variables, NetworkArrays result, String error) {
    static Swept of(Run run) {
      return new Swept(
          Grid.numbers(run.variables()),
          run.result()
              .map(found -> NetworkArrays.of(found.solved(), found.warnings()))
              .orElse(null),
          run.error());
    }
  }

  /** All the runs of a sweep. */
  record Runs(List<Swept> runs) {}

  /** The best design that a search has found, and each goal's worst value in it. */
  record Optimum(
      Design design,
      boolean met,
      Map<String, Double> variables,
      List<Double> reached,
      int solves,
      List<String> warnings) {}

  /** Solves every combination of some values. */
  record Sweep(Design design, String study, Path cache) implements ScriptJob<Runs> {
    @Override
    public Runs run(Workspace workspace, Progress progress) throws IOException {
      ParameterSweep sweep = Studies.named(design, ParameterSweep.class, study);
      return new Runs(
          Studies.sweep(design, sweep, Options.defaults().threads())
              .run(open(cache), progress, soFar -> {})
              .runs()
              .stream()
              .map(Swept::of)
              .toList());
    }
  }

  /** Tunes variables until the goals are met. */
  record Optimize(Design design, String study, Path cache) implements ScriptJob<Optimum> {
    @Override
    public Optimum run(Workspace workspace, Progress progress) throws IOException {
      Optimization search = Studies.named(design, Optimization.class, study);
      Bench bench =
          Studies.bench(design, search, Options.defaults().threads(), open(cache), progress);
      GoalSearch.Outcome outcome = Studies.optimiser(bench, search, line -> {}).run();
      return new Optimum(
          Studies.tuned(design, search, outcome),
          outcome.met(),
          Grid.numbers(FreeEdges.named(outcome.variables())),
          outcome.reached(),
          bench.solves(),
          bench.warnings());
    }
  }

  private static SolveCache open(Path cache) throws IOException {
    OutputFiles.requireWritable(cache);
    return new SolveCache(cache, SolverVersion.NUMBER);
  }
}
