package org.finlay.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequenciesTest {
  @ParameterizedTest
  @ValueSource(strings = {"0Hz:40GHz:5", "0:40GHz:5", "-0Hz : 40 GHz : 5 : Linear"})
  void aLinearSweepMayStartAtZero(String text) {
    assertArrayEquals(new double[] {0, 10e9, 20e9, 30e9, 40e9}, Frequencies.parse(text).hertz());
  }

  @Test
  void aLogarithmicSweepHitsEveryDecadeExactly() {
    double[] hertz = Frequencies.parse("1MHz:10GHz:41:log").hertz();
    assertArrayEquals(
        new double[] {1e6, 1e7, 1e8, 1e9, 1e10},
        IntStream.rangeClosed(0, 4).mapToDouble(decade -> hertz[10 * decade]).toArray());
    for (int i = 1; i < hertz.length; i++) {
      assertEquals(Math.pow(10, 0.1), hertz[i] / hertz[i - 1], 1e-10);
    }
  }

  @Test
  void aBandOfNoWidthIsOnePoint() {
    assertEquals(Frequencies.single(5e9), Frequencies.parse("5GHz:5GHz:11:log"));
  }

  @ParameterizedTest
  @CsvSource({
    "0Hz:1GHz:11:log, cannot start at 0 Hz",
    "1MHz:1GHz:11:octave, must be linear or log",
    "1MHz:1GHz, must be like",
    "-1MHz:1GHz:3, must be at least 0",
    "2GHz:1GHz:3:log, must be above start",
    "1:2GHz:3, needs a unit",
    "1Hz:5Hz:100, too close together",
    "1GHz:2GHz:1, at least 2 points"
  })
  void aFaultySweepIsRefusedWithItsCause(String text, String cause) {
    String message =
        assertThrows(DesignException.class, () -> Frequencies.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
