package org.finlay.fem.element;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Vectors;

/**
 * Estimates what a mesh misses of some fields. The functions are hierarchical, so the energy of the
 * second-order ones, against that of all, shows how much a third order would add. S errs by that
 * energy.
 */
public final class ErrorEstimate {
  /**
   * Beside a sharp edge the orders hardly fall, and all the rest hold about this share of the
   * second.
   */
  private static final double SLOWEST = 0.3;

  private final Elements elements;
  private final BitSet singular;
  private final MeshErrors errors;
  private final double[] local = new double[2 * Prism.FUNCTIONS];
  private final double[] part = new double[local.length];
  private final double[] stiffness = new double[local.length];
  private final double[] mass = new double[local.length];

  public ErrorEstimate(Elements elements) {
    this.elements = elements;
    PrismMesh mesh = elements.mesh();
    singular = mesh.singularCells();
    errors =
        new MeshErrors(
            new double[mesh.triangleCount()],
            new double[mesh.triangleCount()],
            new double[mesh.layerCount()]);
  }

  /** Adds a field whose ports are driven with unit waves. */
  public void add(Unknowns unknowns, double hertz, double[] field) {
    PrismMesh mesh = elements.mesh();
    double k = Vacuum.wavenumber(hertz);
    for (int element = 0; element < unknowns.connectivity().elementCount(); element++) {
      int cell = unknowns.cellOf(element);
      unknowns.connectivity().gather(element, field, local);
      Prism prism = elements.prism(cell);
      double square = k * k * ((Insulator) mesh.medium(cell)).at(hertz).abs();
      double whole = energy(prism, square, function -> true);
      if (whole > 0) {
        (singular.get(cell) ? errors.ofEdges() : errors.ofTriangles())[mesh.triangleOf(cell)] +=
            missed(cell, energy(prism, square, Prism::bendsInPlane), whole) / k;
        errors.ofLayers()[mesh.layerOf(cell)] +=
            missed(cell, energy(prism, square, Prism::bendsInHeight), whole) / k;
      }
    }
  }

  public MeshErrors errors() {
    return errors;
  }

  /**
   * Elsewhere they fall about geometrically. The factor allows for the cells next to those, where
   * they fall less.
   */
  private double missed(int cell, double second, double whole) {
    return second * (singular.get(cell) ? SLOWEST : Math.min(SLOWEST, 2 * second / whole));
  }

  /** ∫ |curl E|² + k² |ε| |E|², of some of the cell's functions. */
  private double energy(Prism prism, double square, IntPredicate taken) {
    for (int i = 0; i < local.length; i++) {
      part[i] = taken.test(i / 2) ? local[i] : 0;
    }
    prism.multiply(part, stiffness, mass);
    return Vectors.inner(part, stiffness).re() + square * Vectors.inner(part, mass).re();
  }
}
