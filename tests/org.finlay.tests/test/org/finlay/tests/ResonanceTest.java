package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.results.Resonance;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Resonances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resonances beside the closed forms of cavities. */
class ResonanceTest {
  private static final double COPPER = 5.8e7;
  private static final double MU = 4e-7 * Math.PI;

  /** A filled box of 10 by some width by 3 mm. */
  private static Design box(double width, String more) {
    return Designs.of(
        """
        <dielectric name='d' permittivity='2' lossTangent='0.0002'/>
        <stack above='metal' below='metal'><copper name='T' thickness='0.02' plane='true'/>
        <substrate name='S' thickness='3' material='d'/><copper name='B' thickness='0.02' plane='true'/></stack>
        <outline width='10' height='%s'/>%s
        <setup start='10 GHz' left='metal' right='metal' front='metal' back='metal'/>
        """
            .formatted(width, more));
  }

  private static List<Resonance> modes(Design design, double near, int count, Accuracy accuracy) {
    Resonances found =
        new Resonances(design, near, count, Options.defaults().at(accuracy), Progress.NONE);
    assertEquals(List.of(), found.warnings());
    return found.modes();
  }

  /**
   * The square one's second and third are degenerate. Each mode has its half waves along x, y and
   * z, and none along its electric field. Q is Pozar's.
   */
  @ParameterizedTest
  @CsvSource({"10, 110 120 210 220 130", "7, 110 210 120 310 101"})
  void closedCavityHasItsFirstFiveModesAndNoOthers(double width, String indices) {
    List<Resonance> modes = modes(box(width, ""), 12e9, 5, Accuracy.NORMAL);
    assertEquals(5, modes.size());
    double[] sides = {10, width, 3};
    for (int i = 0; i < 5; i++) {
      double square = 0;
      double alongField = 0;
      double sideWalls = 0;
      for (int axis = 0; axis < 3; axis++) {
        double k = (indices.charAt(4 * i + axis) - '0') * Math.PI / sides[axis];
        square += k * k;
        sideWalls += 2 * k * k / sides[axis];
        alongField += k == 0 ? sides[axis] : 0;
      }
      double hertz = Math.sqrt(square / 2) * Solves.LIGHT_MM_PER_S / (2 * Math.PI);
      double depth = 1e3 / Math.sqrt(Math.PI * hertz * MU * COPPER);
      double ofWalls = 1 / (depth * (1 / alongField + sideWalls / square));
      Solves.assertWithin(0.2, hertz, modes.get(i).hertz());
      Solves.assertWithin(3, ofWalls, modes.get(i).byCause().get("conductor"));
      Solves.assertWithin(3, 1 / (1 / ofWalls + 0.0002), modes.get(i).q());
    }
  }

  /** The reference is a multipole solution of its ring of vias. */
  @Test
  void cavityOfViasHasTheMultipoleFrequency() {
    JsonObject mode =
        Programs.finlay(
                "resonances",
                Designs.stored("solver/siw-cavity"),
                "--near",
                "24GHz",
                "--count",
                "1",
                "--json")
            .json()
            .getAsJsonArray("modes")
            .get(0)
            .getAsJsonObject();
    Solves.assertWithin(0.2, 24.05e9, mode.get("frequencyHz").getAsDouble());
    Solves.assertWithin(3, 209, mode.get("q").getAsDouble());
  }

  /** At the middle of the lowest mode, a resistance R gives Q = ωεabR / 4h. */
  @Test
  void probeGivesTheExternalQOfItsResistance() {
    Resonance mode =
        modes(
                box(
                    7,
                    "<lumpedPort layer='T' to='B' width='0.4' height='0.4' impedance='100 kohm'/>"),
                16e9,
                1,
                Accuracy.NORMAL)
            .get(0);
    Solves.assertWithin(
        3, 2 * Math.PI * mode.hertz() * 2 * 8.854e-15 * 70 * 1e5 / 12, mode.externalQ());
  }

  @Test
  void housingThatResonatesInTheBandIsWarnedOf() {
    Design design =
        Designs.of(
            """
        <dielectric name='air' permittivity='1'/>
        <stack above='metal' below='metal'><substrate name='Room' thickness='3' material='air'/><copper name='T' thickness='0.02'/>
        <substrate name='S' thickness='0.2' material='RO3003'/><copper name='B' thickness='0.02' plane='true'/></stack>
        <outline width='10' height='10'/><rectangle layer='T' width='0.6' height='0.6'/>
        <lumpedPort layer='T' to='B' width='0.3' height='0.3'/>
        <setup start='18 GHz' stop='24 GHz' left='metal' right='metal' front='metal' back='metal'/>
        """);
    Resonances found =
        new Resonances(design, 21e9, 1, Options.defaults().at(Accuracy.DRAFT), Progress.NONE);
    // A thin laminate lowers it as two capacitors in series would.
    Solves.assertWithin(
        1,
        Solves.LIGHT_MM_PER_S / Math.sqrt(200) * Math.sqrt((3.02 + 0.2 / 3) / 3.22),
        found.modes().get(0).hertz());
    assertTrue(
        found.warnings().toString().contains("the housing resonates at 20.7"),
        found.warnings().toString());
  }
}
