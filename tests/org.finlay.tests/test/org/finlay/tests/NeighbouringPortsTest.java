package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.design.Symmetry;
import org.finlay.solver.LinePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports that share a side of the board, and grounds that are no plane. */
class NeighbouringPortsTest {
  private static SmallMatrix solve(String board, String... assignments) {
    return Solves.draft(Designs.board("solver/" + board, assignments), null).s();
  }

  private static double through(SmallMatrix s) {
    return Solves.decibels(s.get(1, 0));
  }

  @Test
  void twoDistantLinesLoseWhatOneDoes() {
    Solves.Solved two = Solves.draft(Designs.board("solver/two-lines"), null);
    double one = through(solve("one-line"));
    assertEquals(-0.022, one, 0.005);
    assertEquals(one, through(two.s()), 0.005);
    assertEquals(one, Solves.decibels(two.s().get(3, 2)), 0.005);
    Solves.assertBelow(1e-3, two.budgets().get(0).leakage());
  }

  /** A uniform pair is its even and its odd line, each of which has a closed form for S. */
  @ParameterizedTest
  @ValueSource(strings = {"0.1", "0.77", "1.5", "2.5"})
  void coupledStripsGiveTheWavesOfTheirEvenAndOddModes(String gap) {
    SmallMatrix odd = modal("pair", 100, gap);
    SmallMatrix even = modal("common", 25, gap);
    for (Symmetry symmetry : Symmetry.values()) {
      Design design = Designs.board("solver/close-pair", "g=" + gap);
      design.getSetups().get(0).setSymmetry(symmetry);
      SmallMatrix s = Solves.draft(design, null).s();
      for (int port = 0; port < 4; port++) {
        Complex wanted =
            even.get(port % 2, 0).plus(odd.get(port % 2, 0).times(port < 2 ? 1 : -1)).times(0.5);
        // The strips are a quarter of a wave long, so they reflect the whole error of their
        // impedance.
        assertEquals(
            0,
            s.get(port, 0).minus(wanted).abs(),
            port == 0 ? 0.015 : 0.005,
            symmetry + ", port " + (port + 1));
      }
      Solves.assertBelow(0.015, 1 - Math.pow(Vectors.norm(s.column(0)), 2));
    }
  }

  @Test
  void thePortsWidthChangesNothing() {
    for (String width : List.of("1.8", "3", "6")) {
      assertEquals(-0.036, through(solve("port-width", "pw=" + width)), 0.01, width);
    }
  }

  @Test
  void dividerWithCloseOutputsLosesLittle() {
    SmallMatrix s = solve("close-outputs");
    assertEquals(0, s.get(1, 0).minus(s.get(2, 0)).abs(), 1e-9);
    Solves.assertBelow(0.04, 1 - Math.pow(Vectors.norm(s.column(0)), 2));
    assertEquals(-3.1, through(s), 0.1);
  }

  @Test
  void wilkinsonDividerIsBalanced() {
    SmallMatrix s = Solves.solve(Designs.board("speed/wilkinson"), "10GHz").samples().get(0).s();
    assertEquals(0, s.get(1, 0).minus(s.get(2, 0)).abs(), 1e-9);
    assertEquals(-3.1, through(s), 0.15);
    Solves.assertBelow(-15, Solves.decibels(s.get(2, 1)));
  }

  @Test
  void filterWithPointSymmetryReflectsAlikeAtBothEnds() {
    SmallMatrix s = Solves.draft(Designs.board("speed/edge-coupled"), "9.5GHz").s();
    assertEquals(0, s.get(0, 0).minus(s.get(1, 1)).abs(), 1e-9);
  }

  /** The impedances are those of 2-D finite differences. */
  @Test
  void groundMayBeCoplanar() {
    Solves.assertWithin(
        1, 49.5, Solves.line(Designs.board("solver/coplanar-unbacked"), null).zpiOhm());
    Solves.assertBelow(-35, Solves.decibels(solve("coplanar-unbacked").get(0, 0)));
    Solves.assertBelow(-35, Solves.decibels(solve("coplanar-narrow-grounds").get(0, 0)));
  }

  /** 100 Ω in series between 50 Ω ports passes half the voltage, and reflects half. */
  @Test
  void resistorMayLieAtAnAngle() {
    SmallMatrix s = solve("r-45");
    assertEquals(0.5, s.get(1, 0).abs(), 0.01);
    assertEquals(0.5, s.get(0, 0).abs(), 0.01);
  }

  @Test
  void viaThatShortsBothPortsIsNamed() {
    List<Problem> warnings =
        Solves.withBudgets(Designs.board("solver/via-on-plane"), null).warnings();
    assertTrue(
        warnings.get(0).toString().contains("shorts the ports' lines to the plane Mid"),
        warnings::toString);
  }

  @Test
  void portThatIsShortedAndPassesNothingIsNamed() {
    Design design =
        Designs.of(
            """
        <stack below='metal'><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.2' material='RO3003'/>
        <copper name='Ground' thickness='0.018' plane='true'/></stack><outline width='3' height='2'/>
        <rectangle layer='Top' width='3' height='0.4'/><via diameter='0.35'/>
        <wavePort x='-1.5' layer='Top' impedance='50'/><wavePort x='1.5' layer='Top' impedance='50'/>
        <setup start='100 MHz' accuracy='draft'/>
        """);
    List<Problem> warnings = Solves.withBudgets(design, null).warnings();
    assertEquals(2, warnings.size(), warnings::toString);
    assertTrue(
        warnings.toString().contains("shorted to its ground on Ground by the via at"),
        warnings::toString);
  }

  /** The close pair's even or odd line between two resistances, from its own γ and impedance. */
  private static SmallMatrix modal(String kind, double ohms, String gap) {
    Design design =
        Designs.of(
            """
        <variable name='g' value='%s'/><dielectric name='d' permittivity='3' lossTangent='0.001'/>
        <stack><copper name='Top' thickness='18 um'/><substrate name='Core' thickness='0.254' material='d'/>
        <copper name='Gnd' thickness='18 um' plane='true'/></stack><outline width='4.8' height='8'/>
        <rectangle layer='Top' y='(0.55+g)/2' width='4.8' height='0.55'/><rectangle layer='Top' y='-(0.55+g)/2' width='4.8' height='0.55'/>
        <wavePort x='-2.4' layer='Top' kind='%2$s'/><wavePort x='2.4' layer='Top' kind='%2$s'/><setup start='10 GHz'/>
        """
                .formatted(gap, kind));
    LinePoint line = Solves.line(design, null);
    Complex delay =
        new Complex(
                -0.48 * line.lossDbPerCm() / Solves.DECIBELS_PER_NEPER,
                -2 * Math.PI * 4.8 / line.wavelengthMm())
            .exp();
    double mismatch = (line.zpiOhm() - ohms) / (line.zpiOhm() + ohms);
    Complex echoes = Complex.ONE.minus(delay.times(delay).times(mismatch * mismatch));
    SmallMatrix s = new SmallMatrix(2, 1);
    s.set(0, 0, Complex.ONE.minus(delay.times(delay)).times(mismatch).over(echoes));
    s.set(1, 0, delay.times(1 - mismatch * mismatch).over(echoes));
    return s;
  }
}
