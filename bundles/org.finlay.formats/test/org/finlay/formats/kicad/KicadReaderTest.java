package org.finlay.formats.kicad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.geometry.Merging;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class KicadReaderTest {
  private static CadBoard read(String items) {
    return KicadReader.read(
        InputFile.of(
            "a.kicad_pcb",
            "(kicad_pcb (version 20171130) (layers (0 Top signal) (1 Plane power) (2 In2.Cu signal) (31 B.Cu signal))\n(net 1 \"a \\\"b\\\"\")\n"
                + items
                + ")"));
  }

  /** The boxes are with y pointing up. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      track       | (segment (start 0 1) (end 4 1) (width 2) (layer Top)) | 11.14159 | -1 -2 5 0
      arc         | (arc (start 2 0) (mid 0 -2) (end -2 0) (width 1) (layer Top)) | 7.06858 | -2.5 -.5 2.5 2.5
      old arc     | (gr_arc (start 0 0) (end 2 0) (angle 90) (width 1) (layer Top)) | 3.92699 | -.5 -2.5 2.5 .5
      ring        | (gr_circle (center 0 0) (end 2 0) (stroke (width 1)) (fill no) (layer Top)) | 12.56637 | -2.5 -2.5 2.5 2.5
      polygon     | (gr_poly (pts (xy 0 0) (arc (start 2 0) (mid 1.414214 1.414214) (end 0 2))) (width 0) (layer Top)) | 3.14159 | 0 -2 2 0
      turned pad  | (module x (at 10 10 90) (pad 1 smd rect (at 2 0 90) (size 3 1) (layers Top))) | 3 | 9.5 -9.5 10.5 -6.5
      offset pad  | (module x (at 0 0) (pad 1 thru_hole oval (at 0 0 90) (size 4 2) (drill 1 (offset 1 0)) (layers *.Cu))) | 7.14159 | -1 -1 1 3
      chamfer     | (module x (at 0 0) (pad 1 smd roundrect (at 0 0) (size 2 2) (roundrect_rratio 0) (chamfer_ratio 0.5) (chamfer top_left bottom_left) (layers Top))) | 3 | -1 -1 1 1
      trapezoid   | (module x (at 0 0) (pad 1 smd trapezoid (at 0 0) (size 2 2) (rect_delta 1 0) (layers Top))) | 4 | -1 -1.5 1 1.5
      custom      | (module x (at 0 0) (pad 1 smd custom (at 0 0) (size 2 2) (options (anchor rect)) (primitives (gr_poly (pts (xy 0 0) (xy 3 0) (xy 3 1) (xy 0 1)) (width 0))) (layers Top))) | 6 | -1 -1 3 1
      old pour    | (zone (layer Top) (min_thickness 1) (filled_polygon (pts (xy 0 0) (xy 2 0) (xy 2 2) (xy 0 2)))) | 8.765 | -.5 -2.5 2.5 .5
      slit pour   | (zone (layer Top) (min_thickness 1) (filled_areas_thickness no) (filled_polygon (pts (xy 0 0) (xy 3 0) (xy 3 3) (xy 0 3) (xy 0 1) (xy 1 1) (xy 1 2) (xy 2 2) (xy 2 1) (xy 1 1) (xy 0 1)))) | 8 | 0 -3 3 0
      """)
  void drawsWhatTheFormatDefines(String name, String item, double area, String box) {
    Geometry copper = Merging.image(read(item).coppers().get("Top"));
    Envelope bounds = copper.getEnvelopeInternal();
    assertEquals(area, copper.getArea(), 2e-3);
    assertArrayEquals(
        Stream.of(box.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()},
        1e-3);
  }

  @Test
  void aBlindViaHasItsSpanAndItsPadsOnlyWhereTheyAreUsed() {
    CadBoard board =
        read(
            "(via blind (at 1 2) (size 0.6) (drill 0.3) (layers In2.Cu Top) (remove_unused_layers yes) (keep_end_layers yes) (net 1))");
    assertEquals(List.of("Plated", "1", "3"), board.drills().get(0).function());
    assertEquals(List.of(1, 0, 1, 0), board.coppers().values().stream().map(List::size).toList());
    assertEquals("a \"b\"", board.coppers().get("Top").get(0).tag().net());
  }

  @Test
  void whatIsLeftOutIsSaidWithItsLine() {
    assertEquals(
        List.of(
            "a.kicad_pcb:3: text on F.Cu is left out.",
            "a.kicad_pcb:4: a zone is not filled, and gives no copper. Fill all zones in KiCad, and save the board again."),
        read("(gr_text A (layer Top))\n(zone (layer Top) (polygon (pts (xy 0 0))))").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (segment (start 0 0) (layer Top))               | a.kicad_pcb:3: (segment) lacks its (end).
      (via (at 0 x) (layers Top B.Cu))                | a.kicad_pcb:3: "x" is not a number.
      (segment (start 0 0                             | a.kicad_pcb:3: the file ends before its brackets close, and may have been cut short.
      """)
  void aFaultNamesItsLine(String item, String message) {
    assertEquals(message, assertThrows(InputException.class, () -> read(item)).getMessage());
  }
}
