package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finlay.slurm.Shortage;
import org.finlay.slurm.SweepJob;
import org.finlay.solver.Progress;
import org.finlay.study.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Follows a sweep that was sent to Slurm. */
@Command(
    name = "slurm",
    description = "Follow a sweep that `study --slurm` has sent to a cluster.",
    footer = "%nExample: finlay slurm status sweep",
    subcommands = {
      SlurmCommand.Status.class,
      SlurmCommand.Cancel.class,
      SlurmCommand.Retry.class,
      SlurmCommand.Collect.class,
      SlurmCommand.Task.class
    })
final class SlurmCommand {
  /** A command on the job of one folder. */
  abstract static class JobCommand extends ReportingCommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The sweep's --out.")
    Path folder;

    static Report report(SweepJob.Submission sent) {
      return new Report(
          List.of(sent.describe()),
          new TreeMap<>(Map.of("sent", sent.runs(), "jobs", sent.jobs())),
          List.of());
    }

    abstract Report run(SweepJob job, Progress progress) throws IOException;

    @Override
    final Report run() throws IOException {
      try (ConsoleProgress progress = new ConsoleProgress(spec)) {
        return run(new SweepJob(folder), progress);
      }
    }

    @Override
    final Path subject() {
      return folder;
    }
  }

  /** Lists the runs by their states. */
  @Command(
      name = "status",
      description = "Tell which runs are solved, failed, running, queued or lost.",
      footer = "%nExample: finlay slurm status sweep")
  static final class Status extends JobCommand {
    @Override
    Report run(SweepJob job, Progress progress) throws IOException {
      List<SweepJob.State> states = job.status();
      Map<String, Object> runs = new LinkedHashMap<>();
      List<String> lines = new ArrayList<>();
      for (SweepJob.State state : SweepJob.State.values()) {
        List<Integer> numbers =
            IntStream.rangeClosed(1, states.size())
                .filter(number -> states.get(number - 1) == state)
                .boxed()
                .toList();
        String key = state.name().toLowerCase(Locale.ROOT);
        runs.put(key, numbers);
        lines.add(String.format(Locale.ROOT, "%5d %s", numbers.size(), key));
      }
      for (Shortage kind : Shortage.values()) {
        List<Integer> numbers = new ArrayList<>();
        for (int run = 1; run <= states.size(); run++) {
          if (states.get(run - 1) == SweepJob.State.LOST
              && job.shortage(run).equals(Optional.of(kind))) {
            numbers.add(run);
          }
        }
        runs.put(kind == Shortage.MEMORY ? "outOfMemory" : "outOfTime", numbers);
        if (!numbers.isEmpty()) {
          lines.add(
              String.format(
                  Locale.ROOT,
                  "%5d of those ran out of %s",
                  numbers.size(),
                  kind.name().toLowerCase(Locale.ROOT)));
        }
      }
      return new Report(lines, runs, List.of());
    }
  }

  /** Ends the tasks. */
  @Command(
      name = "cancel",
      description = "End the tasks. What is solved stays.",
      footer = "%nExample: finlay slurm cancel sweep")
  static final class Cancel extends JobCommand {
    @Override
    Report run(SweepJob job, Progress progress) throws IOException {
      int count = job.cancel();
      return new Report(
          List.of("Cancelled " + count + (count == 1 ? " task" : " tasks")),
          Map.of("cancelled", count),
          List.of());
    }
  }

  /** Sends the lost runs again. */
  @Command(
      name = "retry",
      description =
          "Send the lost runs again, with twice the memory or time if they ran out of it.",
      footer = "%nExample: finlay slurm retry sweep")
  static final class Retry extends JobCommand {
    @Override
    Report run(SweepJob job, Progress progress) throws IOException {
      return report(job.submit(OptionalInt.empty()));
    }
  }

  /** Writes what a local sweep would have. */
  @Command(
      name = "collect",
      description =
          "Wait for the tasks, and write the sweep's outputs. It exits with 1 if a run failed or is lost.",
      footer = "%nExample: finlay slurm collect sweep")
  static final class Collect extends JobCommand {
    @Override
    Report run(SweepJob job, Progress progress) throws IOException {
      job.await(progress);
      return SweepReport.of(job.result(), folder.resolve(job.name()), 0);
    }
  }

  /** What the nodes run. */
  @Command(
      name = "task",
      description = "Solve one run here, as a node does.",
      footer = "%nExample: finlay slurm task sweep 3")
  static final class Task extends JobCommand {
    @Parameters(index = "1", paramLabel = "RUN", description = "Its number, from 1.")
    int number;

    @Option(
        names = "--threads",
        paramLabel = "N",
        converter = SolverFlags.ThreadCount.class,
        description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    Report run(SweepJob job, Progress progress) throws IOException {
      Run run = job.work(number, Version.number(), threads, progress);
      return new Report(
          List.of(
              "Run " + number + (run.error() == null ? " is solved" : " failed: " + run.error())),
          Collections.singletonMap("error", run.error()),
          List.of(),
          run.error() == null ? 0 : Finlay.NOT_MET);
    }
  }
}
