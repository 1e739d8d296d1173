package org.finlay.tests;

import static org.finlay.tests.Solves.assertWithin;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.finlay.model.DesignException;
import org.finlay.results.Raster;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;
import org.junit.jupiter.api.Test;

/** The reference values are those of a separate finite-element program. */
class LineCalculatorTest {
  private static LineCalculator microstrip() {
    return new LineCalculator(
        Designs.example("wg-microstrip"),
        LineCalculator.Kind.STRIP,
        "Top",
        0,
        76.5e9,
        Progress.NONE);
  }

  @Test
  void findsTheWidthOfTheReferenceMicrostrip() {
    LineCalculator.Result result = microstrip().widthFor(57.9, LinePoint::zpiOhm, 1);
    assertWithin(0.3, 57.9, result.mode().zpiOhm());
    assertWithin(2, 0.3, result.width());
  }

  @Test
  void findsTheSlotOfTheReferenceFinlineWithOneVoltAcrossIt() {
    LineCalculator.Result result =
        new LineCalculator(
                Designs.example("finline"),
                LineCalculator.Kind.FINLINE,
                "Fin",
                0.35,
                79e9,
                Progress.NONE)
            .widthFor(146.6, LinePoint::zpvOhm, 0.2);
    assertWithin(3, 0.1, result.width());
    Raster field = result.picture().field().orElseThrow();
    int row =
        (int) ((field.window().getMaxY() - 0.827) / field.window().getHeight() * field.rows());
    double volts =
        IntStream.range(0, field.columns())
                .mapToDouble(column -> field.amplitude(row * field.columns() + column))
                .filter(Double::isFinite)
                .sum()
            * field.window().getWidth()
            * 1e-3
            / field.columns();
    assertWithin(5, 1, volts);
  }

  @Test
  void farGroundsLeaveACoplanarLineAMicrostrip() {
    assertWithin(
        2,
        57.9,
        new LineCalculator(
                Designs.example("wg-microstrip"),
                LineCalculator.Kind.COPLANAR,
                "Top",
                1.2,
                40e9,
                Progress.NONE)
            .at(0.3)
            .mode()
            .zpiOhm());
  }

  @Test
  void saysWhenNoWidthWillDo() {
    String message =
        assertThrows(
                DesignException.class, () -> microstrip().widthFor(900, LinePoint::zpiOhm, 0.01))
            .getMessage();
    assertTrue(message.startsWith("no width gives 900"), message);
  }
}
