package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.rules.DesignRules;
import org.finlay.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Measures the lens that is drawn, and holds it to the equations that define it. */
class RotmanLensTest {
  private static final double PERMITTIVITY = 3;
  private static final double HEIGHT = 0.254;
  private static final double WIDTH = 0.5;
  private static final double FREE = Solves.LIGHT_MM_PER_S / 24e9;

  private static Design lens(String... parameters) {
    return Designs.of(
        """
        <dielectric name='laminate' permittivity='%s'/>
        <stack><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='%s' material='laminate'/>
          <copper name='Ground' thickness='0.018' plane='true'/></stack>
        <outline width='600' height='600'/>
        <component type='finlay.microstrip-rotman-lens'><parameter name='f' value='24 GHz'/><parameter name='w' value='%s'/>%s</component>
        """
            .formatted(
                PERMITTIVITY,
                HEIGHT,
                WIDTH,
                Stream.of(parameters)
                    .map(
                        given ->
                            "<parameter name='%s' value='%s'/>"
                                .formatted((Object[]) given.split("=")))
                    .collect(Collectors.joining())));
  }

  /**
   * A port's two ends on the contour are the corners before and after its throat, whose own two are
   * a line's width apart.
   */
  private record Feed(Coordinate start, Coordinate end, double length, double y) {
    static Feed of(Artwork artwork, String name) {
      Pin pin =
          artwork.pins().stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
      Geometry end = Areas.FACTORY.createPoint(new Coordinate(pin.x(), pin.y()));
      List<Geometry> drawn =
          artwork.pieces().stream().filter(piece -> piece.copper() == 0).map(Piece::area).toList();
      Geometry line =
          drawn.stream().filter(area -> area.isWithinDistance(end, 1e-6)).findFirst().orElseThrow();
      Coordinate[] ring =
          drawn.stream()
              .max(Comparator.comparingDouble(Geometry::getArea))
              .orElseThrow()
              .getCoordinates();
      int corners = ring.length - 1;
      int throat =
          IntStream.range(0, corners)
              .filter(
                  i ->
                      Math.abs(ring[i].distance(ring[i + 1]) - WIDTH) < 1e-6
                          && line.contains(
                              Areas.FACTORY.createPoint(
                                  LineSegment.midPoint(ring[i], ring[i + 1]))))
              .findFirst()
              .orElseThrow();
      return new Feed(
          ring[(throat + corners - 1) % corners],
          ring[(throat + 2) % corners],
          line.getArea() / WIDTH,
          pin.y());
    }

    Coordinate middle() {
      return LineSegment.midPoint(start, end);
    }
  }

  /**
   * Equations 2.17 to 2.19, for every beam: the way through the lens, the line and the air is as
   * long by each element. Only the three foci are exact, which the 3 degrees allow for.
   */
  @ParameterizedTest
  @CsvSource({"5, 8, 15, 15", "7, 11, 30, 30", "4, 6, 40, 30", "9, 16, 25, 35"})
  void everyWayToAWavefrontIsAsLong(int beams, int elements, double scan, double alpha) {
    Artwork artwork =
        Flattening.of(
            lens(
                "beams=" + beams,
                "elements=" + elements,
                "scan=" + scan,
                "alpha=" + alpha,
                "F=" + 4.5 * elements));
    double inLine =
        Math.sqrt(
            (PERMITTIVITY + 1) / 2 + (PERMITTIVITY - 1) / 2 / Math.sqrt(1 + 10 * HEIGHT / WIDTH));
    List<Feed> array =
        IntStream.rangeClosed(1, elements).mapToObj(i -> Feed.of(artwork, "array" + i)).toList();
    assertEquals(FREE / 2, array.get(1).y - array.get(0).y, 1e-9);
    for (int beam = 0; beam < beams; beam++) {
      Coordinate port = Feed.of(artwork, "beam" + (beam + 1)).middle();
      double sine = Math.sin(Math.toRadians(scan * (1 - 2.0 * beam / (beams - 1))));
      DoubleSummaryStatistics ways =
          array.stream()
              .mapToDouble(
                  feed ->
                      Math.sqrt(PERMITTIVITY) * port.distance(feed.middle())
                          + inLine * feed.length
                          - sine * feed.y)
              .summaryStatistics();
      assertEquals(0, 360 * (ways.getMax() - ways.getMin()) / FREE, 3, "beam " + (beam + 1));
    }
  }

  @Test
  void pathErrorVanishesAtTheThreeFociAndIsLeastNearRotmansRatio() {
    Function<Double, Estimates> at =
        ratio -> {
          Design design = lens("scan=30", "alpha=30", "F=30", "G=" + 30 * ratio);
          return Estimates.of(design, Flattening.of(design), 24e9).get(0);
        };
    BiFunction<Double, Integer, Double> worst =
        (ratio, beam) ->
            Arrays.stream(at.apply(ratio).plot().orElseThrow().curves().get("Beam " + beam))
                .map(Math::abs)
                .max()
                .orElseThrow();
    double best = 1 + Math.pow(Math.PI / 6, 2) / 2;
    Stream.of(1, 3, 5).forEach(beam -> assertEquals(0, worst.apply(best, beam), 1e-9));
    assertTrue(
        3 * worst.apply(best, 2)
            < Math.min(worst.apply(best - 0.07, 2), worst.apply(best + 0.07, 2)));
  }

  @Test
  void exampleIsCleanAndEachOfItsPortsIsOnAPin() {
    for (Design design :
        List.of(Designs.example("rotman-lens"), Designs.example("rotman-lens", "F=10.5"))) {
      Artwork artwork = Flattening.of(design);
      assertEquals(List.of(), DesignRules.check(artwork, RuleSet.of(design)));
      assertEquals(
          artwork.pins().size(),
          artwork.ports().stream()
              .filter(
                  port ->
                      artwork.pins().stream()
                          .anyMatch(
                              pin -> Math.hypot(pin.x() - port.x(), pin.y() - port.y()) < 1e-6))
              .count());
    }
  }

  @Test
  void lensWithoutDummiesIsOnePiece() {
    assertEquals(1, Flattening.of(lens("dummies=0")).copper().get(0).getNumGeometries());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          F=8 | the array is too wide for the lens
          G=20 | no arc through its foci
          left=10 | left must be at least
          dummies=64 | its ports are narrower than their lines
          pitch=0.9 | its lines run into each other
          """)
  void lensThatCannotBeDrawnNamesTheCause(String parameter, String cause) {
    String message =
        assertThrows(DesignException.class, () -> Flattening.of(lens(parameter))).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
