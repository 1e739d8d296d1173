package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.design.Accuracy;
import org.finlay.results.Raster;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeatureCostTest {
  /** A line with a stub that is cut into many narrow teeth. */
  private static final String COMB =
      """
      <design format="1" unit="mm">
        <stack>
          <copper name="Top" thickness="0.018"/>
          <substrate name="Core" thickness="0.25" material="air"/>
          <copper name="Ground" thickness="0.018" plane="true"/>
        </stack>
        <outline width="8" height="8"/>
        <rectangle name="line" layer="Top" width="8" height="0.6"/>
        <polygon name="comb" layer="Top"><point x="-1" y="0"/>%s<point x="1" y="0"/></polygon>
        <wavePort x="-4" layer="Top"/><wavePort x="4" layer="Top"/>
        <setup start="10 GHz"/>
      </design>
      """
          .formatted(
              IntStream.range(0, 20)
                  .mapToObj(
                      i ->
                          "<point x='-1 + %d/10' y='%d'/>"
                              .formatted((i + 1) / 2 * 2, 3 - i / 2 % 2))
                  .collect(Collectors.joining()));

  @TempDir Path folder;

  private static Simulation draft(String example) {
    return new Simulation(
        Designs.example(example), Options.defaults().at(Accuracy.DRAFT), Progress.NONE);
  }

  @Test
  void dryRunNamesTheDearestFeatureAndItsLine() throws IOException {
    Path file = folder.resolve("comb.finlay");
    Files.writeString(file, COMB);
    JsonObject dearest =
        Programs.finlay("simulate", file, "--accuracy", "draft", "--dry-run", "--json")
            .json()
            .getAsJsonArray("costs")
            .asList()
            .stream()
            .map(JsonElement::getAsJsonObject)
            .filter(cost -> cost.get("line").getAsInt() > 0)
            .findFirst()
            .orElseThrow();
    assertEquals("polygon comb", dearest.get("feature").getAsString());
    assertTrue(COMB.lines().toList().get(dearest.get("line").getAsInt() - 1).contains("comb"));
  }

  @Test
  void pictureAddsUpToTheUnknownsOfAllParts() {
    try (Simulation simulation = draft("finline-hybrid")) {
      Fields fields = simulation.fields();
      Raster picture =
          fields.slice(Shown.UNKNOWNS, Cut.busiest(fields.artwork()), 0, 0).field().orElseThrow();
      double mean =
          IntStream.range(0, picture.columns() * picture.rows())
              .mapToDouble(picture::amplitude)
              .average()
              .orElseThrow();
      Solves.assertWithin(10, simulation.unknownCount(), mean * picture.window().getArea());
    }
  }
}
