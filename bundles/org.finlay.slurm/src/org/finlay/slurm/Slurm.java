package org.finlay.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Slurm's commands, for the jobs of one name. They get their arguments as a list, and no shell sees
 * them.
 */
public final class Slurm {
  /**
   * Slurm's usual limit on an array's indices. Each job keeps the number of its index 0 as its
   * comment.
   */
  private static final int ARRAY = 1000;

  private static final Pattern TASK = Pattern.compile("(\\d+) (\\d+) (\\S+) (.*)");
  private static final Pattern NODE = Pattern.compile("(\\S+) (\\d+)\\+? (\\d+)\\+? (\\S+)");

  /** Days, hours, minutes and seconds, as squeue and sinfo print a limit. */
  private static final Pattern TIME = Pattern.compile("(?:(\\d+)-)?(?:(\\d+):)?(\\d+):\\d+");

  /** What each task asks for. With no megabytes it names no memory, and with no minutes no time. */
  public record Resources(int cores, long megabytes, long minutes) {
    static final Resources NONE = new Resources(0, 0, 0);
    static final Resources ALL = new Resources(Integer.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE);

    long of(Shortage kind) {
      return kind == Shortage.MEMORY ? megabytes : minutes;
    }

    Resources doubled(Shortage kind) {
      return kind == Shortage.MEMORY
          ? new Resources(cores, 2 * megabytes, minutes)
          : new Resources(cores, megabytes, 2 * minutes);
    }

    Resources atLeast(Resources other) {
      return new Resources(
          Math.max(cores, other.cores),
          Math.max(megabytes, other.megabytes),
          Math.max(minutes, other.minutes));
    }
  }

  /** A task that has not ended, and why it waits if it does. */
  record Task(boolean waits, String reason) {}

  private final String jobName;

  private Slurm(String jobName) {
    this.jobName = jobName;
  }

  /** For the jobs whose name is a digest of what tells their work from any other. */
  static Slurm forWork(String identity) {
    return new Slurm(
        "finlay-"
            + UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 13));
  }

  String jobName() {
    return jobName;
  }

  /** Whether this machine has the command that submits jobs. */
  public static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, "sbatch").canExecute());
  }

  /** The tasks that wait or run, by their numbers. */
  Map<Integer, Task> queue() throws IOException {
    Map<Integer, Task> tasks = new TreeMap<>();
    matches(
            TASK,
            run(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--name=" + jobName,
                "--format=%k %K %T %r"))
        .forEach(
            task ->
                tasks.put(
                    Integer.parseInt(task.group(1)) + Integer.parseInt(task.group(2)),
                    new Task(task.group(3).equals("PENDING"), task.group(4))));
    return tasks;
  }

  /**
   * What a task can have of its wishes, on the largest node of the partition that it will go to.
   */
  Resources granted(Resources wish) throws IOException {
    List<String> named = List.of(System.getenv().getOrDefault("SBATCH_PARTITION", "").split(","));
    List<MatchResult> nodes =
        matches(NODE, run("sinfo", "--noheader", "--exact", "--format=%P %c %m %l")).stream()
            .filter(
                node ->
                    named.get(0).isEmpty()
                        ? node.group(1).endsWith("*")
                        : named.contains(node.group(1).replace("*", "")))
            .toList();
    int cores =
        nodes.stream().mapToInt(node -> Integer.parseInt(node.group(2))).max().orElse(wish.cores);
    long megabytes =
        nodes.stream()
            .mapToLong(node -> Long.parseLong(node.group(3)))
            .max()
            .orElse(wish.megabytes);
    long minutes =
        nodes.stream()
            .mapToLong(node -> minutesIn(node.group(4)).orElse(Long.MAX_VALUE))
            .max()
            .orElse(wish.minutes);
    // A node whose memory nobody has declared has 1 MB, and would refuse any request.
    return new Resources(
        Math.min(cores, wish.cores),
        megabytes <= 1 ? 0 : Math.min(megabytes, wish.megabytes),
        Math.min(minutes, wish.minutes));
  }

  /** The time limit that a job was given; 0 if it has none, or if Slurm does not say. */
  long minutes(String id) {
    try {
      return run("squeue", "--noheader", "--states=all", "--jobs=" + id, "--format=%l")
          .lines()
          .flatMapToLong(line -> minutesIn(line.strip()).stream())
          .findFirst()
          .orElse(0);
    } catch (IOException busy) {
      // The job is sent, and only a retry after a time-out would have needed this.
      return 0;
    }
  }

  /** Empty for the words that stand for no limit. */
  static OptionalLong minutesIn(String limit) {
    Matcher time = TIME.matcher(limit);
    if (!time.matches()) {
      return OptionalLong.empty();
    }
    IntToLongFunction part =
        group -> time.group(group) == null ? 0 : Long.parseLong(time.group(group));
    return OptionalLong.of(
        (24 * part.applyAsLong(1) + part.applyAsLong(2)) * 60 + part.applyAsLong(3));
  }

  /**
   * Gives the jobs' ids. The script gets the arguments, and then what to add to its index. Its
   * output goes beside it.
   */
  List<String> submit(Path script, List<String> arguments, List<Integer> numbers, Resources each)
      throws IOException {
    List<String> ids = new ArrayList<>();
    for (int array : numbers.stream().map(number -> number / ARRAY).distinct().toList()) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  "sbatch",
                  "--parsable",
                  "--job-name=" + jobName,
                  "--comment=" + array * ARRAY,
                  "--array="
                      + numbers.stream()
                          .filter(number -> number / ARRAY == array)
                          .map(number -> Integer.toString(number % ARRAY))
                          .collect(Collectors.joining(",")),
                  "--ntasks=1",
                  "--cpus-per-task=" + each.cores,
                  "--chdir=" + script.getParent(),
                  "--output="
                      + script.getParent().toString().replace("%", "%%")
                      + "/"
                      + (array == 0 ? "%a" : array + "%3a")
                      + ".log"));
      if (each.megabytes > 0) {
        command.add("--mem=" + each.megabytes + "M");
      }
      if (each.minutes > 0) {
        command.add("--time=" + each.minutes);
      }
      command.add(script.toString());
      command.addAll(arguments);
      command.add(Integer.toString(array * ARRAY));
      matches(Pattern.compile("(\\d+)(;.*)?"), run(command.toArray(String[]::new)))
          .forEach(id -> ids.add(id.group(1)));
    }
    if (ids.isEmpty()) {
      throw new IOException("sbatch gave no job's number.");
    }
    return ids;
  }

  void cancel() throws IOException {
    run("scancel", "--name=" + jobName);
  }

  private static List<MatchResult> matches(Pattern form, String output) {
    return output
        .lines()
        .map(line -> form.matcher(line.strip()))
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult)
        .toList();
  }

  /** Makes all of Slurm's commands see the same jobs, whatever the user's variables say. */
  static void tidy(Map<String, String> environment) {
    // These would hide some of our tasks, or make a command ask questions.
    environment.keySet().removeIf(name -> name.matches("(SQUEUE|SINFO|SCANCEL)_.*|SBATCH_WAIT"));
    // By their manuals, sbatch reads both of these, but squeue, sinfo and scancel only the second.
    if (environment.containsKey("SBATCH_CLUSTERS")) {
      environment.put("SLURM_CLUSTERS", environment.get("SBATCH_CLUSTERS"));
    }
  }

  private static String run(String... command) throws IOException {
    if (!isInstalled()) {
      throw new IOException(
          "Slurm's sbatch is not on the PATH. Run this on the cluster's login node.");
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    tidy(builder.environment());
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command[0] + " failed: " + output.strip().replaceAll("\\R+", "; "));
    }
    return output;
  }
}
