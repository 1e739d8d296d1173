package org.finlay.fem.element;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Filling;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Workers;

/**
 * Estimates what a mesh misses of some fields. How much a field varies across a cell shows how much
 * of it lies beyond the cell's quadratic functions.
 */
public final class ErrorEstimate {
  // A cell's field departs from its mean by some share ρ of its energy. The factors are fitted to
  // lines, guides and cavities, against much finer meshes.

  /** At a sharp edge the field has no bound, and the cell misses this multiple of ρ. */
  private static final double SINGULAR = 1;

  /** Where the field falls as a power of the distance, it misses this multiple of ρ². */
  private static final double FALLING = 1.7;

  /**
   * The same for the magnetic energy of a wave. Across a cell of size h, its ρ is (kh)² / 24, and
   * quadratic elements on a line miss (kh)⁴ / 720, which is 0.8 ρ². Triangles miss more.
   */
  private static final double TRAVELLING = 1.4;

  private final PrismMesh mesh;
  private final BitSet singular;

  /** By the lowest cell of each element, how many cells it has. */
  private final int[] layers;

  /** By that cell, over all fields: the energy, and that of its variation in the plane and in z. */
  private final double[] whole;

  private final double[] inPlane;
  private final double[] inHeight;

  /** The energy times the square of the greatest wavenumber. */
  private final double[] waving;

  /** The energy times the square of the frequency. */
  private final double[] timed;

  public ErrorEstimate(Elements elements) {

    mesh = elements.mesh();
    singular = mesh.singularCells();
    whole = new double[mesh.cellCount()];
    layers = new int[whole.length];
    inPlane = new double[whole.length];
    inHeight = new double[whole.length];
    waving = new double[whole.length];
    timed = new double[whole.length];
  }

  /** Adds a field whose ports are driven with unit waves. */
  public void add(Unknowns unknowns, double hertz, double[] field, Workers workers) {
    double k = Vacuum.wavenumber(hertz);
    // A guided wave is as short in the air beside its line as it is in the laminate.
    double slowest = Math.pow(2 * Math.PI / mesh.structure().shortestWavelength(hertz), 2);
    int count = unknowns.connectivity().elementCount();
    workers.forEach(
        workers.count(),
        share -> {
          double[] local = new double[2 * Prism.FUNCTIONS];
          for (int element = share * count / workers.count();
              element < (share + 1L) * count / workers.count();
              element++) {
            int cell = unknowns.cellOf(element);
            layers[cell] = unknowns.layersOf(element);
            unknowns.gather(element, field, local);
            double square = k * k * ((Filling) mesh.medium(cell)).at(hertz).abs();
            Variation variation = unknowns.prism(element).variation(local, square);
            double energy = variation.whole() / k;
            whole[cell] += energy;
            waving[cell] += energy * slowest;
            timed[cell] += energy * hertz * hertz;
            inPlane[cell] += variation.inPlane() / k;
            inHeight[cell] += variation.inHeight() / k;
          }
        });
  }

  /** Where the mesh would gain from being finer. */
  public MeshErrors errors() {
    MeshErrors errors =
        new MeshErrors(
            new double[mesh.triangleCount()],
            new double[mesh.triangleCount()],
            new double[mesh.layerCount()]);
    for (int cell = 0; cell < whole.length; cell++) {
      if (whole[cell] > 0) {
        (isSingular(cell) ? errors.ofEdges() : errors.ofTriangles())[mesh.triangleOf(cell)] +=
            whole[cell] * missed(cell, inPlane[cell] / whole[cell]);
        for (int i = 0; i < layers[cell]; i++) {
          errors.ofLayers()[mesh.layerOf(cell) + i] +=
              whole[cell] * missed(cell, inHeight[cell] / whole[cell]) / layers[cell];
        }
      }
    }
    return errors;
  }

  /**
   * The share of a cell's electric and magnetic energy that is missed because the field crowds
   * toward metal. It is the same at any frequency.
   */
  public double crowding(int cell) {
    return whole[cell] > 0
        ? missed(cell, inPlane[cell] / whole[cell] - ofWaves(cell, true))
            + missed(cell, inHeight[cell] / whole[cell] - ofWaves(cell, false))
        : 0;
  }

  /** The mean of that over some cells, by their energy. */
  public double crowding(IntStream cells) {
    double[] sums = new double[2];
    cells.forEach(
        cell -> {
          sums[0] += whole[cell] * crowding(cell);
          sums[1] += whole[cell];
        });
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
  }

  /**
   * The share of a cell's magnetic energy that is missed at a frequency because waves cross it. It
   * grows with the frequency's fourth power.
   */
  public double dispersion(int cell, double hertz) {
    if (!(whole[cell] > 0)) {
      return 0;
    }
    double growth = hertz * hertz * whole[cell] / timed[cell];
    return TRAVELLING
        * (Math.pow(growth * ofWaves(cell, true), 2) + Math.pow(growth * ofWaves(cell, false), 2));
  }

  /** As much of the variation's share, in the plane or in z, as a wave can account for. */
  private double ofWaves(int cell, boolean plane) {
    if (mesh.medium(cell) instanceof MetalInterior) {
      return 0;
    }
    double size =
        plane
            ? mesh.longestSide(mesh.triangleOf(cell))
            : mesh.thickness(mesh.layerOf(cell), layers[cell]);
    return Math.min((plane ? inPlane : inHeight)[cell], waving[cell] * size * size / 24)
        / whole[cell];
  }

  private double missed(int cell, double share) {
    return share
        * (isSingular(cell) && mesh.medium(cell) instanceof Insulator ? SINGULAR : FALLING * share);
  }

  private boolean isSingular(int cell) {
    int next = singular.nextSetBit(cell);
    return next >= 0 && next < cell + layers[cell];
  }
}
