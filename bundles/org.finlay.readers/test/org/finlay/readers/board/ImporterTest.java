package org.finlay.readers.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.finlay.formats.gerber.GerberReader;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.finlay.readers.ReadOptions;
import org.finlay.readers.ReadProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ImporterTest {
  private static final String PAD = "%ADD10C,1*%D10*X5000Y5000D03*";
  private static final String EDGE =
      "%ADD10C,.1*%D10*X20000D01*Y10000D01*X0Y10D02*Y10000D01*X20000D01*";
  @TempDir Path folder;

  private static String gerber(String body) {
    return "%FSLAX33Y33*%%MOMM*%G75*" + body + "M02*";
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static Importer.Imported imported(Path path, Optional<Envelope> crop) {
    BoardFiles files = BoardFiles.read(List.of(path), ReadOptions.NONE, ReadProgress.NONE);
    LayerChoice choice = LayerChoice.of(files, List.of(), List.of(), Optional.empty(), List.of());
    return Importer.run(
        files,
        choice,
        Blank.of(files, choice.coppers().size()),
        crop,
        Optional.empty(),
        ReadProgress.NONE);
  }

  private Importer.Imported imported() {
    return imported(folder, Optional.empty());
  }

  private static String items(Importer.Imported imported) {
    return imported.design().getItems().stream()
        .map(
            item ->
                item.eClass().getName()
                    + (item.eContents().isEmpty() ? "" : item.eContents().size()))
        .collect(Collectors.joining(" "));
  }

  private Path zip(Map<String, byte[]> entries) throws IOException {
    Path zip = folder.resolve("a b.zip");
    try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip))) {
      stream.setLevel(1);
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        stream.putNextEntry(new ZipEntry(entry.getKey()));
        stream.write(entry.getValue());
      }
    }
    return zip;
  }

  @ParameterizedTest
  @CsvSource({
    "x.GTL x.G1 x.G2 x.GBL, x.GKO, x.GTS x.GTO",
    "top-F_Cu.gbr top-In1_Cu.gbr top-In10_Cu.gbr top-B_Cu.gbr, top-Edge_Cuts.gbr, top-F_Mask.gbr top-F_Fab.gbr",
    "copper_top.gbr copper_inner_2.gbr copper_bottom.gbr, profile.gbr, soldermask_top.gbr silkscreen_bottom.gbr",
    "a.cmp a.ly2 a.sol, a.dim, a.stc",
    "TOP.art L2.art L3.art BOTTOM.art, OUTLINE.art, PASTEMASK_TOP.art"
  })
  void theUsualNamesOrderTheLayers(String coppers, String outline, String others)
      throws IOException {
    for (String name : (coppers + " " + others).split(" ")) {
      write(name, gerber(PAD));
    }
    write(outline, gerber(EDGE));
    Importer.Imported imported = imported();
    assertEquals(coppers, String.join(" ", imported.sources()));
    assertEquals(200, imported.artwork().outline().getArea(), 0.2);
    assertEquals(1, imported.warnings().size(), imported.warnings()::toString);
  }

  @Test
  void attributesAndTheJobFileOutweighNames() throws IOException {
    write("top.gbr", gerber("%TF.FileFunction,Copper,L2,Bot*%%TF.FilePolarity,Negative*%" + PAD));
    write("bottom.gbr", gerber(PAD));
    write("x.gko", gerber(EDGE.replace("Y10D", "Y0D")));
    write(
        "x.gbrjob",
        """
        {"FilesAttributes": [{"Path": "out/bottom.gbr", "FileFunction": "Copper,L1,Top"}],
         "MaterialStackup": [{"Type": "SolderMask"}, {"Type": "Copper", "Thickness": 0.018, "Name": "F.Cu"},
           {"Type": "Dielectric", "Thickness": 0.254, "Material": "R", "DielectricConstant": "3.5", "LossTangent": "0.004"},
           {"Type": "Copper", "Thickness": 0.018}]}
        """);
    Importer.Imported imported = imported();
    assertEquals(List.of("bottom.gbr", "top.gbr"), imported.sources());
    assertEquals(0.29, imported.artwork().stack().thickness(), 1e-12);
    assertEquals(
        new DielectricMaterial("R", 3.5, 0.004, 0),
        ((DielectricLayer) imported.artwork().stack().layers().get(1)).material());
    assertEquals(200 - Math.PI / 4, imported.artwork().copper().get(1).getArea(), 1e-4);
    assertEquals("Circle Circle", items(imported));
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void linesPadsAndGridsStayWhatTheyWere() throws IOException {
    write(
        "x.gtl",
        gerber(
            "%ADD11R,2X1*%%ADD12C,.3*%D11*X2000Y2000D03*D12*X6000D01*X8000Y8000D02*Y4000D01*X6000Y2000D02*G03X8000Y4000J2000D01*G01*"
                + "%AMR2*21,1,2,1,0,0,0*21,1,1,2,0,0,0*1,1,1,.5,.5*1,1,1,-.5,.5*1,1,1,.5,-.5*1,1,1,-.5,-.5*%%ADD13R2*%D13*X15000D03*"));
    write("x.gbl", gerber(""));
    write("x.gko", gerber(EDGE));
    write("x.drl", "M48\nMETRIC\nT1C.3\n%\nT1\nM25\nX1.Y1.\nR9X1.\nM01\nR4M02Y.7\nM30\n");
    write("x-NPTH.drl", "M48\nMETRIC\nT1C2.\n%\nT1\nX18.Y2.\nM30\n");
    Importer.Imported imported = imported();
    assertEquals("Polygon4 Rectangle Path3 UnplatedHole ViaArray", items(imported));
    assertEquals(50, imported.artwork().holes().size());
    Artwork cropped = imported(folder, Optional.of(Region.box("2,5;0;1 cm;3"))).artwork();
    assertEquals(7.5, cropped.outline().getEnvelopeInternal().getWidth(), 1e-9);
    assertEquals(8 * 3, cropped.holes().size());
  }

  @Test
  void holesMeasuredFromTheBoardsCornerAreMovedOntoIt() throws IOException {
    for (String name : List.of("x.gtl", "x.gbl", "x.gko")) {
      write(name, gerber("%OFA100B-50*%" + (name.endsWith("o") ? EDGE : PAD)));
    }
    write("x.drl", "M48\nMETRIC\nT1C.3\n%\nT1\nX5.Y5.\nM30\n");
    Importer.Imported imported = imported();
    assertEquals(105, imported.artwork().holes().get(0).x(), 1e-9);
    assertTrue(imported.warnings().toString().contains("--drill-offset"));
  }

  @Test
  void randomMirroredBoardsKeepTheirShapeAndTheirSymmetry() throws IOException {
    Random random = new Random(5);
    write(
        "x.gko", gerber("%ADD10C,.1*%D10*X-4000Y-4000D02*X4000D01*Y4000D01*X-4000D01*Y-4000D01*"));
    for (int round = 0; round < 25; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = 10; i < 16; i++) {
        int[] n = random.ints(4, 100, 2500).toArray();
        text.append(
                "%LP"
                    + (random.nextInt(4) > 0 ? "D" : "C")
                    + "*%%ADD"
                    + i
                    + List.of("O", "R").get(i % 2)
                    + ","
                    + n[0] / 1e3
                    + "X"
                    + n[1] / 1e3
                    + "*%D"
                    + i
                    + "*")
            .append("X" + n[2] + "Y" + n[3] + "D03*X-" + n[2] + "D03*");
      }
      write("x.gtl", gerber(text.toString()));
      Geometry copper = imported().artwork().copper().get(0);
      Geometry drawn = GerberReader.read(InputFile.read(folder.resolve("x.gtl"))).area();
      assertTrue(
          OverlayNGRobust.overlay(copper, drawn, OverlayNG.SYMDIFFERENCE).buffer(-5e-4).isEmpty(),
          text::toString);
      assertTrue(
          Areas.difference(copper, AffineTransformation.scaleInstance(-1, 1).transform(copper))
              .buffer(-5e-5)
              .isEmpty(),
          text::toString);
    }
  }

  @Test
  void aZipIsReadWithoutWritingAnywhere() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("in"));
    byte[] layer = gerber(PAD).getBytes(StandardCharsets.US_ASCII);
    Path zip =
        Files.move(
            zip(Map.of("../ü.gtl", layer, "__MACOSX/._a.gbl", layer)), inner.resolve("a.zip"));
    assertEquals(List.of("ü.gtl"), imported(zip, Optional.empty()).sources());
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(List.of(folder, inner, zip), files.toList());
    }
  }

  @Test
  void aZipThatUnpacksToTooMuchIsRefusedEvenIfItHidesItsSize() throws IOException {
    byte[] bytes = Files.readAllBytes(zip(Map.of("a.gtl", new byte[1 << 20])));
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    for (Map.Entry<Integer, String> claim :
        Map.of(2_000_000_000, "limit of 100 MB", 10, "is damaged").entrySet()) {
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, claim.getKey());
      Path zip = Files.write(folder.resolve("b.zip"), bytes);
      String message =
          assertThrows(InputException.class, () -> imported(zip, Optional.empty())).getMessage();
      assertTrue(message.contains(claim.getValue()), message);
    }
  }

  @Test
  void filesBesideTheGerbersGiveTheStackTheNetsAndTheParts() throws IOException {
    write("a.gtl", gerber("%ADD10R,.5X.6*%D10*X4500Y5000D03*X5500D03*"));
    write("a.gbl", gerber(PAD));
    write("a.gko", gerber(EDGE));
    write(
        "stack.csv",
        "Name;Type;Thickness (mil);Material;Dk;Df\nL1;Copper;1,4;;;\nCore;Core;10;Lam;3,5;0,004\nL2;Copper;0.5 oz;;;\n");
    write(
        "a.pos",
        "## Unit = inches, Angle = deg.\n# Ref Val Package PosX PosY Rot Side\nC7 2p2 0402 0.19685 0.19685 0 top\n");
    write(
        "a.d356",
        """
      P  UNITS CUST 0
      P  NNAME1  /a/long/name/of/a/net
      327NNAME1           C7    -1          A01X+001772Y+001969X0197Y0236R000S2
      327OUT              C7    -2          A01X+002165Y+001969X0197Y0236R000S2
      999
      """);
    Artwork artwork = imported().artwork();
    assertEquals(0.03556 + 0.254 + 0.0175, artwork.stack().thickness(), 1e-9);
    assertEquals(List.of("/a/long/name/of/a/net", "OUT"), artwork.nets());
    assertEquals(2.2e-12, artwork.lumps().get(0).farads().orElseThrow(), 1e-18);
    assertEquals(0.5, artwork.lumps().get(0).bridge().width(), 1e-4);
  }

  @Test
  void anImportCanBeCancelled() throws IOException {
    write("a.gtl", gerber(PAD));
    assertThrows(
        CancellationException.class,
        () ->
            BoardFiles.read(
                List.of(folder),
                ReadOptions.NONE,
                (phase, done) -> {
                  throw new CancellationException();
                }));
  }
}
