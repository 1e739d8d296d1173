package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A design placed in another as a component. */
class PlacedDesignTest {
  private static final String STACK =
      "<stack><copper name='%s' thickness='18 um' plane='%s'/><substrate name='Core' thickness='0.2 mm' material='RO3003'/><copper name='%s' thickness='18 um' plane='true'/></stack>";

  @TempDir Path folder;

  private Path write(String name, String unit, boolean plane, String body) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(
        folder.resolve(name),
        "<design format='1' unit='"
            + unit
            + "'>\n"
            + STACK.formatted(plane ? "A" : "Top", plane, plane ? "B" : "Ground")
            + "\n"
            + body
            + "</design>");
  }

  private Path parent(boolean plane, String inside) throws IOException {
    write(
        "parts/pad.finlay",
        "um",
        false,
        """
        <variable name='w' value='500'/><variable name='long' value='2*w'/><outline width='4000' height='2000'/>
        <rectangle layer='Top' x='2000 - long/2' width='long' height='w'/><via x='1800' diameter='200'/><wavePort x='2000' layer='Top'/>
        """);
    return write(
        "board.finlay",
        "mm",
        plane,
        "<variable name='size' value='0.8 mm'/><outline width='20' height='20'/>\n<component type='parts/pad.finlay' x='3' rotation='90'>"
            + inside
            + "</component>");
  }

  @Test
  void itsVariablesAreParametersAndItsPortsPins() throws IOException {
    Artwork artwork =
        Flattening.of(DesignFile.load(parent(false, "<parameter name='w' value='size'/>")));
    assertEquals(0.8 * 1.6, artwork.copper().get(0).getArea(), 1e-9);
    assertEquals(1.8, artwork.holes().get(0).y(), 1e-9);
    assertArrayEquals(
        new double[] {3, 2, 90},
        new double[] {
          artwork.pins().get(0).x(), artwork.pins().get(0).y(), artwork.pins().get(0).degrees()
        },
        1e-9);
    assertEquals(List.of(), artwork.warnings());
  }

  @Test
  void onAPlaneItClearsItsOutlineFirst() throws IOException {
    assertEquals(
        400 - 8 + 0.5,
        Flattening.of(DesignFile.load(parent(true, ""))).copper().get(0).getArea(),
        1e-9);
  }

  @Test
  void bareNumberAcrossUnitsGetsAWarning() throws IOException {
    assertTrue(
        Flattening.of(DesignFile.load(parent(false, "<parameter name='w' value='300'/>")))
            .warnings()
            .toString()
            .contains("in the um of parts/pad.finlay"));
  }

  @Test
  void faultNamesBothFilesAndBothLines() throws IOException {
    Design design = DesignFile.load(parent(false, "<parameter name='w' value='-1 mm'/>"));
    String message =
        assertThrows(DesignException.class, () -> Flattening.of(design))
            .problem()
            .describe("board.finlay");
    assertTrue(
        message.startsWith("board.finlay:4: component: parts/pad.finlay:4: rectangle: width"),
        message);
  }

  @Test
  void cycleAndMissingFileAreRefusedAndNothingIsLost() throws IOException {
    write("b.finlay", "mm", false, "<outline width='5' height='5'/><component type='a.finlay'/>");
    Design design =
        DesignFile.load(
            write(
                "a.finlay",
                "mm",
                false,
                "<outline width='5' height='5'/><component type='b.finlay'><layerRole name='Top' layer='Top'/></component>"));
    assertTrue(
        assertThrows(DesignException.class, () -> Flattening.of(design))
            .getMessage()
            .contains("b.finlay is placed inside itself"));
    Files.delete(folder.resolve("b.finlay"));
    assertTrue(
        assertThrows(DesignException.class, () -> Flattening.of(design))
            .getMessage()
            .contains("b.finlay: cannot read"));
    assertTrue(DesignFile.text(design).contains("<layerRole name=\"Top\""));
  }
}
