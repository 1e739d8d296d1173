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
import org.finlay.layout.Flattening;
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

  /** Each side of a stub that opens by 120 degrees leaves its line at 30. */
  @Test
  void exampleAddsARuleAndAnExporter() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    JsonObject installed = product("plugin", "install", PROJECT);
    assertEquals("[\"example.stubs.radial\"]", installed.get("components").toString());
    assertEquals("[\"example.stubs.notch\"]", installed.get("rules").toString());
    assertFalse(launch("check", DESIGN).out().contains("notch"));
    Programs.Outcome wide = launch("check", DESIGN, "--set", "angle=120");
    assertEquals(1, wide.status(), wide.err());
    for (String x : List.of("-0.2", "0.2")) {
      assertTrue(
          wide.out().contains("at (" + x + ", 0.2) mm on Top, the notch opens by 30 degrees"),
          wide.out());
    }
    Path ignoring =
        Files.writeString(
            folder.resolve("ignoring.finlay"),
            Files.readString(DESIGN)
                .replace("<setup", "<rules ignore='example.stubs.notch'/><setup"));
    assertFalse(launch("check", ignoring, "--set", "angle=120").out().contains("notch"));

    String table =
        product("export", DESIGN, "--format", "example.stubs.corners")
            .getAsJsonArray("files")
            .get(0)
            .getAsString();
    double rim = ROOT / 2 - ROOT / 2 / Math.tan(HALF_ANGLE) + RADIUS;
    assertEquals(
        rim,
        Files.readAllLines(Path.of(table)).stream()
            .filter(row -> row.startsWith("1,1,0,"))
            .mapToDouble(row -> Double.parseDouble(row.split(",")[4]))
            .max()
            .orElseThrow(),
        0.003);
  }

  @Test
  void pluginAddsAnImporterAndAMaterialAndItsFaultsAreNamed() throws Exception {
    Programs.require("a POSIX shell", "sh", "-c", "true");
    product("plugin", "new", "acme");
    Files.writeString(
        folder.resolve("acme/src/acme/Boxes.java"),
        """
        package acme;
        import java.util.*;
        import java.util.function.Consumer;
        import org.finlay.layout.component.Position;
        import org.finlay.layout.extension.*;
        public class Boxes implements Importer, Exporter {
          public boolean recognises(String name, byte[] content) { return name.endsWith(".box"); }
          public Map<String, List<Region>> layers(byte[] content, Consumer<String> warnings) {
            double side = Double.parseDouble(new String(content));
            return Map.of("Top", List.of(new Region(
                List.of(new Position(0, 0), new Position(side, 0), new Position(side, 1), new Position(0, 1)), List.of())));
          }
          public Map<String, byte[]> files(String name, BoardView board, Consumer<String> warnings) {
            return Map.of("../astray.txt", new byte[1]);
          }
        }
        """);
    String declarations =
        """
        <plugin>
          <extension point="org.finlay.layout.importers"><importer id="acme.box" name="Boxes" class="acme.Boxes"/></extension>
          <extension point="org.finlay.layout.exporters"><exporter id="acme.box" name="Boxes" class="acme.Boxes"/></extension>
          <extension point="org.finlay.layout.materials"><dielectric name="%s" permittivity="%s"/></extension>
        </plugin>
        """;
    Path xml = folder.resolve("acme/plugin.xml");
    Files.writeString(xml, declarations.formatted("FR-4", 3));
    assertRefused("material \"FR-4\" already belongs", "plugin", "install", "acme");
    Files.writeString(xml, declarations.formatted("Acme 400", 0.4));
    assertRefused("plugin.xml:4: material Acme 400: permittivity", "plugin", "install", "acme");
    Files.writeString(xml, declarations.formatted("Acme 400", 4));
    product("plugin", "install", "acme");

    Files.writeString(folder.resolve("a.box"), "3");
    product("import", "a.box", "--out", "a.finlay");
    assertEquals(
        3,
        Flattening.of(DesignFile.load(folder.resolve("a.finlay"))).copper().get(0).getArea(),
        1e-9);
    Files.writeString(folder.resolve("b.box"), "wide");
    assertRefused("(plug-in acme)", "inspect", "b.box");
    assertRefused("needs a plain name", "export", "a.finlay", "--format", "acme.box");
    assertFalse(Files.exists(folder.resolve("astray.txt")));

    Files.writeString(
        folder.resolve("line.finlay"),
        Files.readString(Designs.file("microstrip-line"))
            .replace("material=\"laminate\"", "material=\"Acme 400\""));
    JsonObject mode =
        product("line", "line.finlay", "--freq", "10GHz", "--accuracy", "draft")
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    Solves.assertWithin(
        5, 2.5 + 1.5 / Math.sqrt(1 + 10 * 0.127 / 0.3), mode.get("epsEff").getAsDouble());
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
    return launch(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()).json();
  }

  private void assertRefused(String cause, Object... arguments) throws Exception {
    Programs.Outcome outcome = launch(arguments);
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }

  private Programs.Outcome launch(Object... arguments) throws Exception {
    Stream<Object> launcher =
        Stream.of(
            "env", "FINLAY_PLUGINS=" + folder.resolve("installed"), Designs.ROOT.resolve("finlay"));
    return Programs.run(folder, Stream.concat(launcher, Stream.of(arguments)).toArray());
  }
}
