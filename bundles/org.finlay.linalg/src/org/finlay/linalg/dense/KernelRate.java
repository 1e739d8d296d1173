package org.finlay.linalg.dense;

import java.util.SplittableRandom;

/** Measures how fast this machine multiplies dense matrices. */
public final class KernelRate {
  private KernelRate() {}

  /** The real operations per second of one core on square matrices, in the best of some runs. */
  public static double of(Kernels kernels, int size, int runs) {
    try (Arena arena = new Arena(kernels, 0)) {
      Panel factor = arena.take(size, size);
      factor.write(new SplittableRandom(1).doubles(2L * size * size).toArray());
      Panel product = arena.zeros(size, size);
      long least = Long.MAX_VALUE;
      for (int run = 0; run < runs; run++) {
        long start = System.nanoTime();
        product.subtractProduct(factor, factor);
        least = Math.min(least, System.nanoTime() - start);
      }
      return 8e9 * size * size * size / Math.max(1, least);
    }
  }
}
