package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Lump;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Designs that are sent to KiCad, and come back. */
class KicadBoardTest {
  private static final String CHECK =
      "import pcbnew, sys; pcbnew.WriteDRCReport(pcbnew.LoadBoard(sys.argv[1]), sys.argv[2], pcbnew.EDA_UNITS_MILLIMETRES, True)";

  @TempDir Path folder;

  static Stream<Path> designs() {
    return Stream.concat(
        Stream.of("connected-feed", "finline-hybrid", "wg-differential-opposite", "dipole")
            .map(Designs::file),
        Stream.of("via-transition", "wilkinson")
            .map(name -> Designs.BOARDS.resolve("speed/" + name + ".finlay")));
  }

  private Path exported(Path design) {
    Programs.finlay("export", design, "--format", "kicad-pcb", "--out", folder, "--json").json();
    return folder.resolve(DesignFile.nameOf(design) + ".kicad_pcb");
  }

  private static List<String> holes(Artwork artwork) {
    return artwork.holes().stream()
        .map(
            hole ->
                Stream.of(hole.x(), hole.y(), hole.diameter())
                        .map(value -> Math.round(1e3 * value + 0.123))
                        .toList()
                    + " "
                    + hole.upper()
                    + " "
                    + hole.lower())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("designs")
  void comesBackTheSameToAMicrometre(Path design) {
    Programs.finlay("import", exported(design), "--out", folder.resolve("back.finlay"), "--json")
        .json();
    Artwork sent = Flattening.of(DesignFile.load(design));
    Artwork back = Flattening.of(DesignFile.load(folder.resolve("back.finlay")));
    assertEquals(sent.copper().size(), back.copper().size());
    for (int copper = 0; copper < sent.copper().size(); copper++) {
      Geometry one = sent.copper().get(copper);
      Geometry other = back.copper().get(copper);
      assertTrue(
          Areas.union(Areas.difference(one, other), Areas.difference(other, one))
              .buffer(-5e-4)
              .isEmpty(),
          "layer " + copper);
      assertEquals(
          sent.stack().coppers().get(copper).top(), back.stack().coppers().get(copper).top(), 1e-5);
      assertEquals(
          sent.stack().coppers().get(copper).name(), back.stack().coppers().get(copper).name());
    }
    assertEquals(holes(sent), holes(back));
    assertTrue(back.nets().containsAll(sent.nets()), back.nets()::toString);
    assertEquals(
        sent.lumps().stream().map(Lump::ohms).toList(),
        back.lumps().stream().map(Lump::ohms).toList());
  }

  @ParameterizedTest
  @MethodSource("designs")
  void passesKicadsOwnCheck(Path design) throws Exception {
    Programs.require("KiCad", "/usr/bin/python3", "-c", "import pcbnew");
    Path report = folder.resolve("report.txt");
    assertEquals(
        0,
        Programs.run(folder, "/usr/bin/python3", "-c", CHECK, exported(design), report).status());
    String text = Files.readString(report);
    assertTrue(
        text.contains("Found 0 DRC violations") && text.contains("Found 0 unconnected pads"),
        text.lines().limit(12).collect(Collectors.joining("\n")));
  }

  /**
   * Each number of its pads gets a net of its own, on a board with the limits of the rules' fine
   * preset.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "finline",
        "wilkinson-divider",
        "coax-launch",
        "finline-switch",
        "wg-microstrip",
        "masked-line",
        "siw-h-plane"
      })
  void footprintPassesKicadsOwnCheck(String example) throws Exception {
    Programs.require("KiCad", "/usr/bin/python3", "-c", "import pcbnew");
    Programs.finlay("export", Designs.file(example), "--format", "kicad", "--out", folder, "--json")
        .json();
    String script =
        """
        import pcbnew, sys
        board = pcbnew.NewBoard('board.kicad_pcb')
        board.SetCopperLayerCount(4)
        limits = board.GetDesignSettings()
        limits.m_MinThroughDrill = 150000
        limits.m_HoleToHoleMin = limits.m_HoleClearance = 100000
        limits.GetNetClasses().GetDefault().SetClearance(75000)
        edge = pcbnew.PCB_SHAPE(board, pcbnew.SHAPE_T_RECT)
        edge.SetStart(pcbnew.wxPointMM(-50, -50))
        edge.SetEnd(pcbnew.wxPointMM(50, 50))
        edge.SetLayer(pcbnew.Edge_Cuts)
        board.Add(edge)
        part = pcbnew.FootprintLoad('.', sys.argv[1])
        board.Add(part)
        for number in {pad.GetNumber() for pad in part.Pads()} - {''}:
            net = pcbnew.NETINFO_ITEM(board, number)
            board.Add(net)
            for pad in part.Pads():
                if pad.GetNumber() == number:
                    pad.SetNet(net)
        board.BuildConnectivity()
        pcbnew.WriteDRCReport(board, 'report.txt', pcbnew.EDA_UNITS_MILLIMETRES, True)
        """;
    Programs.Outcome outcome = Programs.run(folder, "/usr/bin/python3", "-c", script, example);
    assertEquals(0, outcome.status(), outcome.err());
    String text = Files.readString(folder.resolve("report.txt"));
    assertTrue(
        text.contains("Found 0 DRC violations") && text.contains("Found 0 unconnected pads"),
        text.lines().limit(16).collect(Collectors.joining("\n")));
  }

  /** The check can fail. */
  @Test
  void oneNetOnTwoConductorsIsUnconnected() throws Exception {
    Programs.require("KiCad", "/usr/bin/python3", "-c", "import pcbnew");
    Path board = exported(Designs.BOARDS.resolve("speed/via-transition.finlay"));
    Files.writeString(
        board,
        Files.readString(board)
            .replace("(net 2 \"Net-2\")", "(net 1 \"Net-1\")")
            .replace("(net 2)", "(net 1)")
            .replace("Net-2", "Net-1"));
    Path report = folder.resolve("report.txt");
    Programs.run(folder, "/usr/bin/python3", "-c", CHECK, board, report);
    assertTrue(Files.readString(report).contains("Found 1 unconnected pads"));
  }
}
