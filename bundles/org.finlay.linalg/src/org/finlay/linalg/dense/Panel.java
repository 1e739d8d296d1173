package org.finlay.linalg.dense;

import java.util.List;
import java.util.Objects;

/** A column-major complex block, or a view of part of one. Operands share their {@link Kernels}. */
public final class Panel {
  private final Store store;
  private final int offset;
  private final int rows;
  private final int columns;
  private final int stride;

  Panel(Store store, int offset, int rows, int columns, int stride) {
    this.store = store;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** A view of the rows and columns in two half-open ranges. */
  public Panel block(int rowFrom, int rowTo, int columnFrom, int columnTo) {
    // Native code checks nothing, so a view must not reach outside its panel.
    Objects.checkFromToIndex(rowFrom, rowTo, rows);
    Objects.checkFromToIndex(columnFrom, columnTo, columns);
    return new Panel(
        store, index(rowFrom, columnFrom), rowTo - rowFrom, columnTo - columnFrom, stride);
  }

  public Panel rowRange(int from, int to) {
    return block(from, to, 0, columns);
  }

  public Panel columnRange(int from, int to) {
    return block(0, rows, from, to);
  }

  /** Copies the panel to an interleaved array, column after column. */
  public void read(double[] target) {
    for (int column = 0; column < columns; column++) {
      store.read(index(0, column), target, column * rows, rows);
    }
  }

  /** Fills the panel from an interleaved array, column after column. */
  public void write(double[] source) {
    for (int column = 0; column < columns; column++) {
      store.write(index(0, column), source, column * rows, rows);
    }
  }

  /** Copies each column into its own interleaved vector, from an entry on. */
  void read(List<double[]> targets, int at) {
    for (int column = 0; column < columns; column++) {
      store.read(index(0, column), targets.get(column), at, rows);
    }
  }

  /** Fills each column from its own interleaved vector, from an entry on. */
  void write(List<double[]> sources, int at) {
    for (int column = 0; column < columns; column++) {
      store.write(index(0, column), sources.get(column), at, rows);
    }
  }

  /** Fills the panel from one of the same size. */
  public void copyFrom(Panel source) {
    for (int column = 0; column < columns; column++) {
      store.copy(index(0, column), source.store, source.index(0, column), rows);
    }
  }

  public void add(int row, int column, double re, double im) {
    store.add(index(row, column), re, im);
  }

  /** Adds the rows of another panel, given triples of a row there, a row here and a length. */
  public void addRows(Panel source, int[] runs) {
    for (int column = 0; column < columns; column++) {
      store.addRuns(index(0, column), source.store, source.index(0, column), runs, 0);
    }
  }

  /**
   * Fills the panel from rows of another, given triples of a row here, a row there and a length.
   */
  public void pickRows(Panel source, int[] runs) {
    for (int column = 0; column < columns; column++) {
      for (int run = 0; run < runs.length; run += 3) {
        store.copy(
            index(runs[run], column),
            source.store,
            source.index(runs[run + 1], column),
            runs[run + 2]);
      }
    }
  }

  /** Writes entry i of an interleaved vector to row places[i] of a column. */
  public void scatter(int column, int[] places, double[] vector) {
    for (int i = 0; i < places.length; i++) {
      store.write(index(places[i], column), vector, i, 1);
    }
  }

  /** Reads entry i of an interleaved vector from row places[i] of a column. */
  public void gather(int column, int[] places, double[] vector) {
    for (int i = 0; i < places.length; i++) {
      store.read(index(places[i], column), vector, i, 1);
    }
  }

  /** this = a b. */
  public void setProduct(Panel a, Panel b) {
    multiply(0, 1, a, false, b, false);
  }

  /** this = aᵀ b. */
  public void setTransposedProduct(Panel a, Panel b) {
    multiply(0, 1, a, true, b, false);
  }

  /** this = this - a b. */
  public void subtractProduct(Panel a, Panel b) {
    multiply(1, -1, a, false, b, false);
  }

  /** this = this - aᵀ b. */
  public void subtractTransposedProduct(Panel a, Panel b) {
    multiply(1, -1, a, true, b, false);
  }

  /** Gives back the memory. Call it once, on the panel that was allocated. */
  public void free() {
    store.free();
  }

  void multiply(int keep, int sign, Panel a, boolean transposeA, Panel b, boolean transposeB) {
    int inner = transposeA ? a.rows : a.columns;
    if (rows != (transposeA ? a.columns : a.rows)
        || columns != (transposeB ? b.rows : b.columns)
        || inner != (transposeB ? b.columns : b.rows)) {
      throw new IllegalArgumentException("The panels' sizes do not match.");
    }
    if (rows > 0 && columns > 0 && (inner > 0 || keep == 0)) {
      store.multiply(this, keep, sign, a, transposeA, b, transposeB);
    }
  }

  Store store() {
    return store;
  }

  int offset() {
    return offset;
  }

  int stride() {
    return stride;
  }

  int index(int row, int column) {
    return offset + row + column * stride;
  }
}
