package org.finlay.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.finlay.fem.sweep.SweepRecord;
import org.finlay.network.Network;

/**
 * How a result came about, and how far it can be trusted.
 *
 * @param triangles of the mesh, which has so many layers, and is solved in so many even and odd
 *     parts
 * @param residual the largest of the linear system's, relative to its right side
 * @param sweepError the largest change of S in the sweep's last step
 * @param passivity the largest singular value of S; above 1, the result has gain
 * @param factorSeconds spent factorising
 * @param solveSeconds spent applying the factors
 * @param diskBytes what the factors took on disk, for want of memory
 * @param passes of an adaptive refinement; none without one
 */
public record SolveRecord(
    String version,
    int unknowns,
    int triangles,
    int layers,
    int parts,
    double residual,
    double sweepError,
    double passivity,
    double factorSeconds,
    double solveSeconds,
    long diskBytes,
    List<Refinement> passes) {
  /**
   * One pass.
   *
   * @param change the largest of any S-parameter, at any frequency, from the pass before
   */
  public record Refinement(int unknowns, OptionalDouble change, double seconds) {}

  static SolveRecord of(Pass pass, Network network, List<Refinement> passes) {
    SweepRecord sweep = pass.sweep();
    return new SolveRecord(
        SolverVersion.NUMBER,
        pass.unknownCount(),
        pass.problem().mesh().triangleCount(),
        pass.problem().mesh().layerCount(),
        pass.problem().partCount(),
        sweep.residual(),
        sweep.error(),
        network.samples().stream().mapToDouble(sample -> sample.s().norm()).max().orElseThrow(),
        sweep.factorSeconds(),
        sweep.solveSeconds(),
        sweep.spilledBytes(),
        List.copyOf(passes));
  }

  /** In words, and without the times, so that the same solve gives the same text. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add("Solver: Finlay " + version);
    lines.add(
        "Mesh: "
            + triangles
            + " triangles in "
            + layers
            + " layers, "
            + unknowns
            + " unknowns"
            + (parts > 1 ? " in " + parts + " even and odd parts" : ""));
    lines.add(
        String.format(
            Locale.ROOT,
            "Residual %.1e, sweep error %.1e, passivity %.6f",
            residual,
            sweepError,
            passivity));
    if (passes.size() > 1) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Refined in %d passes; the last changed S by %.4f",
              passes.size(),
              passes.get(passes.size() - 1).change().orElseThrow()));
    }
    return lines;
  }
}
