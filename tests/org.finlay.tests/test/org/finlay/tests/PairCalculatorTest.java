package org.finlay.tests;

import static org.finlay.tests.Solves.assertWithin;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.finlay.model.DesignException;
import org.finlay.solver.LinePoint;
import org.finlay.solver.PairCalculator;
import org.finlay.solver.PairCalculator.Impedances;
import org.finlay.solver.Progress;
import org.junit.jupiter.api.Test;

/** Against Cohn's exact impedances of two thin strips midway between planes 1 mm apart. */
class PairCalculatorTest {
  private static final PairCalculator STRIPLINE =
      new PairCalculator(
          Designs.of(
              """
              <dielectric name='laminate' permittivity='2.2'/>
              <stack above='metal' below='metal'>
                <copper name='Top' thickness='0.018' plane='true'/><substrate name='Upper' thickness='0.5' material='laminate'/>
                <copper name='Line' thickness='0.001'/><substrate name='Lower' thickness='0.499' material='laminate'/>
                <copper name='Bottom' thickness='0.018' plane='true'/>
              </stack>
              <outline width='1' height='1'/>
              """),
          "Line",
          20e9,
          Progress.NONE);

  private static Impedances cohn(double width, double gap) {
    double near = Math.tanh(Math.PI / 2 * width);
    double far = Math.tanh(Math.PI / 2 * (width + gap));
    return new Impedances(ohms(near * far), ohms(near / far));
  }

  /** K(k') / K(k) is the ratio of two arithmetic-geometric means. */
  private static double ohms(double modulus) {
    return 376.73
        / 4
        / Math.sqrt(2.2)
        * mean(1, Math.sqrt(1 - modulus * modulus))
        / mean(1, modulus);
  }

  private static double mean(double one, double other) {
    return Math.abs(one - other) < 1e-12 ? one : mean((one + other) / 2, Math.sqrt(one * other));
  }

  @Test
  void coupledStriplineHasCohnsImpedances() {
    PairCalculator.Result pair = STRIPLINE.at(0.6, 0.2);
    assertWithin(1, cohn(0.6, 0.2).even(), pair.even().zpiOhm());
    assertWithin(1, cohn(0.6, 0.2).odd(), pair.odd().zpiOhm());
  }

  @Test
  void findsTheWidthAndTheGapThatCohnsImpedancesCameFrom() {
    PairCalculator.Result pair = STRIPLINE.sizesFor(cohn(0.8, 0.3), LinePoint::zpiOhm, 0.4, 0.1);
    assertWithin(2, 0.8, pair.width());
    assertWithin(2, 0.3, pair.gap());
  }

  @Test
  void saysWhenNoPairWillDo() {
    assertTrue(refusal(40, 60).contains("even impedance must be above its odd"));
    assertTrue(refusal(200, 5).startsWith("no pair gives 200 and 5 Ω"));
  }

  private static String refusal(double even, double odd) {
    return assertThrows(
            DesignException.class,
            () -> STRIPLINE.sizesFor(new Impedances(even, odd), LinePoint::zpiOhm, 0.2, 0.005))
        .getMessage();
  }
}
