package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps of a waveguide, whose phase has a closed form. */
class StudyTest {
  @TempDir Path folder;

  private Programs.Outcome study(String... variations) {
    return Programs.finlay(
        Stream.concat(
                Stream.of(
                    "study",
                    Designs.file("waveguide"),
                    "--freq",
                    "70GHz:80GHz:3",
                    "--out",
                    folder,
                    "--json"),
                Stream.of(variations).flatMap(variation -> Stream.of("--vary", variation)))
            .toArray());
  }

  @Test
  void eachRunOfAGridHasItsOwnPhaseAndNoneIsSolvedTwice() throws IOException {
    assertEquals(2, study("length=2", "a=2.8,3.2").json().get("solves").getAsInt());
    byte[] earlier = Files.readAllBytes(folder.resolve("waveguide-2.s2p"));
    JsonObject result = study("length=2:3000um:2", "a=2,8;3,2").json();
    assertEquals(2, result.get("solves").getAsInt());
    assertArrayEquals(earlier, Files.readAllBytes(folder.resolve("waveguide-2.s2p")));
    assertEquals(5, Files.readAllLines(folder.resolve("waveguide.csv")).size());
    for (JsonElement element : result.getAsJsonArray("runs")) {
      JsonObject variables = element.getAsJsonObject().getAsJsonObject("variables");
      double beta =
          Math.sqrt(
              Math.pow(2 * Math.PI * 80e9 / Solves.LIGHT_MM_PER_S, 2)
                  - Math.pow(Math.PI / variables.get("a").getAsDouble(), 2));
      Complex found =
          new Readings(
                  TouchstoneReader.read(
                      Path.of(element.getAsJsonObject().get("touchstone").getAsString())))
              .wave(2, 1, 80);
      assertEquals(
          0,
          found.minus(Complex.imaginary(-beta * variables.get("length").getAsDouble()).exp()).abs(),
          0.01);
    }
  }

  @Test
  void wholeNumbersFromZeroAreNoDecimals() {
    Programs.Outcome outcome = study("length=2", "a=0,3,4");
    assertTrue(outcome.err().contains("run 1 (length = 2, a = 0)"), outcome.err());
  }

  @Test
  void failedRunIsReportedAndTheRestGoOn() throws IOException {
    Programs.Outcome outcome = study("length=2", "a=1,3");
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("run 1 (length = 2, a = 1): it failed: port 1: its line is cut off"),
        outcome.err());
    assertTrue(
        Files.exists(folder.resolve("waveguide-2.s2p"))
            && Files.readString(folder.resolve("waveguide.csv")).contains("\"failed: port 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      c=1:2:3 | there is no variable "c"
      a=1:2 | a range is START:STOP:POINTS
      a=1:2:1000 b=1:2:1000 | 1000000 runs
      a=1mm:2GHz:3 | mixes
      a=0,5,0,6 | decimal commas
      a=1 a=2 | give each variable once
      """)
  void badVariationIsRefusedAtOnce(String variations, String cause) {
    Programs.Outcome outcome = study(variations.split(" "));
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertFalse(Files.exists(folder.resolve("cache")));
  }
}
