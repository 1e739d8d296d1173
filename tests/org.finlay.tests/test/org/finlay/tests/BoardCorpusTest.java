package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.formats.kicad.KicadReader;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.model.file.InputFile;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.ReadProgress;
import org.finlay.readers.board.Blank;
import org.finlay.readers.board.BoardFiles;
import org.finlay.readers.board.Importer;
import org.finlay.readers.board.LayerChoice;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/** Other people's KiCad and IPC-2581 boards, against KiCad's own reading of them. */
class BoardCorpusTest {

  private static Path corpus(String path) {
    assumeTrue(System.getenv("FINLAY_CORPUS") != null, "FINLAY_CORPUS is not set");
    return Path.of(System.getenv("FINLAY_CORPUS"), path);
  }

  private static Importer.Imported imported(Path file) {
    BoardFiles files = BoardFiles.read(List.of(file), ReadOptions.NONE, ReadProgress.NONE);
    LayerChoice choice = LayerChoice.of(files, List.of(), List.of(), Optional.empty(), List.of());
    return Importer.run(
        files,
        choice,
        Blank.of(files, choice.coppers().size()),
        Optional.empty(),
        Optional.empty(),
        ReadProgress.NONE);
  }

  @TestFactory
  Stream<DynamicTest> everyBoardGivesItsRow() throws IOException {
    List<String> rows = Files.readAllLines(corpus("kicad/expected.tsv"));
    try (Stream<Path> files = Files.list(corpus("kicad"))) {
      return files.filter(file -> file.toString().endsWith(".kicad_pcb")).sorted().toList().stream()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      file.getFileName().toString(),
                      () -> {
                        Artwork artwork = imported(file).artwork();
                        assertFalse(artwork.nets().isEmpty());
                        rows.stream()
                            .filter(row -> row.startsWith(file.getFileName() + "\t"))
                            .forEach(
                                row ->
                                    assertRow(
                                        row.split("\t"),
                                        artwork,
                                        KicadReader.read(InputFile.read(file))));
                      }));
    }
  }

  /**
   * KiCad measures a via's pad as the polygon of 16 sides inside it, which is 2.6 % smaller. On
   * some layers there is nothing else. It also counts copper beyond the outline.
   */
  private static void assertRow(String[] row, Artwork artwork, CadBoard board) {
    assertEquals(Integer.parseInt(row[1]), artwork.copper().size());
    assertEquals(
        Integer.parseInt(row[2]) + Integer.parseInt(row[3]),
        artwork.holes().size() + artwork.unplatedHoles().size());
    assertEquals(
        Integer.parseInt(row[5]), artwork.labels().stream().map(NetLabel::net).distinct().count());
    for (int copper = 0; copper < artwork.copper().size(); copper++) {
      Geometry layer = artwork.copper().get(copper);
      double inLoneDiscs =
          Areas.polygons(layer).stream()
              .filter(
                  island -> 4 * Math.PI * island.getArea() > 0.99 * Math.pow(island.getLength(), 2))
              .mapToDouble(Geometry::getArea)
              .sum();
      PreparedGeometry inside = PreparedGeometryFactory.prepare(artwork.outline());
      double beyond =
          Areas.difference(
                  Areas.union(
                      List.copyOf(board.coppers().values()).get(copper).stream()
                          .filter(mark -> !inside.covers(Areas.FACTORY.toGeometry(mark.bounds())))
                          .map(mark -> mark.area())
                          .toList()),
                  artwork.outline())
              .getArea();
      Solves.assertWithin(
          2,
          Double.parseDouble(row[6].split(" ")[copper]),
          layer.getArea() + beyond - inLoneDiscs * (1 - Math.sin(Math.PI / 8) * 8 / Math.PI));
    }
  }

  @Test
  void theRingHasTheCopperOfItsGerber() {
    Geometry gerber =
        GerberReader.read(InputFile.read(corpus("measured/ring_with_mask/top.gbr"))).area();
    Geometry board =
        imported(corpus("measured/ring_with_mask/ring.kicad_pcb")).artwork().copper().get(0);
    Vector2D shift =
        new Vector2D(board.getEnvelopeInternal().centre(), gerber.getEnvelopeInternal().centre());
    Geometry moved =
        AffineTransformation.translationInstance(shift.getX(), shift.getY()).transform(board);
    assertTrue(
        Areas.union(Areas.difference(moved, gerber), Areas.difference(gerber, moved))
            .buffer(-5e-4)
            .isEmpty());
  }

  /**
   * The figures are those that the file states. A pad that stood in the wrong place would open or
   * short a net.
   */
  @Test
  void anIpc2581BoardHasItsStackAndItsNetsAreWhole() {
    Artwork artwork = imported(corpus("ipc2581/kicad9_export.xml")).artwork();
    assertEquals(1.6062 - 2 * 0.01, artwork.stack().thickness(), 1e-9);
    assertEquals(
        List.of(4.4, 4.6, 4.4),
        artwork.stack().layers().stream()
            .filter(DielectricLayer.class::isInstance)
            .map(layer -> ((DielectricLayer) layer).material().permittivity())
            .toList());
    Connectivity connectivity = new Connectivity(artwork);
    assertEquals(List.of(), connectivity.shorts());
    assertEquals(List.of(), connectivity.opens());
    assertEquals(
        13,
        artwork.lumps().stream()
            .filter(lump -> Math.abs(lump.farads().orElse(0) - 1e-7) < 1e-12)
            .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"open_stub_short", "interdigital_bandpass"})
  void antmicrosFoldersHaveTheirStackAndTheirPorts(String name) {
    Artwork artwork = imported(corpus("measured/" + name)).artwork();
    assertEquals(0.12, artwork.stack().layers().get(1).thickness(), 1e-9);
    assertEquals(2, artwork.ports().size());
  }
}
