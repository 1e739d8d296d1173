package org.finlay.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** The library's lines fit their own bends, tees and tapers, and can run between two pins. */
class JointTest {
  /** Each kind of line, with the coppers that it needs; a capital is a plane. */
  static Stream<Arguments> lines() {
    return Stream.of(
            "microstrip sP",
            "coplanar sP",
            "pair sP",
            "stripline PsP",
            "finline PPP",
            "siw-h-plane PP")
        .map(line -> Arguments.of((Object[]) line.split(" ")));
  }

  private static Artwork flatten(String coppers, String items) {
    String stack =
        IntStream.range(0, coppers.length())
            .mapToObj(
                i ->
                    "<copper name='C%s' thickness='0.018' plane='%s'/>"
                        .formatted(i, coppers.charAt(i) == 'P'))
            .reduce(
                (upper, lower) ->
                    upper
                        + "<substrate name='S"
                        + upper.length()
                        + "' thickness='0.2' material='RO3003'/>"
                        + lower)
            .orElseThrow();
    return Flattening.of(
        DesignFile.parse(
            ("<design format='2'><stack>"
                    + stack
                    + "</stack><outline margin='2'/>"
                    + items
                    + "</design>")
                .getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void aChainAtAnOddAngleFitsAndHasTheCopperOfAnUprightOne(String line, String coppers) {
    String chain =
        """
        <component name='a' type='finlay.ID' rotation='TURN'><point x='0' y='0'/><point x='4' y='0'/></component>
        <component name='b' type='finlay.ID-bend'><connection pin='1' to='a' toPin='2'/></component>
        <component name='c' type='finlay.ID-tee'><connection pin='1' to='b' toPin='2'/></component>
        <component type='finlay.ID'><connection pin='2' to='c' toPin='2'/><point x='0' y='0'/><point x='0' y='3'/></component>
        """
            .replace("ID", line);
    Artwork upright = flatten(coppers, chain.replace("TURN", "0"));
    Artwork turned = flatten(coppers, chain.replace("TURN", "37.3"));
    assertEquals(List.of(), turned.warnings());
    assertEquals(upright.holes().size(), turned.holes().size());
    assertEquals(rings(upright), rings(turned));
  }

  /** A seam would add an island, or part a gap in two. */
  private static long rings(Artwork artwork) {
    return artwork.copper().stream()
        .flatMap(layer -> Areas.polygons(layer).stream())
        .mapToLong(island -> Areas.rings(island).size())
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"8, 0, 180", "8, 3, 180", "8, 0.01, 180", "6, 5, -90", "2, 6, 0", "7, -4, 135"})
  void aLineBetweenTwoPinsMeetsBothAndKeepsItsWidth(double x, double y, double degrees) {
    Artwork artwork =
        flatten(
            "sP",
            """
        <pin name='a' layer='C0'/><pin name='b' layer='C0' x='%s' y='%s' rotation='%s'/>
        <component type='finlay.microstrip'><parameter name='w' value='0.4'/><connection pin='1' to='a'/><connection pin='2' to='b'/></component>
        """
                .formatted(x, y, degrees));
    Geometry strip = artwork.copper().get(0);
    assertEquals(1, strip.getNumGeometries());
    assertTrue(
        strip.contains(Areas.point(0.01, 0))
            && strip.contains(
                Areas.point(
                    x + 0.01 * Math.cos(Math.toRadians(degrees)),
                    y + 0.01 * Math.sin(Math.toRadians(degrees)))));
    // Two sides and two ends: a strip of one width has this area for its perimeter.
    assertEquals(0.4 * (strip.getLength() / 2 - 0.4), strip.getArea(), 1e-3);
  }

  @Test
  void pinsThatLieBackToBackNeedPointsToPassThrough() {
    String line =
        "<pin name='a' layer='C0'/><pin name='b' layer='C0' x='-5' y='6' rotation='180'/><component type='finlay.microstrip'><connection pin='1' to='a'/><connection pin='2' to='b'/>%s</component>";
    assertTrue(
        assertThrows(DesignException.class, () -> flatten("sP", line.formatted("")))
            .getMessage()
            .endsWith("Give it points to pass through."));
    Geometry strip =
        flatten("sP", line.formatted("<point x='2' y='3'/><point x='-7' y='3'/>")).copper().get(0);
    assertEquals(1, strip.getNumGeometries());
    assertTrue(strip.contains(Areas.point(-2, 3)) && strip.contains(Areas.point(-5.01, 6)));
  }
}
