package org.finlay.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatteringPlotTest {
  /** A reflection of one half. */
  private static Curve half(double... hertz) {
    SmallMatrix s = new SmallMatrix(1, 1);
    s.set(0, 0, Complex.real(0.5));
    return new Curve(
        new Network(
            Arrays.stream(hertz)
                .mapToObj(f -> new Sample(f, s, List.of(Complex.real(50)), List.of(Complex.ZERO)))
                .toList()),
        0,
        0,
        "");
  }

  private static ScatteringPlot plot(Scale scale, FrequencyAxis axis, Curve curve) {
    return new ScatteringPlot("", scale, axis, List.of(curve), List.of());
  }

  private static long tinted(Picture picture) {
    return Arrays.stream(picture.image(600, 400, 1).getRGB(0, 0, 600, 400, null, 0, 600))
        .filter(colour -> (colour & 0xFF) - (colour >> 16 & 0xFF) > 20)
        .count();
  }

  @ParameterizedTest
  @CsvSource({"DB, '1,-6.0206,-12.0412,-2.49877'", "PHASE, '1,0,-30,30'"})
  void theBandHoldsEveryValueWithinTheError(Scale scale, String row) throws IOException {
    byte[] table =
        plot(scale, FrequencyAxis.AUTO, half(1e9).within(List.of(0.25))).bytes(Path.of("a.csv"));
    assertEquals(row, new String(table, StandardCharsets.UTF_8).lines().toList().get(1));
  }

  @ParameterizedTest
  @CsvSource({"DB", "PHASE", "SMITH"})
  void theBandIsShaded(Scale scale) {
    Curve curve = half(0, 1e9, 2e9);
    assertTrue(
        tinted(plot(scale, FrequencyAxis.LOG, curve.within(List.of(0.2, 0.2, 0.2))))
            > 2000 + tinted(plot(scale, FrequencyAxis.LOG, curve)));
  }

  /**
   * A click a little right of the middle lands on the geometric mean only on a logarithmic axis.
   */
  @ParameterizedTest
  @CsvSource({"AUTO, 1e8", "LOG, 1e8", "LINEAR, 1e9"})
  void aLogarithmicSweepGetsALogarithmicAxis(FrequencyAxis axis, double hertz) {
    ScatteringPlot plot = plot(Scale.DB, axis, half(1e6, 1e7, 1e8, 1e9, 1e10));
    plot.image(600, 400, 1);
    assertEquals(hertz, plot.frequencyAt(310, 200).orElseThrow());
  }
}
