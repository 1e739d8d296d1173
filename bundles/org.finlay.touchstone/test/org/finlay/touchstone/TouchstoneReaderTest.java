package org.finlay.touchstone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TouchstoneReaderTest {
  private static final String CLEAN =
      "! A comment, 5 µm\n# MHz S RI R 75\n100 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8\n200.5 0 0 1 0 1 0 0 0\n";

  private static Network parse(String text) {
    return TouchstoneReader.read(InputFile.of("a.s2p", text)).network();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAFileHoweverItWasSaved(String charset) throws IOException {
    for (String text :
        List.of(
            CLEAN,
            CLEAN.replace("\n", "\r\n\r\n"),
            CLEAN.replace('\n', '\r').replace(' ', '\t'),
            CLEAN.toLowerCase(Locale.ROOT).replace('.', ','))) {
      Network network =
          TouchstoneReader.read(new InputFile("A.S2P", text.getBytes(charset))).network();
      assertArrayEquals(new double[] {100e6, 200.5e6}, network.frequencies());
      assertEquals(new Complex(0.3, 0.4), network.samples().get(0).s().get(1, 0));
      assertEquals(Complex.real(75), network.samples().get(0).impedances().get(1));
    }
  }

  @Test
  void takesEachPortsImpedanceFromAListOrAMatrix() throws IOException {
    for (String comment : List.of("30 1 40 2", "30 1 0 0 0 0 40 2")) {
      Network network = parse(CLEAN + "! Port Impedance " + comment);
      assertEquals(
          List.of(new Complex(30, 1), new Complex(40, 2)), network.samples().get(1).impedances());
      assertEquals(
          network.samples().get(1).impedances(),
          parse(Touchstone.of(network)).samples().get(1).impedances());
    }
  }

  @Test
  void seriesResistorGivenAsAdmittancesHasItsClosedForm() throws IOException {
    SmallMatrix s =
        parse(
                "[Version] 2.0\n# GHz Y RI R 50\n[Number of Ports] 2\n[Network Data]\n1 0.02 0 -0.02 0 -0.02 0 0.02 0\n[End]")
            .samples()
            .get(0)
            .s();
    assertEquals(1 / 3.0, s.get(0, 0).re(), 1e-12);
    assertEquals(2 / 3.0, s.get(1, 0).re(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, half, a.s2p:3: \"half\"",
    "200.5, 50, a.s2p:4: the frequencies must rise",
    "1 0 0 0, 1, a.s2p:4: the last frequency has 6",
    "S RI, Q RI, a.s2p:2: the option \"Q\""
  })
  void faultsNameTheirLine(String good, String bad, String message) {
    String found =
        assertThrows(InputException.class, () -> parse(CLEAN.replace(good, bad))).getMessage();
    assertTrue(found.startsWith(message), found);
  }

  @Test
  void delayOfALineIsConstantAcrossThePhasesJumps() throws IOException {
    String text =
        IntStream.rangeClosed(1, 20)
            .mapToObj(f -> f + " 0 0 1 " + -36 * f + " 1 0 0 0\n")
            .collect(Collectors.joining("", "# GHz S MA\n", ""));
    Arrays.stream(new Curve(parse(text), 1, 0, "").delays())
        .forEach(delay -> assertEquals(1e-10, delay, 1e-20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "! Touchstone file exported from HFSS 2023.1\n"})
  void aDiagonalMatrixOfImpedancesGivesEachPortItsOwn(String title) {
    for (int ohms : new int[] {50, 30}) {
      String text =
          title
              + "# GHz S MA R 50\n1"
              + " 0 0 1 0 0 0\n".repeat(3)
              + "! Gamma ! 0 20 0 20\n! 0 20\n"
              + "! Port Impedance# 0 0 0 0 0\n! 0 0 # 0 0 0\n! 0 0 0 0 # 0\n"
                  .replace("#", Integer.toString(ohms));
      Sample sample = TouchstoneReader.read(InputFile.of("a.s3p", text)).network().samples().get(0);
      assertEquals(Collections.nCopies(3, Complex.real(ohms)), sample.impedances());
      assertEquals(Collections.nCopies(3, Complex.imaginary(0.02)), sample.gammas());
    }
  }

  @Test
  void mixedModesKeepTheirOrderAndHaveTheirOwnReferences() {
    NetworkFile file =
        TouchstoneReader.read(
            InputFile.of(
                "a.ts",
                "[Version] 2.0\n# GHz Z RI\n[Number of Ports] 3\n[Reference] 75 50 50\n[Mixed-Mode Order] D2,3\nS1 C2,3\n[Matrix Format] Lower\n"
                    + "[Network Data]\n1 100 0\n0 0 75 0\n0 0 0 0 75 0\n[End]"));
    Sample sample = file.network().samples().get(0);
    assertEquals(Stream.of(100, 75, 25).map(Complex::real).toList(), sample.impedances());
    assertArrayEquals(
        new double[] {0, 0, 0.5},
        IntStream.range(0, 3).mapToDouble(i -> sample.s().get(i, i).re()).toArray(),
        1e-12);
    assertTrue(file.warnings().get(0).contains("D2,3 S1 C2,3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz H RI R 50\n1 1 0 -1 0 1 0 0 0",
        "# GHz G RI R 50\n1 0 0 1 0 -1 0 1 0",
        "[Version] 2.0\n# H RI\n1 50 0 -1 0 1 0 0 0"
      })
  void seriesResistorGivenAsHybridParametersHasItsClosedForm(String text) {
    SmallMatrix s = parse(text).samples().get(0).s();
    assertArrayEquals(
        new double[] {1 / 3.0, 2 / 3.0, 2 / 3.0, 1 / 3.0},
        IntStream.range(0, 4).mapToDouble(i -> s.get(i / 2, i % 2).re()).toArray(),
        1e-12);
  }

  @Test
  void anInstrumentsHabitsAreRead() {
    NetworkFile file =
        NetworkFile.read(
            InputFile.of(
                "a.txt",
                "My filter\n# GHz S DB R (50+0j) 75\n1, -inf, 0, 0, 0, 0, 0, -20.0, 0\n1 -inf 0 0 0 0 0 -40 0\n"));
    Sample sample = file.network().samples().get(0);
    assertEquals(List.of(Complex.real(50), Complex.real(75)), sample.impedances());
    assertEquals(0, sample.s().get(0, 0).abs());
    assertEquals(0.01, sample.s().get(1, 1).re(), 1e-12);
    assertEquals(2, file.warnings().size());
  }
}
