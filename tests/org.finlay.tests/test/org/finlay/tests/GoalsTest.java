package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Variable;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optimising and scattering a waveguide, whose phase has a closed form. */
class GoalsTest {
  private static final double BETA =
      Math.sqrt(
          Math.pow(2 * Math.PI * 75e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(Math.PI / 3.1, 2));

  @TempDir Path folder;

  private Programs.Outcome optimise(String range, String goal) {
    return Programs.finlay(
        "optimize",
        Designs.file("waveguide"),
        "--set",
        "length=2",
        "--vary",
        range,
        "--goal",
        goal,
        "--out",
        folder.resolve("tuned.finlay"),
        "--json");
  }

  @Test
  void findsTheLengthOfAQuarterWaveOnItsGridAndResumesForNothing() {
    JsonObject result =
        optimise("length=0.5:3:5um", "phase(S21) = -90deg +- 0.3deg @ 75GHz").json();
    double length = result.getAsJsonObject("variables").get("length").getAsDouble();
    assertEquals(Math.PI / 2 / BETA, length, 0.006);
    assertEquals(0, Math.IEEEremainder(length, 0.005), 1e-9);
    assertEquals(
        length,
        Flattening.of(DesignFile.load(folder.resolve("tuned.finlay")))
            .outline()
            .getEnvelopeInternal()
            .getWidth(),
        1e-9);
    assertEquals(
        0,
        optimise("length=0.5:3:5um", "phase(S21) = -90deg +- 0.3deg @ 75GHz")
            .json()
            .get("solves")
            .getAsInt());
  }

  @Test
  void goalBeyondTheBoundsEndsWithTheBestDesign() {
    Programs.Outcome outcome = optimise("length=1.8:2.4", "phase(S21) = -90deg @ 75GHz");
    assertEquals(1, outcome.status(), outcome.err());
    assertEquals(
        1.8,
        Flattening.of(DesignFile.load(folder.resolve("tuned.finlay")))
            .outline()
            .getEnvelopeInternal()
            .getWidth(),
        1e-9);
  }

  @Test
  void designRulesHoldAgainstAGoal() {
    Programs.Outcome outcome =
        Programs.finlay(
            "optimize",
            Designs.file("finline-walled"),
            "--set",
            "length=1",
            "--vary",
            "g=0.02:0.15",
            "--goal",
            "S21 < -0.2dB @ 79GHz",
            "--accuracy",
            "draft",
            "--solves",
            "8",
            "--out",
            folder.resolve("narrow.finlay"));
    assertEquals(1, outcome.status(), outcome.err());
    assertEquals(0, Programs.finlay("check", folder.resolve("narrow.finlay")).status());
    assertTrue(outcome.out().contains("g = 0.07"), outcome.out());
  }

  @Test
  void yieldOfOneDeviationIsTheNormalDistributions() {
    String goal =
        String.format(
            Locale.ROOT,
            "phase(S21) = %.3fdeg +- %.3fdeg @ 75GHz",
            -Math.toDegrees(2 * BETA),
            Math.toDegrees(0.1 * BETA));
    JsonObject result =
        Programs.finlay(
                "yield",
                Designs.file("waveguide"),
                "--set",
                "length=2",
                "--tolerance",
                "b=10um",
                "--tolerance",
                "length=0.1",
                "--goal",
                goal,
                "--out",
                folder,
                "--json")
            .json();
    assertEquals(0.6827, result.get("yield").getAsDouble(), 0.015);
    assertEquals(8, result.get("solves").getAsInt());
    assertEquals("length", result.getAsJsonObject("yieldWithout").keySet().iterator().next());
    Solves.assertBelow(0.01, result.get("modelError").getAsDouble());
  }

  /** Four causes are more than are solved along, so the slopes stand for them. */
  @Test
  void yieldOfManyCausesIsThatOfTheirSum() throws IOException {
    double byWidth = 2 * Math.PI * Math.PI / Math.pow(3.1, 3) / BETA * 0.1;
    double deviation = Math.hypot(0.03 * BETA, byWidth);
    String goal =
        String.format(
            Locale.ROOT,
            "phase(S21) = %.3fdeg +- %.3fdeg @ 75GHz",
            -Math.toDegrees(2 * BETA),
            Math.toDegrees(deviation));
    Path file = folder.resolve("guide.finlay");
    Design design = Designs.example("waveguide", "length=2");
    for (String name : List.of("p", "q", "r", "s", "t", "u", "v", "w", "x")) {
      Variable part = DesignFactory.eINSTANCE.createVariable();
      part.setName(name);
      part.setValue("0");
      design.getVariables().add(part);
    }
    Scope.assign(design, "length", "2 + p + q + r + s + t + u + v + w + x");
    DesignFile.save(design, file);
    JsonObject result =
        Programs.finlay(
                Stream.concat(
                        Stream.of(
                            "yield",
                            file,
                            "--goal",
                            goal,
                            "--out",
                            folder,
                            "--json",
                            "--tolerance",
                            "a=0.1"),
                        Stream.of("p", "q", "r", "s", "t", "u", "v", "w", "x")
                            .map(name -> "--tolerance=" + name + "=0.01"))
                    .toArray())
            .json();
    assertEquals(0.6827, result.get("yield").getAsDouble(), 0.015);
    assertTrue(result.get("solves").getAsInt() <= 10, result.toString());
  }

  /** From 2 mm the phase is nearest at the lower bound, but it is met only a turn further on. */
  @Test
  void searchThatEndsAtABoundStartsAgainElsewhere() {
    JsonObject result = optimise("length=1.8:7", "phase(S21) = -90deg @ 75GHz").json();
    assertEquals(
        2.5 * Math.PI / BETA,
        result.getAsJsonObject("variables").get("length").getAsDouble(),
        0.03);
  }

  @Test
  void dipoleIsShortenedUntilItsGainIsThatOfAMatchedOne() {
    Programs.Outcome outcome =
        Programs.finlay(
            "optimize",
            Designs.file("dipole"),
            "--vary",
            "length=12:16",
            "--goal",
            "gain > 1.8dBi @ 10GHz",
            "--accuracy",
            "draft",
            "--solves",
            "8",
            "--out",
            folder.resolve("tuned.finlay"),
            "--json");
    // A thin one resonates at about 0.475 wavelengths, with 2.14 dBi.
    assertEquals(2.0, outcome.json().getAsJsonArray("reached").get(0).getAsDouble(), 0.2);
    assertEquals(
        14.2, outcome.json().getAsJsonObject("variables").get("length").getAsDouble(), 0.6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c=1:2 | S11 < -20dB @ 75GHz | there is no variable "c"
      a=3:2 | S11 < -20dB @ 75GHz | MAX must be above MIN
      a=2:3 | S11 < -20 @ 75GHz | write it like
      a=2:3 | phase(S21) = 3dB @ 75GHz | write it like
      edges(none)=-1:1 | S11 < -20dB @ 75GHz | there is no rectangle or polygon "none"
      a=2:3 | gain(3) > 3dBi @ 75GHz | the ports are 1 to 2
      a=2:3 | S31 < -20dB @ 75GHz | the ports are 1 to 2
      a=2:3 | S11 < -20dB @ 75 | needs a unit
      """)
  void badRangeOrGoalIsRefusedAtOnce(String range, String goal, String cause) {
    Programs.Outcome outcome = optimise(range, goal);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertEquals(0, folder.toFile().list().length);
  }
}
