package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.finlay.formats.Finish;
import org.finlay.formats.Format;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Fabrication;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Renders the exported files with gerbv, and compares the pictures with the artwork. */
class GerberTest {
  private static final int FEWEST_PIXELS = 1200;
  private static final int MOST_PIXELS = 5000;

  @TempDir Path folder;

  /** A rendered file; the window is the board. */
  private record Picture(BufferedImage image, Envelope window, double scale) {
    boolean isDark(double x, double y) {
      return (image.getRGB(
                  (int) ((x - window.getMinX()) * scale),
                  image.getHeight() - 1 - (int) ((y - window.getMinY()) * scale))
              & 0xFF)
          > 127;
    }

    double area() {
      return Arrays.stream(
                  image.getRGB(
                      0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
              .mapToLong(pixel -> pixel & 0xFF)
              .sum()
          / 255.0
          / scale
          / scale;
    }
  }

  @BeforeAll
  static void findGerbv() throws InterruptedException {
    Programs.require("gerbv", "gerbv", "--version");
  }

  @ParameterizedTest
  @MethodSource("org.finlay.tests.Programs#examples")
  void examplesRenderAsTheirArtwork(Path example) throws Exception {
    assertRendersAsArtwork(DesignFile.load(example));
  }

  @Test
  void islandsCurvesAndBlindViasRenderAsTheirArtwork() throws Exception {
    assertRendersAsArtwork(Designs.of(Boards.ODD));
  }

  private void assertRendersAsArtwork(Design design) throws Exception {
    Artwork artwork = Flattening.of(design);
    List<Path> files =
        Fabrication.of(design, "board", Format.GERBER, Finish.BARE).write(folder).files();
    Envelope window = new Envelope(artwork.outline().getEnvelopeInternal());
    window.expandBy(0.2);
    // gerbv takes the window in a few digits of inches.
    window.expandToInclude(
        0.254 * Math.floor(window.getMinX() / 0.254), 0.254 * Math.floor(window.getMinY() / 0.254));
    for (int layer = 0; layer < artwork.copper().size(); layer++) {
      Geometry copper = artwork.copper().get(layer);
      // gerbv moves each edge to a whole pixel, so thin copper needs more of them.
      double pixel = 0.005 * 2 * copper.getArea() / Math.max(1e-9, copper.getLength());
      Picture picture = render(files.get(layer), window, window.maxExtent() / pixel);
      Solves.assertWithin(0.5, copper.getArea(), picture.area());
      Geometry edges = copper.getBoundary();
      Random random = new Random(layer);
      for (int i = 0; i < 300; i++) {
        Point probe =
            Areas.FACTORY.createPoint(
                new Coordinate(
                    random.nextDouble(window.getMinX(), window.getMaxX() - 0.1),
                    random.nextDouble(window.getMinY(), window.getMaxY() - 0.1)));
        if (edges.isEmpty() || !edges.isWithinDistance(probe, 3 / picture.scale())) {
          assertEquals(
              copper.contains(probe), picture.isDark(probe.getX(), probe.getY()), probe.toText());
        }
      }
    }
    // On a long board the outline's pen would be no more than a pixel wide.
    Picture outline = render(folder.resolve("board-outline.gbr"), window, 30 * window.maxExtent());
    Arrays.stream(artwork.outline().getCoordinates())
        .forEach(corner -> assertTrue(outline.isDark(corner.x, corner.y)));
    for (List<Hole> span :
        artwork.holes().stream()
            .collect(Collectors.groupingBy(hole -> List.of(hole.upper(), hole.lower())))
            .values()) {
      Picture drills =
          render(
              folder.resolve(
                  "board-L"
                      + (span.get(0).upper() + 1)
                      + "-L"
                      + (span.get(0).lower() + 1)
                      + ".drl"),
              window,
              50 * window.maxExtent() / span.get(0).diameter());
      span.forEach(hole -> assertTrue(drills.isDark(hole.x(), hole.y()), hole.toString()));
      Solves.assertWithin(
          2,
          span.stream().mapToDouble(hole -> Math.PI / 4 * hole.diameter() * hole.diameter()).sum(),
          drills.area());
    }
  }

  private Picture render(Path file, Envelope window, double wanted) throws Exception {
    double pixels = Math.max(FEWEST_PIXELS, Math.min(MOST_PIXELS, wanted));
    // With whole pixels to 0.1 mm, the two edges of a plain thin strip are moved alike.
    long dotsPerInch = 254 * (long) Math.ceil(0.1 * pixels / window.maxExtent());
    Programs.Outcome outcome =
        Programs.run(
            folder,
            "env",
            "LC_ALL=C",
            "gerbv",
            "--export=png",
            "--output=layer.png",
            "--antialias",
            "--border=0",
            "--background=#000000",
            "--foreground=#FFFFFFFF",
            "--dpi=" + dotsPerInch,
            String.format(
                Locale.ROOT,
                "--origin=%.2fx%.2f",
                window.getMinX() / 25.4,
                window.getMinY() / 25.4),
            String.format(
                Locale.ROOT,
                "--window_inch=%.4fx%.4f",
                window.getWidth() / 25.4,
                window.getHeight() / 25.4),
            file);
    assertEquals(0, outcome.status(), outcome.err());
    return new Picture(
        ImageIO.read(folder.resolve("layer.png").toFile()), window, dotsPerInch / 25.4);
  }
}
