package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.finlay.cache.ProcessVariation;
import org.finlay.cache.Trial;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** The steps of fabrication change the board as their names say. */
class ToleranceTest {
  @TempDir Path folder;

  private static Artwork made(
      Design design, ProcessVariation.Kind kind, String layer, int axis, double amount) {
    return new Trial(
            design,
            Options.defaults(),
            List.of(new ProcessVariation(kind, List.of(layer), axis, amount)),
            Optional.empty())
        .artwork();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, -0.01})
  void etchingMovesEachEdgeButNotThoseOnTheOutline(double amount) {
    Artwork board =
        made(
            Designs.example("microstrip-line", "length=5"),
            ProcessVariation.Kind.ETCHING,
            "Top",
            0,
            amount);
    assertEquals(5 * (0.3 - 2 * amount), board.copper().get(0).getArea(), 1e-6);
  }

  @Test
  void registrationTakesALayerAndItsPortsAlong() {
    Design line = Designs.example("microstrip-line", "length=5");
    Artwork across = made(line, ProcessVariation.Kind.REGISTRATION, "Top", 1, 0.2);
    assertEquals(new Envelope(-2.5, 2.5, 0.05, 0.35), across.copper().get(0).getEnvelopeInternal());
    assertEquals(0.2, across.ports().get(1).y(), 1e-9);
    assertEquals(
        new Envelope(-2.5, 2.5, -0.15, 0.15),
        made(line, ProcessVariation.Kind.REGISTRATION, "Top", 0, 0.2)
            .copper()
            .get(0)
            .getEnvelopeInternal());
    Artwork plane = made(line, ProcessVariation.Kind.REGISTRATION, "Ground", 1, 0.2);
    assertEquals(plane.outline().getArea(), plane.copper().get(1).getArea(), 1e-9);
  }

  @Test
  void holesAndWaveguidesShiftAgainstTheCopper() {
    Design design = Designs.example("wg-microstrip");
    Artwork drilled = made(design, ProcessVariation.Kind.DRILL, "holes", 0, 0.02);
    assertEquals(0.02, drilled.holes().stream().mapToDouble(Hole::x).average().orElseThrow(), 1e-9);
    Artwork mounted = made(design, ProcessVariation.Kind.WAVEGUIDE, "below", 1, -0.03);
    assertEquals(-0.03, mounted.guides().get(0).y(), 1e-9);
    assertEquals(drilled.copper(), mounted.copper());
  }

  @Test
  void thickerLayerRaisesThoseAboveIt() {
    StackUp stack =
        made(Designs.example("wg-microstrip"), ProcessVariation.Kind.THICKNESS, "Core", 0, 0.01)
            .stack();
    assertEquals(0.018 + 0.137, stack.layers().get(0).bottom(), 1e-9);
    assertEquals(0.018, stack.layers().get(0).thickness(), 1e-9);
  }

  @Test
  void permittivityScattersAGuidesPhaseAsTheFormulaSays() {
    double k = 2 * Math.PI * 75e9 / Solves.LIGHT_MM_PER_S;
    double beta = Math.sqrt(1.5 * k * k - Math.pow(Math.PI / 3.1, 2));
    double deviation = k * k * 0.03 / (2 * beta);
    JsonObject result =
        Programs.finlay(
                "yield",
                Designs.file("waveguide"),
                "--set",
                "length=1",
                "--set",
                "er=1.5",
                "--tolerance",
                "thickness=10um",
                "--tolerance",
                "permittivity=2%",
                "--goal",
                String.format(
                    Locale.ROOT,
                    "phase(S21) = %.3fdeg +- %.3fdeg @ 75GHz",
                    -Math.toDegrees(beta),
                    Math.toDegrees(deviation)),
                "--out",
                folder,
                "--json")
            .json();
    assertEquals(0.6827, result.get("yield").getAsDouble(), 0.015);
    assertEquals("permittivity", result.getAsJsonObject("yieldWithout").keySet().iterator().next());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          etchin=5um         | Choose from: etching, drill
          etching=5%         | must be a length
          etching=-5um       | must be above 0
          etching            | after an equals sign
          drill=5um          | nothing that this would change
          thickness:Cor=5um  | no such layer "Cor"
          permittivity=1GHz  | is a frequency
          """)
  void badToleranceIsRefusedAtOnce(String tolerance, String cause) {
    Programs.Outcome outcome =
        Programs.finlay(
            "yield",
            Designs.file("microstrip-line"),
            "--tolerance",
            tolerance,
            "--goal",
            "S11 < -20dB @ 75GHz",
            "--out",
            folder);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertEquals(0, folder.toFile().list().length);
  }
}
