package org.finlay.formats.excellon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.finlay.model.InputException;
import org.finlay.model.Numbers;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcellonReaderTest {
  private static DrillFile read(String words, DrillFormat format) {
    return ExcellonReader.read(InputFile.of("a.drl", words.replace(' ', '\n')), format);
  }

  private static DrillFile read(String words) {
    return read(words, DrillFormat.UNKNOWN);
  }

  private static String centres(DrillFile file) {
    return file.holes().stream()
        .map(hole -> Numbers.brief(hole.x()) + "," + Numbers.brief(hole.y()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M48 INCH,LZ,00.0000 T1C.02 % T1 X01Y-005 M30           | false
      M48 INCH,TZ,00.0000 T1C.02 % T1 X10000Y-5000 M30       | false
      M48 ;FILE_FORMAT=2:5 INCH,TZ T1C.02 % T1 X100000Y-50000 M30 | false
      M48 METRIC,LZ,000.00 T1C.508 % T1 X0254Y-0127 M30      | false
      M48 METRIC,TZ,0000.00 T1C.508 % T1 X2540Y-1270 M30     | false
      m48 metric t1c0,508 % t1 x25,4y-12,7 m30               | false
      M48 M72 T1F00S00C0.02 % T01 X1.Y-.5 M30                | false
      M48 METRIC T1C.508 % G93X20.0Y0.0 T1 X5.4Y-12.7 M30    | false
      M48 INCH T1C.02 % T1 X+010000Y-005000 M30              | true
      M48 METRIC,TZ T1C.508 % T1 X25400Y-12700 M30           | true
      % T1C.02F9S3 X01Y-005 M30                              | true
      % T1C.508 X025400Y-012700 M30                          | true
      ;Holesize1.=20.0Tolerance=0PLATED\tMILS % T01 X010000Y-005000 M30 | true
      """)
  void everyConventionGivesTheSameHole(String text, boolean guessed) {
    DrillFile file = read(text);
    assertEquals("25.4,-12.7", centres(file));
    assertEquals(0.508, file.holes().get(0).diameter());
    assertEquals(guessed, !file.warnings().isEmpty(), file.warnings()::toString);
  }

  @Test
  void aGuessThatMakesTheHolesOverlapIsMended() {
    DrillFile file = read("M48 INCH,TZ T1C.03 % T1 X1000Y500 R9X100 M30");
    assertEquals(1.9 * 25.4, file.holes().get(9).x(), 1e-9);
    assertTrue(file.warnings().get(0).contains("inch,3.3,tz"), file.warnings()::toString);
  }

  @Test
  void aGivenFormatReplacesTheGuessAndItsWarning() {
    DrillFile file = read("% T1C.5 X0254Y0127 M30", DrillFormat.parse("mm, 4.2, LZ"));
    assertEquals("254,127", centres(file));
    assertEquals(List.of(), file.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      X1.Y2. X3. Y4.                       | 1,2 3,2 3,4
      X1.Y2. R2X.5                         | 1,2 1.5,2 2,2
      G91 X1.Y2. X1.                       | 1,2 2,2
      M25 X1.Y0. X2. M01 R2M02Y5. M02 M08  | 1,0 2,0 1,5 2,5 1,10 2,10
      """)
  void repeatsAndModalOrdinates(String body, String expected) {
    assertEquals(expected, centres(read("M48 METRIC T1C1 % T1 " + body + " M30")));
  }

  @ParameterizedTest
  @CsvSource({
    "X1.Y1.G85X4.Y5., 5",
    "G00X1.Y1. M15 G01X4. Y5. M16 G05, 7",
    "G00X2.Y0. M15 G03X0.Y2.A2. M17, 3.1416",
    "G00X2.Y0. M15 G02X0.Y2.I-2.J0. M16, 9.4248"
  })
  void slotsHaveTheirLength(String body, double length) {
    DrillFile file = read("M48 METRIC ;TYPE=NON_PLATED T1C1 % T1 " + body + " M30");
    assertEquals(List.of(), file.holes());
    assertEquals(length, file.slots().get(0).path().getLength(), 1e-3);
    assertFalse(file.slots().get(0).plated());
  }

  @ParameterizedTest
  @CsvSource({
    "T2, the tool T2 has no diameter",
    "G32X1.Y1.A1., G32 is not supported",
    "R999999999X.001, limit of 2 million",
    "X1.Y1.Q, is no drill command"
  })
  void faultsNameTheirLine(String line, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("M48 METRIC T1C1 % T1 " + line + " M30"))
            .getMessage();
    assertTrue(message.startsWith("a.drl:6: ") && message.contains(cause), message);
  }

  @Test
  void randomHolesSurviveEveryStatedFormat() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      int whole = random.nextInt(2, 4);
      int decimals = random.nextInt(2, 6);
      boolean metric = random.nextBoolean();
      boolean leading = random.nextBoolean();
      long value =
          random.nextLong(1, 100) * (long) Math.pow(10, random.nextInt(whole + decimals - 1));
      String digits =
          String.format(Locale.ROOT, "%0" + (whole + decimals) + "d", value)
              .replaceFirst(leading ? "0+$" : "^0+", "");
      String text =
          "M48 "
              + (metric ? "METRIC," : "INCH,")
              + (leading ? "LZ," : "TZ,")
              + "0".repeat(whole)
              + "."
              + "0".repeat(decimals)
              + " T1C.1 % T1 X-"
              + digits
              + " M30";
      assertEquals(
          -value / Math.pow(10, decimals) * (metric ? 1 : 25.4),
          read(text).holes().get(0).x(),
          1e-9,
          text);
    }
  }
}
