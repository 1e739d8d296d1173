package org.finlay.linalg.dense;

import java.util.function.IntConsumer;
import org.finlay.linalg.Workers;

/**
 * The lower triangle of a front, as strips of columns. Those of its pivots become its factor. The
 * others are its update, which the parent takes over.
 */
public final class FrontMatrix {
  /** Wide enough for gemm to run near its peak, and narrow enough to waste little above it. */
  private static final int WIDEST = 192;

  /** A front with fewer rows is not worth sharing between threads. */
  private static final int SHARED_ROWS = 600;

  private final int size;
  private final int pivots;
  private final int pivotWidth;
  private final int borderWidth;
  private final int pivotStrips;
  private final Panel[] strips;
  private long[] spilled;

  /** Zeros: the pivots' columns from one arena, and the others from another. */
  public FrontMatrix(int size, int pivots, Arena factors, Arena updates, Workers workers) {
    this.size = size;
    this.pivots = pivots;
    pivotWidth = width(pivots);
    borderWidth = width(size - pivots);
    pivotStrips = (pivots + pivotWidth - 1) / pivotWidth;
    strips = new Panel[pivotStrips + (size - pivots + borderWidth - 1) / borderWidth];
    forEach(
        strips.length,
        workers,
        k ->
            strips[k] =
                (k < pivotStrips ? factors : updates).zeros(size - start(k), end(k) - start(k)));
  }

  /** The entries in the strips of some leading columns of a square. */
  public static long entries(int size, int columns) {
    int width = width(columns);
    long entries = 0;
    for (int from = 0; from < columns; from += width) {
      entries += (long) (size - from) * Math.min(width, columns - from);
    }
    return entries;
  }

  /** Adds an interleaved square matrix. Its rows and columns go to these rows, unless negative. */
  public void add(int[] rows, double[] matrix) {
    for (int j = 0; j < rows.length; j++) {
      if (rows[j] >= 0) {
        int k = stripOf(rows[j]);
        int start = start(k);
        for (int i = 0; i < rows.length; i++) {
          if (rows[i] >= rows[j]) {
            int entry = 2 * (j * rows.length + i);
            strips[k].add(rows[i] - start, rows[j] - start, matrix[entry], matrix[entry + 1]);
          }
        }
      }
    }
  }

  /**
   * Adds a child's update, and gives its memory back.
   *
   * @param runs rising triples of a row of the update, its row here, and a length
   */
  public void absorb(FrontMatrix child, int[] runs, Arena updates, Workers workers) {
    forEach(
        child.strips.length - child.pivotStrips,
        workers,
        i -> {
          int k = child.pivotStrips + i;
          absorb(child.strips[k], child.start(k) - child.pivots, runs);
          updates.release(child.strips[k]);
          child.strips[k] = null;
        });
  }

  /** Factorises the pivots' columns, and subtracts the result from the others. */
  public void factorise(Arena work, Workers workers) {
    for (int k = 0; k < pivotStrips; k++) {
      Strip strip = new Strip(strips[k]);
      strip.factorise(work, workers);
      int next = k + 1;
      int start = start(k);
      forEach(
          strips.length - next,
          workers,
          i -> strip.subtractFrom(new Strip(strips[next + i]), start(next + i) - start));
    }
  }

  /** Moves the factor to a file, and gives its memory back to the arena that it came from. */
  public void spill(SpillFile file, Arena factors) {
    spilled = new long[pivotStrips];
    for (int k = 0; k < pivotStrips; k++) {
      spilled[k] = file.write(strips[k]);
      factors.release(strips[k]);
      strips[k] = null;
    }
  }

  /** Solves L y = b for the pivots, and leaves in the other rows of b what the parent must add. */
  public void forward(Panel b, Panel y, SpillFile file, Arena work) {
    for (int k = 0; k < pivotStrips; k++) {
      substitute(k, Strip::forward, b, y, file, work);
    }
  }

  /** Solves Lᵀ x = y for the pivots, given the other rows of x. It overwrites y. */
  public void backward(Panel x, Panel y, SpillFile file, Arena work) {
    for (int k = pivotStrips - 1; k >= 0; k--) {
      substitute(k, Strip::backward, x, y, file, work);
    }
  }

  private interface Step {
    void apply(Strip strip, Panel rows, Panel pivotRows);
  }

  private void substitute(
      int k, Step step, Panel rows, Panel pivotRows, SpillFile file, Arena work) {
    Panel columns = spilled == null ? strips[k] : work.take(size - start(k), end(k) - start(k));
    if (spilled != null) {
      file.read(spilled[k], columns);
    }
    step.apply(
        new Strip(columns), rows.rowRange(start(k), size), pivotRows.rowRange(start(k), end(k)));
    if (spilled != null) {
      work.release(columns);
    }
  }

  /** Adds one strip of an update, whose first row and column is the given one. */
  private void absorb(Panel source, int first, int[] runs) {
    int run = 0;
    for (int column = first; column < first + source.columns(); column++) {
      while (runs[run] + runs[run + 2] <= column) {
        run += 3;
      }
      int skipped = column - runs[run];
      int own = runs[run + 1] + skipped;
      int k = stripOf(own);
      Panel target = strips[k];
      int to = target.index(-start(k), own - start(k));
      int from = source.index(-first, column - first);
      target.store().add(to + own, source.store(), from + column, runs[run + 2] - skipped);
      target.store().addRuns(to, source.store(), from, runs, run + 3);
    }
  }

  private void forEach(int count, Workers workers, IntConsumer task) {
    if (size >= SHARED_ROWS) {
      workers.forEach(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }

  /** The width of the fewest equal strips, in whole tiles of the kernels. */
  private static int width(int columns) {
    int count = Math.max(1, (columns + WIDEST - 1) / WIDEST);
    return Math.max(8, ((columns + count - 1) / count + 7) / 8 * 8);
  }

  private int stripOf(int column) {
    return column < pivots ? column / pivotWidth : pivotStrips + (column - pivots) / borderWidth;
  }

  private int start(int strip) {
    return strip < pivotStrips ? strip * pivotWidth : pivots + (strip - pivotStrips) * borderWidth;
  }

  private int end(int strip) {
    return Math.min(size, start(strip + 1));
  }
}
