package org.finlay.ui.canvas;

import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Many discs as one image, which saves a native call for each of their points. Any thread may make
 * one.
 *
 * @param corner where the image's top left is on the board
 * @param scale its pixels per millimetre
 */
record DiscStamp(Image image, Coordinate corner, double scale, int width, int height) {
  /** A disc is never smaller on the screen, in pixels. */
  static final double LEAST_RADIUS = 0.7;

  /** The discs are x, y and radius on the board. The size is in pixels. */
  static DiscStamp of(
      Display display, RGB colour, double[] discs, Coordinate corner, double scale, Point size) {
    ImageDataProvider pixels =
        zoom -> {
          ImageData data =
              new ImageData(
                  (int) Math.round(size.x * zoom / 100.0),
                  (int) Math.round(size.y * zoom / 100.0),
                  8,
                  new PaletteData(colour));
          data.alphaData = new byte[data.width * data.height];
          double density = scale * zoom / 100;
          for (int i = 0; i < discs.length; i += 3) {
            cover(
                data,
                density * (discs[i] - corner.x) - 0.5,
                density * (corner.y - discs[i + 1]) - 0.5,
                Math.max(LEAST_RADIUS * zoom / 100, density * discs[i + 2]) + 0.5);
          }
          return data;
        };
    return new DiscStamp(new Image(display, pixels), corner, scale, size.x, size.y);
  }

  /** On the board. */
  Envelope area() {
    return new Envelope(corner.x, corner.x + width / scale, corner.y - height / scale, corner.y);
  }

  /** Whether its pixels lie on the screen's. */
  boolean isSharp(Camera camera) {
    return camera.scale() == scale
        && Math.abs(Math.IEEEremainder(camera.x(corner.x), 1)) < 1e-3
        && Math.abs(Math.IEEEremainder(camera.y(corner.y), 1)) < 1e-3;
  }

  /** As a pattern, since SWT reads all of an image back before it draws one. */
  void paint(Brush brush) {
    Camera camera = brush.camera();
    Graphics graphics = brush.graphics();
    Pattern pattern = new Pattern(Display.getCurrent(), image);
    graphics.pushState();
    graphics.setAntialias(SWT.OFF);
    graphics.translate(
        (float) Math.round(camera.x(corner.x)), (float) Math.round(camera.y(corner.y)));
    if (camera.scale() != scale) {
      graphics.scale(camera.scale() / scale);
    }
    graphics.setBackgroundPattern(pattern);
    graphics.fillRectangle(0, 0, width, height);
    graphics.setBackgroundPattern(null);
    graphics.popState();
    pattern.dispose();
  }

  /** Makes a disc opaque, with an edge that fades over one pixel up to its reach. */
  private static void cover(ImageData data, double centreX, double centreY, double reach) {
    byte[] alpha = data.alphaData;
    double solid = (reach - 1) * (reach - 1);
    int left = (int) Math.max(0, centreX - reach + 1);
    int right = (int) Math.min(data.width, Math.ceil(centreX + reach));
    int bottom = (int) Math.min(data.height, Math.ceil(centreY + reach));
    for (int y = (int) Math.max(0, centreY - reach + 1); y < bottom && left < right; y++) {
      for (int x = left; x < right; x++) {
        double square = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
        int cover = square < solid ? 255 : (int) (255 * (reach - Math.sqrt(square)));
        alpha[y * data.width + x] = (byte) Math.max(alpha[y * data.width + x] & 0xFF, cover);
      }
    }
  }
}
