package org.finlay.readers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.Layout;
import org.finlay.formats.dxf.DxfReader;
import org.finlay.formats.gds.GdsReader;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** DXF and GDSII. */
class LayoutTest {
  private static final String BLOCK =
      "0 BLOCK 2 B 10 1 20 0 0 SOLID 8 0 10 1 20 0 11 3 21 0 12 1 22 1 13 3 23 1 0 ENDBLK";
  private static final String CELL =
      "STRNAME B; BOUNDARY; LAYER 1; DATATYPE 2; XY 0 0 2000 0 2000 1000 0 1000 0 0; ENDEL; ENDSTR;";

  private static void assertLayer(Layout layout, String name, double area, String box) {
    assertEquals(List.of(name), layout.layers().stream().map(Layout.Layer::name).toList());
    Envelope bounds = layout.layers().get(0).bounds();
    assertEquals(area, layout.layers().get(0).area().getArea(), area * 1e-3);
    assertArrayEquals(
        Stream.of(box.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()},
        1e-3);
    assertEquals(List.of(), layout.warnings());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      even-odd    | 0 CIRCLE 8 A 10 0 20 0 40 2 0 CIRCLE 8 a 10 0 20 0 40 1 | 9.42478 | -2 -2 2 2
      bulge       | 0 LWPOLYLINE 8 A 70 1 10 0 20 0 42 1 10 4 20 0 | 6.28319 | 0 -2 4 0
      old polyline | 0 POLYLINE 8 A 70 1 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 4 20 0 0 SEQEND | 6.28319 | 0 0 4 2
      loose ends  | 0 ARC 8 A 10 0 20 0 40 2 50 270 51 90 0 LINE 8 A 10 0 20 2,0004 11 0 21 -2 | 6.28319 | 0 -2 2 2
      from below  | 0 CIRCLE 8 A 10 3 20 0 40 1 230 -1 | 3.14159 | -4 -1 -2 1
      ellipse     | 0 ELLIPSE 8 A 10 0 20 0 11 0 21 4 40 0.5 41 0 42 6.283185307 | 25.1327 | -2 -4 2 4
      width       | 0 LWPOLYLINE 8 A 43 1 10 0 20 0 10 3 20 0 10 3 20 2 | 5 | 0 -.5 3.5 2
      taper       | 0 LWPOLYLINE 8 A 10 0 20 0 40 2 41 0 10 3 20 0 | 3 | 0 -1 3 1
      parabola    | 0 SPLINE 8 A 70 1 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 3 20 6 10 6 20 0 | 12 | 0 0 6 3
      weights     | 0 SPLINE 8 A 70 1 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 4 20 0 41 1 10 4 20 4 41 .70710678 10 0 20 4 41 1 | 4.56637 | 0 0 4 4
      hatch       | 0 HATCH 8 A 10 0 20 0 91 2 92 2 72 0 10 0 20 0 10 9 20 0 10 0 20 9 92 0 72 2 10 2 20 2 40 1 50 0 51 360 73 1 75 0 10 7 20 7 | 37.3584 | 0 0 9 9
      clockwise   | 0 HATCH 8 A 92 0 72 2 10 0 20 0 40 2 50 0 51 180 73 0 72 1 10 -2 20 0 11 2 21 0 75 0 | 6.28319 | -2 -2 2 0
      insert      | 0 INSERT 8 A 2 b 10 5 20 0 41 3 42 -1 50 90 | 6 | 5 0 6 6
      array       | 0 INSERT 8 A 2 B 10 0 20 0 50 90 70 2 71 3 44 5 45 2 | 12 | -5 0 0 7
      """)
  void dxfEntitiesHaveTheirClosedForms(String name, String entities, double area, String box) {
    assertLayer(DxfReader.read(Samples.dxf(BLOCK, entities)), "A", area, box);
  }

  @Test
  void aDrawingsUnitAndCodePageAreFollowed() throws IOException {
    String text =
        Samples.dxf("", "0 CIRCLE 8 Медь\\U+00B5 10 0 20 0 40 1")
            .text()
            .replace("70\n4", "70\n1\n9\n$DWGCODEPAGE\n3\nANSI_1251");
    InputFile file = new InputFile("a.dxf", text.getBytes("windows-1251"));
    assertLayer(DxfReader.read(file), "Медьµ", Math.PI * 25.4 * 25.4, "-25.4 -25.4 25.4 25.4");
    assertLayer(
        ReadOptions.parse("", "cm", "", "", List.of(), List.of()).layout(file),
        "Медьµ",
        Math.PI * 100,
        "-10 -10 10 10");
  }

  @Test
  void whatIsLeftOutIsNamedWithItsLine() {
    assertEquals(
        List.of("a.dxf:22: the entity \"MTEXT\" is not supported, and is left out. (2 times)"),
        DxfReader.read(Samples.dxf("", "0 MTEXT 1 x 0 MTEXT 1 y")).warnings());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      reference | SREF; SNAME B; STRANS 32768; MAG 2; ANGLE 90; XY 1000 0; | 8 | 1 0 3 4
      array     | AREF; SNAME B; COLROW 2 3; XY 0 0 6000 0 3000 6000; | 12 | 0 0 7 5
      flush     | PATH; LAYER 1; DATATYPE 2; WIDTH 1000; XY 0 0 3000 0 3000 2000; | 5 | 0 -.5 3.5 2
      round     | PATH; LAYER 1; DATATYPE 2; PATHTYPE 1; WIDTH 2000; XY 0 0 3000 0; | 9.14159 | -1 -1 4 1
      square    | PATH; LAYER 1; DATATYPE 2; PATHTYPE 2; WIDTH 2000; XY 0 0 3000 0; | 10 | -1 -1 4 1
      extended  | PATH; LAYER 1; DATATYPE 2; PATHTYPE 4; WIDTH 2000; BGNEXTN 500; ENDEXTN -1000; XY 0 0 3000 0; | 5 | -.5 -1 2 1
      """)
  void gdsElementsHaveTheirClosedForms(String name, String element, double area, String box) {
    assertLayer(
        GdsReader.read(
            Samples.gds("STRNAME T;" + element + "ENDEL; ENDSTR;" + CELL), Optional.of("T")),
        "1/2",
        area,
        box);
  }

  private static void assertRefused(String cause, InputFile file) {
    String message =
        assertThrows(InputException.class, () -> ReadOptions.NONE.layout(file)).getMessage();
    assertTrue(message.startsWith(file.name()) && message.contains(cause), message);
  }

  @Test
  void cyclesAndHugeRepeatsAreRefused() {
    assertRefused(
        "A -> B -> A",
        Samples.gds(
            "STRNAME A; SREF; SNAME B; XY 0 0; ENDEL; ENDSTR; STRNAME B; SREF; SNAME A; XY 0 0; ENDEL; ENDSTR;"));
    assertRefused(
        "50 million",
        Samples.gds(
            CELL + "STRNAME A; AREF; SNAME B; COLROW 32767 32767; XY 0 0 9 0 0 9; ENDEL; ENDSTR;"));
    assertRefused(
        "\"C\" is not defined", Samples.gds("STRNAME A; SREF; SNAME C; XY 0 0; ENDEL; ENDSTR;"));
    assertRefused(
        "cut short", new InputFile("a.gds", Arrays.copyOf(Samples.gds(CELL).bytes(), 60)));
    assertRefused("A -> A", Samples.dxf("0 BLOCK 2 A 0 INSERT 2 A 41 2 0 ENDBLK", "0 INSERT 2 A"));
    assertRefused(
        "50 million",
        Samples.dxf(
            IntStream.range(0, 40)
                .mapToObj(
                    i -> "0 BLOCK 2 B" + (i + 1) + (" 0 INSERT 2 B" + i).repeat(2) + " 0 ENDBLK ")
                .collect(Collectors.joining("", "0 BLOCK 2 B0 0 ENDBLK ", "")),
            "0 INSERT 2 B40"));
  }
}
