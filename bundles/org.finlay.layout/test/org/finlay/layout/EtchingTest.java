package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Etching cluster by cluster leaves what one overlay for each shape in turn would. */
class EtchingTest {
  private static Geometry shape(Random random) {
    // Whole numbers make edges and corners that coincide.
    double x = random.nextInt(-11, 12);
    double y = random.nextInt(-11, 12);
    double size = random.nextInt(12) == 0 ? random.nextInt(4, 12) : random.nextInt(1, 5) / 2.0;
    return random.nextInt(3) > 0
        ? Shapes.rectangle(x, y, size, random.nextBoolean() ? size : 1)
        : Areas.disc(x, y, size, 12);
  }

  @Test
  void randomShapesInAnyOrderOfAddAndClear() {
    Random random = new Random(1);
    Geometry outline =
        Areas.difference(Shapes.rectangle(0, 0, 20, 20), Shapes.rectangle(3, 3, 4, 2));
    for (int round = 0; round < 60; round++) {
      boolean full = random.nextBoolean();
      List<Overlays.Step> steps =
          Stream.generate(() -> new Overlays.Step(shape(random), random.nextBoolean()))
              .limit(random.nextInt(33, 200))
              .toList();
      Geometry expected = full ? outline : Areas.FACTORY.createPolygon();
      for (Overlays.Step step : steps) {
        expected =
            step.adds()
                ? Areas.union(expected, step.area())
                : Areas.difference(expected, step.area());
      }
      Geometry found = new FlatteningCache().etched(0, new Etching(outline, full, steps));
      assertTrue(found.isValid(), "round " + round);
      FourLayers.assertSameArea(Areas.intersection(expected, outline), found);
    }
  }

  @Test
  void anEditedLayerIsWhatItWouldBeIfEtchedAfresh() {
    Random random = new Random(2);
    Geometry outline = Shapes.rectangle(0, 0, 22, 22);
    FlatteningCache cache = new FlatteningCache();
    List<Overlays.Step> steps = new ArrayList<>();
    for (int round = 0; round < 400; round++) {
      for (int change = random.nextInt(4); change > 0; change--) {
        if (random.nextInt(80) < steps.size()) {
          steps.remove(random.nextInt(steps.size()));
        }
        if (random.nextInt(80) > steps.size() - 10) {
          steps.add(
              random.nextInt(steps.size() + 1),
              new Overlays.Step(shape(random), random.nextBoolean()));
        }
      }
      Geometry whole = new FlatteningCache().etched(0, new Etching(outline, round < 200, steps));
      assertEquals(
          whole,
          cache.etched(0, new Etching(outline, round < 200, List.copyOf(steps))),
          "round " + round);
    }
  }

  @Test
  void anEditDrawsOneItemAndEtchesOneCluster() {
    Design design =
        FourLayers.design(
            "",
            "<variable name='d' value='0.3'/>"
                + IntStream.range(0, 100)
                    .mapToObj(
                        i ->
                            "<rectangle layer='Top' x='%s' y='%s' width='0.7' height='%s'/>"
                                .formatted(i % 10, i / 10, i == 7 ? "d" : "0.7"))
                    .collect(Collectors.joining()));
    FlatteningCache cache = new FlatteningCache();
    Flattening.of(design, Assertions::fail, cache);
    assertEquals(100, cache.itemsDrawn());
    Scope.assign(design, "d", "0.5");
    Artwork artwork = Flattening.of(EcoreUtil.copy(design), Assertions::fail, cache);
    assertEquals(List.of(1, 1), List.of(cache.itemsDrawn(), cache.clustersEtched()));
    assertEquals(99 * 0.49 + 0.35, artwork.copper().get(0).getArea(), 1e-9);
  }
}
