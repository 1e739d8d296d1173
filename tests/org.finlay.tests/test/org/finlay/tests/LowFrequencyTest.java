package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resistance and inductance from 0 Hz through the skin effect. */
class LowFrequencyTest {
  private static final double COPPER_SIEMENS_PER_MM = 5.8e4;

  /** Of a short line between two ports, or at a single port. */
  static Complex impedance(Sample sample) {
    SmallMatrix identity = SmallMatrix.identity(sample.s().rows());
    return sample
        .impedances()
        .get(0)
        .over(identity.plus(sample.s()).solve(identity.minus(sample.s())).get(0, 0));
  }

  private static double nanohenries(Sample sample) {
    return 1e9 * impedance(sample).im() / (2 * Math.PI * sample.hertz());
  }

  /** The ground plane, which is over 40 times as wide, adds a little. */
  @Test
  void thinLineHasTheResistanceOfItsSquares() {
    double ohms = 5 / (COPPER_SIEMENS_PER_MM * 0.1 * 0.005);
    List<Sample> samples =
        Solves.draft(Designs.board("solver/thin-line-1mhz", "L=5"), "0Hz:1MHz:2")
            .network()
            .samples();
    Solves.assertWithin(1, ohms, impedance(samples.get(0)).re());
    assertEquals(0, samples.get(0).s().get(0, 0).im());
    assertEquals(0.181, impedance(samples.get(1)).re(), 0.009);
    assertEquals(3.5, nanohenries(samples.get(1)), 0.7);
  }

  @Test
  void sweepFromZeroToMicrowavesStartsAtThatResistance() {
    Sample direct =
        Solves.draft(Designs.board("solver/thin-line-1mhz", "L=5"), "0Hz:40GHz:2")
            .network()
            .samples()
            .get(0);
    Solves.assertWithin(1, 5 / (COPPER_SIEMENS_PER_MM * 0.1 * 0.005), impedance(direct).re());
  }

  @Test
  void inductanceStandsStillBelowTheEddyCurrents() {
    List<Sample> samples =
        Solves.draft(Designs.board("solver/thin-line-1mhz", "L=5"), "1Hz:1kHz:4:log")
            .network()
            .samples();
    samples.forEach(
        sample -> Solves.assertWithin(0.5, nanohenries(samples.get(3)), nanohenries(sample)));
  }

  /** The lid and the floor, each 4 mm wide, share the return. */
  @Test
  void boxedLineGivesNoWarning() {
    Network network = Solves.draft(Designs.board("solver/boxed-line-1mhz"), null).network();
    assertEquals(
        50 / (COPPER_SIEMENS_PER_MM * 0.1 * 0.005) + 0.03,
        impedance(network.samples().get(0)).re(),
        0.03);
  }

  /** Each of the four corners counts as 0.56 of a square. */
  @Test
  void narrowLoopHasTheResistanceOfItsSquares() {
    double squares = (4 * 3.925 - 0.1) / 0.075 + 4 * 0.56;
    Sample sample =
        Solves.draft(Designs.board("solver/narrow-loop"), null).network().samples().get(0);
    Solves.assertWithin(1, squares / (COPPER_SIEMENS_PER_MM * 0.035), impedance(sample).re());
  }

  /** Narrow and thick, wide and thin, and ordinary strips, in an open box and in a closed one. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.035, 0.15, open",
    "0.06, 0.07, 0.1, magnetic",
    "0.5, 0.005, 0.1, open",
    "0.4, 0.018, 0.2, magnetic"
  })
  void pairOfStripsFollowsItsFilamentsThroughTheSkinEffect(
      double width, double thickness, double gap, String sides) {
    Design design =
        Designs.of(
            """
        <variable name='w' value='%s'/><variable name='g' value='%s'/>
        <stack><substrate name='Over' thickness='2' material='air'/><copper name='Top' thickness='%s'/><substrate name='Under' thickness='2' material='air'/></stack>
        <outline width='1' height='16'/>
        <rectangle layer='Top' y='(w+g)/2' width='1' height='w'/><rectangle layer='Top' y='-(w+g)/2' width='1' height='w'/>
        <wavePort x='-0.5' layer='Top' kind='pair'/><wavePort x='0.5' layer='Top' kind='pair'/>
        <setup start='1 GHz' front='%4$s' back='%4$s'/>
        """
                .formatted(width, gap, thickness, sides));
    Filaments filaments = new Filaments(width, thickness, gap, COPPER_SIEMENS_PER_MM);
    for (Sample sample : Solves.solve(design, "100kHz:1GHz:13:log").samples()) {
      Complex wanted = filaments.impedance(sample.hertz());
      Complex found = sample.s().get(1, 0).log().times(-1).times(sample.impedances().get(0));
      // Inside the copper the field is solved; above that, its corners are only allowed for.
      boolean isPenetrated =
          thickness
              < 4 / Math.sqrt(Math.PI * sample.hertz() * 4e-10 * Math.PI * COPPER_SIEMENS_PER_MM);
      Solves.assertWithin(isPenetrated ? 1.5 : 10, wanted.re(), found.re());
      Solves.assertWithin(3, wanted.im(), found.im());
    }
  }

  /**
   * With nothing but copper between them, three ports of 50 Ω each see the other two in parallel.
   */
  @Test
  void dividerIsAJunctionAtZeroHertz() {
    SmallMatrix s = Solves.draft(Designs.board("solver/close-outputs"), "0Hz").s();
    assertEquals(-1 / 3.0, s.get(0, 0).re(), 1e-3);
    assertEquals(2 / 3.0, s.get(1, 0).re(), 1e-3);
  }

  @Test
  void seriesCapacitorBlocksDirectCurrent() {
    Design design =
        Designs.of(
            """
        <stack below='metal'><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.2' material='RO3003'/>
        <copper name='Ground' thickness='0.018' plane='true'/></stack><outline width='3' height='2'/>
        <rectangle layer='Top' width='3' height='0.4'/><rectangle layer='Top' width='0.4' height='1' effect='clear'/>
        <lumpedElement layer='Top' width='0.4' height='0.4' capacitance='10 nF'/>
        <wavePort x='-1.5' layer='Top' impedance='50'/><wavePort x='1.5' layer='Top' impedance='50'/>
        <setup start='0 Hz' stop='1 MHz' points='3' front='metal' back='metal'/>
        """);
    for (Sample sample : Solves.draft(design, null).network().samples()) {
      Complex load = Complex.imaginary(2 * Math.PI * sample.hertz() * 10e-9 * 100);
      assertEquals(0, sample.s().get(1, 0).minus(load.over(load.plus(Complex.ONE))).abs(), 1e-3);
    }
  }
}
