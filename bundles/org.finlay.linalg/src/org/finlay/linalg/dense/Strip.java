package org.finlay.linalg.dense;

import org.finlay.linalg.Workers;

/**
 * Some neighbouring columns of a symmetric matrix, from the diagonal down, and their LDLᵀ
 * factorisation. The complex square root of D is folded into L, which makes every update a gemm or
 * a syrk.
 */
record Strip(Panel columns) {
  private static final int BLOCK = 24;

  /** So many rows of a strip fit in a core's cache. */
  private static final int CHUNK = 480;

  /** Factorises in place, once all earlier columns have been subtracted. */
  void factorise(Arena work, Workers workers) {
    int first = Math.min(columns.rows(), CHUNK);
    eliminate(0, first, work);
    int rest = columns.rows() - first;
    int chunks = (rest + CHUNK - 1) / CHUNK;
    workers.forEach(
        chunks, i -> eliminate(first + rest * i / chunks, first + rest * (i + 1) / chunks, work));
  }

  /** Subtracts this factor's part from a strip that starts some rows further down. */
  void subtractFrom(Strip later, int offset) {
    subtractSquare(later.columns, columns.rowRange(offset, columns.rows()));
  }

  /** Solves L y = b for the pivots, and leaves in the other rows of b what is left to solve. */
  void forward(Panel b, Panel y) {
    for (int from = 0; from < columns.columns(); from += BLOCK) {
      int to = Math.min(from + BLOCK, columns.columns());
      y.rowRange(from, to).setProduct(columns.block(from, to, from, to), b.rowRange(from, to));
      b.rowRange(to, b.rows()).subtractProduct(below(from, to), y.rowRange(from, to));
    }
  }

  /** Solves Lᵀ x = y for the pivots, given the other rows of x. It overwrites y. */
  void backward(Panel x, Panel y) {
    for (int from = (columns.columns() - 1) / BLOCK * BLOCK; from >= 0; from -= BLOCK) {
      int to = Math.min(from + BLOCK, columns.columns());
      y.rowRange(from, to).subtractTransposedProduct(below(from, to), x.rowRange(to, x.rows()));
      x.rowRange(from, to)
          .setTransposedProduct(columns.block(from, to, from, to), y.rowRange(from, to));
    }
  }

  private Panel below(int from, int to) {
    return columns.block(to, columns.rows(), from, to);
  }

  private void eliminate(int top, int bottom, Arena work) {
    Panel scratch = work.take(bottom - top, Math.min(BLOCK, columns.columns()));
    eliminate(top, bottom, 0, columns.columns(), scratch, work.kernels().epsilon());
    work.release(scratch);
  }

  /** Finishes some rows of some columns. The rows from 0 hold the pivots, and must come first. */
  private void eliminate(int top, int bottom, int from, int to, Panel scratch, double epsilon) {
    if (to - from > BLOCK) {
      int middle = from + (to - from + BLOCK - 1) / BLOCK / 2 * BLOCK;
      eliminate(top, bottom, from, middle, scratch, epsilon);
      int first = Math.max(top, middle);
      Panel right = columns.block(first, bottom, middle, to);
      Panel left = columns.block(first, bottom, from, middle);
      right.multiply(1, -1, left, false, columns.block(middle, to, from, middle), true);
      eliminate(top, bottom, middle, to, scratch, epsilon);
      return;
    }
    Panel pivots = columns.block(from, to, from, to);
    if (top == 0) {
      PivotBlock.invert(pivots, epsilon);
    }
    Panel rows = columns.block(Math.max(top, to), bottom, from, to);
    Panel copy = scratch.block(0, rows.rows(), 0, rows.columns());
    copy.copyFrom(rows);
    rows.multiply(0, 1, copy, false, pivots, true);
  }

  /** c = c - a aᵀ on and below the diagonal, where c holds the leading columns of a square. */
  private static void subtractSquare(Panel c, Panel a) {
    int width = c.columns();
    Panel top = a.rowRange(0, width);
    c.store().subtractSquare(c.rowRange(0, width), top);
    c.rowRange(width, c.rows()).multiply(1, -1, a.rowRange(width, a.rows()), false, top, true);
  }
}
