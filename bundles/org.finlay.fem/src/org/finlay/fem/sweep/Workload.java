package org.finlay.fem.sweep;

import org.finlay.fem.operator.FieldSystem;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.KernelRate;
import org.finlay.linalg.dense.Kernels;

/**
 * The memory and the time that the sweep of one system takes.
 *
 * @param isWide whether its band is wide, and so its basis real
 */
public record Workload(
    FieldSystem system, Factoring factoring, int ports, int threads, boolean isWide) {
  /** Holes between the blocks of the working memory add about this much. */
  private static final double HOLES = 1.1;

  private static final long BYTES_PER_ENTRY = 16;

  /** About how many fields the basis will come to. */
  public int fields(double[] hertz) {
    double lowest = hertz[0];
    double highest = hertz[hertz.length - 1];
    return (isWide ? 3 : 1)
        * ports
        * (int) Math.ceil(4 + 12 * Math.sqrt((highest - lowest) / (highest + lowest)));
  }

  public long factorBytes(Kernels kernels) {

    return factoring.tree().factorEntries() * kernels.bytesPerEntry();
  }

  public long basisBytes(int fields) {
    return BYTES_PER_ENTRY * fields * system.size() / (isWide && Basis.canBeReal() ? 2 : 1);
  }

  /** With all factors in memory. The updates have gone before the vectors come. */
  public long peakBytes(Kernels kernels, int fields) {
    return factorBytes(kernels)
        + Math.max(
            working(factoring.tree().workingEntries(threads), kernels), sweeping(kernels, fields));
  }

  /** With all factors on disk, and made anew beside the vectors. */
  public long leastBytes(Kernels kernels, int fields) {
    return working(factoring.tree().spillingEntries(threads), kernels) + sweeping(kernels, fields);
  }

  /**
   * What a budget leaves for the factors; negative if it is too small even without them.
   *
   * @param first whether the vectors are yet to come
   */
  long residentBytes(Kernels kernels, int fields, boolean first, long budget) {
    return first && peakBytes(kernels, fields) <= budget
        ? factorBytes(kernels)
        : budget - leastBytes(kernels, fields);
  }

  /**
   * The time, from the rates at which this machine multiplies matrices, reads memory and applies
   * the elements. The multiples are fitted to ten boards, within 15 %.
   */
  public double seconds(Kernels kernels, int fields) {
    double cores = Math.pow(Math.min(threads, Runtime.getRuntime().availableProcessors()), 0.85);
    double arithmetic = factoring.tree().operations() / KernelRate.of(kernels, 300, 5);
    double reading = factoring.tree().factorEntries() / KernelRate.streamed(kernels);
    // Two real fields cost what one complex field does.
    double solved = isWide ? fields / 2.0 : fields;
    return (1.3 * arithmetic + 45 * reading + 5 * solved * (reading + system.productSeconds()))
        / cores;
  }

  private static long working(long entries, Kernels kernels) {
    return (long) (HOLES * entries * kernels.bytesPerEntry());
  }

  private long sweeping(Kernels kernels, int fields) {
    int products = system.termCount() + (isWide ? system.realParts().complexTerms().length : 0);
    return basisBytes(fields)
        + BYTES_PER_ENTRY
            * system.size()
            * ((isWide ? 2 : 1) * ports + ReducedModel.batch(ports, threads) * products)
        + 2L * ports * system.size() * kernels.bytesPerEntry();
  }
}
