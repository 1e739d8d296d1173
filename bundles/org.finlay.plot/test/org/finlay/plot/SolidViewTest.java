package org.finlay.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.file.DesignFile;
import org.finlay.results.RadiationPattern;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** A plate of 10 x 10 mm with a strip over it, seen from straight above and below. */
class SolidViewTest {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;
  private static final Artwork BOARD =
      Flattening.of(
          DesignFile.parse(
              """
      <design format='2'><stack><copper name='Top' thickness='0.02'/><substrate name='Core' thickness='1' material='FR-4'/><copper name='Ground' thickness='0.02' plane='true'/></stack>
      <outline width='10' height='10'/><rectangle layer='Top' x='2.5' y='2' width='5' height='2'/></design>
      """
                  .getBytes(StandardCharsets.UTF_8)));

  private static BufferedImage seen(
      double tilt, Map<Integer, Integer> colours, Optional<Envelope> kept) {
    return new SolidView(
            new Solids(BOARD, new Solids.Style(colours, 1, kept)),
            new SolidView.Eye(0, tilt, 0.8, 0, 0),
            Optional.empty(),
            Optional.empty())
        .image(300, 300, 1);
  }

  private static long count(BufferedImage image, int colour) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .filter(pixel -> (pixel & 0xFFFFFF) == colour)
        .count();
  }

  @Test
  void theNearerCopperHidesTheFurther() {
    BufferedImage above = seen(90, Map.of(0, RED, 1, BLUE), Optional.empty());
    BufferedImage below = seen(-90, Map.of(0, RED, 1, BLUE), Optional.empty());
    assertEquals(0, count(below, RED));
    assertEquals(0.1, (double) count(above, RED) / count(below, BLUE), 0.01);
    assertEquals(RED, above.getRGB(190, 120) & 0xFFFFFF);
  }

  @Test
  void aHiddenLayerAndASectionTakeCopperAway() {
    long whole = count(seen(-90, Map.of(1, BLUE), Optional.empty()), BLUE);
    assertEquals(
        0.3,
        (double) count(seen(-90, Map.of(1, BLUE), Optional.of(new Envelope(-9, 9, 2, 9))), BLUE)
            / whole,
        0.01);
    assertEquals(0, count(seen(90, Map.of(1, BLUE), Optional.empty()), RED));
  }

  @Test
  void theFarFieldReachesOutWhereTheGainIs() {
    // A beam toward the east, 45 degrees above the board.
    double[] field = new double[4 * RadiationPattern.THETAS * RadiationPattern.PHIS];
    for (int i = 0; i < field.length / 4; i++) {
      double theta = Math.toRadians(i / RadiationPattern.PHIS);
      double along =
          (Math.sin(theta) * Math.cos(Math.toRadians(i % RadiationPattern.PHIS)) + Math.cos(theta))
              / Math.sqrt(2);
      field[4 * i] = Math.pow(Math.max(0, along), 20);
    }
    BufferedImage side =
        new SolidView(
                new Solids(BOARD, new Solids.Style(Map.of(), 1, Optional.empty())),
                new SolidView.Eye(0, 0, 1, 0, 0),
                Optional.empty(),
                Optional.of(new RadiationPattern(1e9, "port 1", field, 1, 1)))
            .image(300, 300, 1);
    assertNotEquals(0xFFFFFF, side.getRGB(220, 70) & 0xFFFFFF);
    assertEquals(0xFFFFFF, side.getRGB(80, 70) & 0xFFFFFF);
    assertEquals(0xFFFFFF, side.getRGB(220, 210) & 0xFFFFFF);
  }

  @Test
  void aPlanShowsTheStripAndNotThePlaneUnderIt() {
    BufferedImage plan = PlanView.ofBoard(BOARD).image(108, 108, 1);
    assertEquals(0.1 * 100 * 100, count(plan, plan.getRGB(79, 34) & 0xFFFFFF), 100);
  }
}
