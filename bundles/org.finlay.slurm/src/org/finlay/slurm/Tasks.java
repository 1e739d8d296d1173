package org.finlay.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.cache.Trial;
import org.finlay.model.DesignException;
import org.finlay.slurm.Slurm.Resources;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;

/**
 * Numbered solves on Slurm: what they ask for, sending them, waiting for them, and why one ended
 * early. Their script task.sh, their logs and what they last asked for are in one folder.
 */
final class Tasks {
  /** How often a command that waits sends a task again, with twice what it ran out of. */
  static final int MOST_RETRIES = 3;

  private static final int UNKNOWNS_PER_CORE = 100_000;
  private static final int MOST_CORES = 8;

  /** The launcher gives Java's heap half of the memory that there is. */
  private static final int MEMORY_FACTOR = 2;

  /** The forecast is that of the first pass, and a refinement stops where memory runs short. */
  private static final int REFINEMENT_FACTOR = 8;

  private static final long LONGEST_POLL_MILLISECONDS = 15_000;
  private static final long NAP_MILLISECONDS = 100;
  private static final int MOST_SILENCES = 5;
  private static final Pattern ASKED = Pattern.compile("(\\d{1,9}) (\\d{1,15}) (\\d{1,15})");

  private final Path folder;
  private final Slurm slurm;

  Tasks(Path folder, Slurm slurm) {
    this.folder = folder;
    this.slurm = slurm;
  }

  Path log(int number) {
    return folder.resolve(number + ".log");
  }

  /** What a task ran out of, if it did. */
  Optional<Shortage> shortage(int number) throws IOException {
    return Shortage.in(text(log(number)));
  }

  /** Adds to a task's log that its solver found too little memory, as the command line would. */
  void noteLackOfMemory(int number, String cause) throws IOException {
    Files.writeString(
        log(number),
        "finlay: out of memory (" + cause + ")\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** A file that a task writes; empty if it has not. A kill may have cut it anywhere. */
  static String text(Path file) throws IOException {
    return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
  }

  /**
   * What some tasks should ask for. It follows from their size, but is twice the last time's of
   * whatever one of them then ran out of.
   */
  Resources need(List<Integer> numbers, IntFunction<Trial> trials, OptionalInt cores)
      throws IOException {
    Resources size = estimate(numbers, trials);
    Resources wish = new Resources(cores.orElse(size.cores()), size.megabytes(), 0);
    for (int number : numbers) {
      Optional<Shortage> shortage = shortage(number);
      if (shortage.isPresent()) {
        wish = wish.atLeast(asked(number).doubled(shortage.get()));
      }
    }
    return slurm.granted(wish);
  }

  /** Those of some tasks that ran out of something of which the cluster has more. */
  List<Integer> starved(List<Integer> numbers) throws IOException {
    List<Integer> starved = new ArrayList<>();
    Resources most = null;
    for (int number : numbers) {
      Optional<Shortage> shortage = shortage(number);
      if (shortage.isPresent()) {
        most = most == null ? slurm.granted(Resources.ALL) : most;
        long had = asked(number).of(shortage.get());
        if (had > 0 && had < most.of(shortage.get())) {
          starved.add(number);
        }
      }
    }
    return starved;
  }

  /** Gives the jobs' ids. The script gets the arguments, and then what to add to its index. */
  List<String> submit(List<String> arguments, List<Integer> numbers, Resources each)
      throws IOException {
    // An old log would speak for a task that is cancelled before it starts.
    for (int number : numbers) {
      Files.deleteIfExists(log(number));
    }
    List<String> ids = slurm.submit(folder.resolve("task.sh"), arguments, numbers, each);
    long minutes = each.minutes() > 0 ? each.minutes() : slurm.minutes(ids.get(0));
    byte[] asked =
        (each.cores() + " " + each.megabytes() + " " + minutes).getBytes(StandardCharsets.UTF_8);
    for (int number : numbers) {
      Files.write(folder.resolve(number + ".asked"), asked);
    }
    return ids;
  }

  /** Waits until none is left of some tasks. They go on if the wait is cancelled. */
  void await(int count, Progress progress) throws IOException {
    String said = "";
    int silences = 0;
    for (long pause = 5 * NAP_MILLISECONDS;
        ;
        pause = Math.min(LONGEST_POLL_MILLISECONDS, pause + NAP_MILLISECONDS)) {
      try {
        Collection<Slurm.Task> tasks = slurm.queue().values();
        if (tasks.isEmpty()) {
          return;
        }
        if (!describe(tasks).equals(said)) {
          said = describe(tasks);
          progress.report(said, 1 - (double) tasks.size() / count, OptionalDouble.empty());
        }
        silences = 0;
      } catch (IOException busy) {
        if (++silences == MOST_SILENCES || said.isEmpty()) {
          throw busy;
        }
      }
      for (long slept = 0; slept < pause; slept += NAP_MILLISECONDS) {
        if (progress.isCancelled()) {
          throw new CancellationException();
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(NAP_MILLISECONDS));
      }
    }
  }

  /** The nodes run the installation that this process came from. */
  static String launcher() throws IOException {
    File launcher =
        new File(System.getProperty("osgi.install.area", "").replaceFirst("^file:", ""), "finlay");
    if (!launcher.canExecute()) {
      throw new IOException(
          "the launcher " + launcher + " is missing, so the nodes have nothing to run.");
    }
    return launcher.getAbsolutePath();
  }

  private Resources asked(int number) throws IOException {
    Matcher asked = ASKED.matcher(text(folder.resolve(number + ".asked")));
    return asked.matches()
        ? new Resources(
            Integer.parseInt(asked.group(1)),
            Long.parseLong(asked.group(2)),
            Long.parseLong(asked.group(3)))
        : Resources.NONE;
  }

  private static String describe(Collection<Slurm.Task> tasks) {
    List<Slurm.Task> waiting = tasks.stream().filter(Slurm.Task::waits).toList();
    return "Slurm: "
        + (tasks.size() - waiting.size())
        + " running, "
        + waiting.size()
        + " queued"
        + waiting.stream()
            .map(Slurm.Task::reason)
            .filter(reason -> !reason.equals("None"))
            .findFirst()
            .map(reason -> " (" + reason + ")")
            .orElse("");
  }

  /**
   * The largest forecast among the first, the middle and the last solve. Meshing them all would
   * take too long.
   */
  private static Resources estimate(List<Integer> numbers, IntFunction<Trial> trials) {
    int unknowns = 0;
    long bytes = 0;
    for (int place : new TreeSet<>(List.of(0, numbers.size() / 2, numbers.size() - 1))) {
      try (Simulation simulation = simulation(trials.apply(numbers.get(place)))) {
        bytes =
            Math.max(
                bytes, simulation.forecastBytes() * (simulation.refines() ? REFINEMENT_FACTOR : 1));
        unknowns = Math.max(unknowns, simulation.unknownCount());
      } catch (DesignException | IllegalStateException e) {
        continue; // Its own task will say what is wrong with it.
      }
    }
    return new Resources(
        Math.min(MOST_CORES, 1 + unknowns / UNKNOWNS_PER_CORE), MEMORY_FACTOR * bytes >> 20, 0);
  }

  private static Simulation simulation(Trial trial) {
    return new Simulation(trial.design(), trial.options(), Progress.NONE);
  }
}
