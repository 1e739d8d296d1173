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
import org.finlay.layout.artwork.Areas;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Port;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a KiCad board, or from Gerber files, to the S-parameters of a net. */
class ExtractionTest {
  private static final String PLANE =
      "(zone (net 1) (layer \"%s\") (filled_areas_thickness no) (filled_polygon (pts (xy %s 0) (xy %s 0) (xy %3$s 20) (xy %2$s 20))))";
  private static final String PLANES =
      PLANE.formatted("In1.Cu", 0, 40) + PLANE.formatted("In2.Cu", 0, 40);

  /** A line of about 50 ohms from U1 to U2, with 100 ohms in series. */
  private static final String DIVIDER =
      pad("U1", 16, 10, 2)
          + track(16, 19.5, 10, 2)
          + track(20.5, 24, 10, 3)
          + pad("U2", 24, 10, 3)
          + "(footprint \"\" (at 20 10) (property \"Reference\" \"R1\") (property \"Value\" \"100R\")"
          + " (pad \"1\" smd roundrect (at -0.5 0) (size 0.5 0.6) (layers \"F.Cu\") (net 2)) (pad \"2\" smd roundrect (at 0.5 0) (size 0.5 0.6) (layers \"F.Cu\") (net 3)))";

  @TempDir Path folder;

  private static String pad(String part, double x, double y, int net) {
    return "(footprint \"\" (at %s %s) (fp_text reference %s) (pad 1 smd rect (at 0 0) (size 0.4 0.38) (layers F.Cu) (net %s)))"
        .formatted(x, y, part, net);
  }

  private static String track(double from, double to, double y, int net) {
    return "(segment (start %s %s) (end %s %2$s) (width 0.38) (layer F.Cu) (net %s))"
        .formatted(from, y, to, net);
  }

  private Path board(String items) throws IOException {
    String core = "(layer core (type core) (thickness %s) (epsilon_r 4.2) (loss_tangent 0.001))";
    String copper = "(layer %s.Cu (type copper) (thickness 0.035))";
    return Files.writeString(
        folder.resolve("board.kicad_pcb"),
        """
        (kicad_pcb (version 20221018) (layers (0 F.Cu signal) (1 In1.Cu signal) (2 In2.Cu signal) (31 B.Cu signal)) (setup (stackup %s))
        (net 1 GND) (net 2 /rf/IN) (net 3 OUT) (net 4 D_P) (net 5 D_N) (gr_rect (start 0 0) (end 40 20) (layer Edge.Cuts)) %s)
        """
            .formatted(
                copper.formatted("F")
                    + core.formatted(0.2)
                    + copper.formatted("In1")
                    + core.formatted(1)
                    + copper.formatted("In2")
                    + core.formatted(0.2)
                    + copper.formatted("B"),
                items));
  }

  private Programs.Outcome extract(Path board, Object... options) {
    return Programs.finlay(
        Stream.concat(
                Stream.of("extract", board, "--out", folder.resolve("cut.finlay"), "--json"),
                Stream.of(options))
            .toArray());
  }

  private Design cut() {
    return DesignFile.load(folder.resolve("cut.finlay"));
  }

  private List<String> ports() {
    return cut().getPorts().stream().map(Port::getName).toList();
  }

  @Test
  void aSeriesResistorHalvesTheWave() throws IOException {
    Path design = folder.resolve("board.finlay");
    Programs.finlay("import", board(PLANES + DIVIDER), "--out", design, "--json").json();
    JsonObject result = extract(design, "--net", "in").json();
    assertEquals(2, result.get("ports").getAsInt());
    assertEquals(List.of("U1.1", "U2.1"), ports());
    assertEquals(
        List.of("F.Cu", "core", "In1.Cu"),
        cut().getStack().getLayers().stream().map(Layer::getName).toList());
    SmallMatrix s = Solves.draft(cut(), "1GHz").s();
    assertEquals(0.5, s.get(1, 0).abs(), 0.01);
    assertEquals(0.5, s.get(0, 0).abs(), 0.01);
    // 8 mm at an effective permittivity of 3.05 are 17°, and the ports and the part add a few.
    assertEquals(-19, Math.toDegrees(Math.atan2(s.get(1, 0).im(), s.get(1, 0).re())), 3);
  }

  @Test
  void aPartThatIsNotFittedGivesItsPadAPort() throws IOException {
    extract(board(PLANES + DIVIDER), "--net", "/rf/IN", "--not-fitted", "r1").json();
    assertEquals(List.of("U1.1", "R1.1"), ports());
  }

  @Test
  void aPairComesWholeWithItsEndsSideBySide() throws IOException {
    extract(
            board(
                PLANES
                    + pad("J1", 16, 9, 5)
                    + pad("J2", 16, 10, 4)
                    + pad("J3", 24, 9, 5)
                    + pad("J4", 24, 10, 4)
                    + track(16, 24, 9, 5)
                    + track(16, 24, 10, 4)),
            "--net",
            "D_N")
        .json();
    assertEquals(List.of("J2.1", "J1.1", "J4.1", "J3.1"), ports());
  }

  @Test
  void aSlotInThePlaneIsKeptAndItsSeveredReturnIsWarnedOf() throws IOException {
    String slotted =
        PLANE.formatted("In1.Cu", 0, 19.5)
            + PLANE.formatted("In1.Cu", 20.5, 40)
            + "(segment (start 10 1) (end 30 1) (width 1) (layer In1.Cu) (net 1))";
    Path board =
        board(slotted + pad("U1", 16, 10, 2) + pad("U2", 24, 10, 2) + track(16, 24, 10, 2));
    assertTrue(
        extract(board, "--net", "IN")
            .json()
            .get("warnings")
            .toString()
            .contains("the cut severs the return path between ports 1 and 2"));
    assertEquals(2, Areas.polygons(Flattening.of(cut()).copper().get(1)).size());
    assertEquals(
        "[]",
        extract(board, "--net", "IN", "--margin", "9.5", "--fresh")
            .json()
            .get("warnings")
            .toString());
  }

  @Test
  void aLineThatLeavesTheBoardGetsAWavePort() throws IOException {
    extract(board(PLANES + track(-1, 5, 10, 2) + pad("U1", 5, 10, 2)), "--net", "IN").json();
    assertEquals(
        List.of("WavePort", "LumpedPort"),
        cut().getPorts().stream().map(port -> port.eClass().getName()).toList());
    assertEquals(1, Solves.draft(cut(), "1GHz").s().get(1, 0).abs(), 0.01);
  }

  @Test
  void aPadWithNoPlaneUnderItIsFedAcrossItsGap() throws IOException {
    String beside =
        "(zone (net 1) (layer F.Cu) (filled_areas_thickness no) (filled_polygon (pts (xy 0 10.35) (xy 40 10.35) (xy 40 20) (xy 0 20))))";
    extract(
            board(beside + pad("U1", 19, 10, 2) + pad("U2", 21, 10, 2) + track(19, 21, 10, 2)),
            "--net",
            "IN")
        .json();
    assertEquals(1, Solves.draft(cut(), "0.5GHz").s().get(1, 0).re(), 0.01);
  }

  @Test
  void aSecondCutKeepsTheSettingsAndMovesThePortsWithTheirPads() throws IOException {
    extract(board(PLANES + DIVIDER), "--net", "IN").json();
    Design edited = cut();
    edited.getSetups().get(0).setStop("3 GHz");
    edited.getPorts().forEach(port -> port.setImpedance("75"));
    edited.getPorts().get(0).setName("source");
    DesignFile.save(edited, folder.resolve("cut.finlay"));
    extract(board(PLANES + DIVIDER.replace("24.0", "27.0")), "--net", "IN").json();
    assertEquals("3 GHz", cut().getSetups().get(0).getStop());
    assertEquals(
        List.of("source 16 75", "U2.1 27 75"),
        cut().getPorts().stream()
            .map(port -> port.getName() + " " + port.getX() + " " + port.getImpedance())
            .toList());
  }

  @Test
  void plainGerbersGetNetsFromTheirCopperAndPortsAtTheEnds() {
    Programs.finlay(
            "export", Designs.file("microstrip-line"), "--out", folder.resolve("fab"), "--json")
        .json();
    assertEquals(2, extract(folder.resolve("fab"), "--net", "N2").json().get("ports").getAsInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GND | 2      | is a ground or a supply
      RF  | 2      | Choose from: /rf/IN.
      IN  | -1     | --margin: the margin
      IN  | 2 GHz  | --margin: the margin
      """)
  void badInputNamesItsCause(String net, String margin, String cause) throws IOException {
    Programs.Outcome outcome = extract(board(PLANES + DIVIDER), "--net", net, "--margin=" + margin);
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
