package org.finlay.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.finlay.fem.sweep.SweepRecord;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.results.Convergence;

/**
 * How a result came about, and how far it can be trusted.
 *
 * @param triangles of the mesh, which has so many layers, and is solved in so many even and odd
 *     parts
 * @param estimatedErrors at each frequency, the largest error of any complex S entry, that of the
 *     mesh included
 * @param residual the largest of the linear system's, relative to its right side
 * @param sweepError the largest change of S in the sweep's last step
 * @param passivity the largest singular value of S; above 1, the result has gain
 * @param factorSeconds spent factorising
 * @param solveSeconds spent applying the factors
 * @param diskBytes what the factors took on disk, for want of memory
 * @param convergence that of an adaptive refinement
 */
public record SolveRecord(
    String version,
    int unknowns,
    int triangles,
    int layers,
    int parts,
    List<Double> estimatedErrors,
    double residual,
    double sweepError,
    double passivity,
    double factorSeconds,
    double solveSeconds,
    long diskBytes,
    Optional<Convergence> convergence) {

  static SolveRecord of(
      Pass pass, Network network, List<Double> errors, Optional<Convergence> convergence) {
    SweepRecord sweep = pass.sweep();
    return new SolveRecord(
        SolverVersion.NUMBER,
        pass.unknownCount(),
        pass.problem().mesh().triangleCount(),
        pass.problem().mesh().layerCount(),
        pass.problem().partCount(),
        errors,
        sweep.residual(),
        sweep.error(),
        network.samples().stream().mapToDouble(sample -> sample.s().norm()).max().orElseThrow(),
        sweep.factorSeconds(),
        sweep.solveSeconds(),
        sweep.spilledBytes(),
        convergence);
  }

  /** The estimated error of the complex S at its largest over the band. */
  public double estimatedError() {
    return Collections.max(estimatedErrors);
  }

  /**
   * The network of this solve, with its errors and with what any user should know of its origin.
   */
  public SolvedNetwork result(Network network) {
    List<String> notes = new ArrayList<>();
    notes.add("Solver: Finlay " + version + ", " + unknowns + " unknowns");
    convergence.map(Convergence::verdict).ifPresent(notes::add);
    return new SolvedNetwork(network, estimatedErrors, notes);
  }

  /** The solver's own figures, without the times, so that the same solve gives the same text. */
  public List<String> details() {
    return List.of(
        "Mesh: "
            + triangles
            + " triangles in "
            + layers
            + " layers, "
            + unknowns
            + " unknowns"
            + (parts > 1 ? " in " + parts + " even and odd parts" : ""),
        String.format(
            Locale.ROOT,
            "Residual %.1e, sweep error %.1e, passivity %.6f",
            residual,
            sweepError,
            passivity));
  }

  /** Whether a line of a stored file is one of the {@link #details}. */
  public static boolean isDetail(String line) {
    return line.startsWith("Mesh: ") || line.startsWith("Residual ");
  }
}
