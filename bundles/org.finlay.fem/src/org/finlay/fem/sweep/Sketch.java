package org.finlay.fem.sweep;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A random map of long vectors to short ones that nearly keeps their length (a count sketch), so
 * that a residual can be measured at any frequency for next to nothing.
 */
final class Sketch {
  static final int LENGTH = 128;

  private final int[] bucket;
  private final double[] weight;

  /** Scaling by the matrix's diagonal keeps the thinnest cells from dominating the length. */
  Sketch(double[] diagonal) {
    SplittableRandom random = new SplittableRandom(1);
    bucket = random.ints(diagonal.length, 0, LENGTH).toArray();
    weight =
        Arrays.stream(diagonal)
            .map(entry -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(entry))
            .toArray();
  }

  double[] of(double[] vector) {
    double[] result = new double[2 * LENGTH];
    for (int i = 0; i < bucket.length; i++) {
      add(i, vector, i, result);
    }
    return result;
  }

  /** Of a vector that is zero but for some entries. */
  double[] of(int[] entries, double[] values) {
    double[] result = new double[2 * LENGTH];
    for (int i = 0; i < entries.length; i++) {
      add(entries[i], values, i, result);
    }
    return result;
  }

  private void add(int entry, double[] values, int at, double[] result) {
    result[2 * bucket[entry]] += weight[entry] * values[2 * at];
    result[2 * bucket[entry] + 1] += weight[entry] * values[2 * at + 1];
  }
}
