package org.finlay.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.finlay.model.Numbers;
import org.finlay.results.RadiationPattern;
import org.locationtech.jts.geom.Coordinate;

/**
 * A far field as a surface over the board, whose distance from its middle grows with the gain in
 * dB.
 */
final class Lobes {
  /** How far below the peak the surface reaches its middle, in dB. */
  static final int RANGE = 30;

  private static final int STEP_DEGREES = 4;
  private static final int ALPHA = 0xA8000000;

  private final RadiationPattern pattern;
  private final double peak;

  Lobes(RadiationPattern pattern) {
    this.pattern = pattern;
    peak = pattern.gain(pattern.peak(), RadiationPattern.Part.BOTH);
  }

  String caption() {
    return String.format(
        Locale.ROOT,
        "Gain at %s: %.1f dBi at most, shown over %d dB",
        Numbers.frequency(pattern.hertz()),
        peak,
        RANGE);
  }

  /** The radius is that of the peak. */
  List<Solids.Triangle> triangles(Coordinate middle, double radius) {
    List<Solids.Triangle> triangles = new ArrayList<>();
    for (int theta = 0; theta < 180; theta += STEP_DEGREES) {
      for (int phi = 0; phi < 360; phi += STEP_DEGREES) {
        int below = theta + STEP_DEGREES;
        int next = phi + STEP_DEGREES;
        int colour =
            ALPHA | Ramp.colour(0.9 * share(theta + STEP_DEGREES / 2, phi + STEP_DEGREES / 2));
        // Each starts with its level side, from which it takes its light.
        for (int[] corners :
            new int[][] {
              {theta, phi, theta, next, below, phi}, {below, phi, below, next, theta, next}
            }) {
          double[] points = new double[9];
          for (int i = 0; i < 3; i++) {
            double reach = radius * share(corners[2 * i], corners[2 * i + 1]);
            double fromZ = Math.toRadians(corners[2 * i]);
            double fromX = Math.toRadians(corners[2 * i + 1]);
            points[3 * i] = middle.x + reach * Math.sin(fromZ) * Math.cos(fromX);
            points[3 * i + 1] = middle.y + reach * Math.sin(fromZ) * Math.sin(fromX);
            points[3 * i + 2] = middle.z + reach * Math.cos(fromZ);
          }
          triangles.add(new Solids.Triangle(points, colour));
        }
      }
    }
    return triangles;
  }

  private double share(int theta, int phi) {
    return Math.max(
        0,
        1
            + (pattern.gain(new RadiationPattern.Direction(theta, phi), RadiationPattern.Part.BOTH)
                    - peak)
                / RANGE);
  }
}
