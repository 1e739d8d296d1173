package org.finlay.fem.sweep;

/**
 * How well a sweep converged, and what that took.
 *
 * @param residual the largest of the system's, relative to its right side
 * @param error the largest change of S in the last step, which overstates what is left
 * @param isSettled false if the sweep ran out of steps
 * @param fields in the basis
 * @param factorSeconds spent factorising
 * @param solveSeconds spent applying the factors
 * @param spilledBytes the most that the factors took on disk
 */
public record SweepRecord(
    double residual,
    double error,
    boolean isSettled,
    int fields,
    int factorisations,
    double factorSeconds,
    double solveSeconds,
    long spilledBytes) {
  /** Of two sweeps, one after the other. */
  public SweepRecord and(SweepRecord other) {
    return new SweepRecord(
        Math.max(residual, other.residual),
        Math.max(error, other.error),
        isSettled && other.isSettled,
        fields + other.fields,
        factorisations + other.factorisations,
        factorSeconds + other.factorSeconds,
        solveSeconds + other.solveSeconds,
        Math.max(spilledBytes, other.spilledBytes));
  }
}
