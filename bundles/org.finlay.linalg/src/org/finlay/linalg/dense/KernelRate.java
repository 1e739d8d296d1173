package org.finlay.linalg.dense;

import java.util.SplittableRandom;

/** Measures how fast this machine multiplies dense matrices, and reads them from memory. */
public final class KernelRate {
  /** A square of this side is larger than a core's caches. */
  private static final int UNCACHED = 3000;

  private KernelRate() {}

  /** The real operations per second of one core on square matrices, in the best of some runs. */
  public static double of(Kernels kernels, int size, int runs) {
    try (Arena arena = new Arena(kernels, 0)) {
      Panel factor = arena.take(size, size);
      factor.write(new SplittableRandom(1).doubles(2L * size * size).toArray());
      Panel product = arena.zeros(size, size);
      return 8.0
          * size
          * size
          * size
          / seconds(runs, () -> product.subtractProduct(factor, factor));
    }
  }

  /** The entries per second that one core multiplies by a vector, which is bound by the memory. */
  public static double streamed(Kernels kernels) {
    try (Arena arena = new Arena(kernels, 0)) {
      Panel matrix = arena.zeros(UNCACHED, UNCACHED);
      Panel vector = arena.take(UNCACHED, 1);
      vector.write(new SplittableRandom(1).doubles(2L * UNCACHED).toArray());
      Panel product = arena.zeros(UNCACHED, 1);
      return UNCACHED * UNCACHED / seconds(5, () -> product.subtractProduct(matrix, vector));
    }
  }

  /** The least time of some runs of a task. */
  public static double seconds(int runs, Runnable task) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      task.run();
      least = Math.min(least, System.nanoTime() - start);
    }
    return 1e-9 * Math.max(1, least);
  }
}
