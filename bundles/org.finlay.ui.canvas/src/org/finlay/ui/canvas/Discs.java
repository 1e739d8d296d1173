package org.finlay.ui.canvas;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.finlay.edit.draft.Mark;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Envelope;

/**
 * Paints many discs of one colour at once. When there are many, they are stamped into one image,
 * which saves a native call for each of their points.
 */
final class Discs {
  private static final int MOST_AS_PATHS = 150;

  private Discs() {}

  /** The marks are holes. */
  static void paint(Brush brush, List<Mark> holes, Color colour) {
    Camera camera = brush.camera();
    Envelope window = camera.window(0);
    List<Mark> seen = holes.stream().filter(hole -> window.intersects(hole.extent())).toList();
    if (seen.size() <= MOST_AS_PATHS) {
      brush.with(colour, 255, 1);
      seen.forEach(
          hole ->
              brush.fill(
                  Areas.disc(
                      hole.shape().getCoordinate().x,
                      hole.shape().getCoordinate().y,
                      Math.max(2 * hole.radius(), 1.5 / camera.scale()),
                      4 * (int) Math.min(200, 3 + Math.sqrt(hole.radius() * camera.scale())))));
      return;
    }
    int width = (int) Math.round(window.getWidth() * camera.scale());
    int height = (int) Math.round(window.getHeight() * camera.scale());
    Image image =
        new Image(
            Display.getCurrent(),
            (ImageDataProvider)
                own ->
                    stamped(
                        seen, camera, colour, width * own / 100, height * own / 100, own / 100.0));
    brush.with(colour, 255, 1).graphics().drawImage(image, 0, 0);
    image.dispose();
  }

  private static ImageData stamped(
      List<Mark> holes, Camera camera, Color colour, int width, int height, double density) {
    byte[] alpha = new byte[width * height];
    for (Mark hole : holes) {
      double centreX = density * camera.x(hole.shape().getCoordinate().x) - 0.5;
      double centreY = density * camera.y(hole.shape().getCoordinate().y) - 0.5;
      double reach = Math.max(0.7, density * camera.scale() * hole.radius()) + 0.5;
      for (int y = (int) Math.max(0, centreY - reach + 1); y < height && y < centreY + reach; y++) {
        for (int x = (int) Math.max(0, centreX - reach + 1);
            x < width && x < centreX + reach;
            x++) {
          double cover =
              Math.min(
                  1,
                  reach - Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY)));
          alpha[y * width + x] = (byte) Math.max(alpha[y * width + x] & 0xFF, (int) (255 * cover));
        }
      }
    }
    ImageData data = new ImageData(width, height, 8, new PaletteData(colour.getRGB()));
    data.alphaData = alpha;
    return data;
  }
}
