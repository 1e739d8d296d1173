package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.finlay.cache.Solving;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.model.design.Design;
import org.finlay.model.design.Optimization;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.design.Study;
import org.finlay.model.design.YieldAnalysis;
import org.finlay.model.expression.Quantity;
import org.finlay.model.file.OutputFiles;
import org.finlay.network.Curve;
import org.finlay.plot.Picture;
import org.finlay.plot.Scale;
import org.finlay.plot.ScatteringPlot;
import org.finlay.slurm.SweepJob;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import org.finlay.study.Bench;
import org.finlay.study.Fit;
import org.finlay.study.FreeEdges;
import org.finlay.study.GoalSearch;
import org.finlay.study.MonteCarlo;
import org.finlay.study.Studies;
import org.finlay.study.SweepPlan;
import org.finlay.study.SweepResult;
import org.finlay.ui.Ide;

/** Runs one study on a copy of the design, and keeps the session's findings up to date. */
final class StudyWork {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  /** Plotting all the runs of a long sweep takes a while, so it is done only so often. */
  private static final long PLOT_NANOSECONDS = 500_000_000;

  private final StudySession session;
  private final Design design;
  private final Study study;
  private final String title;
  private final Path stem;
  private final boolean hasFile;
  private long plotted = System.nanoTime();

  /** It is made on the UI thread. */
  StudyWork(StudySession session, Study original) {
    this.session = session;
    design = new Snapshot(session.design().model()).design();
    study = design.getStudies().get(session.design().model().getStudies().indexOf(original));
    title = Captions.of(study);
    stem = session.folder().resolve(session.design().file().name() + "-" + Studies.fileName(study));
    hasFile = session.design().file().path().isPresent();
  }

  void here(Solving solving, Progress progress) throws IOException {
    if (study instanceof ParameterSweep sweep) {
      SweepPlan plan = Studies.sweep(design, sweep, THREADS);
      finish(
          plan,
          plan.run(
              (trial, own) -> {
                try {
                  return solving.solve(trial, own);
                } catch (IOException e) {
                  throw new IllegalStateException(e.getMessage(), e); // That fails only this run.
                }
              },
              progress,
              this::follow));
    } else if (study instanceof Optimization search) {
      optimise(Studies.bench(design, study, THREADS, solving, progress), search);
    } else {
      Bench bench = Studies.bench(design, study, THREADS, solving, progress);
      MonteCarlo.Outcome outcome = Studies.monteCarlo(bench, (YieldAnalysis) study).run();
      List<String> lines = outcome.lines(bench);
      outcome.doubt().map(Captions::capitalised).ifPresent(lines::add);
      finish(bench, lines, Map.of("Envelope", outcome.envelope()), Optional.empty());
    }
  }

  /** Cancelling ends the tasks, unless it comes from closing the design. */
  void onSlurm(Solving unused, Progress progress) throws IOException {
    SweepPlan plan = Studies.sweep(design, (ParameterSweep) study, THREADS);
    if (!hasFile) {
      throw new IOException("save the design first, in a folder that the cluster's nodes share.");
    }
    SweepJob job =
        SweepJob.prepare(
            stem.getParent(),
            stem.getFileName().toString(),
            design,
            (ParameterSweep) study,
            SolverVersion.NUMBER);
    post(
        List.of(
            job.submit(OptionalInt.empty()).describe()
                + ". Closing the design leaves them running."),
        Map.of(),
        Optional.empty(),
        Optional.empty());
    try {
      job.await(progress);
    } catch (CancellationException e) {
      if (!session.isClosed()) {
        job.cancel();
      }
      throw e;
    }
    finish(plan, job.result());
  }

  private void follow(SweepResult soFar) {
    if (System.nanoTime() - plotted > PLOT_NANOSECONDS) {
      post(lines(soFar), pictures(soFar), Optional.empty(), Optional.empty());
      plotted = System.nanoTime();
    }
  }

  private void finish(SweepPlan plan, SweepResult result) throws IOException {
    List<String> lines = lines(result);
    lines.add(
        1,
        hasFile
            ? "The table and the Touchstone files are in " + stem.getParent()
            : "Once the design is saved, a run also writes a table and Touchstone files beside it.");
    result.referencesInWords().filter(any -> hasFile).ifPresent(words -> lines.add(2, words));
    post(
        lines,
        pictures(result),
        Optional.empty(),
        Tuning.of(design, plan.options(), result.solved(), plan.from()));
    if (hasFile) {
      OutputFiles.write(result.files(stem));
    }
  }

  private static List<String> lines(SweepResult result) {
    List<String> lines =
        new ArrayList<>(
            List.of("Solved " + result.solved().size() + " of " + result.runs().size() + " runs"));
    result.warnings().forEach(warning -> lines.add(Captions.capitalised(warning.toString())));
    return lines;
  }

  private static Map<String, Picture> pictures(SweepResult result) {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    result.family("").ifPresent(family -> pictures.put("Family of curves", family));
    result
        .figures()
        .forEach(heading -> pictures.put(Captions.capitalised(heading), result.figure(heading)));
    return pictures;
  }

  private void optimise(Bench bench, Optimization search) throws IOException {
    Deque<String> log = new ArrayDeque<>();
    GoalSearch.Outcome outcome =
        Studies.optimiser(
                bench,
                search,
                line -> {
                  log.push(line);
                  post(
                      List.copyOf(log),
                      pictures(bench, bench.solved().get(bench.solved().size() - 1), "Latest"),
                      Optional.empty(),
                      Optional.empty());
                })
            .run();
    List<String> lines = outcome.lines(bench);
    lines.addAll(log);
    Fit.Known best =
        bench.solved().stream()
            .filter(run -> !run.rough() && run.variables().equals(outcome.variables()))
            .findFirst()
            .orElseThrow();
    finish(bench, lines, pictures(bench, best, "Best"), Optional.of(outcome.variables()));
  }

  /**
   * The waves that the goals are about, in one run and at the start; and each goal from run to run.
   */
  private static Map<String, Picture> pictures(Bench bench, Fit.Known run, String which) {
    List<Curve> curves = new ArrayList<>(bench.specification().curves(run.network(), ""));
    curves.addAll(bench.specification().curves(bench.solved().get(0).network(), "start"));
    Map<String, Picture> pictures = new LinkedHashMap<>();
    pictures.put(
        "Waves",
        new ScatteringPlot(
            which + ": " + FreeEdges.label(run.variables(), bench.design().getUnit()),
            Scale.DB,
            curves,
            List.of()));
    bench.specification().goals().forEach(goal -> pictures.put(goal.text(), bench.history(goal)));
    return pictures;
  }

  private void finish(
      Bench bench,
      List<String> lines,
      Map<String, Picture> pictures,
      Optional<Map<String, Quantity>> best) {
    bench.warnings().stream().map(Captions::capitalised).forEach(lines::add);
    post(
        lines,
        pictures,
        best,
        Tuning.of(
                design,
                bench.options(),
                bench.known(),
                bench.specification().goals().get(0).waves().get(1))
            .filter(any -> best.map(FreeEdges::named).equals(best)));
  }

  private void post(
      List<String> lines,
      Map<String, Picture> pictures,
      Optional<Map<String, Quantity>> best,
      Optional<Tuning> tuning) {
    Optional<Consumer<Design>> taking =
        best.map(
            values ->
                model -> {
                  FreeEdges.reshape(model, StudyEdits.variations(study), values);
                  StudyEdits.assign(model, FreeEdges.named(values));
                });
    Ide.later(() -> session.show(new Findings(title, lines, pictures, taking, tuning)));
  }
}
