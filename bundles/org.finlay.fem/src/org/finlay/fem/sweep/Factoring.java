package org.finlay.fem.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.fem.element.CellFace;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Gauge;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.Connectivity;
import org.finlay.linalg.sparse.ElementMatrices;
import org.finlay.linalg.sparse.EliminationTree;
import org.finlay.linalg.sparse.Factorisation;

/**
 * How a system is factorised: in which basis, order and precision.
 *
 * @param gauge empty for the field's own basis
 * @param narrowest the least extent of any cell
 * @param isPenetrated whether the field is solved inside some metal
 */
public record Factoring(
    Optional<Gauge> gauge, EliminationTree tree, double narrowest, boolean isPenetrated) {
  /** For a system that is first factorised at some frequency. */
  public static Factoring of(
      Elements elements,
      Unknowns unknowns,
      Set<CellFace> portFaces,
      double hertz,
      Function<Connectivity, EliminationTree> order) {
    PrismMesh mesh = elements.mesh();
    int[] cells =
        IntStream.range(0, unknowns.connectivity().elementCount()).map(unknowns::cellOf).toArray();
    double narrowest = Arrays.stream(cells).mapToDouble(mesh::narrowness).min().orElseThrow();
    Optional<Gauge> gauge =
        keepsGradients(hertz, narrowest)
            ? Optional.empty()
            : Optional.of(new Gauge(elements, unknowns, portFaces));
    return new Factoring(
        gauge,
        order.apply(gauge.map(Gauge::connectivity).orElse(unknowns.connectivity())),
        narrowest,
        Arrays.stream(cells).anyMatch(cell -> mesh.medium(cell) instanceof MetalInterior));
  }

  /**
   * The fastest kernels that can do it. Inside metal, the gradients along it are as easily drowned.
   */
  public Kernels kernelsAt(double hertz) {
    return (gauge.isPresent() ? !isPenetrated : keepsGradients(hertz, narrowest))
        ? Kernels.fast()
        : Kernels.precise();
  }

  /** The relative residual that rounding the field alone leaves, since K grows as 1 / h. */
  double residualFloor(double hertz) {
    return Math.ulp(1.0) / (Vacuum.wavenumber(hertz) * narrowest);
  }

  ElementMatrices matrices(FieldSystem system, double hertz, double damping) {
    return gauge
        .map(basis -> system.at(hertz, damping, basis))
        .orElseGet(() -> system.at(hertz, damping));
  }

  /** Overwrites residuals with the corrections that they call for. */
  void solve(Factorisation factors, double[][] residuals, Workers workers) {
    gauge.ifPresent(basis -> workers.forEach(residuals.length, i -> basis.restrict(residuals[i])));
    factors.solve(residuals);
    gauge.ifPresent(basis -> workers.forEach(residuals.length, i -> basis.expand(residuals[i])));
  }

  /**
   * In a cell of size h, k² M is (kh)² of K, and it alone holds the gradients: rounding must not
   * drown it.
   */
  private static boolean keepsGradients(double hertz, double narrowest) {
    return Math.pow(Vacuum.wavenumber(hertz) * narrowest, 2) > 100 * Math.ulp(1f);
  }
}
