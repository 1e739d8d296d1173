package org.finlay.fem.element;

import org.finlay.fem.mesh.PrismMesh;

/**
 * The levels between which each corner and side of an element has one polynomial in z. They may lie
 * beyond the element's own, which then holds a piece of that polynomial. An element's unknowns
 * weigh the whole polynomials, and this turns them into the weights of its prism's functions.
 */
final class Spans {
  /** The three corners come first, and then the sides, as the scalar functions do. */
  static final int COUNT = TriangleBasis.SCALARS;

  private final int[] levels;

  /**
   * For each span, how far up it the element starts and ends; null if all are the element's own.
   */
  private final double[] shares;

  /** Takes the lower and the upper level of each span in turn, and then the element's. */
  Spans(PrismMesh mesh, int[] levels, int low, int high) {
    this.levels = levels;
    double[] found = new double[2 * COUNT];
    boolean isOwn = true;
    for (int span = 0; span < COUNT; span++) {
      found[2 * span] = share(mesh, span, low);
      found[2 * span + 1] = share(mesh, span, high);
      isOwn &= level(span, 0) == low && level(span, 1) == high;
    }
    shares = isOwn ? null : found;
  }

  /** The lower (0) or the upper (1) level of a span. */
  int level(int span, int end) {
    return levels[2 * span + end];
  }

  /** Whether every span is the element's own. */
  boolean isPlain() {
    return shares == null;
  }

  /** How far up a span some level lies. */
  double share(PrismMesh mesh, int span, int level) {
    double bottom = mesh.height(level(span, 0));
    return (mesh.height(level) - bottom) / (mesh.height(level(span, 1)) - bottom);
  }

  /**
   * Overwrites an element's unknowns, which are interleaved, with the weights of its prism's
   * functions.
   */
  void toPrism(double[] values) {
    for (int span = 0; span < COUNT && shares != null; span++) {
      double from = shares[2 * span];
      double to = shares[2 * span + 1];
      double part = to - from;
      for (int i = 0; i < 2 && part != 1; i++) {
        int level = 2 * Prism.vertical(span, 0) + i;
        int slope = 2 * Prism.vertical(span, 1) + i;
        values[level] = part * (values[level] + (1 - from - to) * values[slope]);
        values[slope] *= part * part;
      }
      // A side has two vector functions, each with a real and an imaginary part.
      for (int i = 0; i < 4 && part != 1 && span >= 3; i++) {
        int low = 2 * Prism.transverse(2 * (span - 3), 0) + i;
        int high = 2 * Prism.transverse(2 * (span - 3), 1) + i;
        int bow = 2 * Prism.transverse(2 * (span - 3), 2) + i;
        double start = values[low];
        double rise = values[high] - start;
        values[low] = start + from * (rise + (1 - from) * values[bow]);
        values[high] = start + to * (rise + (1 - to) * values[bow]);
        values[bow] *= part * part;
      }
    }
  }

  /** The transpose of that, for the products of something with the prism's functions. */
  void fromPrism(double[] values) {
    fromPrism(values, 0, 2);
  }

  /** The same on both sides of a square matrix. */
  void matrixFromPrism(double[] matrix) {
    for (int row = 0; row < Prism.FUNCTIONS && shares != null; row++) {
      fromPrism(matrix, 2 * row * Prism.FUNCTIONS, 2);
    }
    for (int column = 0; column < Prism.FUNCTIONS && shares != null; column++) {
      fromPrism(matrix, 2 * column, 2 * Prism.FUNCTIONS);
    }
  }

  private void fromPrism(double[] values, int first, int stride) {
    for (int span = 0; span < COUNT && shares != null; span++) {
      double from = shares[2 * span];
      double to = shares[2 * span + 1];
      double part = to - from;
      for (int i = 0; i < 2 && part != 1; i++) {
        int level = first + stride * Prism.vertical(span, 0) + i;
        int slope = first + stride * Prism.vertical(span, 1) + i;
        values[level] *= part;
        values[slope] = part * part * values[slope] + (1 - from - to) * values[level];
      }
      for (int i = 0; i < 4 && part != 1 && span >= 3; i++) {
        int vector = 2 * (span - 3) + i / 2;
        int low = first + stride * Prism.transverse(vector, 0) + i % 2;
        int high = first + stride * Prism.transverse(vector, 1) + i % 2;
        int bow = first + stride * Prism.transverse(vector, 2) + i % 2;
        double start = values[low];
        double end = values[high];
        values[low] = (1 - from) * start + (1 - to) * end;
        values[high] = from * start + to * end;
        values[bow] = part * part * values[bow] + from * (1 - from) * start + to * (1 - to) * end;
      }
    }
  }
}
