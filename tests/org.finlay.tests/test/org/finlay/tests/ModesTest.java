package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Design;
import org.finlay.model.design.Port;
import org.finlay.model.design.WavePort;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ports that share a face. */
class ModesTest {
  private static Design pair(String ports, String setup) {
    return Designs.of(
        """
        <dielectric name='laminate' permittivity='2.2'/>
        <stack above='metal' below='metal'>
          <substrate name='Upper' thickness='0.5' material='laminate'/><copper name='Mid' thickness='0'/><substrate name='Lower' thickness='0.5' material='laminate'/>
        </stack>
        <outline width='2' height='5'/>
        <rectangle layer='Mid' y='0.4' width='2' height='0.6'/><rectangle layer='Mid' y='-0.4' width='2' height='0.6'/>
        %s<setup start='10 GHz' left='metal' right='metal' front='metal' back='metal' %s/>
        """
            .formatted(ports, setup));
  }

  private static String modal(String... impedances) {
    return Stream.of("-1", "1")
        .map(
            x ->
                "<wavePort x='%1$s' layer='Mid' kind='pair' %2$s/><wavePort x='%1$s' layer='Mid' kind='common' %3$s/>"
                    .formatted(x, impedances[0], impedances[1]))
        .collect(Collectors.joining());
  }

  /** Cohn's exact impedance of one strip, with K(k') / K(k) by Hilberg's logarithm. */
  private static double cohn(boolean even) {
    double outer = Math.tanh(Math.PI / 2 * 0.8);
    double k = Math.tanh(Math.PI / 2 * 0.6) * (even ? outer : 1 / outer);
    double other = Math.sqrt(1 - k * k);
    double root = Math.sqrt(Math.max(k, other));
    double ratio = Math.log(2 * (1 + root) / (1 - root)) / Math.PI;
    return 30 * Math.PI / Math.sqrt(2.2) * (k > other ? 1 / ratio : ratio);
  }

  @ParameterizedTest
  @ValueSource(strings = {"symmetry='auto'", "symmetry='off'"})
  void coupledStriplinesHaveCohnsOddAndEvenModes(String setup) {
    Solves.Solved solved = Solves.withBudgets(pair(modal("", ""), setup), null);
    Sample sample = solved.network().samples().get(0);
    Solves.assertWithin(2, 2 * cohn(false), sample.impedances().get(0).re());
    Solves.assertWithin(2, cohn(true) / 2, sample.impedances().get(1).re());
    Complex delay =
        Complex.imaginary(-2 * Math.PI * 10e9 * Math.sqrt(2.2) / Solves.LIGHT_MM_PER_S * 2).exp();
    for (int mode = 0; mode < 2; mode++) {
      assertEquals(0, sample.s().get(2 + mode, mode).minus(delay).abs(), 0.01);
      assertEquals(0, sample.s().get(3 - mode, mode).abs(), 0.005);
    }
    assertEquals(List.of(), solved.warnings());
  }

  @Test
  void separatePortsOnCoupledStripsSeeBothModes() {
    Design design =
        pair("<wavePort x='-1' y='0.4' layer='Mid'/><wavePort x='-1' y='-0.4' layer='Mid'/>", "");
    Solves.Solved solved = Solves.withBudgets(design, null);
    assertEquals(List.of(), solved.warnings());
    // The wall shorts the far ends, so each mode reflects as a stub of its own impedance does.
    double stub = Math.tan(2 * Math.PI * 10e9 * Math.sqrt(2.2) / Solves.LIGHT_MM_PER_S * 2);
    double root = Math.sqrt(cohn(true) / cohn(false));
    assertEquals(
        Math.sin(Math.atan(stub * root) - Math.atan(stub / root)),
        solved.s().get(1, 0).abs(),
        0.005);
    Solves.assertWithin(
        2,
        Math.sqrt(cohn(true) * cohn(false)),
        solved.network().samples().get(0).impedances().get(0).re());
  }

  @Test
  void eachModeOfAnOversizedGuideTravelsAloneAtItsOwnSpeed() {
    Design design = Designs.example("waveguide", "length=3");
    for (String mode : List.of("2", "3")) {
      for (Port port : List.copyOf(design.getPorts().subList(0, 2))) {
        WavePort higher = (WavePort) EcoreUtil.copy(port);
        higher.setMode(mode);
        design.getPorts().add(higher);
      }
    }
    Solves.Solved solved = Solves.withBudgets(design, "105GHz");
    SmallMatrix s = solved.network().samples().get(0).s();
    double k = 2 * Math.PI * 105e9 / Solves.LIGHT_MM_PER_S;
    double[] cutOffs = {Math.PI / 3.1, 2 * Math.PI / 3.1, Math.PI / 1.55};
    for (int mode = 0; mode < 3; mode++) {
      Complex delay =
          Complex.imaginary(-3 * Math.sqrt(k * k - cutOffs[mode] * cutOffs[mode])).exp();
      assertEquals(0, s.get(2 * mode + 1, 2 * mode).minus(delay).abs(), 0.03, "mode " + mode);
    }
    assertEquals(List.of(), solved.warnings());
  }
}
