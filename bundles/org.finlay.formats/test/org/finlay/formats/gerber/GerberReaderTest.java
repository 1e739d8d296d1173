package org.finlay.formats.gerber;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

class GerberReaderTest {
  /** Coordinates are in micrometres. */
  private static final String HEAD = "%FSLAX33Y33*%\n%MOMM*%\n";

  private static GerberLayer read(String text) {
    return GerberReader.read(InputFile.of("a.gbr", text));
  }

  private static void assertImage(Geometry found, double area, String box) {
    Envelope bounds = found.getEnvelopeInternal();
    assertEquals(area, found.getArea(), area * 1e-3);
    assertArrayEquals(
        Stream.of(box.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()},
        5e-4);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      circle with a hole  | %ADD10C,2X1*%D10*X1000Y0D03*                  | 2.35619 | 0 -1 2 1
      square hole         | %ADD10R,4X2X1X1*%D10*D03*                     | 7       | -2 -1 2 1
      obround             | %ADD10O,2X4*%D10*D03*                         | 7.14159 | -1 -2 1 2
      turned polygon      | %ADD10P,2X4X45*%D10*D03*                      | 2       | -.7071 -.7071 .7071 .7071
      round pen           | %ADD10C,2*%D10*X3000Y4000D01*                 | 13.1416 | -1 -1 4 5
      square pen          | %ADD10R,1X1*%D10*X2000Y2000D01*               | 5       | -.5 -.5 2.5 2.5
      whole circle        | %ADD10C,1*%D10*G75*X2000D02*G02I-2000D01*     | 12.5664 | -2.5 -2.5 2.5 2.5
      filled by its pen   | %ADD10C,2*%D10*G75*X500D02*G02I-500D01*       | 7.06858 | -1.5 -1.5 1.5 1.5
      one quadrant        | G74*G36*X2000D01*G03X0Y2000I2000D01*G01Y0D01*G37* | 3.14159 | 0 0 2 2
      three quadrants     | G75*G36*X2000D01*G02X0Y2000I-2000D01*G01Y0D01*G37* | 9.42478 | -2 -2 2 2
      cut-in              | G36*X4000D01*Y4000*X0*Y1000*X1000*Y3000*X3000*Y1000*X0*Y0*G37* | 12 | 0 0 4 4
      clear, then dark    | %ADD10R,4X4*%%ADD11R,2X2*%%ADD12R,1X1*%D10*D03*%LPC*%D11*D03*%LPD*%D12*D03* | 13 | -2 -2 2 2
      X and its order     | %AMA*20,1,0.2,0,0,2,0,0X25.4+90*%%ADD10A*%D10*D03* | 0.4  | -.1 0 .1 2
      variables           | %AMA*0 a note*$3=-(1-$1)x$2/2*21,1,$3,1,0,0,0*%%ADD10A,3X4*%D10*D03* | 4 | -2 -.5 2 .5
      about the origin    | %AMA*1,1,2,3,0,90*%%ADD10A*%D10*D03*          | 3.14159 | -1 2 1 4
      erases only its own | %AMA*22,1,2,2,-1,-1,0*1,0,1,0,0*%%ADD10A*%%ADD11C,1*%D11*D03*D10*D03* | 4 | -1 -1 1 1
      outline             | %AMA*4,1,3,0,0,2,0,0,1,0,0,180*%%ADD10A*%D10*D03* | 1   | -2 -1 0 0
      macro polygon       | %AMA*5,1,4,1,0,2,0*%%ADD10A*%D10*D03*         | 2       | 0 -1 2 1
      thermal             | %AMA*7,0,0,4,2,0.02,45*%%ADD10A*%D10*D03*     | 9.34478 | -2 -2 2 2
      moire               | %AMA*6,0,0,6,1,1,2,0,0,0*%%ADD10A*%D10*D03*   | 18.8496 | -3 -3 3 3
      step and repeat     | %ADD10R,1X1*%%SRX3Y2I2J5*%D10*D03*%SR*%X-2000D03* | 7   | -2.5 -.5 4.5 5.5
      block               | %ADD10R,2X1*%%ABD11*%D10*X1000D03*%AB*%%LMX*%%LR90*%%LS2*%D11*X0D03* | 8 | -1 -4 1 0
      cleared block       | %ADD10R,4X4*%%ADD11R,1X1*%%ABD12*%D11*D03*%AB*%D10*D03*%LPC*%D12*D03* | 15 | -2 -2 2 2
      image commands      | %MIA1B0*SFA2B1*OFA0B1*IR90*%%ADD10R,2X1*%D10*X1000D03* | 2 | -1.5 -3 -.5 -1
      trailing zeros      | %FSTAX24Y24*MOIN*%%ADD10R,1X1*%G54D10*X01Y-005D3* | 645.16 | 12.7 -25.4 38.1 0
      incremental         | %FSLIX33Y33*%%ADD10R,1X1*%D10*X2000D03*X2000D03* | 2    | 1.5 -.5 4.5 .5
      """)
  void drawsWhatTheFormatDefines(String name, String body, double area, String box) {
    GerberLayer layer = read(HEAD + body + "M02*");
    assertImage(layer.area(), area, box);
    assertEquals(List.of(), layer.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAFileHoweverItWasSaved(String charset) throws IOException {
    String clean =
        "G04 5 µm, 100% für uns*\n%TF.FileFunction,Copper,L1,Top*%\n"
            + HEAD
            + "%ADD10R,1.5X2*%\nD10*\nX1000Y0D03*\nM02*\n";
    for (String text :
        List.of(
            clean,
            clean.replace("\n", "\r\n\r\n") + "\u001A",
            clean.replace("\n", " \t\r"),
            clean.toLowerCase(Locale.ROOT),
            clean.replace("1.5", "1,5"))) {
      InputFile file = new InputFile("a", text.getBytes(charset));
      assertImage(GerberReader.read(file).area(), 3, ".25 -1 1.75 1");
      assertEquals(3, GerberReader.read(file).function().size());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      D11*                                | the aperture D11 is not defined
      X1D03*                              | no aperture has been selected
      %AMA*9,1*%%ADD10A*%                 | primitive 9 is not supported
      %AMA*1,1,1/0,0,0*%%ADD10A*%         | has no value
      %KOD*%                              | KO is not supported
      G36*X1D01*M02*                      | not ended by G37
      X12Y3                               | ends in the middle
      %ADD10C,1*%%SRX99999Y99999I1J1*%D10*D03*M02* | limit of 50 million
      %ADD10C,1*%D10*X999999999D03*       | limit of 100 m
      """)
  void faultsNameTheirLine(String body, String cause) {
    String message = assertThrows(InputException.class, () -> read(HEAD + body)).getMessage();
    assertTrue(message.startsWith("a.gbr:3: ") && message.contains(cause), message);
  }

  @Test
  void whatIsLeftOutOrMissingIsSaid() {
    assertEquals(
        List.of(
            "a.gbr:3: the command \"IJ\" is not supported, and is left out.",
            "a.gbr:4: the file ends without M02, and may have been cut short."),
        read(HEAD + "%IJALBL*%\nG01*\n").warnings());
    assertTrue(read(HEAD + "%IPNEG*%M02*").negative());
    GerberLayer square = read(HEAD + "%ADD10R,2*%D10*D03*M02*");
    assertImage(square.area(), 4, "-1 -1 1 1");
    assertTrue(square.warnings().get(0).contains("no height"));
  }

  /** A point is dark if the last stroke that passes within half its width was dark. */
  @Test
  void randomStrokesAndArcsDarkenWhatTheirPensTouch() {
    Random random = new Random(7);
    for (int round = 0; round < 40; round++) {
      StringBuilder text = new StringBuilder(HEAD + "G75*");
      List<ToDoubleFunction<Coordinate>> gaps = new ArrayList<>();
      List<Boolean> darks = new ArrayList<>();
      for (int i = 10; i < 18; i++) {
        int[] n = random.ints(5, 1, 2000).toArray();
        int kind = random.nextInt(3);
        int radius = n[2] / 3 + 1;
        darks.add(random.nextInt(3) > 0);
        text.append(
                "%LP"
                    + (darks.get(i - 10) ? "D" : "C")
                    + "*%%ADD"
                    + i
                    + "C,"
                    + n[4] / 1e3
                    + "*%D"
                    + i
                    + "*X"
                    + n[0]
                    + "Y"
                    + n[1]
                    + "D02*")
            .append(
                List.of(
                            "G01X" + n[2] + "Y" + n[3],
                            "G03I" + radius,
                            "G03X" + (n[0] + radius) + "Y" + (n[1] + radius) + "I" + radius)
                        .get(kind)
                    + "D01*");
        Coordinate centre = new Coordinate((n[0] + radius) / 1e3, n[1] / 1e3);
        Coordinate top = new Coordinate(centre.x, centre.y + radius / 1e3);
        LineSegment line = new LineSegment(n[0] / 1e3, n[1] / 1e3, n[2] / 1e3, n[3] / 1e3);
        gaps.add(
            point ->
                (kind == 0
                        ? line.distance(point)
                        : kind == 2 && point.x < centre.x && point.y > centre.y
                            ? Math.min(point.distance(top), point.distance(line.p0))
                            : Math.abs(centre.distance(point) - radius / 1e3))
                    - n[4] / 2e3);
      }
      PreparedGeometry image = PreparedGeometryFactory.prepare(read(text + "M02*").area());
      for (int i = 0; i < 2000; i++) {
        Coordinate point = new Coordinate(random.nextDouble(-1, 3), random.nextDouble(-1, 3));
        if (gaps.stream().allMatch(gap -> Math.abs(gap.applyAsDouble(point)) > 1e-3)) {
          int last =
              IntStream.range(0, 8)
                  .filter(k -> gaps.get(k).applyAsDouble(point) < 0)
                  .max()
                  .orElse(-1);
          assertEquals(
              last >= 0 && darks.get(last),
              image.intersects(Areas.FACTORY.createPoint(point)),
              () -> point + " of " + text);
        }
      }
    }
  }
}
