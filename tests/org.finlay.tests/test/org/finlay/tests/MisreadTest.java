package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Complex;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.touchstone.NetworkFile;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files that are easily read as something else, with no message. */
class MisreadTest {
  private static final Path FILES = Designs.BOARDS.resolve("files");

  @TempDir Path folder;

  private static JsonObject inspected(Object file, Object... options) {
    return Programs.finlay(
            Stream.concat(
                    Stream.of("inspect", FILES.resolve(file.toString()), "--json"),
                    Stream.of(options))
                .toArray())
        .json();
  }

  private static double area(JsonObject drawing, int layer) {
    return drawing
        .getAsJsonArray("layers")
        .get(layer)
        .getAsJsonObject()
        .get("areaMm2")
        .getAsDouble();
  }

  private Programs.Outcome imported(Path board, Object... options) {
    return Programs.finlay(
        Stream.concat(
                Stream.of("import", board, "--out", folder.resolve("a.finlay"), "--json"),
                Stream.of(options))
            .toArray());
  }

  private Artwork artwork() {
    return Flattening.of(DesignFile.load(folder.resolve("a.finlay")));
  }

  private List<String> spans() {
    return artwork().holes().stream()
        .map(hole -> Math.round(hole.x()) + ": " + (hole.upper() + 1) + "-" + (hole.lower() + 1))
        .sorted()
        .toList();
  }

  /** Altium's board without the file that tells its spans. */
  private Path withoutPairs() throws IOException {
    Path board = Files.createDirectory(folder.resolve("board"));
    for (String ending : List.of("GTL", "G1", "G2", "GBL", "TXT", "TX1")) {
      Files.copy(FILES.resolve("altium-blind/b." + ending), board.resolve("b." + ending));
    }
    return board;
  }

  @ParameterizedTest
  @CsvSource({
    "stub-crosses-line, 0, 14, ''",
    "outline-drawn-twice, 0, 20, ''",
    "invisible-entity, 0, 10, invisible",
    "frozen-insert, 0, 10, frozen",
    "hatch-styles, 0, 100, ''",
    "hatch-styles, 1, 64, ''"
  })
  void aDrawingFillsWhatItShows(String name, int layer, double area, String warning) {
    JsonObject found = inspected(name + ".dxf");
    assertEquals(area, area(found, layer), 1e-9);
    assertEquals(warning.isEmpty() ? 0 : 1, found.getAsJsonArray("warnings").size());
    assertTrue(found.get("warnings").toString().contains(warning));
  }

  @Test
  void anOutlineWithSmallGapsIsJoinedWithAWarning() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("gaps.dxf"),
            ("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 3.995 21 0 0 LINE 10 4 20 0 11 4 21 2.995 0 LINE 10 4 20 3 11 0.005 21 0 0 ENDSEC 0 EOF")
                .replace(' ', '\n'));
    assertEquals(6, area(inspected(file), 0), 0.02);
    assertTrue(
        inspected(file).get("warnings").toString().contains("ends up to 0.01 mm apart are joined"));
    assertEquals(0, area(inspected(file, "--gap", "2um"), 0));
  }

  @Test
  void altiumsLayerPairsGiveTheBlindVia() {
    imported(FILES.resolve("altium-blind")).json();
    assertEquals(List.of("4: 1-4", "6: 1-2"), spans());
  }

  @Test
  void aSpanThatNothingTellsIsAskedFor() throws IOException {
    Path board = withoutPairs();
    Programs.Outcome refused = imported(board);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("--span b.TX1=1-2"), refused.err());
    imported(board, "--span", "b.tx1=2-3").json();
    assertEquals(List.of("4: 1-4", "6: 2-3"), spans());
  }

  @ParameterizedTest
  @CsvSource({"b-1-2.drl, 1-2", "drill_15_16.xln, 3-4", "b-in1-in2.drl, 2-3", "b-1-4.drl, 1-4"})
  void aDrillFilesNameGivesItsSpan(String name, String span) throws IOException {
    Path board = withoutPairs();
    Files.move(board.resolve("b.TX1"), board.resolve(name));
    imported(board).json();
    assertEquals(List.of("4: 1-4", "6: " + span), spans());
  }

  @Test
  void planesAreCopperAndPlacementOutlinesAreNot() {
    JsonObject result = imported(FILES.resolve("orcad-names")).json();
    assertEquals(
        List.of("TOP.art", "GND.art", "PWR.art", "BOTTOM.art"),
        result.getAsJsonArray("layers").asList().stream()
            .map(layer -> layer.getAsJsonObject().get("source").getAsString())
            .toList());
    assertTrue(result.get("warnings").toString().contains("nothing tells the inner layers' order"));
  }

  @Test
  void aJobFileGivesTheThickness() {
    imported(FILES.resolve("job-thickness")).json();
    assertEquals(0.254, artwork().stack().layers().get(1).thickness(), 1e-9);
  }

  @Test
  void aMacrosNameKeepsItsCase() {
    assertEquals(1, inspected("macro-name-case.gbr").get("areaMm2").getAsDouble(), 1e-9);
  }

  /** The loads are 30 - j40 and 100 ohms. */
  @ParameterizedTest
  @CsvSource({
    "power-waves.s1p, 0, -0.5",
    "bare-r.s1p, 0, -0.5",
    "z-with-port-impedance.z1p, 0.3333333333, 0"
  })
  void aLoadReflectsAsItsImpedanceSays(String name, double re, double im) {
    Sample sample =
        TouchstoneReader.read(FILES.resolve(name))
            .samples()
            .get(0)
            .renormalised(List.of(Complex.real(50)));
    assertEquals(0, sample.s().get(0, 0).minus(new Complex(re, im)).abs(), 1e-9);
  }

  @Test
  void unequalReferencesAreWrittenAsTheStandardHasThem() throws IOException {
    Path out = folder.resolve("out.s2p");
    Programs.finlay(
            "network",
            "renormalize",
            FILES.resolve("series-50.s2p"),
            "--to",
            "50,75",
            "--out",
            out,
            "--json")
        .json();
    assertTrue(Files.readString(out).contains("[Reference] 50 75"), Files.readString(out));
  }

  @ParameterizedTest
  @CsvSource({"siglent.csv, 5, 2e9, 2.4e9, -6", "thousands.csv, 3, 1e9, 2e9, -20.125"})
  void aTableIsReadAsItsPreambleAndItsMarksSay(
      String name, int points, double first, double last, double decibels) {
    Network network = NetworkFile.read(InputFile.read(FILES.resolve(name))).network();
    assertEquals(
        List.of((double) points, first, last),
        List.of(
            (double) network.samples().size(),
            network.frequencies()[0],
            network.frequencies()[points - 1]));
    assertEquals(decibels, Solves.decibels(network.samples().get(0).s().get(0, 0)), 1e-9);
  }
}
