package org.finlay.solver.field;

import static org.finlay.results.RadiationPattern.PHIS;
import static org.finlay.results.RadiationPattern.THETAS;

import java.util.function.DoubleFunction;
import org.finlay.fem.field.FarField;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.results.RadiationPattern;
import org.finlay.results.Raster;
import org.locationtech.jts.geom.Envelope;

/** Reads a solved field into the plain values that pictures are made from. */
public final class Sampling {
  private static final double PIXELS = 250_000;

  private Sampling() {}

  /**
   * Reads a probe on a plane.
   *
   * @param first where in the probe's values the vector starts
   */
  public static Raster raster(Probe probe, int first, int axis, double position, Envelope window) {
    int columns =
        (int)
            Math.max(
                16, Math.min(2000, Math.sqrt(PIXELS * window.getWidth() / window.getHeight())));
    int rows = (int) Math.max(16, Math.min(2000, PIXELS / columns));
    Face face = Face.of(axis, false);
    float[] vectors = new float[6 * columns * rows];
    double[] values = new double[Probe.VALUES];
    for (int pixel = 0; pixel < columns * rows; pixel++) {
      Point3 spot =
          new Point3(position, position, position)
              .with(
                  face.axisU(),
                  window.getMinX() + (pixel % columns + 0.5) / columns * window.getWidth())
              .with(
                  face.axisV(),
                  window.getMaxY() - (pixel / columns + 0.5) / rows * window.getHeight());
      boolean found = probe.read(spot, values);
      for (int i = 0; i < 6; i++) {
        vectors[6 * pixel + i] = found ? (float) values[first + i] : Float.NaN;
      }
    }
    return new Raster(window, columns, rows, vectors);
  }

  /** Samples the far field for one watt, of which some heats the antenna. */
  static RadiationPattern pattern(FarField far, double hertz, int port, double heat) {
    double[] field = new double[4 * THETAS * PHIS];
    double watts = 0;
    for (int theta = 0; theta < THETAS; theta++) {
      double fromZ = Math.toRadians(theta);
      DoubleFunction<double[]> cone = far.cone(fromZ);
      for (int phi = 0; phi < PHIS; phi++) {
        double[] parts = cone.apply(Math.toRadians(phi));
        watts +=
            Vectors.inner(parts, parts).re() * Math.sin(fromZ) * Math.pow(Math.toRadians(1), 2);
        if (far.isVisible(fromZ, Math.toRadians(phi))) {
          System.arraycopy(parts, 0, field, 4 * (theta * PHIS + phi), 4);
        }
      }
    }
    double radiated = watts / far.copies();
    return new RadiationPattern(
        hertz,
        "port " + port,
        Vectors.scaled(Complex.real(Math.sqrt(4 * Math.PI / (watts * far.visibleShare()))), field),
        radiated / (radiated + heat),
        radiated);
  }
}
