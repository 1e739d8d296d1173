package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.results.RadiationPattern.Direction;
import org.finlay.results.RadiationPattern.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Far fields against those of the textbooks. */
class RadiationTest {
  private static final double WAVELENGTH = 30;

  /**
   * A strip along x from 0, fed at a gap in its middle, on a board whose left side is at some x.
   */
  private static Design strip(
      double length, double left, double front, String cover, String walls) {
    return Designs.of(
        """
        <stack %s><copper name='Top' thickness='0.3'/><substrate name='Air' thickness='%s' material='air'/></stack>
        <outline><point x='%3$s' y='%4$s'/><point x='%5$s' y='%4$s'/><point x='%5$s' y='1'/><point x='%3$s' y='1'/></outline>
        <rectangle layer='Top' x='%6$s/2' width='%6$s' height='0.3'/>
        <rectangle layer='Top' x='%6$s/2' width='0.3' height='0.3' effect='clear'/>
        <lumpedPort layer='Top' x='%6$s/2' width='0.3' height='0.3'/>
        <setup start='%7$s Hz' radiation='true' %8$s/>
        """
            .formatted(
                cover,
                cover.isEmpty() ? 1 : WAVELENGTH / 4 - 0.15,
                left,
                front,
                length + 1,
                length,
                Solves.LIGHT_MM_PER_S / WAVELENGTH,
                walls));
  }

  private static Antennas.Solved solve(Design design) {
    return Antennas.solve(design, null, Accuracy.DRAFT);
  }

  /**
   * Of a short dipole and its image half a wave beside it, in dBi over the whole sphere. Their
   * mutual resistance is -1.5 / π² of their own.
   */
  private static double pair(int sign) {
    return 10 * Math.log10(3 / (1 - sign * 1.5 / (Math.PI * Math.PI)));
  }

  @Test
  void shortDipoleHasItsDirectivityAndItsSine() {
    Antennas.Solved dipole = solve(strip(1.5, -1, -1, "", ""));
    assertEquals(1.76, dipole.directivity(), 0.15);
    double[] cut = dipole.pattern().cut(0, Part.THETA);
    for (int theta = -70; theta <= 70; theta += 10) {
      assertEquals(
          20 * Math.log10(Math.cos(Math.toRadians(theta))),
          cut[180 + theta] - cut[180],
          0.15,
          "at " + theta);
    }
    Solves.assertBelow(cut[180] - 35, dipole.pattern().gain(new Direction(30, 0), Part.PHI));
  }

  @Test
  void halfWaveDipoleHasItsDirectivityAndItsMeanGainIsItsEfficiency(@TempDir Path folder)
      throws IOException {
    Path table = folder.resolve("sphere.csv");
    JsonObject point =
        Programs.finlay(
                "pattern",
                Designs.file("dipole").toString(),
                "--accuracy",
                "draft",
                "--sphere",
                "--out",
                table.toString(),
                "--json")
            .json()
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    assertEquals(2.15, point.get("directivityDbi").getAsDouble(), 0.15);
    assertEquals(
        78,
        point.getAsJsonArray("cuts").get(0).getAsJsonObject().get("beamwidthDeg").getAsDouble(),
        2);
    double mean =
        Files.readAllLines(table).stream()
                .skip(1)
                .map(row -> row.split(","))
                .filter(row -> !row[1].equals("360"))
                .mapToDouble(
                    row ->
                        Math.pow(10, Double.parseDouble(row[2]) / 10)
                            * Math.sin(Math.toRadians(Double.parseDouble(row[0]))))
                .sum()
            * Math.pow(Math.toRadians(1), 2)
            / (4 * Math.PI);
    assertEquals(point.get("efficiency").getAsDouble(), mean, 1e-3);
  }

  @Test
  void groundPlaneDoublesThePairAndHidesWhatIsBelow() {
    Antennas.Solved dipole = solve(strip(1.5, -1, -1, "below='metal'", ""));
    assertEquals(pair(-1) + 10 * Math.log10(2), dipole.directivity(), 0.15);
    Solves.assertBelow(-90, dipole.pattern().directivity(new Direction(120, 90)));
  }

  @ParameterizedTest
  @CsvSource({"electric, -1, 90", "magnetic, 1, 0"})
  void planeOfSymmetryAddsTheImage(String wall, int sign, int theta) {
    Antennas.Solved dipole = solve(strip(1.5, -1, -WAVELENGTH / 4, "", "front='" + wall + "'"));
    for (int phi : new int[] {90, 270}) {
      assertEquals(pair(sign), dipole.pattern().directivity(new Direction(theta, phi)), 0.15);
    }
  }

  /** A feed line would radiate too, which the formula leaves out. */
  @Test
  void probedPatchRadiatesWhatItTakesInWithTheDirectivityOfItsCurrent() {
    Antennas.Solved patch = solve(Antennas.probedPatch());
    assertEquals(Antennas.probedDirectivity(), patch.directivity(), 0.2);
    Solves.assertWithin(1, 1, patch.accounted());
  }

  /** It is solved as one half, over a band. */
  @Test
  void patchResonatesWhereItsFormulaSaysAndItsPowerAddsUp() {
    Design design = Designs.example("patch-antenna", "board=10");
    design.getStack().setBelow(Cover.METAL);
    Antennas.Solved patch = Antennas.solve(design, "23GHz:25GHz:41", Accuracy.DRAFT);
    Solves.assertWithin(
        2, Antennas.patchResonance(4.9, 4.1, 0.254, 2.2), new Readings(patch.network()).dip(0));
    assertEquals(
        patch.budget().missing(),
        patch.budget().conductor() + patch.budget().dielectric() + patch.budget().leakage(),
        0.01);
    Solves.assertWithin(1, 1, patch.accounted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dipole | --port | 2 | names port 2, but the ports are 1 to 1
          dipole | --phi | 22.5 | must be whole degrees
          finline-bilateral | --port | 1 | there is no far field between two walls
          """)
  void badInputNamesItsCause(String example, String option, String value, String cause) {
    Programs.Outcome outcome =
        Programs.finlay(
            "pattern", Designs.file(example).toString(), "--accuracy", "draft", option, value);
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
