package org.finlay.touchstone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static NetworkFile read(String text) {
    return NetworkFile.read(InputFile.of("a.csv", text.replace("~", "\r\n")));
  }

  /** Each has S21 = 0.1j at 1.5 GHz, and a second point at 2 GHz. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Freq (MHz),re(S21),im(S21)~1500,0,0.1~2000,1,0",
        "!CSV A.01.01~!Source: a, b~~BEGIN CH1_DATA~Freq(Hz),S21(DB),S21(DEG)~1.5E9,-20,90~2E9,0,0~END",
        "# Version 1.00~#~freq[Hz];re:Trc1_S21;im:Trc1_S21;~1500000000;0;0,1;~2000000000;1;0;",
        "\"Freq [GHz]\",\"mag(S(2,1)) []\",\"ang_rad(S(2,1)) [rad]\"~2,1,0~1.5,0.1,1.5707963268",
        "S21, by frequency~sep=;~Frequenz in MHz;S21 Betrag (dB);Phase (°)~;;~1.500,0;−20;90~2.000;0,00;0",
        "\uFEFFGHz,\"S21 (a, b) real\",\"S21 (a, b) imaginary\"~\"1,5\",0,\"0,1\"~2,1,0",
        "f\tS21\tS21~kHz\tdB\tdeg~1,500,000\t-20.0\t90~2,000,000\t0\t0",
        "# Frequency (GHz)  ReS21  ImS21~  1.5  0  .1~  2  1  0",
        "FREQUENCY,|S21|,PHASE~1500 MHz,0.1,90°~2 GHz,1,0°"
      })
  void readsTablesAsTheyAreSaved(String text) {
    NetworkFile file = read(text);
    assertEquals(List.of("S21"), file.usual("").stream().map(Curve::name).toList());
    assertArrayEquals(new double[] {1.5e9, 2e9}, file.network().frequencies(), 1e-3);
    assertEquals(0, file.curves("").get(0).value(0).minus(Complex.imaginary(0.1)).abs(), 1e-9);
    assertEquals(List.of(), file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Freq,S11 dB~1,-3              | a.csv:1: the frequency has no unit
      GHz,S11~1,-3                  | a.csv:1: no heading says which part
      GHz,S11 dB~1,5,-3,2           | a.csv:2: the row has 4 cells under 2 headings
      MHz,S11 dB~"1,500",-3         | a.csv:2: the mark in "1,500" may be decimal or for thousands
      GHz,S11 dB~1,-3~2,#DIV/0!     | a.csv:3: "#DIV/0!" is not a number
      GHz,S11 dB~1,-3~#REF!,-4      | a.csv:3: "#REF!" is not a number
      GHz,S11 mag~1,-3              | a.csv:2: a magnitude is below 0
      """)
  void whatIsAmbiguousIsRefused(String text, String message) {
    String found = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(found.startsWith(message), found);
  }

  @Test
  void aLevelShowsWhichMarkIsDecimal() {
    NetworkFile file =
        read("Frequenz (MHz);S11 (dB);S11 (deg)~1.000;-20,125;-12,500~2.000;-16,625;-32,500");
    assertArrayEquals(new double[] {1e9, 2e9}, file.network().frequencies());
    assertArrayEquals(new double[] {-20.125, -16.625}, file.network().decibels(0, 0), 1e-9);
  }

  @Test
  void thePreambleMayNameTheParameter() {
    NetworkFile file =
        read(
            "Meas Type,S21~Format,Log Mag~~Trace Data~Frequency,Formatted Data~2000000000,-6~2100000000,-9");
    assertEquals(List.of("S21"), file.usual("").stream().map(Curve::name).toList());
    assertArrayEquals(new double[] {-6, -9}, file.network().decibels(1, 0), 1e-9);
  }

  @Test
  void whatIsLeftOutOrAssumedIsSaid() {
    assertEquals(
        List.of(
            "a.csv:1: the column \"re(Z)\" is left out.",
            "a.csv:1: S11 has no phase, which is taken as 0."),
        read("GHz,S11 dB,re(Z)~1,-3,50").warnings());
  }
}
