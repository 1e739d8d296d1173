package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solves in a process of their own, since it is the process's memory that counts. */
class MemoryTest {
  @TempDir Path folder;

  private Programs.Outcome simulate(String memory, String out, String flag) throws Exception {
    return Programs.run(
        folder,
        "env",
        "FINLAY_SCRATCH=" + Files.createDirectories(folder.resolve("scratch")),
        Designs.ROOT.resolve("finlay"),
        "simulate",
        Designs.file("wg-microstrip"),
        "--accuracy",
        "draft",
        "--freq",
        "76GHz",
        "--memory",
        memory,
        "--out",
        out,
        "--json",
        flag);
  }

  private static SmallMatrix waves(JsonObject result) throws Exception {
    return TouchstoneReader.read(Path.of(result.get("touchstone").getAsString()))
        .samples()
        .get(0)
        .s();
  }

  @Test
  void refusalNamesASizeThatFitsWithTheFactorsOnDisk() throws Exception {
    Programs.Outcome refused = simulate("200M", "refused", "--sweep=fast");
    assertEquals(3, refused.status());
    assertFalse(
        refused.err().contains("Factorising")
            || Files.exists(folder.resolve("refused/wg-microstrip.s2p")));
    Matcher least = Pattern.compile("or (\\d+) MB with its factors on disk").matcher(refused.err());
    assertTrue(least.find(), refused.err());

    JsonObject spilled = simulate(least.group(1) + "M", "spilled", "--sweep=fast").json();
    assertTrue(spilled.getAsJsonObject("record").get("diskBytes").getAsLong() > 0);
    Solves.assertBelow(
        Long.parseLong(least.group(1)) << 20, spilled.get("peakMemoryBytes").getAsLong());
    assertArrayEquals(new String[0], folder.resolve("scratch").toFile().list());

    JsonObject whole = simulate("8G", "whole", "--sweep=fast").json();
    assertEquals(0, whole.getAsJsonObject("record").get("diskBytes").getAsLong());
    Solves.assertBelow(1e-4, waves(whole).distance(waves(spilled)));
    Solves.assertWithin(
        20,
        whole.get("peakMemoryBytes").getAsDouble(),
        simulate("8G", "dry", "--dry-run").json().get("peakMemoryBytes").getAsDouble());
  }

  @Test
  void dryRunSaysThatASolveWouldBeRefused() {
    JsonObject forecast =
        Programs.finlay(
                "simulate", Designs.file("waveguide"), "--memory", "1M", "--dry-run", "--json")
            .json();
    assertFalse(forecast.get("fits").getAsBoolean());
    assertTrue(forecast.get("warnings").toString().contains("may use 1 MB"), forecast::toString);
  }
}
