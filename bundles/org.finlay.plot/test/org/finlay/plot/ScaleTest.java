package org.finlay.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;

/** A load of 100 + j50 ohms on a line of 50. */
class ScaleTest {
  private static Curve load() {
    SmallMatrix s = new SmallMatrix(1, 1);
    s.set(0, 0, new Complex(50, 50).over(new Complex(150, 50)));
    return new Curve(
        new Network(List.of(new Sample(1e9, s, List.of(Complex.real(50)), List.of(Complex.ZERO)))),
        0,
        0,
        "");
  }

  @Test
  void aReflectionReadsAsItsImpedanceAndItsStandingWave() {
    assertEquals("100.00 + j50.00 Ω", Scale.IMPEDANCE.reading(load(), 0));
    assertEquals("2.62", Scale.VSWR.reading(load(), 0));
  }

  @Test
  void zoomingKeepsThePlaceUnderThePointer() {
    ScatteringPlot plot =
        new ScatteringPlot(
            "",
            Scale.IMPEDANCE,
            FrequencyAxis.LINEAR,
            List.of(load()),
            List.of(),
            new Framing(
                Optional.of(new Framing.Span(0, 4)),
                Optional.empty(),
                Optional.of(Scale.VSWR),
                List.of()));
    plot.image(400, 300, 1);
    assertEquals(new Framing.Span(0, 2), plot.zoomed(true, 0, 0.5).orElseThrow());
    assertEquals(new Framing.Span(2, 4), plot.zoomed(true, 400, 0.5).orElseThrow());
  }
}
