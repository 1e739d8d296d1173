package org.finlay.touchstone;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gives finite numbers, or a message of our own that names it. */
class DamagedFileTest {
  private static final String[] SPLINTERS = {
    "", "-", "0", "1", "7", "99999999999", "1e308", ".", ",", "\n", "(", "\"", ";", "!", "\0"
  };

  static Stream<InputFile> samples() {
    return Stream.of(
        InputFile.of(
            "a.ts",
            "[Version] 2.0\n# MHz Z DB R 50\n[Number of Ports] 2\n[Reference] 50\n50\n[Mixed-Mode Order] D1,2 C1,2\n[Matrix Format] Lower\n[Network Data]\n1 1 2 3 4 5 6\n! Port Impedance 1 0\n! 2 0\n[End]\n"),
        InputFile.of(
            "a.s2p", "# GHz H RI R 50 75\n1 1 0 0 1 0 1 1 0\n2 1 0 0 1 0 1 1 0\n1 1 1 1 1\n"),
        InputFile.of(
            "a.s1p",
            "! S-parameter uses the power definition\n# GHz S RI R\n1 0 0\n! Estimated error 0.1\n! Port Impedance 30 40\n"),
        InputFile.of(
            "a.csv",
            "A title\n\"Freq [GHz]\";dB(S(2,1));Phase (deg);re:S11;im:S11\n1,5;-3;10;0,1;0\n2;-4;20;0,2;1.000,5\n"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void neverGivesAStackTrace(InputFile sample) {
    assertFalse(NetworkFile.read(sample).curves("").isEmpty());
    Random random = new Random(11);
    for (int round = 0; round < 1000; round++) {
      StringBuilder text = new StringBuilder(sample.text());
      for (int i = random.nextInt(3); i >= 0; i--) {
        int at = random.nextInt(text.length() + 1);
        int lost = random.nextInt(6) == 0 ? random.nextInt(text.length() + 1) : random.nextInt(3);
        text.replace(at, at + lost, SPLINTERS[random.nextInt(SPLINTERS.length)]);
      }
      try {
        NetworkFile.read(InputFile.of(sample.name(), text.toString()))
            .curves("")
            .forEach(curve -> assertTrue(Double.isFinite(curve.value(0).abs()), text::toString));
      } catch (InputException e) {
        // A library's message would start with a capital, or lack the full stop.
        assertTrue(
            e.getMessage().matches("(?s)a\\.\\w+(:\\d+)?: (?![A-Z][a-z]).*\\."), e.getMessage());
      }
    }
  }
}
