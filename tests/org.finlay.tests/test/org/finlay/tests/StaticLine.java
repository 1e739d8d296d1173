package org.finlay.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line's cross-section over a ground plane, by finite differences. Lengths are millimetres. */
final class StaticLine {
  record Constants(double ohms, double permittivity) {}

  private final double[] xs;
  private final double[] zs;

  /** The half beside the plane of symmetry, on a grid that is finest at some lines. */
  StaticLine(double[] xLines, double[] zLines, double finest, double extent) {
    xs = grid(xLines, finest, extent);
    zs = grid(zLines, finest, extent);
  }

  /** The permittivity along x and along z may differ. */
  Constants solve(
      BiPredicate<Double, Double> isStrip,
      DoubleBinaryOperator alongX,
      DoubleBinaryOperator alongZ) {
    double filled = capacitance(isStrip, alongX, alongZ);
    double empty = capacitance(isStrip, (x, z) -> 1, (x, z) -> 1);
    return new Constants(376.73 / Math.sqrt(filled * empty), filled / empty);
  }

  private static double[] grid(double[] lines, double finest, double extent) {
    TreeSet<Double> fixed = new TreeSet<>(List.of(0.0, extent));
    DoubleStream.of(lines).forEach(fixed::add);
    List<Double> nodes = new ArrayList<>(List.of(0.0));
    for (double at = 0; at < extent; ) {
      double from = at;
      double step =
          finest
              + 0.15
                  * DoubleStream.of(lines).map(line -> Math.abs(line - from)).min().orElseThrow();
      at = fixed.higher(at) < at + 1.4 * step ? fixed.higher(at) : at + step;
      nodes.add(at);
    }
    return nodes.stream().mapToDouble(node -> node).toArray();
  }

  /**
   * Of the whole line, over that of vacuum's permittivity: twice the energy, by conjugate
   * gradients.
   */
  private double capacitance(
      BiPredicate<Double, Double> isStrip,
      DoubleBinaryOperator alongX,
      DoubleBinaryOperator alongZ) {
    int columns = xs.length;
    int count = columns * zs.length;
    double[] right = new double[count];
    double[] up = new double[count];
    double[] diagonal = new double[count];
    double[] volts = new double[count];
    boolean[] held = new boolean[count];
    for (int node = 0; node < count; node++) {
      int i = node % columns;
      int j = node / columns;
      volts[node] = isStrip.test(xs[i], zs[j]) ? 1 : 0;
      held[node] = j == 0 || volts[node] == 1;
      if (i + 1 < columns && j + 1 < zs.length) {
        double x = (xs[i] + xs[i + 1]) / 2;
        double z = (zs[j] + zs[j + 1]) / 2;
        double aspect = (zs[j + 1] - zs[j]) / (xs[i + 1] - xs[i]);
        double level = alongX.applyAsDouble(x, z) * aspect / 2;
        double upright = alongZ.applyAsDouble(x, z) / aspect / 2;
        right[node] += level;
        right[node + columns] += level;
        up[node] += upright;
        up[node + 1] += upright;
        IntStream.of(0, 1, columns, columns + 1)
            .forEach(corner -> diagonal[i + j * columns + corner] += level + upright);
      }
    }
    UnaryOperator<double[]> charges =
        field -> {
          double[] sum = new double[count];
          for (int node = 0; node < count; node++) {
            for (int next : new int[] {node + 1, node + columns}) {
              double flow =
                  next < count
                      ? (next == node + 1 ? right : up)[node] * (field[node] - field[next])
                      : 0;
              sum[node] += flow;
              sum[Math.min(next, count - 1)] -= flow;
            }
          }
          return sum;
        };
    double[] residual = charges.apply(volts);
    double[] direction = new double[count];
    for (double last = 1, size = 1; size > 1e-12; last = size) {
      size = 0;
      for (int node = 0; node < count; node++) {
        size += held[node] ? 0 : residual[node] * residual[node] / diagonal[node];
      }
      for (int node = 0; node < count; node++) {
        direction[node] =
            held[node] ? 0 : residual[node] / diagonal[node] + size / last * direction[node];
      }
      double[] change = charges.apply(direction);
      double step = size / dot(direction, change);
      for (int node = 0; node < count; node++) {
        volts[node] -= step * direction[node];
        residual[node] -= step * change[node];
      }
    }
    return 2 * dot(volts, charges.apply(volts));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
