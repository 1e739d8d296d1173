package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.finlay.cache.SolveCache;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.file.OutputFiles;
import org.finlay.slurm.SweepJob;
import org.finlay.solver.Progress;
import org.finlay.study.Studies;
import org.finlay.study.SweepResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves a design for many values of its variables. */
@Command(
    name = "study",
    sortOptions = false,
    description = "Sweep variables, and write each run, a table of figures and a family of curves.",
    footer =
        "%nExample: finlay study wg-microstrip.finlay --vary d0=0.4:0.6:3 --vary Lp=1.1,1.12 --out sweep")
final class StudyCommand extends SavedStudyCommand<ParameterSweep> {
  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description = "START:STOP:POINTS, or a list. Repeatable.")
  List<String> variations;

  @Option(
      names = "--trace",
      paramLabel = "NAME",
      description = "The S-parameter to plot. Default: S11.")
  String trace;

  @Option(
      names = "--slurm",
      description = "Send the runs to Slurm, and wait for them. The nodes must share DIR.")
  boolean slurm;

  @Option(names = "--detach", description = "With --slurm: do not wait. See `finlay slurm`.")
  boolean detach;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write, and to resume from. Default: results.")
  Path folder = Path.of("results");

  StudyCommand() {
    super(ParameterSweep.class, DesignFactory.eINSTANCE::createParameterSweep);
  }

  @Override
  void fill(ParameterSweep sweep, Design design) {
    replace(sweep.getVariations(), "--vary", variations, SavedStudyCommand::vary, design);
    Optional.ofNullable(trace).ifPresent(sweep::setTrace);
  }

  @Override
  void checkOutput() throws IOException {
    if (detach && !slurm) {
      throw misuse("--detach goes with --slurm.");
    }
    OutputFiles.requireWritable(folder);
  }

  @Override
  Report run(Design design, ParameterSweep sweep, Progress progress) throws IOException {
    if (slurm) {
      return send(SweepJob.prepare(folder, stem(sweep), design, sweep, Version.number()), progress);
    }
    SweepResult result =
        Studies.sweep(design, sweep, solver.threads)
            .run(new SolveCache(folder.resolve("cache"), Version.number()), progress, soFar -> {});
    return SweepReport.of(
        result,
        folder.resolve(stem(sweep)),
        result.runs().stream()
            .flatMap(run -> run.result().stream())
            .filter(SolveCache.Result::wasSolved)
            .count());
  }

  private Report send(SweepJob job, Progress progress) throws IOException {
    SweepJob.Submission sent = job.submit(cores());
    if (detach) {
      return SlurmCommand.JobCommand.report(sent);
    }
    say(sent.describe() + ". Stopping this command leaves the tasks running: see `finlay slurm`.");
    job.await(progress);
    SweepResult result = job.result();
    return SweepReport.of(
        result,
        folder.resolve(job.name()),
        sent.runs().stream()
            .filter(number -> result.runs().get(number - 1).error() == null)
            .count());
  }
}
