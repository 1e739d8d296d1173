package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.finlay.plot.ScatteringPlot;
import org.finlay.ui.Ide;
import org.junit.jupiter.api.Test;

class ImportTest extends Session {
  private static final String HEAD = "%FSLAX33Y33*%%MOMM*%%ADD10C,0.5*%D10*";

  private Path archive() throws IOException {
    Path zip = folder.resolve("filter.zip");
    try (ZipOutputStream stream = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file :
          Map.of(
                  "filter.gtl", HEAD + "Y5000D02*X20000D01*X10000D02*Y8000D01*M02*",
                  "filter.gbl", HEAD + "G36*X20000D01*Y10000D01*X0D01*Y0D01*G37*M02*",
                  "filter.gko", HEAD + "X20000D01*Y10000D01*X0D01*Y0D01*M02*",
                  "filter.gts", HEAD + "D03*M02*",
                  "filter.drl", "M48\nMETRIC\nT1C0.3\n%\nT1\nX010000Y008000\nX001000Y001000\nM30\n")
              .entrySet()) {
        stream.putNextEntry(new ZipEntry(file.getKey()));
        stream.write(file.getValue().getBytes(StandardCharsets.US_ASCII));
      }
    }
    return zip;
  }

  @Test
  void anArchiveIsCroppedGivenItsStackAndOpened() throws IOException {
    Path zip = archive();
    Hands.press("ctrl+i");
    Hands.typeFile("Import", zip);
    Screen.awaitWords("20 × 10 × 1.67 mm. Holes: 2.");
    Screen.awaitWords("set it with \"Drill format\"");
    Hands.enter(Screen.field("Thickness", 1), "10 parsec");
    Screen.awaitWords("unknown unit");
    Hands.enter(Screen.field("Thickness", 1), "10 mil");
    Screen.awaitWords("20 × 10 × 0.324 mm");
    Screen.photograph("import");
    Point middle =
        Screen.middle(
            Screen.find(
                Canvas.class,
                "the picture",
                0,
                canvas -> canvas.getClass().getSimpleName().equals("BoardPreview")));
    Hands.drag(
        new Point(middle.x - 100, middle.y - 110), new Point(middle.x + 100, middle.y + 50), 1);
    Screen.awaitWords("Holes: 1.");
    Hands.answer("Open as a Design");
    Screen.awaitText("thickness=\"10 mil\"");
    Screen.awaitText("<via diameter=\"0.3\" x=\"10\" y=\"8\"/>");
    assertTrue(Screen.read(() -> Ide.activeEditor().orElseThrow().isDirty()));
  }

  @Test
  void aTableIsLaidOverThePlot() throws IOException {
    open("line", example("microstrip-line"));
    Path table =
        Files.writeString(
            folder.resolve("bench.csv"), "Frequenz (GHz);S21 (dB)\n70;-0,5\n80;-0,7\n");
    Hands.click(Screen.button("Compare"));
    Hands.press("End", "Return");
    Hands.nameFile("Compare", table);
    Screen.picture(ScatteringPlot.class);
    Screen.awaitWords("S21 has no phase");
  }

  @Test
  void aNetIsPickedOnAKicadBoardAndCutOut() throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("amp.kicad_pcb"),
            """
      (kicad_pcb (version 20211014) (general (thickness 0.3)) (layers (0 "F.Cu" signal) (31 "B.Cu" signal))
      (net 1 "GND") (net 2 "/RF") (net 3 "CLK") (gr_rect (start 0 0) (end 40 20) (layer "Edge.Cuts") (width 0.1))
      (footprint "" (at 20 10) (fp_text reference "U1") (pad "1" smd rect (at -5 0) (size 1 1) (layers "F.Cu") (net 2 "/RF")) (pad "2" smd rect (at 5 0) (size 1 1) (layers "F.Cu") (net 2 "/RF")))
      (segment (start 15 10) (end 25 10) (width 0.6) (layer "F.Cu") (net 2)) (segment (start 2 2) (end 38 2) (width 0.2) (layer "F.Cu") (net 3))
      (zone (net 1) (layer "B.Cu") (filled_areas_thickness no) (filled_polygon (pts (xy 1 1) (xy 39 1) (xy 39 19) (xy 1 19)))))
      """);
    Hands.press("ctrl+i");
    Hands.typeFile("Import", board);
    Screen.awaitWords("40 × 20 × 0.37 mm");
    Hands.answer("Open as a Design");
    Screen.awaitText("net=\"/RF\"");
    Screen.await("the artwork", () -> Screen.design().artwork().isPresent());
    Hands.press("ctrl+shift+e");
    Screen.awaitWords("Click a line on the board");
    Hands.click(
        Screen.middle(
            Screen.find(
                Canvas.class,
                "the picture",
                0,
                canvas -> canvas.getClass().getSimpleName().equals("BoardPreview"))));
    Screen.awaitWords("Port 2: U1.2, /RF");
    Screen.photograph("extract");
    Hands.answer("Open as a Design");
    Screen.awaitText("<lumpedPort name=\"U1.2\"");
    Screen.awaitText("<outline x=\"20\" y=\"-10\" width=\"15\" height=\"5\"/>");
  }
}
