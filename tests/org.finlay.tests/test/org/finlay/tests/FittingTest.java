package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.model.Frequencies;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fitting a stripline, whose permittivity and loss have a closed form, to what that form gives. */
class FittingTest {
  private static final double PERMITTIVITY = 3.4;
  private static final double LOSS_TANGENT = 0.012;

  @TempDir Path folder;

  private Path design(String permittivity) throws IOException {
    return Files.writeString(
        folder.resolve("line.finlay"),
        """
        <design format='2'><variable name='er' value='3'/><variable name='more' value='0.2'/><variable name='tand' value='0.004'/><variable name='idle' value='1'/>
        <dielectric name='core' permittivity='%s' lossTangent='tand'/><conductor name='copper' conductivity='1e13'/>
        <stack above='metal' below='metal'><substrate name='A' thickness='0.3' material='core'/><copper name='Mid' thickness='0'/>
        <substrate name='B' thickness='0.3' material='core'/></stack><outline width='5' height='2'/><rectangle layer='Mid' width='5' height='0.35'/>
        <wavePort x='-2.5' layer='Mid'/><wavePort x='2.5' layer='Mid'/><setup start='2 GHz' stop='10 GHz' accuracy='draft' front='metal' back='metal'/></design>
        """
            .formatted(permittivity));
  }

  private static Complex perMillimetre(double hertz) {
    return new Complex(PERMITTIVITY, -PERMITTIVITY * LOSS_TANGENT)
        .sqrt()
        .times(Complex.imaginary(2 * Math.PI * hertz / Solves.LIGHT_MM_PER_S));
  }

  /** Between two launches that are poor, and unlike each other. */
  private Path line(int millimetres) throws IOException {
    return IdealLines.write(
        folder.resolve(millimetres + ".s2p"),
        Frequencies.linear(1e9, 12e9, 221).hertz(),
        hertz ->
            List.of(
                IdealLines.delay(30, 17, hertz),
                new IdealLines.Section(55, perMillimetre(hertz).times(millimetres)),
                IdealLines.delay(70, 9, hertz)));
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("line.csv"), text);
  }

  private Programs.Outcome fit(Path design, Object... options) {
    return Programs.finlay(
        Stream.concat(
                Stream.of("fit", design, "--out", folder.resolve("fitted.finlay"), "--json"),
                Stream.of(options))
            .toArray());
  }

  @Test
  void twoLengthsTakeOutTheLaunches() throws IOException {
    JsonObject found =
        fit(
                design("er"),
                "--measured",
                line(130),
                line(40),
                "--lengths",
                "13cm,4cm",
                "--vary",
                "er=2:5",
                "tand=0:0.03")
            .json();
    Solves.assertWithin(
        0.2, PERMITTIVITY, found.getAsJsonObject("variables").get("er").getAsDouble());
    Solves.assertWithin(
        2, LOSS_TANGENT, found.getAsJsonObject("variables").get("tand").getAsDouble());
    assertEquals("[][]", found.get("indistinguishable") + "" + found.get("warnings"));
    Solves.assertWithin(
        0.2,
        PERMITTIVITY,
        Solves.line(DesignFile.load(folder.resolve("fitted.finlay")), "5GHz").epsEff());
  }

  @Test
  void wholeDesignIsFittedToItsOwnParameters() throws IOException {
    Path design = design("er");
    Programs.finlay(
            "simulate", design, "--set", "er=3.4", "--renormalize", "50", "--out", folder, "--json")
        .json();
    JsonObject found =
        fit(
                design,
                "--set",
                "tand=0.004",
                "--measured",
                folder.resolve("line.s2p"),
                "--vary",
                "er=2.5:4")
            .json();
    Solves.assertWithin(0.3, 3.4, found.getAsJsonObject("variables").get("er").getAsDouble());
  }

  @Test
  void variablesThatTheDataCannotTellAreNamed() throws IOException {
    Path table = table("Frequency (GHz);eps_eff;Loss (dB/m)\n2;3,4;1,343\n10;3,4;6,714\n");
    JsonObject found =
        fit(
                design("er + more"),
                "--measured",
                table,
                "--vary",
                "er=2.5:3.5",
                "more=0:1",
                "idle=0:2")
            .json();
    assertEquals("[[\"er\",\"more\"]]", found.get("indistinguishable").toString());
    assertTrue(found.get("warnings").toString().contains("says little of idle"), found.toString());
    JsonObject values = found.getAsJsonObject("variables");
    Solves.assertWithin(
        0.2, 3.4, values.get("er").getAsDouble() + values.get("more").getAsDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2,3.4,1 4,three,2 | line.csv:3
      2,3.4,1 #N/A,3.4,2 | line.csv:3
      2,3.4,1 4,3.4 | line.csv:3: the row has too few cells
      20,3.4,1 40,3.4,2 | the measurement covers 20 GHz to 40 GHz
      2,3.4,0 10,3.4,0 | no line with a delay and a loss
      """)
  void badTableIsRefusedWithItsCause(String rows, String cause) throws IOException {
    Programs.Outcome outcome =
        fit(
            design("er"),
            "--measured",
            table("f/GHz,Dk eff,dB/cm\n" + rows.replace(' ', '\n')),
            "--vary",
            "er=2:5");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertFalse(Files.exists(folder.resolve("fitted.finlay")));
  }
}
