package org.finlay.formats.ipc2581;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.geometry.Merging;
import org.finlay.model.InputException;
import org.finlay.model.file.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class Ipc2581ReaderTest {
  private static String file(String features) {
    return """
        <IPC-2581 revision="B"><Content><DictionaryStandard units="MICRON"><EntryStandard id="R"><RectCenter width="2000" height="1000"/></EntryStandard></DictionaryStandard>
        <DictionaryUser units="MILLIMETER"><EntryUser id="U"><UserSpecial><RectCorner lowerLeftX="1" lowerLeftY="0" upperRightX="3" upperRightY="1"/></UserSpecial></EntryUser>
        <EntryUser id="loop"><UserSpecial><UserPrimitiveRef id="loop"/></UserSpecial></EntryUser></DictionaryUser></Content>
        <Ecad><CadHeader units="MILLIMETER"/><CadData><Layer name="TOP" layerFunction="SIGNAL"/><Step><LayerFeature layerRef="TOP"><Set net="A">
        %s</Set></LayerFeature></Step></CadData></Ecad></IPC-2581>
        """
        .formatted(features);
  }

  private static CadBoard read(String text) {
    return Ipc2581Reader.read(InputFile.of("a.xml", text));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      turned pad | <Pad><Xform rotation='90'/><Location x='5' y='0'/><StandardPrimitiveRef id='R'/></Pad> | 2 | 4.5 -1 5.5 1
      mirror     | <Features><Xform mirror='true'/><Location x='0' y='0'/><UserPrimitiveRef id='U'/></Features> | 2 | -3 0 -1 1
      flat ends  | <Features><Line startX='0' startY='0' endX='4' endY='0'><LineDesc lineWidth='1' lineEnd='NONE'/></Line></Features> | 4 | 0 -.5 4 .5
      arc        | <Features><Arc startX='2' startY='0' endX='-2' endY='0' centerX='0' centerY='0' clockwise='true'><LineDesc lineWidth='1' lineEnd='ROUND'/></Arc></Features> | 7.06858 | -2.5 -2.5 2.5 .5
      cut-out    | <Features><Contour><Polygon><PolyBegin x='2' y='0'/><PolyStepCurve x='2' y='0' centerX='0' centerY='0' clockwise='false'/></Polygon><Cutout><PolyBegin x='0' y='0'/><PolyStepSegment x='1' y='0'/><PolyStepSegment x='0' y='1'/></Cutout></Contour></Features> | 12.06637 | -2 -2 2 2
      """)
  void drawsWhatTheFormatDefines(String name, String features, double area, String box) {
    Geometry copper = Merging.image(read(file(features)).coppers().get("TOP"));
    Envelope bounds = copper.getEnvelopeInternal();
    assertEquals(area, copper.getArea(), 3e-3);
    assertArrayEquals(
        Stream.of(box.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()},
        1e-3);
  }

  @Test
  void aPrimitiveInsideItselfIsRefusedWithItsLine() {
    assertEquals(
        "a.xml:3: \"loop\" holds itself: loop -> loop.",
        assertThrows(
                InputException.class,
                () -> read(file("<Features><UserPrimitiveRef id='loop'/></Features>")))
            .getMessage());
  }

  @Test
  void anEntityIsNotFollowed(@TempDir Path folder) throws IOException {
    Path other =
        Files.writeString(folder.resolve("pad.xml"), "<Pad><StandardPrimitiveRef id='R'/></Pad>");
    String text =
        "<!DOCTYPE IPC-2581 [<!ENTITY pad SYSTEM '" + other.toUri() + "'>]>" + file("&pad;");
    assertTrue(
        assertThrows(InputException.class, () -> read(text))
            .getMessage()
            .startsWith("a.xml:5: the XML is not well formed"));
  }
}
