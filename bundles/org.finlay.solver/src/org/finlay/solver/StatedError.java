package org.finlay.solver;

import java.util.Collection;
import org.finlay.linalg.dense.SmallMatrix;

/** Makes one figure of the changes that each cause of error would make in S. */
final class StatedError {
  /** Each change is known no better than this, so two that cancel leave so much. */
  private static final double DOUBT = 0.2;

  /** A resonance that has moved by many of its widths changes S by about this, and no more. */
  private static final double MOST = 1.5;

  private static final double LEAST_GAIN = 2e-5;
  private static final double MOST_GAIN = 2e-3;

  private StatedError() {}

  /**
   * How far above 1 the mesh alone can take the largest singular value of S. A lead's loss is
   * de-embedded with that of its port's line, whose mesh is not quite the same.
   */
  static double excusableGain(Collection<SmallMatrix> changes) {
    return Math.max(LEAST_GAIN, Math.min(MOST_GAIN, 3 * of(changes)));
  }

  /** The largest of any entry. */
  static double of(Collection<SmallMatrix> changes) {
    SmallMatrix sum = changes.stream().reduce(SmallMatrix::plus).orElseThrow();
    double largest = 0;
    for (int row = 0; row < sum.rows(); row++) {
      for (int column = 0; column < sum.columns(); column++) {
        double error = sum.get(row, column).abs();
        for (SmallMatrix change : changes) {
          error = Math.hypot(error, DOUBT * change.get(row, column).abs());
        }
        largest = Math.max(largest, error);
      }
    }
    return largest / Math.hypot(1, largest / MOST);
  }
}
