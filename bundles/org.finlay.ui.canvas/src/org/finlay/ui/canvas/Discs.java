package org.finlay.ui.canvas;

import java.util.Arrays;
import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.finlay.edit.draft.Mark;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Paints many discs of one colour at once. When there are many, they are stamped into one image,
 * which saves a native call for each of their points, and is kept until one of them moves.
 */
final class Discs {
  private static final int MOST_AS_PATHS = 150;

  /** A disc is never smaller on the screen, in pixels. */
  private static final double LEAST_RADIUS = 0.7;

  private final Color colour;

  /** The x, y and radius of each disc in the image, in pixels. */
  private double[] stamped = new double[0];

  private Rectangle frame;
  private Image image;

  Discs(Color colour) {
    this.colour = colour;
  }

  /** The marks are holes. */
  void paint(Brush brush, List<Mark> holes) {
    Camera camera = brush.camera();
    Envelope window = camera.window(0);
    double[] discs = new double[3 * holes.size()];
    int end = 0;
    Envelope covered = new Envelope();
    for (Mark hole : holes) {
      Coordinate at = hole.shape().getCoordinate();
      if (at.x + hole.radius() > window.getMinX()
          && at.x - hole.radius() < window.getMaxX()
          && at.y + hole.radius() > window.getMinY()
          && at.y - hole.radius() < window.getMaxY()) {
        double x = camera.x(at.x);
        double y = camera.y(at.y);
        double radius = Math.max(LEAST_RADIUS, camera.scale() * hole.radius());
        covered.expandToInclude(x - radius - 1, y - radius - 1);
        covered.expandToInclude(x + radius + 2, y + radius + 2);
        discs[end++] = x;
        discs[end++] = y;
        discs[end++] = radius;
      }
    }
    brush.with(colour, 255, 1);
    if (end <= 3 * MOST_AS_PATHS) {
      for (int i = 0; i < end; i += 3) {
        Coordinate at = camera.onBoard(discs[i], discs[i + 1]);
        brush.fill(
            Areas.disc(
                at.x,
                at.y,
                2 * discs[i + 2] / camera.scale(),
                4 * (int) Math.min(200, 3 + Math.sqrt(discs[i + 2]))));
      }
      return;
    }
    Envelope seen =
        covered.intersection(
            new Envelope(
                0,
                Math.max(1, camera.x(window.getMaxX())) + 1,
                0,
                Math.max(1, camera.y(window.getMinY())) + 1));
    stamp(
        Arrays.copyOf(discs, end),
        new Rectangle(
            (int) seen.getMinX(),
            (int) seen.getMinY(),
            (int) seen.getWidth() + 1,
            (int) seen.getHeight() + 1));
    show(brush.graphics());
  }

  void dispose() {
    if (image != null) {
      image.dispose();
    }
  }

  private void stamp(double[] discs, Rectangle area) {
    if (!area.equals(frame) || !Arrays.equals(discs, stamped)) {
      dispose();
      stamped = discs;
      frame = area;
      image = new Image(Display.getCurrent(), (ImageDataProvider) zoom -> pixels(zoom / 100.0));
    }
  }

  /** As a pattern, since SWT reads all of an image back before it draws one. */
  private void show(Graphics graphics) {
    Pattern pattern = new Pattern(Display.getCurrent(), image);
    graphics.pushState();
    graphics.translate((float) frame.x, (float) frame.y);
    graphics.setBackgroundPattern(pattern);
    graphics.fillRectangle(0, 0, frame.width, frame.height);
    graphics.setBackgroundPattern(null);
    graphics.popState();
    pattern.dispose();
  }

  private ImageData pixels(double density) {
    int width = (int) Math.round(density * frame.width);
    int height = (int) Math.round(density * frame.height);
    byte[] alpha = new byte[width * height];
    for (int i = 0; i < stamped.length; i += 3) {
      double centreX = density * (stamped[i] - frame.x) - 0.5;
      double centreY = density * (stamped[i + 1] - frame.y) - 0.5;
      double reach = density * stamped[i + 2] + 0.5;
      double solid = (reach - 1) * (reach - 1);
      int right = (int) Math.min(width, Math.ceil(centreX + reach));
      for (int y = (int) Math.max(0, centreY - reach + 1); y < height && y < centreY + reach; y++) {
        for (int x = (int) Math.max(0, centreX - reach + 1); x < right; x++) {
          double square = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
          int cover = square < solid ? 255 : (int) (255 * (reach - Math.sqrt(square)));
          alpha[y * width + x] = (byte) Math.max(alpha[y * width + x] & 0xFF, cover);
        }
      }
    }
    ImageData data = new ImageData(width, height, 8, new PaletteData(colour.getRGB()));
    data.alphaData = alpha;
    return data;
  }
}
