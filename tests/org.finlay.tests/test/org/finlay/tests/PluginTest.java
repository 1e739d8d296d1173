package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.ComponentRegistry;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Sample;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, from its sources to a solved and exported board in the built product. */
class PluginTest {
  private static final Path PROJECT = Designs.ROOT.resolve("examples/plugin");
  private static final Path DESIGN = PROJECT.resolve("radial-stub.finlay");

  // As in the design, in millimetres and radians.
  private static final double RADIUS = 2.5;
  private static final double HALF_ANGLE = Math.PI / 6;
  private static final double ROOT = 0.4;
  private static final double HEIGHT = 0.127;
  private static final double PERMITTIVITY = 2.2;

  @TempDir Path folder;

  @Test
  void exampleIsBuiltInstalledSolvedAndExported() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    product("plugin", "build", PROJECT, "--out", "stubs.jar");
    product("plugin", "install", "stubs.jar");
    Files.writeString(folder.resolve("installed/torn.jar"), "Half a download");

    JsonObject solved = product("simulate", DESIGN);
    Sample deepest =
        TouchstoneReader.read(Path.of(solved.get("touchstone").getAsString())).samples().stream()
            .min(Comparator.comparingDouble(sample -> sample.s().get(1, 0).abs()))
            .orElseThrow();
    Solves.assertWithin(3, nullOfARadialLine(), deepest.hertz());
    Solves.assertBelow(-30, Solves.decibels(deepest.s().get(1, 0)));

    String top =
        product("export", DESIGN, "--format", "gerber")
            .getAsJsonArray("files")
            .get(0)
            .getAsString();
    double line = ROOT * (2 * RADIUS * Math.sin(HALF_ANGLE) + 12 * HEIGHT);
    double fan = HALF_ANGLE * RADIUS * RADIUS - ROOT * ROOT / 4 / Math.tan(HALF_ANGLE);
    Solves.assertWithin(
        0.2,
        line + fan,
        Programs.finlay("inspect", top, "--json").json().get("areaMm2").getAsDouble());
  }

  @Test
  void brokenComponentHidesNoOtherFromTheList() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    product("plugin", "new", "acme");
    Path source = folder.resolve("acme/src/acme/Stub.java");
    Files.writeString(
        source, Files.readString(source).replace("\"line\", \"ground\"", "\"line\", null"));
    product("plugin", "install", "acme");
    Map<String, JsonObject> listed = new HashMap<>();
    product("components")
        .getAsJsonArray("components")
        .forEach(
            component ->
                listed.put(
                    component.getAsJsonObject().get("id").getAsString(),
                    component.getAsJsonObject()));
    assertTrue(
        listed.remove("acme.stub").get("problem").getAsString().contains("plug-in acme failed"));
    assertEquals(ComponentRegistry.names().keySet(), listed.keySet());
    JsonObject finline = listed.get("finlay.finline");
    assertEquals("org.finlay.components", finline.get("plugin").getAsString());
    assertEquals("[\"top\",\"fin\",\"bottom\"]", finline.get("layers").toString());
    assertEquals(
        Set.of(
            "name", "kind", "unit", "default", "positive", "min", "max", "choices", "description"),
        finline.getAsJsonArray("parameters").get(0).getAsJsonObject().keySet());
  }

  @Test
  void designWithoutItsPluginIsSavedWholeButNeitherSolvedNorExported() throws IOException {
    assertEquals(Files.readString(DESIGN), DesignFile.text(DesignFile.load(DESIGN)));
    for (String command : List.of("simulate", "export")) {
      Programs.Outcome outcome = Programs.finlay(command, DESIGN, "--out", folder.resolve("out"));
      assertEquals(2, outcome.status());
      assertTrue(
          outcome.err().contains("component stub: ")
              && outcome.err().contains("\"example.stubs.radial\""),
          outcome.err());
      assertFalse(Files.exists(folder.resolve("out")));
    }
  }

  /**
   * A radial line that is open at r2 shorts r1 where J1(k r2) Y0(k r1) = Y1(k r2) J0(k r1). The
   * fringing field moves the sides out to a strip's effective width, and the rim by Hammerstad's
   * open end.
   */
  private static double nullOfARadialLine() {
    double sine = Math.sin(HALF_ANGLE);
    double meanWidth = (ROOT / 2 + RADIUS * sine) / HEIGHT;
    double effective =
        (PERMITTIVITY + 1) / 2 + (PERMITTIVITY - 1) / 2 / Math.sqrt(1 + 10 / meanWidth);
    double side = HEIGHT * (1.393 + 0.667 * Math.log(ROOT / HEIGHT + 1.444)) / 2;
    double rim =
        0.412
            * HEIGHT
            * (effective + 0.3)
            * (meanWidth + 0.264)
            / (effective - 0.258)
            / (meanWidth + 0.8);
    double inner = (ROOT / 2 + side) / sine;
    double outer = RADIUS + side / sine + rim;
    double k = 0.1 / outer;
    while (voltageAtTheRoot(k, inner, outer) > 0) {
      k *= 1.001;
    }
    return k * Solves.LIGHT_MM_PER_S / (2 * Math.PI * Math.sqrt(effective));
  }

  /** That cross product, up to a factor, by integrating Bessel's equation inward from the rim. */
  private static double voltageAtTheRoot(double k, double inner, double outer) {
    double step = (outer - inner) / 2000;
    double voltage = 1;
    double current = 0;
    for (double r = outer - step / 2; r > inner; r -= step) {
      current += k * k * r * voltage * step;
      voltage -= current / r * step;
    }
    return voltage;
  }

  /** Runs the built product with a folder of plug-ins of its own. */
  private JsonObject product(Object... arguments) throws Exception {
    Stream<Object> launcher =
        Stream.of(
            "env", "FINLAY_PLUGINS=" + folder.resolve("installed"), Designs.ROOT.resolve("finlay"));
    return Programs.run(
            folder,
            Stream.of(launcher, Stream.of(arguments), Stream.of("--json"))
                .flatMap(words -> words)
                .toArray())
        .json();
  }
}
