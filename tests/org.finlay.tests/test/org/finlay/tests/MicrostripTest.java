package org.finlay.tests;

import static org.finlay.tests.Solves.assertBelow;
import static org.finlay.tests.Solves.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.finlay.layout.Flattening;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Links;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Dielectric;
import org.finlay.model.design.Dispersion;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Rectangle;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.solver.LinePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MicrostripTest {
  private static final String[] FR4 = {
    "w=0.4", "h=0.21", "er=4.4", "tand=0.02", "t=0.035", "length=20"
  };

  /** The values are those of a separate finite-element program. */
  @Test
  void hasTheReferenceMode() {
    LinePoint mode = Solves.line(Designs.example("microstrip-line"), "76.5GHz");
    assertWithin(0.5, Solves.LIGHT_MM_PER_S / 76.5e9 / Math.sqrt(1.865), mode.wavelengthMm());
    assertWithin(2, 61.6, mode.zpvOhm());
    assertWithin(2, 59.7, mode.zviOhm());
    assertWithin(2, 57.9, mode.zpiOhm());
  }

  @Test
  void carriesTheReferenceWavelengthInThreeDimensions() {
    SmallMatrix s = Solves.at(Designs.example("microstrip-line"), "76.5GHz");
    double expected = Solves.LIGHT_MM_PER_S / 76.5e9 / Math.sqrt(1.865);
    assertWithin(0.5, expected, Solves.wavelength(s.get(1, 0), 5, expected));
    assertBelow(-40, Solves.decibels(s.get(0, 0)));
  }

  /** Their formulas are for a perfect conductor, and a static field. */
  @ParameterizedTest
  @CsvSource({"0.6, 0.635, 9.8", "3, 1.6, 4.4", "0.5, 1, 2.2", "4, 0.8, 3.5"})
  void thinStripFollowsHammerstadAndJensen(double w, double h, double er) {
    double u = w / h;
    double a =
        1
            + Math.log((Math.pow(u, 4) + Math.pow(u / 52, 2)) / (Math.pow(u, 4) + 0.432)) / 49
            + Math.log(1 + Math.pow(u / 18.1, 3)) / 18.7;
    double b = 0.564 * Math.pow((er - 0.9) / (er + 3), 0.053);
    double effective = (er + 1) / 2 + (er - 1) / 2 * Math.pow(1 + 10 / u, -a * b);
    double f = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
    double ohms = 59.9585 * Math.log(f / u + Math.sqrt(1 + 4 / (u * u))) / Math.sqrt(effective);
    Design design = Designs.example("microstrip-line", "w=" + w, "h=" + h, "er=" + er, "t=0");
    Conductor perfect = DesignFactory.eINSTANCE.createConductor();
    perfect.setName("copper");
    perfect.setConductivity("1e13");
    design.getMaterials().add(perfect);
    LinePoint mode = Solves.line(design, "0.5GHz");
    assertWithin(0.5, Solves.LIGHT_MM_PER_S / 0.5e9 / Math.sqrt(effective), mode.wavelengthMm());
    assertWithin(2, ohms, mode.zpiOhm());
  }

  @Test
  void lossyLineAgreesWithItsPortFromMegahertzUp() {
    Network network = Solves.solve(Designs.example("microstrip-line", FR4), "1MHz:6GHz:25");
    for (Sample sample : network.samples()) {
      Complex expected = sample.gammas().get(0).times(-20).exp();
      assertBelow(0.01, sample.s().get(1, 0).minus(expected).abs());
      assertBelow(-40, Solves.decibels(sample.s().get(0, 0)));
    }
    Complex low = network.samples().get(0).impedances().get(0);
    Complex high = network.samples().get(24).impedances().get(0);
    assertTrue(low.im() < -1 && low.re() > high.re() + 1, "resistance shows at 1 MHz: " + low);
  }

  @Test
  void cutOutTakesOnlyItsOwnCopperAndTheWaveGoesOn() {
    Design design = Designs.example("microstrip-line", FR4);
    Rectangle nick = DesignFactory.eINSTANCE.createRectangle();
    nick.setLayer(Links.copper(design, "Top"));
    nick.setEffect(Effect.CLEAR);
    nick.setWidth("0.1");
    nick.setHeight("0.05");
    nick.setY("0.07");
    design.getItems().add(nick);
    assertEquals(20 * 0.4 - 0.1 * 0.05, Flattening.of(design).copper().get(0).getArea(), 1e-9);
    assertBelow(0.05, -Solves.decibels(Solves.at(design, "100MHz").get(1, 0)));
  }

  @Test
  void lineChangesLayerThroughAVia() {
    Design design =
        Designs.of(
            """
        <stack>
          <copper name='Top' thickness='0.035'/>
          <substrate name='Upper' thickness='0.1 + 0.2' material='RO4350B'/>
          <copper name='Ground' thickness='0' plane='true'/>
          <substrate name='Lower' thickness='0.3' material='RO4350B'/>
          <copper name='Bottom' thickness='0.035'/>
        </stack>
        <outline width='6' height='5'/>
        <path layer='Top' width='0.6' ends='round'><point x='-3' y='0'/><point x='0' y='0'/></path>
        <path layer='Bottom' width='0.6' ends='round'><point x='3' y='0'/><point x='0' y='0'/></path>
        <circle layer='Ground' diameter='0.9'/>
        <via diameter='0.3'/>
        <wavePort x='-3' layer='Top'/>
        <wavePort x='3' layer='Bottom'/>
        """);
    SmallMatrix s = Solves.at(design, "500MHz");
    assertBelow(0.05, -Solves.decibels(s.get(1, 0)));
    assertBelow(-30, Solves.decibels(s.get(0, 0)));
  }

  /**
   * Copper is copper, whatever it is joined to: a strip that a via grounds needs its edges meshed
   * like any other.
   */
  @Test
  void groundedResonatorIsAQuarterWaveLong() {
    Design design =
        Designs.of(
            """
     <dielectric name='laminate' permittivity='2.2'/>
     <stack><copper name='Top' thickness='0'/><substrate name='Core' thickness='0.1' material='laminate'/><copper name='Ground' thickness='0' plane='true'/></stack>
     <outline y='1.7' width='1.6' height='5'/><rectangle layer='Top' width='1.6' height='0.3'/>
     <rectangle layer='Top' y='2.1' width='0.3' height='3.8'/><rectangle layer='Top' y='3.95' width='1' height='0.5'/>
     <viaArray y='3.85' columns='3' rows='1' pitch='0.3' diameter='0.25'/>
     <wavePort x='-0.8' layer='Top'/><wavePort x='0.8' layer='Top'/><setup start='13 GHz' stop='17 GHz' points='81' accuracy='draft'/>
     """);
    // Its open end is 0.05 mm from the line, and its short is the vias' near edge.
    double quarter =
        Solves.LIGHT_MM_PER_S / (4 * 3.525 * Math.sqrt(1.6 + 0.6 / Math.sqrt(1 + 10 / 3.0))) / 1e9;
    Solves.assertWithin(5, quarter, Readings.of(design).peak(1));
  }

  /**
   * A causal laminate of even loss falls in permittivity by (2 / π) ε'' for each factor e of
   * frequency.
   */
  @Test
  void widebandLaminateKeepsToKramersAndKronig() {
    Design design = Designs.example("waveguide", "er=4", "tand=0.02", "a=12", "b=4", "length=2");
    Dielectric filling = (Dielectric) design.getMaterials().get(0);
    filling.setDispersion(Dispersion.WIDEBAND);
    filling.setFrequency("1 GHz");
    double permittivity =
        Solves.line(design, "10GHz").epsEff() + Math.pow(Solves.LIGHT_MM_PER_S / 10e9 / 24, 2);
    assertEquals(4 - 2 / Math.PI * 0.08 * Math.log(10), permittivity, 0.005);
  }
}
