package org.finlay.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Trial;
import org.finlay.jobs.QueuedJob;
import org.finlay.jobs.SolveTrial;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.NotEnoughMemoryException;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;

/**
 * Some trials as one job array, each task being {@code finlay serve} on one request. The job's name
 * follows from the trials, so a study that was killed and is run again finds its tasks.
 */
final class Batch {
  private static final String SCRIPT =
      """
      #!/bin/sh
      # The arguments are the launcher, and the number of the task with index 0.
      number=$(($2 + SLURM_ARRAY_TASK_ID))
      exec "$1" serve <"$number.request" >"$number.answer"
      """;

  private final Path cacheFolder;
  private final SolveCache cache;
  private final List<String> keys;
  private final List<Trial> trials;
  private final Path folder;
  private final Slurm slurm;
  private final Tasks tasks;
  private final Map<Integer, SolveCache.Result> results = new HashMap<>();

  /** What a solve threw. It is thrown when its trial is asked for, as it would be locally. */
  private final Map<Integer, RuntimeException> faults = new HashMap<>();

  /** Takes the trials by their {@link #key}s. */
  Batch(Path cacheFolder, Map<String, Trial> distinct) {
    this.cacheFolder = cacheFolder;
    cache = new SolveCache(cacheFolder, SolverVersion.NUMBER);
    keys = List.copyOf(distinct.keySet());
    trials = List.copyOf(distinct.values());
    slurm = Slurm.forWork(String.join("", keys));
    folder = cacheFolder.resolve("slurm").resolve(slurm.jobName());
    tasks = new Tasks(folder, slurm);
  }

  /** The same for the same trial, whatever machine asks for it. */
  static String key(Trial trial, Path cache) {
    return job(trial, cache, new Slurm.Resources(1, 0, 0)).request();
  }

  /** After {@link #run}. */
  SolveCache.Result result(String key) {
    int number = keys.indexOf(key);
    if (faults.containsKey(number)) {
      throw faults.get(number);
    }
    return results.get(number);
  }

  /** Cancelling ends the tasks. Their files stay only if one is lost, for its log. */
  void run(OptionalInt cores, Progress progress) throws IOException {
    try {
      List<Integer> missing = lookUp(IntStream.range(0, trials.size()).boxed().toList());
      if (!missing.isEmpty()) {
        tasks.await(trials.size(), progress);
        missing = lookUp(missing);
      }
      for (int retries = 0; !missing.isEmpty(); retries++) {
        missing = attempt(missing, cores, progress);
        List<Integer> hopeless = new ArrayList<>(missing);
        if (retries < Tasks.MOST_RETRIES) {
          hopeless.removeAll(tasks.starved(missing));
        }
        if (!hopeless.isEmpty()) {
          throw lost(hopeless.get(0));
        }
      }
    } catch (CancellationException e) {
      slurm.cancel();
      throw e;
    }
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    folder.toFile().delete();
  }

  /** Gives those that the cache lacks. */
  private List<Integer> lookUp(List<Integer> numbers) {
    for (int number : numbers) {
      try {
        cache.find(trials.get(number)).ifPresent(found -> results.put(number, found));
      } catch (RuntimeException e) {
        faults.put(number, e);
      }
    }
    return open(numbers);
  }

  /** Sends some tasks, waits for them, and gives those that came to no end. */
  private List<Integer> attempt(List<Integer> numbers, OptionalInt cores, Progress progress)
      throws IOException {
    Slurm.Resources each = tasks.need(numbers, trials::get, cores);
    Map<Integer, QueuedJob<SolveCache.Result>> jobs = new HashMap<>();
    Map<Path, byte[]> files = new HashMap<>();
    files.put(folder.resolve("task.sh"), SCRIPT.getBytes(StandardCharsets.UTF_8));
    for (int number : numbers) {
      jobs.put(number, job(trials.get(number), cacheFolder, each));
      files.put(
          folder.resolve(number + ".request"),
          jobs.get(number).request().getBytes(StandardCharsets.UTF_8));
      Files.deleteIfExists(answer(number));
    }
    OutputFiles.write(files);
    tasks.submit(List.of(Tasks.launcher()), numbers, each);
    tasks.await(numbers.size(), progress);
    for (int number : numbers) {
      read(number, jobs.get(number));
    }
    return open(numbers);
  }

  private void read(int number, QueuedJob<SolveCache.Result> job) throws IOException {
    try {
      job.result(Tasks.text(answer(number))).ifPresent(found -> results.put(number, found));
    } catch (OutOfMemoryError | NotEnoughMemoryException e) {
      tasks.noteLackOfMemory(number, e.getMessage());
    } catch (RuntimeException e) {
      faults.put(number, e);
    }
  }

  private IOException lost(int number) throws IOException {
    Optional<Shortage> shortage = tasks.shortage(number);
    return new IOException(
        "a solve on Slurm failed: "
            + shortage.map(Shortage::describe).orElse("its task ended without a result")
            + ". See "
            + tasks.log(number)
            + ". What is solved is kept, so the same command goes on from there.");
  }

  private List<Integer> open(List<Integer> numbers) {
    return numbers.stream()
        .filter(number -> !results.containsKey(number) && !faults.containsKey(number))
        .toList();
  }

  private Path answer(int number) {
    return folder.resolve(number + ".answer");
  }

  /** The trial's own threads and memory are those of this machine, and not of the node. */
  private static QueuedJob<SolveCache.Result> job(Trial trial, Path cache, Slurm.Resources each) {
    Options own = trial.options();
    Options options =
        new Options(
            own.setup(),
            own.frequencies(),
            own.accuracy(),
            own.converge(),
            own.direct(),
            own.renormalise(),
            each.cores(),
            each.megabytes() > 0 ? each.megabytes() << 20 : Long.MAX_VALUE);
    return new QueuedJob<>(
        new SolveTrial(
            new Trial(
                trial.design(), options, trial.variations(), trial.anchor(), trial.questions()),
            cache));
  }
}
