package org.finlay.fem.port;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finlay.fem.element.Facet;
import org.finlay.fem.element.Interval;
import org.finlay.fem.element.Prism;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Complex;
import org.finlay.linalg.sparse.ElementMatrices;

/**
 * The matrices of a port's eigenproblem A x = γ² B x at one frequency. The field is (e + γ φ n)
 * exp(-γ n), and x holds e and then φ. The manual's page on the formulation derives them.
 */
final class ModePencil {
  /**
   * The most that a facet's curl term may exceed its mass term, for the latter to survive rounding.
   */
  private static final double WIDEST_RATIO = 1e11;

  private final CrossSection section;
  private final int size;
  private final int vectors;
  private final double[][] a;
  private final double[][] b;
  private final double[][] bWithoutMetal;
  private final double[][] sheet;

  /**
   * In a quasi-TEM mode at a low frequency, the curl term does no more than keep e a gradient. It
   * does that as well when it is scaled down, and then leaves the gradients their digits.
   *
   * @param isQuasiTem whether the modes that are sought allow that
   */
  ModePencil(CrossSection section, double hertz, boolean isQuasiTem) {
    this.section = section;
    size = section.numbering().perElement();
    vectors = section.facets().get(0).gradient().numRows;
    int facets = section.facets().size();
    a = new double[facets][2 * size * size];
    b = new double[facets][2 * size * size];
    sheet = new double[facets][2 * size * size];
    double k = Vacuum.wavenumber(hertz);
    for (int f = 0; f < facets; f++) {
      Facet facet = section.facets().get(f);
      double narrowest =
          facet.sides().stream().mapToDouble(side -> length(facet, side)).min().orElseThrow();
      add(
          a[f],
          0,
          0,
          facet.curl(),
          Complex.real(isQuasiTem ? Math.min(1, WIDEST_RATIO * Math.pow(k * narrowest, 2)) : 1));
      addFacet(f, hertz);
    }
    bWithoutMetal = b.clone();
    for (int f = 0; f < facets; f++) {
      if (section.region().filling(f) instanceof MetalInterior metal) {
        b[f] = b[f].clone();
        add(
            b[f],
            vectors,
            vectors,
            section.facets().get(f).scalarMass(),
            metal.at(hertz).times(-k * k));
      }
    }
    for (PortRegion.Rim edge : section.rim()) {
      if (edge.metal() != null) {
        addWall(edge, edge.metal().admittance(hertz).times(Complex.imaginary(k)));
      } else if (edge.wall() == Wall.OPEN
          && section.region().filling(edge.facet()) instanceof Insulator insulator) {
        addWall(edge, insulator.at(hertz).sqrt().times(Complex.imaginary(k)));
      }
    }
  }

  /** A - shift B, in which each fixed unknown has the equation that it is zero. */
  ElementMatrices shifted(double shift) {
    return (facet, matrix) -> {
      boolean[] fixed = new boolean[size];
      for (int i = 0; i < size; i++) {
        fixed[i] = section.isFixed(section.numbering().unknown(facet, i));
        matrix[2 * (i * size + i)] += fixed[i] ? 1 : 0;
      }
      for (int i = 0; i < matrix.length; i++) {
        if (!fixed[i / 2 / size] && !fixed[i / 2 % size]) {
          matrix[i] += a[facet][i] - shift * b[facet][i];
        }
      }
    };
  }

  double[] timesB(double[] x) {
    return multiply(b, x);
  }

  /**
   * B x without the conductors' terms. Its transverse part is ∫ N · (e + ∇φ), and its scalar part
   * at a corner on a conductor is the current there; both but for the factor γ / jk.
   */
  double[] reactions(double[] x) {
    return multiply(bWithoutMetal, x);
  }

  /** ∫ √ε N · e: the absorbing sheet on the port's face, applied to the transverse field. */
  double[] timesSheet(double[] x) {
    return multiply(sheet, x);
  }

  private void addFacet(int f, double hertz) {
    Facet facet = section.facets().get(f);
    Complex permittivity = section.region().filling(f).at(hertz);
    Complex wave = permittivity.times(-Math.pow(Vacuum.wavenumber(hertz), 2));
    DMatrixRMaj mass = facet.mass();
    DMatrixRMaj coupling = CommonOps_DDRM.mult(mass, facet.gradient(), null);

    double inPlane =
        section.region().filling(f) instanceof Insulator insulator ? insulator.inPlane() : 1;
    add(a[f], 0, 0, levelTimes(facet, inPlane), wave);
    add(b[f], 0, 0, mass, Complex.ONE);
    add(b[f], 0, vectors, coupling, Complex.ONE);
    add(b[f], vectors, 0, CommonOps_DDRM.transpose(coupling, null), Complex.ONE);
    add(
        b[f],
        vectors,
        vectors,
        CommonOps_DDRM.multTransA(facet.gradient(), coupling, null),
        Complex.ONE);
    if (section.region().filling(f) instanceof Insulator) {
      boolean isLevel = section.region().face().axis() < 2;
      add(b[f], vectors, vectors, facet.scalarMass(), wave.times(isLevel ? inPlane : 1));
      add(sheet[f], 0, 0, mass, permittivity.sqrt());
    }
  }

  /** A facet's mass matrix, with the level field's part multiplied. */
  private static DMatrixRMaj levelTimes(Facet facet, double factor) {
    DMatrixRMaj mass = facet.mass().copy();
    int[] functions = facet.functions();
    for (int i = 0; i < mass.getNumElements(); i++) {
      mass.data[i] *= Prism.isUpright(functions[i / functions.length]) ? 1 : factor;
    }
    return mass;
  }

  private static double length(Facet facet, Facet.Side side) {
    return facet.corners().get(side.start()).distance(facet.corners().get(side.end()));
  }

  /** Adds a surface admittance, times jk, on a side. */
  private void addWall(PortRegion.Rim edge, Complex factor) {
    int f = edge.facet();
    Interval line = new Interval(length(section.facets().get(f), edge.side()));
    for (int d = 0; d < 2; d++) {
      factor.times(line.discontinuousMass(d)).addTo(a[f], edge.side().vectors()[d] * (size + 1));
    }
    b[f] = b[f].clone();
    int[] scalars = edge.side().scalars();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        factor
            .times(line.mass(i, j))
            .addTo(b[f], (vectors + scalars[i]) * size + vectors + scalars[j]);
      }
    }
  }

  private void add(double[] matrix, int row, int column, DMatrixRMaj block, Complex factor) {
    for (int i = 0; i < block.numRows; i++) {
      for (int j = 0; j < block.numCols; j++) {
        factor.times(block.get(i, j)).addTo(matrix, (row + i) * size + column + j);
      }
    }
  }

  private double[] multiply(double[][] matrices, double[] x) {
    double[] y = new double[x.length];
    double[] local = new double[2 * size];
    double[] product = new double[2 * size];
    for (int f = 0; f < matrices.length; f++) {
      section.numbering().gather(f, x, local);
      double[] matrix = matrices[f];
      for (int i = 0; i < size; i++) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < 2 * size; j += 2) {
          re += matrix[2 * i * size + j] * local[j] - matrix[2 * i * size + j + 1] * local[j + 1];
          im += matrix[2 * i * size + j] * local[j + 1] + matrix[2 * i * size + j + 1] * local[j];
        }
        product[2 * i] = re;
        product[2 * i + 1] = im;
      }
      section.numbering().scatter(f, Complex.ONE, product, y);
    }
    return y;
  }
}
