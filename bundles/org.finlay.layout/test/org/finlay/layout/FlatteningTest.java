package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class FlatteningTest {
  private static Artwork flatten(String items) {
    String text =
        """
        <design format='1'>
          <stack>
            <copper name='Top' thickness='18 um'/>
            <substrate name='Core' thickness='0.5' material='RO3003'/>
            <copper name='Plane' thickness='35 um' plane='true'/>
            <bond name='Film' thickness='0.1' material='FR-4'/>
            <copper name='Bottom' thickness='18 um'/>
          </stack>
          <outline width='20' height='10'/>
          %s
        </design>
        """
            .formatted(items);
    return Flattening.of(DesignFile.parse(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void stackHasItsHeightsAndTheBondFillsTheGapsBesideIt() {
    StackUp stack = flatten("").stack();
    assertEquals(0.671, stack.thickness(), 1e-12);
    assertEquals(0.118, stack.coppers().get(1).bottom(), 1e-12);
    assertEquals(
        List.of("air", "FR-4", "air"),
        stack.coppers().stream().map(copper -> copper.fill().name()).toList());
  }

  @Test
  void aLumpedPartTurnsAboutItsCentre() {
    Bridge bridge =
        flatten(
                "<lumpedElement layer='Top' x='1' width='2' height='1' rotation='-330' resistance='1'/>")
            .lumps()
            .get(0)
            .bridge();
    assertEquals(new Bridge(1, 0, 2, 1, 30, 0, 0), bridge);
    assertEquals(2, bridge.footprint().getArea(), 1e-12);
    assertEquals(Math.sqrt(3) + 0.5, bridge.footprint().getEnvelopeInternal().getWidth(), 1e-12);
  }

  @Test
  void shapesAddToSignalLayersAndOpenPlanes() {
    Artwork artwork =
        flatten("<circle layer='Top' diameter='2'/><circle layer='Plane' diameter='2'/>");
    assertEquals(Math.PI, artwork.copper().get(0).getArea(), 1e-5);
    assertEquals(200 - Math.PI, artwork.copper().get(1).getArea(), 1e-5);
    assertTrue(artwork.copper().get(2).isEmpty());
  }

  @Test
  void laterShapesCoverEarlierOnesAndTheOutlineCutsAll() {
    Artwork artwork =
        flatten(
            """
        <rectangle layer='Top' width='40' height='4'/>
        <rectangle layer='Top' width='3' height='2' effect='clear'/>
        <rectangle layer='Top' width='1' height='1' rotation='45'/>
        """);
    assertEquals(80 - 6 + 1, artwork.copper().get(0).getArea(), 1e-5);
  }

  @Test
  void roundedPathHasTheAreaOfItsCentreLine() {
    Artwork artwork =
        flatten(
            "<path layer='Top' width='0.5'><point x='0' y='0'/><point x='4' y='0' radius='2'/><point x='4' y='3'/></path>");
    assertEquals(0.5 * (2 + Math.PI + 1), artwork.copper().get(0).getArea(), 2e-3);
  }

  @Test
  void fencesKeepTheirOffsetAndPitchRoundABend() {
    List<Hole> holes =
        flatten(
                """
        <viaFence diameter='0.3' pitch='0.6' offset='0.55'>
          <point x='-6' y='0'/><point x='0' y='0'/><point x='0' y='4'/>
        </viaFence>
        """)
            .holes();
    Geometry path =
        Areas.FACTORY.createLineString(
            new Coordinate[] {new Coordinate(-6, 0), new Coordinate(0, 0), new Coordinate(0, 4)});
    assertEquals((2 * 10 - 1.1 + 0.55 * Math.PI / 2) / 0.6, holes.size(), 2);
    for (Hole hole : holes) {
      assertEquals(
          0.55, path.distance(Areas.FACTORY.createPoint(new Coordinate(hole.x(), hole.y()))), 1e-3);
      double nearest =
          holes.stream()
              .filter(other -> other != hole)
              .mapToDouble(other -> Math.hypot(other.x() - hole.x(), other.y() - hole.y()))
              .min()
              .orElseThrow();
      assertTrue(nearest > 0.4 && nearest < 0.6001, "spacing " + nearest);
    }
  }

  @Test
  void holeIsDrilledOnceAndOneOutsideIsReported() {
    Artwork artwork =
        flatten(
            "<via diameter='0.3' to='Plane'/><via diameter='0.3' from='Plane' to='Top'/><via x='50' diameter='0.3'/>");
    assertEquals(1, artwork.holes().size());
    assertEquals(1, artwork.holes().get(0).lower());
    assertEquals(1, artwork.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <circle layer='Core' diameter='1'/> | there is no copper layer "Core"
      <via diameter='1' from='Top' to='Top'/> | two different copper layers
      <component type='acme.stub'/> | acme.stub
      <waveguide side='below' width='3' height='1'/> | below="metal"
      <polygon layer='Top'><point x='0' y='0'/><point x='2' y='2'/><point x='2' y='0'/><point x='0' y='2'/></polygon> | cross or touch at (1, 1) mm
      """)
  void faultsNameTheirLineAndCause(String item, String cause) {
    DesignException fault = assertThrows(DesignException.class, () -> flatten(item));
    assertEquals(10, fault.problem().place().line());
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }

  @Test
  void closedPathThatIsSmallerThanItsPenHasNoHole() {
    Artwork artwork =
        flatten(
            "<path layer='Top' width='3' ends='round'><point x='0' y='0'/><point x='1' y='0'/><point x='1' y='1'/><point x='0' y='1'/><point x='0' y='0'/></path>");
    assertEquals(1 + 4 * 1.5 + Math.PI * 1.5 * 1.5, artwork.copper().get(0).getArea(), 5e-3);
  }
}
