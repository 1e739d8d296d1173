package org.finlay.fem.sweep;

import java.util.function.DoubleConsumer;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.Factorisation;

/** The factors that a sweep applies to its residuals, kept within a budget of memory. */
final class Preconditioner implements AutoCloseable {
  private final Workload workload;
  private final long budgetBytes;
  private final Workers workers;
  private Factorisation factors;
  private Kernels kernels;
  private int roomForFields;
  private int factorisations;
  private long factorNanos;
  private long solveNanos;
  private long spilledBytes;

  Preconditioner(Workload workload, int expectedFields, long budgetBytes, Workers workers) {
    this.workload = workload;
    this.budgetBytes = budgetBytes;
    this.workers = workers;
    roomForFields = expectedFields;
  }

  void factorise(double hertz, double damping, Kernels chosen, DoubleConsumer progress) {
    close();
    long resident = workload.residentBytes(chosen, roomForFields, factorisations == 0, budgetBytes);
    if (resident < 0) {
      throw new OutOfMemoryError(
          "the band needs more fields than the memory allowed holds; sweep it in parts");
    }
    long start = System.nanoTime();
    kernels = chosen;
    factors =
        new Factorisation(
            workload.factoring().tree(),
            workload.factoring().matrices(workload.system(), hertz, damping),
            kernels,
            resident,
            workers,
            progress);
    factorNanos += System.nanoTime() - start;
    factorisations++;
    spilledBytes = Math.max(spilledBytes, factors.spilledBytes());
  }

  /**
   * Lets the basis grow to some fields. If they crowd the factors out, those are made anew, more of
   * them on disk.
   */
  void makeRoom(int fields, double hertz) {
    if (fields > roomForFields) {
      boolean fits = workload.peakBytes(kernels, fields) - factors.spilledBytes() <= budgetBytes;
      roomForFields = fits ? fields : fields + 2 * workload.ports();
      if (!fits) {
        factorise(hertz, 0, kernels, share -> {});
      }
    }
  }

  /** Overwrites residuals with the corrections that they call for. */
  void solve(double[][] residuals) {
    long start = System.nanoTime();
    workload.factoring().solve(factors, residuals, workers);
    solveNanos += System.nanoTime() - start;
  }

  SweepRecord record(double residual, double error, int fields, boolean isSettled) {
    return new SweepRecord(
        residual,
        error,
        isSettled,
        fields,
        factorisations,
        factorNanos / 1e9,
        solveNanos / 1e9,
        spilledBytes);
  }

  @Override
  public void close() {
    if (factors != null) {
      factors.close();
    }
  }
}
