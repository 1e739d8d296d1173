package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.finlay.layout.artwork.Areas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** The pads and clearances that a padstack draws, by the areas of their circles. */
class PadstackTest {
  private static final String PADSTACK =
      "<padstack name='v' drill='0.3' pad='0.6' antipad='1'>%s</padstack>";

  /** The diameter of the pad on each signal layer, and of the opening in each plane. */
  private static double[] diameters(String lands, String via) {
    return FourLayers.flatten(PADSTACK.formatted(lands), via).copper().stream()
        .mapToDouble(
            layer -> Math.sqrt(4 / Math.PI * Math.min(layer.getArea(), 800 - layer.getArea())))
        .toArray();
  }

  @Test
  void aViaGetsPadsAtItsEndsAndClearsThePlanesThatAreNotOfItsNet() {
    assertArrayEquals(new double[] {0.6, 1, 1, 0.6}, diameters("", "<via padstack='v'/>"), 1e-5);
    assertArrayEquals(
        new double[] {0.6, 0, 1, 0.6}, diameters("", "<via padstack='v' net='GND'/>"), 1e-5);
    assertArrayEquals(
        new double[] {1.2, 2, 0, 1.2},
        diameters("", "<viaArray padstack='v' net='VCC' columns='2' rows='2' pitch='3'/>"),
        1e-5);
  }

  @Test
  void aLandChangesOneLayer() {
    assertArrayEquals(
        new double[] {0.6, 1.4, 0, 0.8},
        diameters(
            "<land layer='Ground' antipad='1.4'/><land layer='Power' antipad='0'/><land layer='Bottom' pad='0.8'/>",
            "<via padstack='v'/>"),
        1e-5);
  }

  @Test
  void aBareViaHasNeitherAndJoinsEveryPlane() {
    assertArrayEquals(new double[4], diameters("", "<via diameter='0.3'/>"), 1e-5);
  }

  @Test
  void aClearanceCutsNoLineThatIsDrawnOnAPlane() {
    Geometry plane =
        FourLayers.flatten(
                PADSTACK.formatted(""),
                "<rectangle layer='Ground' x='5' width='10' height='0.2' effect='add'/><via padstack='v'/>")
            .copper()
            .get(1);
    assertTrue(plane.contains(Areas.point(0.4, 0)) && !plane.contains(Areas.point(0, 0.4)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <padstack name='v' drill='0.3' pad='0.2'/> | | must be more than the drill's 0.3 mm
      <padstack name='v' drill='0.3' to='Ground'><land layer='Bottom' pad='1'/></padstack> | | the via does not reach Bottom
      <padstack name='v' drill='0.3' to='Ground' pad='1' antipad='0.8'/> | | its pad fills its antipad on the plane Ground
      <padstack name='v' drill='0.3'/> | <via padstack='w'/> | no padstack "w". Choose from: v.
      <padstack name='v' drill='0.3'/> | <via padstack='v' diameter='1'/> | Remove its own
      """)
  void faultsSayWhatToDo(String padstack, String items, String words) {
    FourLayers.assertRefused(words, padstack, Objects.requireNonNullElse(items, ""));
  }
}
