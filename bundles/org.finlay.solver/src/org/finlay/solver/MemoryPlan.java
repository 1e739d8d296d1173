package org.finlay.solver;

import org.finlay.fem.Forecast;
import org.finlay.linalg.dense.SpillFile;

/** Sets what a solve needs against what it may use. */
record MemoryPlan(long allowedBytes, int unknowns) {
  /** What Java, the libraries and the mesh take, at no unknowns and for each. */
  private static final long BASE_BYTES = 305_000_000;

  private static final long BYTES_PER_UNKNOWN = 150;

  /** A solve cannot hold its vectors and its updates in fewer bytes for each unknown. */
  private static final long LEAST_BYTES_PER_UNKNOWN = 150;

  /** Within a limit, and within what the machine has free now. */
  static MemoryPlan of(long limitBytes, int unknowns) {
    long held = Math.min(BASE_BYTES, Memory.residentBytes().orElse(BASE_BYTES));
    return new MemoryPlan(Math.min(limitBytes, held + (long) (0.9 * Memory.freeBytes())), unknowns);
  }

  /** What is left for the factors and the vectors. */
  long budgetBytes() {
    return allowedBytes - ownBytes();
  }

  /** The peak of the process. It stays within the allowance if the disk can take the rest. */
  long peakBytes(Forecast forecast) {
    return ownBytes()
        + Math.min(forecast.peakBytes(), Math.max(forecast.leastBytes(), budgetBytes()));
  }

  long diskBytes(Forecast forecast) {
    return forecast.peakBytes() <= budgetBytes()
        ? 0
        : Math.min(
            forecast.factorBytes(), forecast.leastBytes() + forecast.factorBytes() - budgetBytes());
  }

  /** Refuses a hopeless solve before it has been ordered. */
  void requireHope() {
    long least = ownBytes() + LEAST_BYTES_PER_UNKNOWN * unknowns;
    if (unknowns > 2_000_000 && least > allowedBytes) {
      throw new NotEnoughMemoryException(
          "the solve has "
              + unknowns
              + " unknowns and needs well over "
              + Memory.describe(least)
              + ", but may use "
              + Memory.describe(allowedBytes)
              + ". Try a lower accuracy or a smaller part of the board.");
    }
  }

  void require(Forecast forecast) {
    long least = ownBytes() + Math.min(forecast.leastBytes(), forecast.peakBytes());
    if (least > allowedBytes) {
      throw new NotEnoughMemoryException(
          "the solve needs about "
              + Memory.describe(ownBytes() + forecast.peakBytes())
              + ", or "
              + Memory.describe(least)
              + " with its factors on disk, and may use "
              + Memory.describe(allowedBytes)
              + ". Allow or free that much, or try a lower accuracy or a smaller part of the board.");
    }
    long disk = diskBytes(forecast);
    if (disk > 0 && disk > SpillFile.room()) {
      throw new NotEnoughMemoryException(
          "the solve needs about "
              + Memory.describe(ownBytes() + forecast.peakBytes())
              + " of memory, or "
              + Memory.describe(disk)
              + " of disk, and "
              + SpillFile.folder()
              + " has "
              + Memory.describe(SpillFile.room())
              + ". Set FINLAY_SCRATCH to a folder with more room.");
    }
  }

  private long ownBytes() {
    return BASE_BYTES + BYTES_PER_UNKNOWN * unknowns;
  }
}
