package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Studies give the same numbers here, after a kill, and on the Slurm of releng/with-slurm. */
@ExtendWith(ClusterTurn.class)
class ClusterTest {
  private static final Path LAUNCHER = Designs.ROOT.resolve("finlay");

  /**
   * Stands for Java. In a task it notes the limits, and first ends as each line of a file says, in
   * the words of Slurm 22.05. A real time-out would take a minute, and a real kill control groups.
   */
  private static final String JAVA =
      """
      #!/bin/sh
      if [ -n "${SLURM_ARRAY_TASK_ID-}" ]; then
        notes=$JAVA_HOME/limits-$SLURM_ARRAY_TASK_ID
        echo "$SLURM_MEM_PER_NODE $(squeue -h -j "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID" -o %%l)" >>"$notes"
        sed -n "$(wc -l <"$notes")p" "$JAVA_HOME/endings" | grep . >&2 && exit 137
      fi
      exec '%s/bin/java' "$@"
      """;

  private static final String NO_MEMORY =
      "slurmstepd: error: Detected 1 oom-kill event(s) in StepId=7.batch.";
  private static final String NO_TIME =
      "slurmstepd: error: *** JOB 7 ON node CANCELLED AT 2026-01-01T00:00:00 DUE TO TIME LIMIT ***";

  private static final String TWO_LINES =
      """
      <design format='2'>
        <stack><copper name='Top' thickness='0.02'/><substrate name='Core' thickness='0.127' material='RO3003'/>
          <copper name='Ground' thickness='0.02' plane='true'/></stack>
        <outline left='in' right='out' margin='1'/>
        <component name='a' type='finlay.microstrip'><point x='0' y='0'/><point x='1' y='0'/></component>
        <component name='b' type='finlay.microstrip'>
          <connection pin='1' to='a' toPin='2'/><point x='0' y='0'/><point x='0.7' y='0'/></component>
        <wavePort name='in' to='a' toPin='1'/><wavePort name='out' to='b' toPin='2'/>
        <setup start='10 GHz' accuracy='draft'/>
      </design>
      """;

  @TempDir Path folder;

  private static void requireSlurm() {
    assumeTrue(
        System.getenv("FINLAY_TEST_SLURM") != null, "releng/with-slurm has started no Slurm");
  }

  private static Object[] joined(Object[] first, Object... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
  }

  /** A study of a short guide, without the launcher's name. */
  private static Object[] onGuide(String command, Object... more) {
    return joined(
        new Object[] {
          command, Designs.file("waveguide"), "--set", "length=1.5", "--accuracy", "draft", "--json"
        },
        more);
  }

  private Object[] optimisation(String name) {
    return onGuide(
        "optimize",
        "--vary",
        "length=1:2",
        "--vary",
        "a=2.8:3.4",
        "--goal",
        "phase(S21) = -90deg @ 75GHz",
        "--out",
        folder.resolve(name + ".finlay"));
  }

  private Programs.Outcome launch(Object[] arguments, Object... more) throws Exception {
    return Programs.run(folder, joined(joined(new Object[] {LAUNCHER}, arguments), more));
  }

  /** With tasks that come to some ends before one works, and with a limit of ten minutes. */
  private Programs.Outcome launchEnding(List<String> endings, Object... arguments)
      throws Exception {
    Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
    Files.writeString(java, JAVA.formatted(Installation.OWN_JAVA));
    assertTrue(java.toFile().setExecutable(true));
    Files.write(folder.resolve("java/endings"), endings);
    return Programs.run(
        folder,
        joined(
            new Object[] {
              "env", "JAVA_HOME=" + folder.resolve("java"), "SBATCH_TIMELIMIT=10", LAUNCHER
            },
            arguments));
  }

  /** The first try's memory was doubled for the second, and then its time for the third. */
  private void assertRetriedWithMore(int task) throws IOException {
    List<String> tries = Files.readAllLines(folder.resolve("java/limits-" + task));
    int megabytes = Integer.parseInt(tries.get(0).split(" ")[0]);
    assertEquals(
        List.of(megabytes + " 10:00", 2 * megabytes + " 10:00", 2 * megabytes + " 20:00"),
        tries.subList(0, 3));
  }

  private void assertSameFiles(String expected, String actual) throws IOException {
    assertEquals(
        Files.readString(folder.resolve(expected)), Files.readString(folder.resolve(actual)));
  }

  /** Kills an optimisation once it has its first solve, and runs it again. */
  private void assertSameDesignAfterAKill(Object... more) throws Exception {
    JsonObject straight = Programs.finlay(optimisation("straight")).json();
    Process process =
        new ProcessBuilder(
                Stream.of(joined(joined(new Object[] {LAUNCHER}, optimisation("killed")), more))
                    .map(Object::toString)
                    .toList())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    File cache = folder.resolve("killed.results/cache").toFile();
    while (process.isAlive()
        && !(cache.isDirectory()
            && cache.list((parent, name) -> name.endsWith(".s2p")).length > 0)) {
      Thread.sleep(5);
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    assertTrue(process.waitFor(1, TimeUnit.MINUTES));

    JsonObject resumed = launch(optimisation("killed"), more).json();
    assertTrue(resumed.remove("solves").getAsInt() < straight.remove("solves").getAsInt());
    assertEquals(straight, resumed);
    assertSameFiles("straight.finlay", "killed.finlay");
  }

  @Test
  void killedOptimisationFindsTheSameDesign() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    assertSameDesignAfterAKill();
  }

  @Test
  void killedOptimisationOnSlurmFindsTheSameDesign() throws Exception {
    requireSlurm();
    assertSameDesignAfterAKill("--slurm");
  }

  @Test
  void yieldIsOneArrayWithTheSameNumbers() throws Exception {
    requireSlurm();
    Object[] analysis =
        onGuide("yield", "--tolerance", "thickness=4%", "--goal", "S21 > -0.01dB @ 75GHz", "--out");
    JsonObject here = Programs.finlay(joined(analysis, folder.resolve("here"))).json();
    JsonObject there = launchEnding(List.of(), joined(analysis, "there", "--slurm")).json();
    here.remove("files");
    there.remove("files");
    assertEquals(here, there);
    assertSameFiles("here/waveguide-envelope.csv", "there/waveguide-envelope.csv");
    // The nominal board, two for the parabola, and three checks.
    for (int task = 0; task < 6; task++) {
      assertEquals(1, Files.readAllLines(folder.resolve("java/limits-" + task)).size());
    }
  }

  @Test
  void blocksAreRetriedWithMoreAndGiveTheSameNumbers() throws Exception {
    requireSlurm();
    Object[] blocks = {
      "simulate", Files.writeString(folder.resolve("two.finlay"), TWO_LINES), "--blocks", "--json"
    };
    Path here = folder.resolve("here");
    Programs.finlay(joined(blocks, "--out", here, "--cache", here)).json();
    JsonObject there =
        launchEnding(
                List.of(NO_MEMORY, NO_TIME),
                joined(blocks, "--out", "there", "--cache", "there", "--slurm"))
            .json();
    assertEquals(2, there.get("solves").getAsInt());
    assertRetriedWithMore(0);
    assertRetriedWithMore(1);
    assertEquals(numbers("here/two-blocks.s2p"), numbers("there/two-blocks.s2p"));
  }

  private List<String> numbers(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> !line.contains("Finlay"))
        .toList();
  }

  @Test
  void sweepIsRetriedWithMoreAndSaysWhatItLacked() throws Exception {
    requireSlurm();
    Programs.Outcome outcome =
        launchEnding(
            List.of(NO_MEMORY, NO_TIME, NO_TIME, NO_TIME),
            onGuide("study", "--vary", "a=3", "--freq", "75GHz", "--slurm", "--out", "sweep"));
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains("its task ran out of time"), outcome.err());
    assertEquals(4, Files.readAllLines(folder.resolve("java/limits-1")).size());
    assertRetriedWithMore(1);
    JsonObject status = launch(new Object[] {"slurm", "status", "sweep", "--json"}).json();
    assertEquals(
        "[1] [1] []",
        status.get("lost") + " " + status.get("outOfTime") + " " + status.get("outOfMemory"));
  }

  @Test
  void taskThatDiesForNoKnownCauseEndsTheStudyAndLeavesItsLog() throws Exception {
    requireSlurm();
    Programs.Outcome outcome =
        launchEnding(List.of("Bus error"), joined(optimisation("lost"), "--slurm"));
    assertEquals(3, outcome.status(), outcome.err());
    Path log =
        Path.of(outcome.err().replaceFirst("(?s).*without a result. See (.*\\.log)\\. .*", "$1"));
    assertTrue(Files.readString(log).contains("Bus error"));
  }
}
