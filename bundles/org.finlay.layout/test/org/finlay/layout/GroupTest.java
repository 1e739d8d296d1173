package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;

/** Groups, arrays and copies draw what the same shapes would, placed by hand. */
class GroupTest {
  private static final String SQUARE = "<rectangle layer='Top' width='1' height='1'/>";

  private static List<String> holes(String items) {
    return FourLayers.flatten(items).holes().stream()
        .map(hole -> Numbers.position(hole.x(), hole.y()))
        .toList();
  }

  @Test
  void aGroupMirrorsThenTurnsThenMovesAndSoDoesTheOneRoundIt() {
    // (2, 1) is mirrored to (-2, 1), turned to (-1, -2), moved to (2, -2), turned to (-2, 2), and
    // moved.
    assertEquals(
        List.of("(-2, 7) mm"),
        holes(
            "<group y='5' rotation='180'><group x='3' rotation='90' mirror='true'><via x='2' y='1' diameter='0.3'/></group></group>"));
  }

  @Test
  void combinationsNestAndKeepTheirHoles() {
    String bar = "<rectangle layer='Top' x='2' width='4' height='2'/>";
    String ring =
        "<combination operation='subtract'><circle layer='Top' diameter='6'/>"
            + SQUARE
            + "</combination>";
    assertEquals(
        1,
        ((Polygon) FourLayers.flatten(ring).copper().get(0).getGeometryN(0)).getNumInteriorRing());
    assertEquals(9 * Math.PI - 1, FourLayers.flatten(ring).copper().get(0).getArea(), 1e-3);
    assertEquals(
        8.5,
        FourLayers.flatten("<combination>" + bar + SQUARE + "</combination>")
            .copper()
            .get(0)
            .getArea(),
        1e-9);
    FourLayers.assertSameArea(
        FourLayers.flatten("<rectangle layer='Top' x='5.25' width='0.5' height='1'/>")
            .copper()
            .get(0),
        FourLayers.flatten(
                "<combination x='5' operation='intersect'>"
                    + bar
                    + "<combination>"
                    + SQUARE
                    + "</combination></combination>")
            .copper()
            .get(0));
  }

  @Test
  void aCombinationHoldsOnlyShapesOfOneLayer() {
    FourLayers.assertRefused(
        "must hold shapes", "", "<combination>" + SQUARE + "<via diameter='0.3'/></combination>");
    FourLayers.assertRefused("must hold shapes", "", "<combination/>");
    FourLayers.assertRefused(
        "on one layer",
        "",
        "<combination>" + SQUARE + SQUARE.replace("Top", "Bottom") + "</combination>");
  }

  @Test
  void anArrayRepeatsAboutItsCentreRowByRow() {
    assertEquals(
        List.of(
            "(8, -1.5) mm",
            "(10, -1.5) mm",
            "(12, -1.5) mm",
            "(8, 1.5) mm",
            "(10, 1.5) mm",
            "(12, 1.5) mm"),
        holes(
            "<array x='10' columns='3' rows='2' pitch='2' rowPitch='3'><via diameter='0.3'/></array>"));
  }

  @Test
  void aCircularArrayTurnsEachCopy() {
    FourLayers.assertSameArea(
        FourLayers.flatten(
                "<rectangle layer='Top' x='5' width='2' height='1'/><rectangle layer='Top' x='5*cos(120)' y='5*sin(120)' width='2' height='1' rotation='120'/><rectangle layer='Top' x='5*cos(240)' y='5*sin(240)' width='2' height='1' rotation='240'/>")
            .copper()
            .get(0),
        FourLayers.flatten(
                "<circularArray count='3'><rectangle layer='Top' x='5' width='2' height='1'/></circularArray>")
            .copper()
            .get(0));
    assertEquals(
        List.of("(2, 0) mm", "(0, -2) mm"),
        holes("<circularArray count='2' step='-90'><via x='2' diameter='0.3'/></circularArray>"));
  }

  @Test
  void aCopyHasItsOwnPlacementAndMayComeBeforeItsGroup() {
    assertEquals(
        List.of("(-6, 0) mm", "(11, 0) mm"),
        holes(
            "<copy of='pad' x='-5' mirror='true'/><group name='pad' x='10'><via x='1' diameter='0.3'/></group>"));
  }

  @Test
  void eachPieceNamesItsOwnersAndEachCopyNumbersItsNets() {
    Artwork artwork =
        FourLayers.flatten(
            "<array name='row' columns='2' pitch='3'><rectangle name='pad' layer='Top' width='1' height='1' net='D#'/></array>");
    assertEquals("rectangle pad of array row, copy 2", artwork.pieces().get(1).source().label());
    assertEquals(List.of("D1", "D2", "GND", "VCC"), artwork.nets());
  }

  @Test
  void aGroupInsideItselfIsRefusedByName() {
    FourLayers.assertRefused(
        "the group a inside itself: a -> a.", "", "<group name='a'><copy of='a'/></group>");
    FourLayers.assertRefused(
        "inside itself: a -> b -> a.",
        "",
        "<group name='a'><copy of='b'/></group><group name='b'><copy of='a'/></group>");
  }

  /** Each would take hours, or all the memory, if it were drawn before it is counted. */
  @Test
  void absurdRepetitionIsRefusedByName() {
    FourLayers.assertRefused(
        "array big: with it, the design's arrays and copies would go over the limit of 500000",
        "",
        "<array name='big' columns='1e9' rows='1e9' pitch='1'>" + SQUARE + "</array>");
    FourLayers.assertRefused(
        "circular array ring: with it", "", "<circularArray name='ring' count='2e9'/>");
    FourLayers.assertRefused(
        "array outer: with it",
        "",
        "<array name='outer' columns='1000' pitch='1'><array rows='1000' pitch='1'>"
            + SQUARE
            + "</array></array>");
    FourLayers.assertRefused(
        "over the limit of 500000",
        "",
        "<group name='g0'>"
            + SQUARE
            + "</group>"
            + IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        "<group name='g%s'><copy of='g%2$s'/><copy of='g%2$s'/></group>"
                            .formatted(i + 1, i))
                .collect(Collectors.joining()));
  }

  @Test
  void aFaultyItemLeavesTheRestOfItsGroupDrawn() {
    List<DesignException> faults = new ArrayList<>();
    Artwork artwork =
        Flattening.of(
            FourLayers.design(
                "",
                "<array columns='3' pitch='2'>"
                    + SQUARE
                    + "<circle layer='Top' diameter='-1'/></array>"),
            faults::add);
    assertEquals(1, faults.size());
    assertEquals(3, artwork.copper().get(0).getArea(), 1e-9);
  }
}
