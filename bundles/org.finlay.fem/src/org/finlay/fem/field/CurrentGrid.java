package org.finlay.fem.field;

import java.util.function.BiFunction;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;

/**
 * Electric and magnetic currents, moved onto an even grid that radiates as they do. A plane wave's
 * phase is a cubic between the nodes, so each current is shared among its 64 nearest. The sum over
 * a grid then goes one axis at a time.
 */
final class CurrentGrid {
  /** The cubic then errs by less than 0.2 %. */
  private static final double NODES_PER_WAVELENGTH = 12;

  private static final int STENCIL = 4;

  private final double step;
  private final double[] origin = new double[3];
  private final int[] counts = new int[3];
  private final double[] currents;

  CurrentGrid(Box box, double wavelength) {
    step = wavelength / NODES_PER_WAVELENGTH;
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) ((box.high().along(axis) - box.low().along(axis)) / step) + STENCIL + 1;
      origin[axis] = box.middle(axis) - step * (counts[axis] - 1) / 2;
    }
    currents = new double[Probe.VALUES * counts[0] * counts[1] * counts[2]];
  }

  /** Adds the moments of J and M, in the order of a probe's E and H. */
  void add(Point3 spot, double[] moments) {
    int[] first = new int[3];
    double[][] shares = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      double place = (spot.along(axis) - origin[axis]) / step;
      first[axis] = (int) place - 1;
      double t = place - (int) place;
      shares[axis] =
          new double[] {
            -t * (t - 1) * (t - 2) / 6,
            (t + 1) * (t - 1) * (t - 2) / 2,
            -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6
          };
    }
    for (int z = 0; z < STENCIL; z++) {
      for (int y = 0; y < STENCIL; y++) {
        for (int x = 0; x < STENCIL; x++) {
          double share = shares[0][x] * shares[1][y] * shares[2][z];
          int node = ((first[2] + z) * counts[1] + first[1] + y) * counts[0] + first[0] + x;
          for (int i = 0; i < Probe.VALUES; i++) {
            currents[Probe.VALUES * node + i] += share * moments[i];
          }
        }
      }
    }
  }

  /**
   * For a direction's z part, the function of its x and y parts that gives ∫ (J, M) exp(jk r·d).
   */
  BiFunction<Double, Double, double[]> cone(double z) {
    double[] plane = summed(currents, 2, z);
    return (x, y) -> summed(summed(plane, 1, y), 0, x);
  }

  /** Sums some values over their slowest axis. */
  private double[] summed(double[] values, int axis, double direction) {
    double wavenumber = direction * 2 * Math.PI / (step * NODES_PER_WAVELENGTH);
    double[] sum = new double[values.length / counts[axis]];
    Complex phase = Complex.imaginary(wavenumber * origin[axis]).exp();
    Complex turn = Complex.imaginary(wavenumber * step).exp();
    for (int start = 0; start < values.length; start += sum.length) {
      for (int i = 0; i < sum.length; i += 2) {
        sum[i] += phase.re() * values[start + i] - phase.im() * values[start + i + 1];
        sum[i + 1] += phase.re() * values[start + i + 1] + phase.im() * values[start + i];
      }
      phase = phase.times(turn);
    }
    return sum;
  }
}
