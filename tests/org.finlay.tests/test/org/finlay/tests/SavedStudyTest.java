package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.finlay.cache.SolveCache;
import org.finlay.model.design.Design;
import org.finlay.model.design.ParameterSweep;
import org.finlay.model.file.DesignFile;
import org.finlay.plot.LinePlot;
import org.finlay.solver.Progress;
import org.finlay.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that are kept in the design's file. */
class SavedStudyTest {
  @TempDir Path folder;

  private Path withStudies(String studies) throws IOException {
    return Files.writeString(
        folder.resolve("guide.finlay"),
        Files.readString(Designs.file("waveguide")).replace("</design>", studies + "</design>"));
  }

  @Test
  void savedSweepRunsByNameWithoutWhatWasSet() throws IOException {
    Path file = withStudies("");
    Programs.finlay(
            "study",
            file,
            "--set",
            "b=1.2",
            "--vary",
            "length=1,2",
            "--freq",
            "75GHz",
            "--save",
            "two/ways",
            "--out",
            folder,
            "--json")
        .json();
    assertFalse(Files.readString(file).contains("1.2"));
    JsonObject again =
        Programs.finlay(
                "study", file, "--set", "b=1.2", "--name", "two/ways", "--out", folder, "--json")
            .json();
    assertEquals(0, again.get("solves").getAsInt());
    assertEquals(
        Files.readString(folder.resolve("guide.csv")),
        Files.readString(folder.resolve("guide-two_ways.csv")));
    assertTrue(Files.size(Path.of(again.get("figuresPlot").getAsString())) > 0);
    assertEquals(
        2,
        Programs.finlay("study", file, "--vary", "a=3", "--save", "two/ways", "--out", folder)
            .status());
  }

  @Test
  void figureOfMeritStandsOverItsVariable() throws IOException {
    Design design =
        DesignFile.load(
            withStudies(
                """
                <parameterSweep name="s" frequencies="75GHz"><vary variable="a" values="3.1,1"/><vary variable="length" values="1.5,0.5,1"/></parameterSweep>\
                """));
    LinePlot plot =
        Studies.sweep(design, Studies.named(design, ParameterSweep.class, "s"), 2)
            .run(new SolveCache(folder, ""), Progress.NONE, soFar -> {})
            .figure("S21 there (deg)");
    double degrees =
        -Math.toDegrees(
            Math.sqrt(
                Math.pow(2 * Math.PI * 75e9 / Solves.LIGHT_MM_PER_S, 2)
                    - Math.pow(Math.PI / 3.1, 2)));
    assertArrayEquals(new double[] {0.5, 1, 1.5}, plot.positions());
    assertArrayEquals(
        new double[] {0.5 * degrees, degrees, 1.5 * degrees}, plot.curves().get("a = 3.1"), 0.3);
    assertTrue(Double.isNaN(plot.curves().get("a = 1")[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          study    | <parameterSweep name='t'/>                                                           | no such study "s". The design has: parameter sweep t.
          study    | <parameterSweep name='s'/>                                                           | parameter sweep s: it needs a variable to vary
          study    | <parameterSweep name='s'/><parameterSweep name='s'/>                                 | the name is used twice
          study    | <parameterSweep name='s' trace='S31'><vary variable='a' values='3'/></parameterSweep> | the ports are 1 to 2
          study    | <parameterSweep name='s' setup='x'><vary variable='a' values='3'/></parameterSweep>  | there is no set-up "x"
          optimize | <optimization name='s'><vary variable='a' values='2:3'/></optimization>              | optimization s: it needs a goal
          optimize | <optimization name='s'><vary variable='a' values='2:3'/><goal text='S11'/></optimization> | optimization s: goal "S11": write it like
          yield    | <yieldAnalysis name='s'><vary variable='a' values='3'/></yieldAnalysis>              | which takes tolerance, goal
          """)
  void faultySavedStudyIsRefusedAtOnce(String command, String studies, String cause)
      throws IOException {
    Programs.Outcome outcome =
        Programs.finlay(
            command, withStudies(studies), "--name", "s", "--out", folder.resolve("out.finlay"));
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void everyExamplesStudyIsSound() throws IOException {
    int count = 0;
    for (Path example : Programs.examples()) {
      Design design = DesignFile.load(example);
      design.getStudies().forEach(study -> Studies.check(design, study));
      count += design.getStudies().size();
    }
    assertTrue(count >= 4);
  }
}
