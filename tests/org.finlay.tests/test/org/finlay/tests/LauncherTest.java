package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built product through the checkout's launcher, from another folder. */
class LauncherTest {
  private static final Path LAUNCHER = Designs.ROOT.resolve("finlay");

  @TempDir Path folder;

  @BeforeEach
  void copyADesign() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    Files.copy(Designs.file("finline-walled"), folder.resolve("my line.finlay"));
  }

  @Test
  void simulatesOnTheTunedPath() throws Exception {
    JsonObject result =
        Programs.run(
                folder,
                LAUNCHER,
                "simulate",
                "my line.finlay",
                "--set",
                "length=1",
                "--out",
                "a b",
                "--json")
            .json();
    assertEquals("[]", result.get("warnings").toString(), "OpenBLAS and the plot both work");
    assertEquals(2, result.get("ports").getAsInt());
    assertTrue(
        Stream.of("unknowns", "seconds", "peakMemoryBytes")
            .allMatch(key -> result.get(key).getAsDouble() > 0));
    Path touchstone = Path.of(result.get("touchstone").getAsString());
    assertTrue(Files.isSameFile(folder.resolve("a b/my line.s2p"), touchstone));
    assertEquals(
        41, Files.readAllLines(touchstone).stream().filter(line -> line.matches("\\d.*")).count());
    assertEquals(1000, ImageIO.read(folder.resolve("a b/my line.png").toFile()).getWidth());
  }

  @Test
  void optimisesWithItsLibraryInTheProduct() throws Exception {
    assertTrue(
        Programs.run(
                folder,
                LAUNCHER,
                "optimize",
                Designs.file("waveguide"),
                "--set",
                "length=2",
                "--vary",
                "length=1:3",
                "--goal",
                "phase(S21) = -90deg @ 75GHz",
                "--out",
                "tuned.finlay",
                "--json")
            .json()
            .get("met")
            .getAsBoolean());
  }

  @Test
  void tellsItsVersionAndCompletesItsCommands() throws Exception {
    assertTrue(
        Programs.run(folder, LAUNCHER, "--version")
            .out()
            .matches("(?s)finlay \\d+\\.\\d+\\..*Java \\d+.*"));
    assertTrue(Programs.finlay("completion").out().contains("--renormalize"));
  }

  @Test
  void givesTheLinesModeUnderThePromisedKeys() throws Exception {
    JsonObject point =
        Programs.run(folder, LAUNCHER, "line", "my line.finlay", "--freq", "79GHz", "--json")
            .json()
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        Set.of(
            "frequencyHz", "epsEff", "wavelengthMm", "lossDbPerCm", "zpvOhm", "zpiOhm", "zviOhm"),
        point.keySet());
    Solves.assertWithin(0.5, 3.0155, point.get("wavelengthMm").getAsDouble());
  }

  @Test
  void exportsEachLayerAndTheOutline() throws Exception {
    JsonArray files =
        Programs.run(
                folder,
                LAUNCHER,
                "export",
                "my line.finlay",
                "--format",
                "gerber",
                "--out",
                "fab",
                "--json")
            .json()
            .getAsJsonArray("files");
    assertEquals(11, files.size());
    files.forEach(file -> assertTrue(Files.exists(Path.of(file.getAsString()))));
  }

  @Test
  void drawsTheBoardAsSvg() throws Exception {
    Programs.run(folder, LAUNCHER, "view", "my line.finlay", "--out", "board.svg", "--json").json();
    assertTrue(Files.readString(folder.resolve("board.svg")).contains(">Fin<"));
  }

  @Test
  void passesOnTheStatusAndOneMessage() throws Exception {
    assertEquals(
        new Programs.Outcome(2, "", "absent.finlay: cannot read the file: it does not exist.\n"),
        Programs.run(folder, LAUNCHER, "simulate", "absent.finlay"));
  }
}
