package org.finlay.fem.element;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The integrals of the products of some fields' components over a part of a prism, without
 * conjugation. One thread uses it for one prism after another.
 */
public final class FieldMoments {
  /** The products of E's components; those of its curl's follow from {@link #CURL} on. */
  public static final int XX = 0;

  public static final int XY = 1;
  public static final int YY = 2;
  public static final int ZZ = 3;
  public static final int CURL = 4;
  public static final int COUNT = 8;

  private static final int POINTS = TriangleBasis.POINTS;
  private static final int VECTORS = TriangleBasis.VECTORS;
  private static final int SCALARS = TriangleBasis.SCALARS;
  private static final double[][] SCALAR_VALUES =
      IntStream.range(0, POINTS).mapToObj(TriangleBasis::scalarsAtRule).toArray(double[][]::new);

  /**
   * At a point: Ex, Ey and the curl's z for three functions of z, then Ez and the curl's x and y
   * for two.
   */
  private static final int RUN = 2 * 15;

  private final Elements elements;
  private final double[][][] vectors = new double[POINTS][][];
  private final double[][] profiles;
  private final double[][] values;
  private final double[] sums;
  private TriangleBasis base;
  private Interval height;

  /** For some number of fields. */
  public FieldMoments(Elements elements, int fields) {
    this.elements = elements;
    profiles = new double[fields][POINTS * RUN];
    values = new double[fields][12];
    sums = new double[2 * COUNT * pairs(fields)];
  }

  /** How many pairs some fields make. They stand in the order (0, 0), (1, 0), (1, 1), (2, 0). */
  public static int pairs(int fields) {
    return fields * (fields + 1) / 2;
  }

  /**
   * Goes to the prism of some layers from a cell up, with each field's weights of its functions.
   */
  public void moveTo(int cell, int layers, double[][] weights) {
    TriangleBasis next = elements.base(elements.mesh().triangleOf(cell));
    if (next != base) {
      base = next;
      Arrays.setAll(vectors, base::vectorsAtRule);
    }
    height = new Interval(elements.mesh().thickness(elements.mesh().layerOf(cell), layers));
    for (int field = 0; field < profiles.length; field++) {
      double[] twist = Prism.twist(weights[field]);
      double[] profile = profiles[field];
      for (int point = 0; point < POINTS; point++) {
        int at = point * RUN;
        for (int i = 0; i < 9; i++) {
          set(profile, at + 2 * i, 1, vectors[point][i / 3], weights[field], 2 * VECTORS * (i % 3));
        }
        for (int d = 0; d < 2; d++) {
          set(
              profile,
              at + 18 + 2 * d,
              1,
              SCALAR_VALUES[point],
              weights[field],
              2 * (3 * VECTORS + d * SCALARS));
          set(profile, at + 22 + 2 * d, -1, vectors[point][1], twist, 2 * VECTORS * d);
          set(profile, at + 26 + 2 * d, 1, vectors[point][0], twist, 2 * VECTORS * d);
        }
      }
    }
  }

  /**
   * For each pair, its interleaved moments between two shares of the prism's height. The next call
   * overwrites them.
   */
  public double[] between(double from, double to) {
    Arrays.fill(sums, 0);
    for (double[] gauss : Interval.GAUSS) {
      addLevel(from + gauss[0] * (to - from), gauss[1] * (to - from) * height.length());
    }
    return sums;
  }

  /** The same over the triangle at one share of the height. */
  public double[] at(double share) {
    Arrays.fill(sums, 0);
    addLevel(share, 1);
    return sums;
  }

  private void addLevel(double share, double length) {
    double below = Interval.continuous(0, share);
    double bow = Interval.continuous(2, share);
    double even = height.discontinuous(0, share);
    double odd = height.discontinuous(1, share);
    for (int point = 0; point < POINTS; point++) {
      double weight = length * base.weight(point);
      int sum = 0;
      for (int field = 0; field < profiles.length; field++) {
        double[] profile = profiles[field];
        double[] own = values[field];
        // The values are Ex, Ey, the curl's z, Ez, and the curl's x and y.
        for (int i = 0; i < 6; i++) {
          int level = point * RUN + 6 * (i / 2) + i % 2;
          int upright = point * RUN + 18 + 4 * (i / 2) + i % 2;
          own[i] = below * profile[level] + share * profile[level + 2] + bow * profile[level + 4];
          own[6 + i] = even * profile[upright] + odd * profile[upright + 2];
        }
        for (int other = 0; other <= field; other++, sum += 2 * COUNT) {
          addProducts(sum, weight, own, values[other], 0, 6);
          addProducts(sum + 2 * CURL, weight, own, values[other], 8, 4);
        }
      }
    }
  }

  /** Takes where a vector's x and y stand among the values, and where its z does. */
  private void addProducts(int sum, double weight, double[] a, double[] b, int x, int z) {
    add(sum + 2 * XX, weight, a, x, b, x);
    add(sum + 2 * XY, weight / 2, a, x, b, x + 2);
    add(sum + 2 * XY, weight / 2, a, x + 2, b, x);
    add(sum + 2 * YY, weight, a, x + 2, b, x + 2);
    add(sum + 2 * ZZ, weight, a, z, b, z);
  }

  private void add(int sum, double weight, double[] a, int i, double[] b, int j) {
    sums[sum] += weight * (a[i] * b[j] - a[i + 1] * b[j + 1]);
    sums[sum + 1] += weight * (a[i] * b[j + 1] + a[i + 1] * b[j]);
  }

  private static void set(
      double[] profile, int at, double sign, double[] functions, double[] weights, int from) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < functions.length; i++) {
      re += functions[i] * weights[from + 2 * i];
      im += functions[i] * weights[from + 2 * i + 1];
    }
    profile[at] = sign * re;
    profile[at + 1] = sign * im;
  }
}
