package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.formats.cad.TestPoint;
import org.finlay.formats.excellon.DrillFile;
import org.finlay.formats.excellon.ExcellonReader;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Print;
import org.finlay.model.file.InputFile;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** What the package of a board with parts, slots, a cavity and a back-drill tells its maker. */
class AssembledPackageTest {
  private static final String BIAS_TEE =
      """
      <stack finish='enig' viaPlating='20 um' impedanceTolerance='0.07'>
      <copper name='Top' thickness='35 um'/><bond name='Lage (1) \\ ä' thickness='0.2' material='prepreg 7628'/>
      <copper name='Ground' thickness='15 um' plane='true' net='GND'/><substrate name='Core' thickness='1' material='FR-4 core'/>
      <copper name='Bottom' thickness='35 um' plane='true' net='GND'/>
      <mask name='Mask' side='above'/><legend name='Ink' side='above'/>
      <padstack name='s' drill='0.3' pad='0.6' antipad='1'><backDrill side='below' to='Ground' diameter='0.6'/></padstack></stack>
      <outline width='24' height='16'/>
      <rectangle layer='Top' x='-6' width='12' height='0.35' net='RF_IN'/><rectangle layer='Top' x='6' width='12' height='0.35' net='A_RATHER_LONG_NAME'/>
      <part name='C1' layer='Top' size='0201' capacitance='10 pF'/>
      <part name='L1' layer='Top' x='4' y='0.9' rotation='90' size='0603' inductance='12 nH'/>
      <path layer='Top' width='0.3'><point x='4' y='1.7'/><point x='4' y='4'/></path><via x='4' y='4' padstack='s' net='GND'/>
      <slot width='1'><point x='-10' y='-5'/><point x='-6' y='-5'/></slot>
      <cutout x='7' y='-5' width='4' height='3' to='Ground'/><text layer='Ink' text='Bias tee' size='1' y='-0.3'/>
      <wavePort x='-12' layer='Top' impedance='50'/><wavePort x='12' layer='Top' impedance='50'/><setup start='2 GHz'/>
      """;

  private static final Map<String, byte[]> FILES =
      Fabrication.of(
              Designs.of(BIAS_TEE), "b", Format.GERBER, new Finish(0, Finish.Mask.NONE, true))
          .files();

  @TempDir Path folder;

  private static InputFile file(String name) {
    return new InputFile(name, Objects.requireNonNull(FILES.get(name), name));
  }

  private static Geometry image(String name) {
    return GerberReader.read(file("b-" + name + ".gbr")).area();
  }

  @Test
  void padsHavePasteAndOpeningsWithADamBetween() {
    assertEquals(2 * 0.45 * 0.4 + 2 * 0.9 * 0.95, image("paste-top").getArea(), 1e-6);
    assertTrue(image("mask-top").covers(image("paste-top")));
    List<Polygon> chip =
        Areas.polygons(image("mask-top")).stream()
            .filter(opening -> opening.distance(Areas.point(0, 0)) < 1)
            .toList();
    assertEquals(2, chip.size());
    assertEquals(0.1, chip.get(0).distance(chip.get(1)), 1e-6);
  }

  @Test
  void legendKeepsOffEveryOpening() {
    Geometry drawn =
        Flattening.of(Designs.of(BIAS_TEE)).print(Print.Kind.LEGEND, true).orElseThrow().area();
    assertTrue(drawn.intersects(image("mask-top")));
    assertEquals(0, image("legend-top").intersection(image("mask-top")).getArea(), 1e-6);
    // Two references and two ports' numbers have six characters.
    assertEquals(
        6,
        Areas.polygons(image("legend-top")).stream().filter(ink -> !ink.intersects(drawn)).count());
  }

  @Test
  void netlistNamesEachPadsNet() {
    Map<String, TestPoint> points =
        TestPoint.read(file("b.ipc")).stream()
            .collect(
                Collectors.toMap(
                    point -> point.tag().part() + "." + point.tag().pad().strip(), point -> point));
    Map.of(
            "C1.1",
            "RF_IN",
            "C1.2",
            "A_RATHER_LONG_NAME",
            "L1.1",
            "A_RATHER_LONG_NAME",
            "L1.2",
            "GND",
            "P1.1",
            "RF_IN")
        .forEach((pad, net) -> assertEquals(net, points.get(pad).tag().net(), pad));
    assertEquals(0, points.get("L1.2").place().distance(new Coordinate(4, 1.7)), 0.002);
  }

  @Test
  void placementListsEachPart() {
    assertEquals(
        List.of(
            "Ref,Val,Package,PosX,PosY,Rot,Side",
            "C1,\"10pF\",0201,0,0,0,top",
            "L1,\"12nH\",0603,4,0.9,90,top"),
        file("b-placement.csv").text().lines().toList());
  }

  @Test
  void slotsBackDrillsAndCavitiesHaveFilesOfTheirOwn() {
    assertTrue(file("b-slots-NPTH.drl").text().contains("X-10.0000Y-5.0000G85X-6.0000Y-5.0000"));
    DrillFile.Hit back = ExcellonReader.read(file("b-backdrill-L3-L3.drl")).holes().get(0);
    assertArrayEquals(
        new double[] {4, 4, 0.6}, new double[] {back.x(), back.y(), back.diameter()}, 1e-6);
    assertEquals(12, image("cavity-1").getArea(), 1e-6);
  }

  @Test
  void jobFileHasTheFinishAndTheLinesImpedance() {
    JsonObject job = JsonParser.parseString(file("b.gbrjob").text()).getAsJsonObject();
    JsonObject general = job.getAsJsonObject("GeneralSpecs");
    assertEquals("ENIG", general.get("Finish").getAsString());
    assertEquals(
        4,
        UUID.fromString(general.getAsJsonObject("ProjectId").get("GUID").getAsString()).version());
    assertEquals(7, job.getAsJsonObject("Tolerances").get("ImpedancePercent").getAsDouble(), 1e-9);
    double h = 0.2;
    DoubleBinaryOperator filling =
        (x, z) -> z < h ? 4.6 : z < h + 0.02 || x < 0.195 && z < h + 0.055 ? 3.8 : 1;
    double ohms =
        new StaticLine(
                new double[] {0.175, 0.195},
                new double[] {h, h + 0.035, h + 0.02, h + 0.055},
                0.002,
                60 * h)
            .solve((x, z) -> x < 0.175001 && z > h - 1e-6 && z < h + 0.035001, filling, filling)
            .ohms();
    Solves.assertWithin(
        2,
        ohms,
        job.getAsJsonArray("ControlledImpedances")
            .get(0)
            .getAsJsonObject()
            .get("Ohms")
            .getAsDouble());
  }

  @Test
  void popplerReadsTheDrawing() throws Exception {
    Programs.require("pdftotext", "pdftotext", "-v");
    Programs.Outcome read =
        Programs.run(
            folder,
            "pdftotext",
            "-enc",
            "UTF-8",
            Files.write(folder.resolve("b.pdf"), FILES.get("b-drawing.pdf")),
            "-");
    assertEquals("", read.err());
    Stream.of(
            "Lage (1) \\ ä",
            "Finish: ENIG",
            "Controlled impedances",
            "±7 %",
            "Back-drill 0.6 mm from the bottom",
            "24 mm")
        .forEach(words -> assertTrue(read.out().contains(words), read.out()));
  }
}
