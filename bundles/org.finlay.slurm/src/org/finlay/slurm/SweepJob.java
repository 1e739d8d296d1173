package org.finlay.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Trial;
import org.finlay.layout.PlacedFiles;
import org.finlay.model.InputException;
import org.finlay.model.design.Design;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Memory;
import org.finlay.solver.NotEnoughMemoryException;
import org.finlay.solver.Progress;
import org.finlay.study.Run;
import org.finlay.study.Studies;
import org.finlay.study.SweepPlan;
import org.finlay.study.SweepResult;

/**
 * A sweep that runs as a Slurm job array. All its state is in a folder that the nodes share: what
 * to solve under slurm, and the solves in the cache. So any later process can follow it.
 */
public final class SweepJob {
  private static final String SCRIPT =
      """
      #!/bin/sh
      # The arguments are the launcher, the sweep's folder, and the number of the run with index 0.
      exec "$1" slurm task "$2" "$(($3 + SLURM_ARRAY_TASK_ID))" --threads "$SLURM_CPUS_PER_TASK"
      """;
  private static final String RETRY = " `finlay slurm retry` sends it again.";
  private static final String LOST = "its task ended without a result";

  /**
   * Where a run stands. A lost one has neither a result nor a task, as after a node's failure or a
   * cancellation.
   */
  public enum State {
    SOLVED,
    FAILED,
    RUNNING,
    QUEUED,
    LOST
  }

  /** The runs that were sent, and Slurm's ids of their jobs. */
  public record Submission(List<Integer> runs, List<String> jobs, Slurm.Resources each) {
    public String describe() {
      return runs.isEmpty()
          ? "No run needs sending"
          : "Sent "
              + runs.size()
              + (runs.size() == 1 ? " run" : " runs")
              + " to Slurm as job "
              + String.join(", ", jobs)
              + ", each with "
              + each.cores()
              + (each.cores() == 1 ? " core" : " cores")
              + (each.megabytes() == 0 ? "" : " and " + Memory.describe(each.megabytes() << 20))
              + (each.minutes() == 0 ? "" : ", for at most " + each.minutes() + " min");
    }
  }

  private final Path folder;
  private final Path own;
  private final Design design;
  private final SweepPlan plan;
  private final String name;
  private final String version;
  private final SolveCache cache;
  private final Slurm slurm;
  private final Tasks tasks;

  /** The job that was last prepared in a folder. */
  public SweepJob(Path place) throws IOException {
    if (!Files.isRegularFile(place.resolve("slurm/job.txt"))) {
      throw new InputException(
          place.toString(),
          0,
          "no sweep was sent to Slurm from this folder. Name the --out of `finlay study --slurm`.");
    }
    folder = place.toRealPath();
    own = folder.resolve("slurm");
    String[] facts = Files.readString(own.resolve("job.txt")).split("\n", 2);
    version = facts[0];
    name = facts[facts.length - 1];
    design = DesignFile.load(own.resolve("design.finlay"));
    plan = plan(1);
    cache = new SolveCache(folder.resolve("cache"), version);
    slurm = slurmFor(folder);
    tasks = new Tasks(own, slurm);
  }

  /**
   * Writes down a sweep, whose outputs take a name. If that same sweep is under way there, it goes
   * on.
   */
  public static SweepJob prepare(
      Path folder, String name, Design design, ParameterSweep sweep, String version)
      throws IOException {
    Design copy = EcoreUtil.copy(design);
    PlacedFiles.rebase(copy, null);
    copy.getStudies().clear();
    copy.getStudies().add(EcoreUtil.copy(sweep));
    copy.getStudies().get(0).setName("sweep");
    Path own = folder.resolve("slurm");
    Map<Path, byte[]> files =
        Map.of(
            own.resolve("design.finlay"), DesignFile.text(copy).getBytes(StandardCharsets.UTF_8),
            own.resolve("job.txt"), (version + "\n" + name).getBytes(StandardCharsets.UTF_8),
            own.resolve("task.sh"), SCRIPT.getBytes(StandardCharsets.UTF_8));
    if (slurmFor(Files.exists(folder) ? folder.toRealPath() : folder).queue().isEmpty()) {
      for (File old :
          Objects.requireNonNullElse(
              own.toFile().listFiles((parent, file) -> file.matches("\\d+\\.(failed|log|asked)")),
              new File[0])) {
        Files.delete(old.toPath());
      }
      OutputFiles.write(files);
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (!Arrays.equals(file.getValue(), Files.readAllBytes(file.getKey()))) {
        throw new InputException(
            folder.toString(),
            0,
            "another sweep is on Slurm from this folder. Wait for it, cancel it, or choose another folder.");
      }
    }
    return new SweepJob(folder);
  }

  /** What its outputs are called. */
  public String name() {
    return name;
  }

  /** Of each run in turn. */
  public List<State> status() throws IOException {
    // The queue is read first: a task that ends meanwhile has left its result by then.
    Map<Integer, Slurm.Task> queue = slurm.queue();
    return result().runs().stream()
        .map(
            run ->
                run.error() == null
                    ? State.SOLVED
                    : !run.error().endsWith(RETRY)
                        ? State.FAILED
                        : !queue.containsKey(run.number())
                            ? State.LOST
                            : queue.get(run.number()).waits() ? State.QUEUED : State.RUNNING)
        .toList();
  }

  /** What the task of a lost run ran out of, if it did. */
  public Optional<Shortage> shortage(int run) throws IOException {
    return tasks.shortage(run);
  }

  /**
   * Sends the runs that have neither a result nor a task, with more of what any ran out of. The
   * cores follow from their size unless they are given.
   */
  public Submission submit(OptionalInt cores) throws IOException {
    return submit(lost(), cores);
  }

  /** Ends its tasks, and tells how many there were. What is solved stays. */
  public int cancel() throws IOException {
    int count = slurm.queue().size();
    slurm.cancel();
    return count;
  }

  /**
   * Waits until it has no task left, and sends those that run out of memory or time again with
   * more. They go on if the wait is cancelled.
   */
  public void await(Progress progress) throws IOException {
    tasks.await(plan.grid().size(), progress);
    for (int retries = 0; retries < Tasks.MOST_RETRIES; retries++) {
      List<Integer> starved = tasks.starved(lost());
      if (starved.isEmpty()) {
        return;
      }
      submit(starved, OptionalInt.empty());
      tasks.await(plan.grid().size(), progress);
    }
  }

  /** The runs as they stand. One without a result counts as failed. */
  public SweepResult result() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (int number = 1; number <= plan.grid().size(); number++) {
      Path log = tasks.log(number);
      String cause =
          Files.exists(failure(number))
              ? Files.readString(failure(number))
              : tasks
                      .shortage(number)
                      .map(kind -> kind.describe() + " (see " + log + ")")
                      .orElse(LOST)
                  + "."
                  + RETRY;
      runs.add(
          plan.run(
              number,
              (trial, progress) ->
                  cache.find(trial).orElseThrow(() -> new IllegalStateException(cause)),
              Progress.NONE));
    }
    return plan.result(runs);
  }

  /** What a task does: the same as a local sweep does for that run, on a Finlay of some version. */
  public Run work(int number, String ownVersion, int threads, Progress progress)
      throws IOException {
    if (number < 1 || number > plan.grid().size()) {
      throw new InputException(
          folder.toString(), 0, "its runs are 1 to " + plan.grid().size() + ".");
    }
    Run run =
        ownVersion.equals(version)
            ? plan(threads).run(number, this::solve, progress)
            : plan.failed(
                number,
                "Finlay "
                    + version
                    + " began the sweep, and the node has "
                    + ownVersion
                    + ". Start the sweep again.");
    if (run.error() != null) {
      OutputFiles.write(Map.of(failure(number), run.error().getBytes(StandardCharsets.UTF_8)));
    }
    return run;
  }

  private SweepPlan plan(int threads) {
    return Studies.sweep(design, Studies.named(design, ParameterSweep.class, "sweep"), threads);
  }

  private Path failure(int number) {
    return own.resolve(number + ".failed");
  }

  /** A run that is too large for its task has not failed, since a larger task may do it. */
  private SolveCache.Result solve(Trial trial, Progress progress) throws IOException {
    try {
      return cache.solve(trial, progress);
    } catch (NotEnoughMemoryException e) {
      throw new OutOfMemoryError(e.getMessage());
    }
  }

  private List<Integer> lost() throws IOException {
    List<State> states = status();
    return IntStream.rangeClosed(1, states.size())
        .filter(number -> states.get(number - 1) == State.LOST)
        .boxed()
        .toList();
  }

  private Submission submit(List<Integer> runs, OptionalInt cores) throws IOException {
    if (runs.isEmpty()) {
      return new Submission(runs, List.of(), Slurm.Resources.NONE);
    }
    Slurm.Resources each = tasks.need(runs, plan::trial, cores);
    return new Submission(
        runs, tasks.submit(List.of(Tasks.launcher(), folder.toString()), runs, each), each);
  }

  private static Slurm slurmFor(Path folder) {
    return Slurm.forWork(folder.toString());
  }
}
