package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Arcs, cut-outs, slots, coatings and text, by their areas. */
class OutlineTest {
  /** Chords stay within 0.2 µm of an arc, so an area is off by less than that times its length. */
  private static void assertArea(double expected, Geometry area) {
    assertEquals(expected, area.getArea(), 2e-4 * area.getLength());
  }

  @Test
  void anArcBulgesToTheRightOfItsWay() {
    String corners =
        "<point x='0' y='0'/><point x='6' y='0' arc='%s'/><point x='6' y='4'/><point x='0' y='4'/>";
    assertArea(
        24 + 2 * Math.PI,
        FourLayers.flatten("<outline>" + corners.formatted(180) + "</outline>").outline());
    assertArea(
        24 - (2 * Math.PI - 4),
        FourLayers.flatten("<polygon layer='Top'>" + corners.formatted(-90) + "</polygon>")
            .copper()
            .get(0));
    assertArea(
        9 * Math.PI,
        FourLayers.flatten(
                "<outline><point x='-3' y='0' arc='180'/><point x='3' y='0' arc='180'/></outline>")
            .outline());
  }

  @Test
  void aChamferCutsATriangleOffItsCorner() {
    String outline =
        "<outline><point x='0' y='0'/><point x='6' y='0' %s/><point x='6' y='4'/><point x='0' y='4'/></outline>";
    assertArea(24 - 4.5, FourLayers.flatten(outline.formatted("chamfer='3'")).outline());
    Map.of(
            "chamfer='5'",
            "chamfer is too large",
            "chamfer='1' radius='1'",
            "either a radius or a chamfer",
            "chamfer='1' arc='90'",
            "cannot have a chamfer")
        .forEach(
            (attributes, words) -> {
              String message =
                  assertThrows(
                          DesignException.class,
                          () -> FourLayers.flatten(outline.formatted(attributes)))
                      .getMessage();
              assertTrue(message.contains(words), message);
            });
  }

  @Test
  void aPathAlongAnArcIsAPartOfARingWithRadialEnds() {
    Geometry path =
        FourLayers.flatten(
                "<path layer='Top' width='1'><point x='5' y='0' arc='90'/><point x='0' y='5'/></path>")
            .copper()
            .get(0);
    assertArea(Math.PI / 2 * 5, path);
    assertEquals(0, path.getEnvelopeInternal().getMinY(), 1e-6);
    assertEquals(4.5, path.distance(Areas.point(0, 0)), 3e-4);
  }

  @Test
  void cutOutsAndSlotsTakeCopperAndDielectricFromEveryLayer() {
    Artwork artwork =
        FourLayers.flatten(
            "<cutout x='-10' width='4' height='6' radius='1' rotation='20'/><slot width='2'><point x='5' y='0'/><point x='10' y='0'/></slot>"
                + "<cutout x='20' y='10' width='2' height='2'/><rectangle layer='Top' width='14' height='1' x='7'/>");
    double board = 800 - (24 - 4 + Math.PI) - (10 + Math.PI) - 1;
    assertArea(board, artwork.copper().get(1));
    assertEquals(2, artwork.copper().get(0).getNumGeometries());
    assertEquals(
        List.of("air", "RO3003", "RO3003", "FR-4", "FR-4", "RO3003", "air"),
        artwork.regions().stream().map(region -> region.material().name()).toList());
    artwork.regions().forEach(region -> assertArea(board, region.footprint()));
  }

  @Test
  void aCutThatFreesAPartOfTheBoardIsRefused() {
    FourLayers.assertRefused(
        "slot saw: it cuts the part at",
        "",
        "<slot name='saw' width='1'><point x='15' y='-11'/><point x='15' y='11'/></slot>");
    FourLayers.assertRefused(
        "it leaves nothing of the board", "", "<cutout width='50' height='50'/>");
  }

  @Test
  void shapesOpenAMaskAndAddPasteAndLeaveTheCopperAlone() {
    Artwork artwork =
        FourLayers.flatten(
            "<mask name='M' side='above'/><paste name='P' side='below'/><padstack name='v' drill='0.3' opening='2'/>",
            "<rectangle layer='M' width='3' height='2'/><rectangle layer='P' width='1' height='2'/><via x='9' padstack='v'/>");
    assertEquals(
        800 - 6 - Math.PI,
        artwork.print(Print.Kind.MASK, true).orElseThrow().area().getArea(),
        1e-4);
    assertEquals(2, artwork.print(Print.Kind.PASTE, false).orElseThrow().area().getArea(), 1e-9);
    assertTrue(
        artwork.print(Print.Kind.MASK, false).isEmpty() && artwork.copper().get(0).isEmpty());
  }

  @Test
  void textHasItsSizeAndReadsBackwardInAMirror() {
    Geometry letter =
        FourLayers.flatten("<text layer='Top' text='L' size='3' pen='0.2'/>").copper().get(0);
    assertEquals(3.2, letter.getEnvelopeInternal().getHeight(), 1e-3);
    assertTrue(letter.contains(Areas.point(-1, 1)) && !letter.contains(Areas.point(1, 1)));
    assertTrue(
        FourLayers.flatten("<text layer='Top' text='L' size='3' mirror='true'/>")
            .copper()
            .get(0)
            .contains(Areas.point(1, 1)));
    FourLayers.assertRefused("the font has no \"ä\"", "", "<text layer='Top' text='ä' size='1'/>");
  }

  @Test
  void everyPlainCharacterOfTheFontLooksDifferent() {
    String signs =
        IntStream.rangeClosed('!', 'z')
            .filter(sign -> "$\\^`".indexOf(sign) < 0)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    assertEquals(
        signs.length(),
        signs
            .chars()
            .mapToObj(sign -> Lettering.of(Character.toString(sign), 1, 0.15).norm())
            .distinct()
            .count());
  }
}
