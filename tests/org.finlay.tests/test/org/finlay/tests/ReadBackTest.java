package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.gerber.GerberLayer;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Print;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.model.file.InputFile;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The written package, read by our own readers, is the artwork to a micrometre. */
class ReadBackTest {
  private static final String PARTS =
      """
      <rectangle layer='Top' x='-5.1' width='9.8' height='0.4'/><rectangle layer='Top' x='5.1' width='9.8' height='0.4'/>
      <lumpedElement layer='Top' width='0.4' height='0.4' capacitance='1 pF'/>
      <rectangle layer='Top' y='7' width='20' height='6'/>
      <wavePort x='-10' layer='Top'/><wavePort x='10' layer='Top'/>
      """;

  static Stream<Design> designs() throws IOException {
    return Stream.concat(
        Stream.of(Designs.of(Boards.ODD)), Programs.examples().stream().map(DesignFile::load));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("designs")
  void copperAndHolesComeBackAndTheMaskIsTheSolvedOne(Design design) {
    Artwork artwork = Flattening.of(design);
    List<InputFile> files = export(design, Finish.BARE);
    for (int layer = 0; layer < artwork.copper().size(); layer++) {
      Boards.assertSame(artwork.copper().get(layer), image(files, files.get(layer).name()), 1e-3);
    }
    Boards.assertSame(
        artwork.additions().masks().stream()
            .filter(Additions.Mask::above)
            .map(mask -> Areas.difference(artwork.outline(), mask.area()))
            .findFirst()
            .orElse(artwork.outline()),
        image(files, "b-mask-top.gbr"),
        1e-3);
    assertTrue(image(files, "b-legend-top.gbr").isEmpty());
    List<DrillFile.Hit> hits =
        files.stream()
            .filter(file -> file.name().endsWith(".drl"))
            .flatMap(file -> ExcellonReader.read(file).holes().stream())
            .toList();
    assertEquals(artwork.holes().size() + artwork.unplatedHoles().size(), hits.size());
    for (Hole hole :
        Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream()).toList()) {
      assertTrue(
          hits.stream()
              .anyMatch(
                  hit ->
                      Math.hypot(hit.x() - hole.x(), hit.y() - hole.y()) < 1e-4
                          && Math.abs(hit.diameter() - hole.diameter()) < 1e-4
                          && hit.plated() != artwork.unplatedHoles().contains(hole)),
          hole.toString());
    }
  }

  @Test
  void drawnMaskPasteAndLegendComeBack() {
    Design design = Designs.of(Boards.MILLED);
    Artwork artwork = Flattening.of(design);
    List<InputFile> files = export(design, Finish.BARE);
    assertEquals(
        3 * (1.2 * 1.2 + Math.PI * 0.55 * 0.55), image(files, "b-mask-top.gbr").getArea(), 5e-3);
    assertEquals(3 * 0.8 * 0.8, image(files, "b-paste-top.gbr").getArea(), 1e-6);
    Boards.assertSame(artwork.outline(), image(files, "b-mask-bottom.gbr"), 1e-3);
    Boards.assertSame(
        artwork.print(Print.Kind.LEGEND, false).orElseThrow().area(),
        image(files, "b-legend-bottom.gbr"),
        1e-3);
    Boards.assertSame(artwork.copper().get(1), image(files, "b-L2-Ground.gbr"), 1e-3);
  }

  @Test
  void curvesOfAnySizeComeBack() {
    Random random = new Random(7);
    for (int i = 0; i < 12; i++) {
      double size = Math.pow(10, random.nextDouble(-1.3, 1.7));
      String items =
          ("<path layer='Top' width='s*%s' ends='round'><point x='-s' y='-s'/><point x='0' y='-s' radius='s*%s'/><point x='s*%s' y='0' radius='s/3'/><point x='s' y='s'/></path>"
                  + "<circle layer='Top' x='s*%s' y='-s/2' diameter='s'/><circle layer='Top' y='-s' diameter='s*%s' effect='clear'/><variable name='s' value='%s'/>")
              .formatted(
                  random.nextDouble(0.05, 0.5),
                  random.nextDouble(0.3, 0.6),
                  random.nextDouble(0, 0.4),
                  random.nextDouble(),
                  random.nextDouble(0.1, 1),
                  size);
      Design design = Boards.plate(2.2 * size, items);
      Boards.assertSame(
          Flattening.of(design).copper().get(0),
          image(export(design, Finish.BARE), "b-L1-Top.gbr"),
          1e-3);
    }
  }

  @Test
  void aFullMaskOpensAtPortsAndParts() {
    List<InputFile> files = export(Boards.plate(20, PARTS), new Finish(0, Finish.Mask.FULL, false));
    assertEquals(2 * 1 * 2 + 1.2 * 1.2, image(files, "b-mask-top.gbr").getArea(), 1e-6);
    assertEquals(2 * 1 * 2, image(files, "b-mask-bottom.gbr").getArea(), 1e-6);
  }

  @Test
  void aMaskOnPlanesKeepsThreeThicknessesFromTheirEdges() {
    Geometry open =
        image(
            export(Boards.plate(20, PARTS), new Finish(0, Finish.Mask.PLANES, false)),
            "b-mask-top.gbr");
    Boards.assertSame(
        Areas.FACTORY.toGeometry(new Envelope(-10, 10, -10, 4 + 3 * 0.24)), open, 1e-5);
  }

  @Test
  void theLegendStandsNearEachPortAndOffTheLine() {
    Design design = Boards.plate(20, PARTS);
    Geometry ink = image(export(design, new Finish(0, Finish.Mask.FULL, true)), "b-legend-top.gbr");
    Artwork artwork = Flattening.of(design);
    assertEquals(2, ink.getNumGeometries());
    assertTrue(artwork.outline().contains(ink) && ink.distance(artwork.copper().get(0)) > 0.2);
    artwork
        .ports()
        .forEach(
            port ->
                assertTrue(
                    ink.distance(Areas.FACTORY.createPoint(new Coordinate(port.x(), port.y())))
                        < 2));
  }

  private static List<InputFile> export(Design design, Finish finish) {
    return Fabrication.of(design, "b", Format.GERBER, finish).files().entrySet().stream()
        .map(file -> new InputFile(file.getKey(), file.getValue()))
        .toList();
  }

  private static Geometry image(List<InputFile> files, String name) {
    GerberLayer layer =
        GerberReader.read(
            files.stream().filter(file -> file.name().equals(name)).findFirst().orElseThrow());
    assertEquals(List.of(), layer.warnings());
    return layer.area();
  }

  @Test
  void mirrorImagesStayMirrorImages() {
    String half =
        "<path layer='Top' width='0.37' ends='round'><point x='S0.4' y='-3'/><point x='S0.4' y='0' radius='0.9'/><point x='S2.3' y='1.1' radius='0.4'/><point x='S2.5' y='3'/></path>"
            + "<circle layer='Top' x='S2.9' y='2' diameter='1.3'/><circle layer='Top' x='S3.4' y='2.3' diameter='0.7' effect='clear'/>";
    Geometry image =
        image(
            export(Boards.plate(9, half.replace("S", "") + half.replace("S", "-")), Finish.BARE),
            "b-L1-Top.gbr");
    Boards.assertSame(image, AffineTransformation.scaleInstance(-1, 1).transform(image), 2e-5);
  }
}
