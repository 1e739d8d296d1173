package org.finlay.touchstone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.file.InputFile;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchstoneTest {
  private static final String SERIES_50_OHMS =
      "# GHz S RI R 50\n0 %1$s 0 %2$s 0 %2$s 0 %1$s 0\n1 %1$s 0 %2$s 0 %2$s 0 %1$s 0\n"
          .formatted(1 / 3.0, 2 / 3.0);

  private static NetworkFile read(String name, String text) {
    return NetworkFile.read(InputFile.of(name, text));
  }

  private static Network series(Complex first, Complex second) {
    return read("a.s2p", SERIES_50_OHMS)
        .network()
        .map(sample -> sample.renormalised(List.of(first, second)));
  }

  private static String withoutComments(String text) {
    return text.replaceAll("!.*\n", "");
  }

  private static Complex reflectionAt50Ohms(String name, String text) {
    return read(name, text).solved().atUsualOhms().network().samples().get(0).s().get(0, 0);
  }

  @Test
  void unequalResistancesAreStatedWithoutComments() {
    String text = withoutComments(Touchstone.of(series(Complex.real(50), Complex.real(75))));
    assertEquals(
        List.of(
            "[Version] 2.0",
            "# GHz S RI R 50",
            "[Number of Ports] 2",
            "[Two-Port Data Order] 21_12",
            "[Number of Frequencies] 2",
            "[Reference] 50 75",
            "[Network Data]",
            "[End]"),
        text.lines().filter(line -> !Character.isDigit(line.charAt(0))).toList());
    Sample sample = read("a.s2p", text).network().samples().get(0);
    assertEquals(List.of(Complex.real(50), Complex.real(75)), sample.impedances());
    // Port 1 sees 50 + 75 ohms.
    assertEquals(75.0 / 175, sample.s().get(0, 0).re(), 1e-12);
    assertEquals(2 * Math.sqrt(50 * 75) / 175, sample.s().get(1, 0).re(), 1e-12);
  }

  @Test
  void aModalResultGetsASecondFileThatNeedsNoComments() {
    Network modal = series(new Complex(30, -2), new Complex(80, -1));
    Map<Path, byte[]> files = Touchstone.files(SolvedNetwork.of(modal), Path.of("my.line.s2p"));
    assertEquals(
        List.of(Path.of("my.line.s2p"), Path.of("my.line-50ohm.s2p")), List.copyOf(files.keySet()));
    String text =
        withoutComments(
            new String(files.get(Path.of("my.line-50ohm.s2p")), StandardCharsets.US_ASCII));
    assertTrue(text.startsWith("# GHz S RI R 50\n"), text);
    assertEquals(2 / 3.0, read("a.s2p", text).network().samples().get(1).s().get(1, 0).re(), 1e-12);
  }

  @Test
  void referencesThatAreStatedOrAre50OhmsNeedNoSecondFile() {
    for (Network network :
        List.of(
            series(Complex.real(75), Complex.real(100)),
            series(new Complex(50.02, -0.01), Complex.real(50)))) {
      assertEquals(1, Touchstone.files(SolvedNetwork.of(network), Path.of("a.s2p")).size());
    }
  }

  @Test
  void notesAndErrorsAreReadBackAndALineBreakStaysInItsComment() {
    Network network = series(new Complex(30, -2), Complex.real(75));
    SolvedNetwork back =
        read(
                "a.s2p",
                Touchstone.of(
                    new SolvedNetwork(network, List.of(0.001, 0.025), List.of("a\n# Hz Z", "b"))))
            .solved();
    assertEquals(List.of(0.001, 0.025), back.errors());
    assertEquals(List.of("a # Hz Z", "b"), back.notes());
    assertArrayEquals(new double[] {0, 1e9}, back.network().frequencies());
    assertEquals(
        network.samples().get(1).impedances(), back.network().samples().get(1).impedances());
  }

  /** The load is 30 - j40 ohms, which reflects -0.5j at 50 ohms. The port has 30 + j40. */
  @ParameterizedTest
  @CsvSource({
    "power, R 50, 0 0",
    "power, R, 0 0",
    "traveling, R 50, 0 -1.33333333333333",
    "pseudo, R 50, 0 -1.33333333333333"
  })
  void eachDefinitionOfWavesGivesTheSameLoad(String waves, String option, String reflection) {
    String text =
        "! S-parameter uses the %s definition\n# GHz S RI %s\n1 %s\n! Port Impedance 30 40\n"
            .formatted(waves, option, reflection);
    assertEquals(0, reflectionAt50Ohms("a.s1p", text).minus(Complex.imaginary(-0.5)).abs(), 1e-12);
    assertEquals(List.of(), read("a.s1p", text).warnings());
  }

  /** Kurokawa's waves through a plain joint of two unlike ports: S21 = 2√(R1 R2) / (Z1 + Z2). */
  @Test
  void powerWavesOfAPlainJointAreAPlainJoint() {
    Complex one = new Complex(30, 40);
    Complex two = new Complex(80, -10);
    Complex through = Complex.real(2 * Math.sqrt(30 * 80)).over(one.plus(two));
    String numbers =
        Stream.of(
                two.minus(one.conjugate()).over(one.plus(two)),
                through,
                through,
                one.minus(two.conjugate()).over(one.plus(two)))
            .map(value -> value.re() + " " + value.im())
            .collect(Collectors.joining(" "));
    SmallMatrix s =
        read(
                "a.s2p",
                "! S-parameter uses the power definition\n# GHz S RI R 50\n1 "
                    + numbers
                    + "\n! Port Impedance 30 40 80 -10\n")
            .solved()
            .atUsualOhms()
            .network()
            .samples()
            .get(0)
            .s();
    assertEquals(0, s.get(0, 0).abs(), 1e-12);
    assertEquals(0, s.get(1, 0).minus(Complex.ONE).abs(), 1e-12);
  }

  @Test
  void impedancesAreNormalisedToTheOptionLineWhateverThePortsMode() {
    assertEquals(
        1 / 3.0,
        reflectionAt50Ohms("a.z1p", "# GHz Z RI R 50\n1 2 0\n! Port Impedance 25 0\n").re(),
        1e-12);
  }

  @Test
  void aBareOptionWithNoPortImpedancesIsWarnedOf() {
    assertEquals(
        List.of("a.s1p: the option R has no resistance, so 50 ohms is taken."),
        read("a.s1p", "# GHz S RI R\n1 0 0\n").warnings());
  }
}
