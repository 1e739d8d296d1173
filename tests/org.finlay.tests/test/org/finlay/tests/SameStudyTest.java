package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * One sweep through the built product: straight, killed and resumed, and on the Slurm of
 * releng/with-slurm.
 */
@ExtendWith(ClusterTurn.class)
class SameStudyTest {
  private static final Path LAUNCHER = Designs.ROOT.resolve("finlay");

  /** Each of these would do harm or be lost, if a shell or Slurm's file patterns saw it. */
  private static final String AWKWARD = "a b%j;$(touch hacked)'\"";

  @TempDir static Path folder;

  private static Object[] study(String out, String... more) {
    return Stream.concat(
            Stream.of(
                LAUNCHER,
                "study",
                Designs.file("waveguide"),
                "--set",
                "b=1.2",
                "--vary",
                "length=(1+1)*2,2,3",
                "--vary",
                "a=3,1",
                "--freq",
                "70GHz:80GHz:5",
                "--out",
                out,
                "--json"),
            Stream.of(more))
        .toArray();
  }

  /** Half of the runs fail, since their guide is cut off. */
  private static int solves(Programs.Outcome outcome) {
    assertEquals(1, outcome.status(), outcome.err());
    return JsonParser.parseString(outcome.out()).getAsJsonObject().get("solves").getAsInt();
  }

  private static void assertSameAsStraight(String out) throws IOException {
    for (String file : List.of(".csv", "-1.s2p", "-3.s2p", "-5.s2p")) {
      assertEquals(
          Files.readString(folder.resolve("straight/waveguide" + file)),
          Files.readString(folder.resolve(out + "/waveguide" + file)));
    }
  }

  @BeforeAll
  static void solveStraight() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    assertEquals(3, solves(Programs.run(folder, study("straight", "--threads", "1"))));
  }

  @Test
  void killedSweepGoesOnWhereItWas() throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.of(study("killed", "--threads", "1")).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    File cache = folder.resolve("killed/cache").toFile();
    IntSupplier kept =
        () -> cache.isDirectory() ? cache.list((parent, name) -> name.endsWith(".s2p")).length : 0;
    while (kept.getAsInt() == 0 && process.isAlive()) {
      Thread.sleep(5);
    }
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    int before = kept.getAsInt();
    assertTrue(before > 0);
    assertEquals(3 - before, solves(Programs.run(folder, study("killed", "--threads", "1"))));
    assertSameAsStraight("killed");
  }

  @Test
  void sweepOnSlurmIsCancelledRetriedAndCollected() throws Exception {
    if (System.getenv("FINLAY_TEST_SLURM") == null) {
      System.err.println("Skipping a test that needs releng/with-slurm");
    }
    assumeTrue(
        System.getenv("FINLAY_TEST_SLURM") != null, "releng/with-slurm has started no Slurm");
    Path out = folder.resolve(AWKWARD);
    partition("DOWN");
    try {
      assertEquals(
          "[1,2,3,4,5,6]",
          Programs.run(folder, study(AWKWARD, "--slurm", "--detach"))
              .json()
              .get("sent")
              .toString());
      assertEquals("[1,2,3,4,5,6]", runs(out, "queued"));
      assertTrue(
          Programs.run(folder, "squeue", "--noheader", "--format=%c %m")
              .out()
              .matches("1 \\d{3,4}M\\s+"));
      Programs.Outcome other =
          Programs.finlay(
              "study", Designs.file("waveguide"), "--vary", "a=3", "--slurm", "--out", out);
      assertTrue(
          other.status() == 2 && other.err().contains("another sweep is on Slurm"), other.err());
      assertEquals(
          6, Programs.finlay("slurm", "cancel", out, "--json").json().get("cancelled").getAsInt());
    } finally {
      partition("UP");
    }
    assertTrue(
        Programs.finlay("slurm", "collect", out)
            .err()
            .contains("run 6 (length = 3, a = 1): it failed: its task ended without a result"));
    assertEquals("[1,2,3,4,5,6]", runs(out, "lost"));
    assertEquals(
        6,
        Programs.run(folder, LAUNCHER, "slurm", "retry", AWKWARD, "--json")
            .json()
            .getAsJsonArray("sent")
            .size());
    assertEquals(1, Programs.finlay("slurm", "collect", out).status());
    assertEquals("[2,4,6]", runs(out, "failed"));
    assertSameAsStraight(AWKWARD);
    try (Stream<Path> files = Files.walk(folder)) {
      assertTrue(files.noneMatch(file -> file.endsWith("hacked")));
    }
  }

  private static String runs(Path out, String state) {
    return Programs.finlay("slurm", "status", out, "--json").json().get(state).toString();
  }

  /** One that is down takes jobs, but starts none. */
  private static void partition(String state) throws Exception {
    assertEquals(
        0,
        Programs.run(folder, "scontrol", "update", "PartitionName=test", "State=" + state)
            .status());
  }
}
