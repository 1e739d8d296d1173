package org.finlay.fem.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

class ChordsTest {
  private static List<Coordinate> circle(double radius) {
    return IntStream.rangeClosed(0, 128)
        .mapToDouble(i -> 2 * Math.PI * (i % 128) / 128)
        .mapToObj(angle -> new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle)))
        .toList();
  }

  private static Coordinate[] array(List<Coordinate> line) {
    return line.toArray(Coordinate[]::new);
  }

  @Test
  void circleKeepsItsAreaWithFarFewerSides() {
    List<Coordinate> coarse = Chords.of(List.of(circle(1)), point -> 0.02).get(0);
    // An arc of height h over each of n chords has h = r (π / n)² / 2.
    assertEquals(Math.PI / Math.sqrt(2 * 0.02), coarse.size() - 1, 1);
    assertEquals(Area.ofRing(array(circle(1))), Area.ofRing(array(coarse)), 5e-4);
  }

  @Test
  void narrowGapBetweenCurvesKeepsMostOfItsWidth() {
    List<List<Coordinate>> rings = Chords.of(List.of(circle(1), circle(1.02)), point -> 0.1);
    for (Coordinate corner : rings.get(0)) {
      assertEquals(0.02, Distance.pointToSegmentString(corner, array(rings.get(1))), 0.01);
    }
  }

  @Test
  void cornersStay() {
    List<Coordinate> steps =
        IntStream.range(0, 9).mapToObj(i -> new Coordinate(i / 2, (i + 1) / 2)).toList();
    assertEquals(List.of(steps), Chords.of(List.of(steps), point -> 5));
  }
}
