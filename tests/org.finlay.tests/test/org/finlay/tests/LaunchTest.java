package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.solver.LinePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coaxial ports and probes, and the metal that is milled into a board or fitted to it. */
class LaunchTest {
  private static final String GROUNDED =
      """
      <stack><copper name='Top' thickness='0.035'/><substrate name='Core' thickness='0.254' material='RO4350B'/>
      <copper name='Ground' thickness='0.035' plane='true'/></stack>
      """;

  private static double coaxOhms(double inner, double outer, double permittivity) {
    return 59.9585 / Math.sqrt(permittivity) * Math.log(outer / inner);
  }

  @ParameterizedTest
  @CsvSource({"0.6, 2, 2.1, 3", "0.43, 1, 1, 1.5", "1.27, 4.1, 2.05, 5"})
  void coaxHasItsTextbookImpedanceAndDelay(double inner, double outer, double er, double length) {
    Design design =
        Designs.example(
            "coax-line", "inner=" + inner, "outer=" + outer, "er=" + er, "length=" + length);
    Solves.assertWithin(0.5, coaxOhms(inner, outer, er), Solves.line(design, "15GHz").zpiOhm());
    Solves.Solved solved = Solves.withBudgets(design, "15GHz");
    double wavelength = Solves.LIGHT_MM_PER_S / 15e9 / Math.sqrt(er);
    Solves.assertWithin(
        0.5, wavelength, Solves.wavelength(solved.s().get(1, 0), length, wavelength));
    Solves.assertBelow(0.005, solved.s().get(0, 0).abs());
    assertEquals(List.of(), solved.warnings());
  }

  @Test
  void launchThroughFourLayersPassesItsPower() {
    SmallMatrix s = Solves.draft(Designs.example("coax-launch"), "12GHz").s();
    Solves.assertBelow(-15, Solves.decibels(s.get(0, 0)));
    assertEquals(0, Solves.decibels(s.get(1, 0)), 0.3);
  }

  @Test
  void steppedConnectorHasTheImpedanceOfItsRoundOne() {
    Design design =
        Designs.of(
            GROUNDED
                + """
                <outline width='5' height='5'/><rectangle layer='Top' width='5' height='0.53'/>
                <edgeLaunch x='-2.5' layer='Top' inner='0.3' outer='1' impedance='50'/><wavePort x='2.5' layer='Top' impedance='50'/>
                <setup start='5 GHz'/>
                """);
    Solves.assertWithin(2, coaxOhms(0.3, 1, 2.05), Solves.line(design, null).zpiOhm());
    SmallMatrix s = Solves.draft(design, null).s();
    Solves.assertBelow(-22, Solves.decibels(s.get(0, 0)));
    assertEquals(0, Solves.decibels(s.get(1, 0)), 0.1);
    Solves.assertBelow(0, s.get(1, 0).im());
  }

  /**
   * A short line between two probes delays as its own mode says, and a little more for the tips.
   */
  @Test
  void probesDriveACoplanarLine() {
    String line =
        """
        <stack><copper name='Top' thickness='0.005' plane='true'/><substrate name='Core' thickness='0.3' material='FR-4'/></stack>
        <outline width='3' height='1.2'/><rectangle layer='Top' width='%s' height='0.2'/><rectangle layer='Top' effect='add' width='%s' height='0.16'/>
        %s<setup start='10 GHz'/>
        """;
    LinePoint mode =
        Solves.line(
            Designs.of(
                line.formatted(
                    3, 3, "<wavePort x='-1.5' layer='Top'/><wavePort x='1.5' layer='Top'/>")),
            null);
    DoubleFunction<SmallMatrix> between =
        length ->
            Solves.draft(
                    Designs.of(
                        line.formatted(
                            length + 0.2,
                            length + 0.06,
                            "<probePort x='-%s' layer='Top' pitch='0.15'/><probePort x='%1$s' layer='Top' pitch='0.15'/>"
                                .formatted(length / 2))),
                    null)
                .s();
    SmallMatrix s = between.apply(2);
    Solves.assertWithin(
        2,
        mode.wavelengthMm(),
        Solves.wavelength(s.get(1, 0).over(between.apply(1).get(1, 0)), 1, mode.wavelengthMm()));
    Solves.assertBelow(-20, Solves.decibels(s.get(0, 0)));
  }

  /** The frequency at which a weakly driven cavity takes most power. */
  private static double resonance(Design design, String band) {
    return Solves.draft(design, band).network().samples().stream()
        .max(Comparator.comparingDouble(sample -> LowFrequencyTest.impedance(sample).re()))
        .orElseThrow()
        .hertz();
  }

  private static double boxHertz(double width, double length, double permittivity) {
    return Solves.LIGHT_MM_PER_S / 2 * Math.hypot(1 / width, 1 / length) / Math.sqrt(permittivity);
  }

  @Test
  void platedEdgeAndPlatedCutCloseACavity() {
    Design design =
        Designs.of(
            """
            <dielectric name='core' permittivity='3' lossTangent='0.002'/><stack><copper name='Top' thickness='0.02' plane='true'/>
            <substrate name='Core' thickness='0.2' material='core'/><copper name='Bottom' thickness='0.02' plane='true'/></stack>
            <outline width='8' height='5' plated='true'/><cutout x='4' width='4' height='6' plated='true'/>
            <lumpedPort x='-1' layer='Top' to='Bottom' width='0.3' height='0.3'/>
            """);
    Solves.assertWithin(0.5, boxHertz(6, 5, 3), resonance(design, "22GHz:23GHz:201"));
  }

  @Test
  void canAndMilledCavityResonateAsTheirBoxes() {
    String board =
        """
        <stack below='metal' %s><copper name='Top' thickness='0.02' plane='true'/><substrate name='Core' thickness='0.6' material='FR-4'/>
        <copper name='Bottom' thickness='0.02' plane='true'/></stack><outline width='8' height='7'/>
        <setup start='38 GHz' left='metal' right='metal' front='metal' back='metal'/>
        """;
    Design can =
        Designs.of(
            board.formatted("")
                + """
                <shield width='6' height='5' depth='1'/><circle layer='Top' x='1.5' diameter='0.3'/><circle layer='Top' x='1.5' diameter='0.1' effect='add'/>
                <probePort x='1.5' layer='Top' pitch='0.2' rotation='90'/>
                """);
    Solves.assertWithin(0.5, boxHertz(6, 5, 1), resonance(can, "38.5GHz:39.5GHz:401"));
    Design cavity =
        Designs.of(
            board.formatted("above='metal'")
                + """
                <cutout width='6.05' height='5.05' to='Bottom' plated='true'/>
                <coaxPort side='below' x='1' inner='0.1' outer='0.33'/><circle layer='Bottom' x='1' diameter='0.33'/>
                <circle layer='Bottom' x='1' diameter='0.1' effect='add'/><via x='1' diameter='0.1'/>
                """);
    Solves.assertWithin(0.5, boxHertz(6, 5, 1), resonance(cavity, "38.5GHz:39.5GHz:401"));
  }

  private static double seriesNanohenries(SmallMatrix s, double hertz) {
    Complex sum = Complex.ONE.plus(s.get(0, 0));
    return sum.times(sum).minus(s.get(1, 0).times(s.get(1, 0))).over(s.get(1, 0)).im()
        * 25
        / (2 * Math.PI * hertz)
        * 1e9;
  }

  /**
   * A longer wire adds what a round wire over a plane has for each length, μ/2π acosh(h/r), at its
   * mean height.
   */
  @Test
  void bondWireHasTheInductanceOfARoundOne() {
    DoubleUnaryOperator inductance =
        length ->
            seriesNanohenries(
                Solves.draft(
                        Designs.of(
                            """
                            <variable name='a' value='%s/2'/><stack below='metal'><copper name='Top' thickness='0.005'/><substrate name='Core' thickness='0.2' material='air'/>
                            <copper name='Ground' thickness='0.005' plane='true'/></stack><outline width='4' height='2'/>
                            <rectangle layer='Top' x='-a' width='0.1' height='0.1'/><rectangle layer='Top' x='a' width='0.1' height='0.1'/>
                            <bondWire from='Top' rise='0.1'><point x='-a' y='0'/><point x='a' y='0'/></bondWire>
                            <lumpedPort x='-a' layer='Top' to='Ground' width='0.1' height='0.1'/><lumpedPort x='a' layer='Top' to='Ground' width='0.1' height='0.1'/>
                            """
                                .formatted(length)),
                        "5GHz")
                    .s(),
                5e9);
    Solves.assertWithin(
        5,
        0.2 * Math.log(2 * 0.28 / 0.0125),
        inductance.applyAsDouble(2) - inductance.applyAsDouble(1));
  }

  /** Its stub of 1.7 mm is a quarter of a wave near 15 GHz, with its pad. */
  @Test
  void backDrillTakesAViasNotchAway() {
    Function<String, Double> worst =
        drill ->
            DoubleStream.of(
                    Solves.draft(
                            Designs.of(
                                """
                                <stack><copper name='L1' thickness='0.02'/><substrate name='A' thickness='0.2' material='RO3003'/><copper name='L2' thickness='0.02' plane='true'/>
                                <substrate name='B' thickness='0.2' material='RO3003'/><copper name='L3' thickness='0.02'/><substrate name='C' thickness='0.2' material='RO3003'/>
                                <copper name='L4' thickness='0.02' plane='true'/><substrate name='D' thickness='1.7' material='RO3003'/><copper name='L5' thickness='0.02' plane='true'/>
                                <padstack name='v' drill='0.25' pad='0.45' antipad='0.9'>%s</padstack></stack><outline width='3' height='2'/>
                                <rectangle layer='L1' x='-0.75' width='1.5' height='0.45'/><rectangle layer='L3' x='0.75' width='1.5' height='0.22'/><via padstack='v'/>
                                <wavePort x='-1.5' layer='L1' impedance='50'/><wavePort x='1.5' layer='L3' impedance='50'/>
                                <setup start='17 GHz' stop='25 GHz' points='17' front='metal' back='metal' left='metal' right='metal'/>
                                """
                                    .formatted(drill)),
                            null)
                        .network()
                        .decibels(1, 0))
                .min()
                .orElseThrow();
    Solves.assertBelow(-15, worst.apply(""));
    assertEquals(
        0, worst.apply("<backDrill side='below' to='L3' diameter='0.5' stub='0.1'/>"), 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <coaxPort side='below' inner='0.5' outer='1.6'/> | is shorted
          <coaxPort side='above' y='1.5' inner='0.3' outer='0.9'/> | neither copper nor a via
          <coaxPort side='above' inner='0.5' outer='0.5'/> | at least 1.2 times
          <edgeLaunch x='-2.5' y='1.5' layer='Top' inner='0.3' outer='1'/> | no copper under its pin
          <edgeLaunch x='-2.5' layer='Top' inner='0.12' outer='0.4'/> | also touches its legs
          <probePort layer='Top' pitch='0.5'/> | its ground tip at
          <cutout width='1' height='1' y='1.5' depth='0.5'/> | its floor must lie inside the board
          <shield width='2' height='2' depth='1'><notch width='1' height='0.3'/></shield> | must lie on a wall
          """)
  void badInputNamesItsCause(String item, String cause) {
    Design design =
        Designs.of(
            GROUNDED
                + "<outline width='5' height='5'/><rectangle layer='Top' width='5' height='0.53'/>"
                + item);
    String message =
        assertThrows(DesignException.class, () -> Solves.solve(design, "5GHz")).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
