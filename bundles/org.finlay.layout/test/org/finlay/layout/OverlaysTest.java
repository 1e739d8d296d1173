package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.finlay.layout.Overlays.Step;
import org.finlay.layout.artwork.Areas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class OverlaysTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void manyOverlappingStepsGiveWhatTheyGiveOneByOne(int seed) {
    Random random = new Random(seed);
    List<Step> steps =
        Stream.generate(
                () ->
                    new Step(
                        Areas.disc(
                            random.nextDouble(12),
                            random.nextDouble(12),
                            random.nextDouble(0.6, 1.2),
                            7),
                        random.nextBoolean()))
            .limit(500)
            .toList();
    Geometry start = seed == 1 ? Areas.FACTORY.createPolygon() : Shapes.rectangle(6, 6, 15, 15);
    Geometry expected = start;
    for (Step step : steps) {
      expected = step.adds() ? expected.union(step.area()) : expected.difference(step.area());
    }
    Geometry found = Overlays.apply(start, steps);
    assertTrue(found.isValid());
    assertEquals(expected.getLength(), found.getLength(), 1e-2);
    FourLayers.assertSameArea(expected, found);
  }
}
