package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.results.Convergence;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adaptive refinement, and the record that each result carries. */
class RefinementTest {
  @TempDir Path folder;

  private static Design finline(String change) {
    Design design = Designs.example("finline-walled", "length=1.5");
    design.getSetups().get(0).setConverge(change);
    return design;
  }

  @Test
  void waveguideConvergesToItsClosedFormAndSaysSoInItsFile() throws IOException {
    JsonObject result =
        Programs.finlay(
                "simulate",
                Designs.file("waveguide"),
                "--freq",
                "90GHz",
                "--converge",
                "0.005",
                "--out",
                folder,
                "--json")
            .json();
    JsonObject record = result.getAsJsonObject("record");
    JsonArray passes = record.getAsJsonArray("passes");
    assertTrue(record.get("converged").getAsBoolean() && passes.size() > 2, record::toString);
    assertEquals(
        result.get("unknowns"), passes.get(passes.size() - 1).getAsJsonObject().get("unknowns"));
    assertTrue(Files.size(Path.of(result.get("convergencePlot").getAsString())) > 0);

    Path file = Path.of(result.get("touchstone").getAsString());
    double beta =
        2
            * Math.PI
            * Math.sqrt(Math.pow(90e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(1 / (2 * 3.1), 2));
    Complex through = TouchstoneReader.read(file).samples().get(0).s().get(1, 0);
    // The walls' own reactance delays it by 0.002 more.
    assertEquals(0, through.over(Complex.imaginary(-10 * beta).exp()).log().im(), 0.005 + 0.002);
    assertEquals(0.995, record.get("passivity").getAsDouble(), 0.005);
    String text = Files.readString(file);
    for (String part :
        List.of(
            "Solver: Finlay " + record.get("version").getAsString(),
            result.get("unknowns") + " unknowns",
            "Estimated error: ",
            "Converged to 0.005")) {
      assertTrue(text.contains(part), part);
    }
  }

  @Test
  void setUpRefinesUnlessAnAccuracyIsAskedFor() {
    Options options = Solves.options("79GHz", false);
    try (Simulation refined = new Simulation(finline("0.01"), options, Progress.NONE);
        Simulation fine =
            new Simulation(finline("0.01"), options.at(Accuracy.FINE), Progress.NONE)) {
      Solves.assertBelow(
          0.01, refined.solve().samples().get(0).s().distance(fine.solve().samples().get(0).s()));
      assertTrue(refined.record().convergence().orElseThrow().isMet());
      assertTrue(fine.record().convergence().isEmpty());
      Solves.assertBelow(fine.unknownCount(), refined.unknownCount());
    }
  }

  @Test
  void lastPassThatFitsStandsWithAWarning() {
    long enough;
    try (Simulation first =
        new Simulation(finline("0.0005"), Solves.options("79GHz", false), Progress.NONE)) {
      enough = first.forecastBytes();
    }
    try (Simulation simulation =
        new Simulation(
            finline("0.0005"),
            new Options(null, Frequencies.single(79e9), null, null, false, null, 2, enough),
            Progress.NONE)) {
      assertEquals(0, Solves.decibels(simulation.solve().samples().get(0).s().get(1, 0)), 0.1);
      Convergence passes = simulation.record().convergence().orElseThrow();
      assertFalse(passes.isMet());
      assertTrue(
          simulation.warnings().toString().matches(".*not converged.*the solve needs about.*"),
          simulation.warnings()::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2", "-0.02", "0.02mm", "fine"})
  void senselessChangeIsRefused(String change) {
    Programs.Outcome outcome =
        Programs.finlay(
            "simulate", Designs.file("waveguide"), "--converge=" + change, "--out", folder);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("--converge"), outcome.err());
  }
}
