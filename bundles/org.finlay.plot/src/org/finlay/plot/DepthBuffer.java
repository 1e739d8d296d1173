package org.finlay.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Paints triangles so that the nearer hides the further, with no graphics hardware. */
final class DepthBuffer {
  private final BufferedImage image;
  private final int[] pixels;
  private final float[] depths;

  DepthBuffer(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    depths = new float[pixels.length];
    Arrays.fill(pixels, 0xFFFFFF);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
  }

  BufferedImage image() {
    return image;
  }

  /**
   * A colour that is not opaque tints what lies behind it, and hides nothing that is painted later.
   *
   * @param corners x, y and the nearness of each of three, in pixels
   * @param colours the ARGB at a pixel's column and row
   */
  void triangle(double[] corners, IntBinaryOperator colours) {
    double area =
        (corners[3] - corners[0]) * (corners[7] - corners[1])
            - (corners[6] - corners[0]) * (corners[4] - corners[1]);
    if (Math.abs(area) < 1e-9) {
      return;
    }
    double alongX =
        ((corners[5] - corners[2]) * (corners[7] - corners[1])
                - (corners[8] - corners[2]) * (corners[4] - corners[1]))
            / area;
    double alongY =
        ((corners[8] - corners[2]) * (corners[3] - corners[0])
                - (corners[5] - corners[2]) * (corners[6] - corners[0]))
            / area;
    double end =
        Math.min(image.getHeight(), Math.max(corners[1], Math.max(corners[4], corners[7])));
    for (int row =
            (int) Math.ceil(Math.max(0, Math.min(corners[1], Math.min(corners[4], corners[7]))));
        row < end;
        row++) {
      double left = Double.POSITIVE_INFINITY;
      double right = Double.NEGATIVE_INFINITY;
      for (int from = 0; from < corners.length; from += 3) {
        // Two triangles must find the same crossing of their shared side, so it is always taken
        // downward.
        int next = (from + 3) % corners.length;
        int upper = corners[from + 1] < corners[next + 1] ? from : next;
        int lower = from + next - upper;
        if (corners[upper + 1] <= row && row < corners[lower + 1]) {
          double x =
              corners[upper]
                  + (corners[lower] - corners[upper])
                      * (row - corners[upper + 1])
                      / (corners[lower + 1] - corners[upper + 1]);
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
      for (int column = (int) Math.ceil(Math.max(0, left));
          column < Math.min(image.getWidth(), right);
          column++) {
        float depth =
            (float) (corners[2] + alongX * (column - corners[0]) + alongY * (row - corners[1]));
        int pixel = row * image.getWidth() + column;
        if (depth >= depths[pixel]) {
          put(pixel, colours.applyAsInt(column, row), depth);
        }
      }
    }
  }

  private void put(int pixel, int colour, float depth) {
    int alpha = colour >>> 24;
    if (alpha == 0xFF) {
      pixels[pixel] = colour;
      depths[pixel] = depth;
      return;
    }
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          ((colour >> shift & 0xFF) * alpha + (pixels[pixel] >> shift & 0xFF) * (0xFF - alpha))
                  / 0xFF
              << shift;
    }
    pixels[pixel] = mixed;
  }
}
