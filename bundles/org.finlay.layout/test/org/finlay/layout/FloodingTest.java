package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Pours and stitching on a board whose planes are GND and VCC. */
class FloodingTest {
  private static final String LINE = "<rectangle layer='Top' width='40' height='0.5' net='RF'/>";
  private static final String TO_GROUND = "<stitching pitch='2' diameter='0.3' to='Ground'/>";

  @Test
  void aPourKeepsItsClearanceFromOtherNetsAndJoinsItsOwn() {
    Artwork artwork =
        FourLayers.flatten(
            LINE
                + "<pour layer='Top' clearance='0.3'/><rectangle layer='Top' y='5' width='1' height='1' net='GND'/><rectangle layer='Top' y='-5' width='1' height='1' net='GND'/><rectangle layer='Top' x='5' y='5' width='2' height='1'/>");
    assertEquals(40 * 20 - 40 * 0.6 - (2.6 * 1.6 - 2), artwork.copper().get(0).getArea(), 1e-4);
    assertEquals(List.of(), new Connectivity(artwork).shorts());
  }

  @Test
  void stitchingJoinsThePourToItsPlaneAndAvoidsTheLine() {
    Artwork artwork = FourLayers.flatten(LINE + "<pour layer='Top' clearance='0.7'/>" + TO_GROUND);
    // Of ten rows, the two at y = ±1 are too near to the pour's edge.
    assertEquals(20 * 8, artwork.holes().size());
    Connectivity connectivity = new Connectivity(artwork);
    assertEquals(List.of(), connectivity.shorts());
    assertEquals(List.of(), connectivity.opens());
    assertEquals(List.of(), artwork.warnings());
  }

  @Test
  void throughViasPassAnotherPlaneOnlyWithAnAntipad() {
    String pours = "<pour layer='Top'/><pour layer='Bottom' net='GND'/>";
    Artwork bare = FourLayers.flatten(pours + "<stitching pitch='2' diameter='0.3'/>");
    assertEquals(List.of(), bare.holes());
    assertTrue(bare.warnings().toString().contains("finds no place"));
    Artwork cleared =
        FourLayers.flatten(
            "<padstack name='v' drill='0.3' antipad='0.8'/>",
            pours
                + "<rectangle layer='Bottom' width='40' height='2.5' net='D'/><stitching pitch='2' padstack='v' net='GND'/>");
    assertEquals(20 * 8, cleared.holes().size());
    assertEquals(List.of(), new Connectivity(cleared).shorts());
    assertEquals(List.of(), new Connectivity(cleared).opens());
  }

  @Test
  void aPourLeavesOutIslandsThatNothingJoinsAndWhatWasCleared() {
    Artwork artwork =
        FourLayers.flatten(
            LINE
                + "<pour layer='Top' clearance='0.25'/><via y='5' diameter='0.3' to='Ground'/><rectangle layer='Top' x='9' y='5' width='2' height='2' effect='clear'/>");
    assertEquals(40 * 0.5 + 40 * 9.5 - 4, artwork.copper().get(0).getArea(), 1e-4);
  }

  @Test
  void aPourPassesAnotherNetsViaAndTurnsWithItsGroup() {
    Artwork artwork =
        FourLayers.flatten(
            """
        <group rotation='90'><pour layer='Bottom' net='GND' clearance='0.5'><point x='0' y='0'/><point x='8' y='0'/><point x='8' y='4'/><point x='0' y='4'/></pour></group>
        <via x='-2' y='4' diameter='1' from='Power'/>
        """);
    Geometry poured = artwork.copper().get(3);
    assertEquals(new Envelope(-4, 0, 0, 8), poured.getEnvelopeInternal());
    assertEquals(1, poured.distance(Areas.point(-2, 4)), 0.01);
  }

  @Test
  void anAbsurdPitchIsRefused() {
    FourLayers.assertRefused(
        "at most 100000 holes", "", "<stitching pitch='0.01' diameter='0.001'/>");
  }
}
