package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Connections, between groups that are strips with a pin at each end. */
class ConnectionTest {
  private static String strip(String name, String length, String width, String inside) {
    return "<group name='%s'>%s<rectangle layer='Top' x='(%s)/2' width='%3$s' height='%s'/><pin name='in' layer='Top' rotation='180'/><pin name='out' layer='Top' x='%3$s'/></group>"
        .formatted(name, inside, length, width);
  }

  private static String after(String item) {
    return "<connection pin='in' to='" + item + "' toPin='out'/>";
  }

  private static String warnings(String items) {
    return FourLayers.flatten(items).warnings().stream()
        .map(Problem::toString)
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 3, 11.3})
  void aChainItsPortAndTheOutlineFollowAVariable(double length) {
    Artwork artwork =
        FourLayers.flatten(
            "<variable name='l' value='"
                + length
                + "'/><outline left='1' right='end' margin='2'/>"
                + strip("c", "1", "0.5", after("b"))
                + strip("b", "2*l", "0.5", after("a"))
                + strip("a", "l", "0.5", "")
                + "<wavePort to='a' toPin='in'/><wavePort name='end' to='c' toPin='out'/>");
    assertEquals(3 * length + 1, artwork.ports().get(1).x(), 1e-9);
    FourLayers.assertSameArea(
        Shapes.rectangle((3 * length + 1) / 2, 0, 3 * length + 1, 4.5), artwork.outline());
    FourLayers.assertSameArea(
        Shapes.rectangle((3 * length + 1) / 2, 0, 3 * length + 1, 0.5), artwork.copper().get(0));
    assertEquals(List.of(), artwork.warnings());
  }

  @Test
  void aJointAtAnyAngleLeavesNoSeam() {
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      Geometry copper =
          FourLayers.flatten(
                  "<pin name='p' layer='Top' x='%s' rotation='%s'/>"
                          .formatted(random.nextDouble(), random.nextDouble(360))
                      + strip("a", "1.1", "0.37", "<connection pin='in' to='p'/>")
                      + strip("b", "2", "0.21", after("a")))
              .copper()
              .get(0);
      assertEquals(1, copper.getNumGeometries());
      assertEquals(1.1 * 0.37 + 2 * 0.21, copper.getArea(), 1e-5);
    }
  }

  @Test
  void aPinInAnArrayIsNamedByItsCopy() {
    Artwork artwork =
        FourLayers.flatten(
            "<array name='row' rows='3' pitch='2'>"
                + strip("s", "1", "0.5", "")
                + "</array><wavePort to='row' toPin='3.s.out'/>");
    assertEquals(
        List.of(1.0, 2.0), List.of(artwork.ports().get(0).x(), artwork.ports().get(0).y()));
  }

  @Test
  void aCycleIsRefusedByNameHoweverLong() {
    FourLayers.assertRefused(
        "group a: its connections place it from itself: a -> b -> a.",
        "",
        strip("a", "1", "1", after("b")) + strip("b", "1", "1", after("a")));
    FourLayers.assertRefused("a -> a.", "", strip("a", "1", "1", after("a")));
    FourLayers.assertRefused(
        "s0 -> s1 -> s2",
        "",
        IntStream.range(0, 20_000)
            .mapToObj(i -> strip("s" + i, "1", "1", after("s" + (i + 1) % 20_000)))
            .collect(Collectors.joining()));
  }

  @Test
  void openConnectionsSayWhatThereIs() {
    FourLayers.assertRefused(
        "no item with pins \"x\" beside it. Choose from: a.",
        "",
        strip("a", "1", "1", "") + strip("b", "1", "1", after("x")));
    FourLayers.assertRefused(
        "it is open, since a has no pin \"mid\". Choose from: in, out.",
        "",
        strip("a", "1", "1", "") + "<wavePort to='a' toPin='mid'/>");
  }

  @Test
  void overConstrainedConnectionsAreRefused() {
    String first = strip("a", "1", "1", "");
    FourLayers.assertRefused(
        "over-constrained: its connection places it. Remove its x.",
        "",
        first + strip("b", "1", "1", after("a")).replace("name='b'", "name='b' x='3'"));
    FourLayers.assertRefused(
        "leaves pin out 2 mm away from pin p at (4, 0) mm",
        "",
        first
            + "<pin name='p' layer='Top' x='4' rotation='180'/>"
            + strip("b", "1", "1", after("a") + "<connection pin='out' to='p'/>"));
    FourLayers.assertRefused(
        "already. Use a tee.",
        "",
        first + strip("b", "1", "1", after("a")) + strip("c", "1", "1", after("a")));
  }

  @Test
  void misfitsOfWidthLayerAndDirectionAreReported() {
    String first = strip("a", "1", "1", "");
    assertTrue(
        warnings(first + strip("b", "1", "0.6", after("a")))
            .contains(
                "at (1, 0) mm it does not fit: it joins a strip of 0.6 mm to a strip of 1 mm"));
    FourLayers.assertRefused(
        "pin in is on Bottom, and pin out of a on Top",
        "",
        first + strip("b", "1", "1", after("a")).replace("Top", "Bottom"));
    FourLayers.assertRefused(
        "heads for 0 degrees, and that side faces 90",
        "",
        first + "<outline back='1' margin='1'/><wavePort to='a' toPin='out'/>");
  }

  @Test
  void pinsThatMissEachOtherAreReportedUnlessTheGapIsBridgedOrMeant() {
    String apart =
        strip("a", "1", "0.5", "")
            + strip("b", "1", "0.5", "").replace("name='b'", "name='b' x='1.2'");
    assertTrue(
        warnings(apart).contains("is open: it misses pin out of group a by 0.2 mm"),
        warnings(apart));
    assertEquals("", warnings(apart + "<rectangle layer='Top' x='1.1' width='0.2' height='0.5'/>"));
    assertEquals(
        "",
        warnings(
            apart
                + "<lumpedElement layer='Top' x='1.1' width='0.2' height='0.5' capacitance='1 pF'/>"));
    assertEquals("", warnings(apart.replaceFirst("name='out'", "name='out' net='A'")));
    assertEquals("", warnings(apart.replace("x='1.2'", "x='1'")));
  }
}
