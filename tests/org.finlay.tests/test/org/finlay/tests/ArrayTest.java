package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.finlay.analysis.Source;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two short dipoles along x, half a wave apart in y. They hardly scatter, so the array factor and
 * the mutual resistance, -1.5 / π² of their own, give their beams.
 */
class ArrayTest {
  private static final double MUTUAL = -1.5 / (Math.PI * Math.PI);

  @TempDir static Path folder;

  private static SmallMatrix s;

  @BeforeAll
  static void solveOnce() throws IOException {
    assertTrue(pattern("--touchstone", folder.resolve("pair.s2p")).json().has("unknowns"));
    s = Source.read(folder.resolve("pair.s2p"), warning -> {}).network().samples().get(0).s();
    // A quadrature hybrid from the ports 1 and 2 to 3 and 4, which passes half of the power.
    Files.writeString(
        folder.resolve("hybrid.s4p"),
        """
        # GHz S RI R 73
        10 0 0 0 0 0.5 0 0 -0.5
        0 0 0 0 0 -0.5 0.5 0
        0.5 0 0 -0.5 0 0 0 0
        0 -0.5 0.5 0 0 0 0 0
        """);
    // A bare junction of three lines, whose outputs are neither matched nor isolated.
    Files.writeString(
        folder.resolve("tee.s3p"),
        """
        # GHz S RI R 50
        10 -0.333333333 0 0.666666667 0 0.666666667 0
        0.666666667 0 -0.333333333 0 0.666666667 0
        0.666666667 0 0.666666667 0 -0.333333333 0
        """);
  }

  private static Programs.Outcome pattern(Object... more) {
    return Programs.finlay(
        Stream.concat(
                Stream.of(
                    "pattern",
                    Designs.file("arrays/dipole-pair"),
                    "--set",
                    "length=3",
                    "--set",
                    "spacing=14.99",
                    "--accuracy",
                    "draft",
                    "--cache",
                    folder.resolve("cache"),
                    "--json"),
                Stream.of(more))
            .toArray());
  }

  private static JsonObject beam(int index, Object... more) {
    JsonObject all = pattern(more).json();
    assertFalse(all.has("unknowns"), "it was solved again");
    return all.getAsJsonArray("points").get(index).getAsJsonObject();
  }

  private static double number(JsonObject beam, String key) {
    return beam.get(key).getAsDouble();
  }

  private static double decibels(double power) {
    return 10 * Math.log10(power);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "-90, 1", "180, 0.5"})
  void weightsGiveTheArrayFactorAndTheActiveReflection(double degrees, double size) {
    JsonObject beam = beam(0, "--phases", "0," + degrees, "--amplitudes", "1," + size);
    Complex second = Complex.imaginary(Math.toRadians(degrees)).exp().times(size);
    assertEquals(
        decibels(1.5 * Math.pow(1 + size, 2) / (1 + size * size + 2 * MUTUAL * second.re())),
        number(beam, "directivityDbi"),
        0.1);
    assertEquals(
        2 * decibels(s.get(1, 1).plus(s.get(1, 0).over(second)).abs()),
        beam.getAsJsonArray("activeReflectionsDb").get(1).getAsDouble(),
        1e-6);
  }

  /** A step of -90° in half a wave points 30° toward the later element, and 150° is as strong. */
  @Test
  void hybridSteersToEachSideAndCostsItsLoss() {
    JsonObject typed = beam(0, "--phases", "0,-90");
    for (int input = 0; input < 2; input++) {
      JsonObject beam = beam(input, "--feed", folder.resolve("hybrid.s4p"));
      assertEquals(
          0.5 - input,
          Math.sin(Math.toRadians(number(beam, "thetaDeg")))
              * Math.sin(Math.toRadians(number(beam, "phiDeg"))),
          0.03);
      assertEquals(
          number(typed, "realizedGainDbi") - decibels(2), number(beam, "realizedGainDbi"), 0.02);
    }
  }

  /** The junction's input sees the two active impedances in parallel. */
  @Test
  void echoesBetweenTheFeedAndTheAntennaCount() {
    Complex active = s.get(0, 0).plus(s.get(0, 1));
    Complex ohms = Complex.ONE.plus(active).over(Complex.ONE.minus(active)).times(73 / 2.0);
    double returned =
        Math.pow(ohms.minus(Complex.real(50)).over(ohms.plus(Complex.real(50))).abs(), 2);
    JsonObject beam = beam(0, "--feed", folder.resolve("tee.s3p"));
    Solves.assertWithin(0.1, decibels(returned), number(beam, "inputReflectionDb"));
    Solves.assertWithin(
        3, 1 - returned, number(beam, "totalEfficiency") / number(beam, "efficiency"));
  }

  @Test
  void otherSizesAreNotTakenFromTheCacheAndDryRunSolvesNothing() {
    JsonObject forecast = pattern("--dry-run", "--memory", "1M").json();
    assertFalse(forecast.get("fits").getAsBoolean());
    assertFalse(forecast.has("points"));
    Programs.Outcome refused = pattern("--set", "w=0.25", "--memory", "1M");
    assertEquals(3, refused.status(), refused.err());
    assertTrue(refused.err().contains("may use 1 MB"), refused.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --phases 0,0,0 | must be 2 numbers
          --amplitudes 0,0 | not all 0
          --phases 0,0 --port 1 | give only one of
          --inputs 1 | need --feed
          --feed pair.s2p | a feed needs an input
          --feed hybrid.s4p --outputs 2-4 | as many ports as the antenna has
          --feed hybrid.s4p --inputs 3 | names a port that feeds the antenna
          --feed hybrid.s4p --freq 11GHz | lies outside its data
          --feed hybrid.s4p --sphere | shows one beam
          --touchstone pair.s3p | must end in .s2p
          """)
  void badInputNamesItsCause(String options, String cause) {
    Programs.Outcome outcome =
        pattern(
            Stream.of(options.split(" "))
                .map(word -> word.matches(".*\\.s.p") ? folder.resolve(word) : word)
                .toArray());
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
