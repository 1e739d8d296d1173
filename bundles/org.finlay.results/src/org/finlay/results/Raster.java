package org.finlay.results;

import org.locationtech.jts.geom.Envelope;

/**
 * A complex vector at each pixel of a window, row by row from the top.
 *
 * @param vectors six numbers for each pixel; not a number where there is no field
 */
public record Raster(Envelope window, int columns, int rows, float[] vectors) {
  /** The magnitude of the phasor at a pixel. */
  public double amplitude(int pixel) {
    return Math.hypot(instant(pixel, 1, 0), instant(pixel, 0, 1));
  }

  /** The length of the real vector at the moment whose phase has this cosine and sine. */
  public double instant(int pixel, double cosine, double sine) {
    double sum = 0;
    for (int i = 6 * pixel; i < 6 * pixel + 6; i += 2) {
      double component = vectors[i] * cosine - vectors[i + 1] * sine;
      sum += component * component;
    }
    return Math.sqrt(sum);
  }
}
