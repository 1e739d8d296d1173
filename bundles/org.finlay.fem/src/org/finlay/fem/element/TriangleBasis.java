package org.finlay.fem.element;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finlay.fem.mesh.PrismMesh;
import org.locationtech.jts.geom.Coordinate;

/**
 * The hierarchical second-order functions of a triangle, and their integrals. In barycentric
 * coordinates, with W(a, b) = λa ∇λb - λb ∇λa: side s from corner a to b has the vector functions
 * 2s = W(a, b) and 2s + 1 = ∇(λa λb), and the interior has 6 = λ2 W(0, 1) and 7 = λ0 W(1, 2). The
 * scalar functions are the three λ, then λa λb for each side.
 */
final class TriangleBasis {
  static final int VECTORS = 8;
  static final int SCALARS = 6;

  /** Of the rule that integrates the product of any two functions. */
  static final int POINTS = 6;

  /** The gradient of each scalar function, as a sum of vector functions. */
  static final DMatrixRMaj GRADIENT = gradient();

  /** A six-point rule of degree four: two orbits of a coordinate and a weight. */
  private static final double[][] RULE = {
    {0.445948490915965, 0.223381589678011}, {0.091576213509771, 0.109951743655322}
  };

  private final Coordinate origin;
  private final double[] slopeX = new double[3];
  private final double[] slopeY = new double[3];
  private final DMatrixRMaj mass = new DMatrixRMaj(VECTORS, VECTORS);
  private final DMatrixRMaj curl = new DMatrixRMaj(VECTORS, VECTORS);
  private final DMatrixRMaj scalarMass = new DMatrixRMaj(SCALARS, SCALARS);

  /** The integrals of the vector functions' x and y components and of their curls. */
  private final double[][] sums = new double[3][VECTORS];

  private final double area;
  private final DMatrixRMaj massGradient;
  private final DMatrixRMaj scalarStiffness;

  TriangleBasis(Coordinate... corners) {
    origin = corners[0];
    double twiceArea =
        (corners[1].x - origin.x) * (corners[2].y - origin.y)
            - (corners[1].y - origin.y) * (corners[2].x - origin.x);
    area = Math.abs(twiceArea) / 2;
    for (int i = 0; i < 3; i++) {
      slopeX[i] = (corners[(i + 1) % 3].y - corners[(i + 2) % 3].y) / twiceArea;
      slopeY[i] = (corners[(i + 2) % 3].x - corners[(i + 1) % 3].x) / twiceArea;
    }
    for (int point = 0; point < POINTS; point++) {
      integrate(rulePoint(point), weight(point));
    }
    massGradient = CommonOps_DDRM.mult(mass, GRADIENT, null);
    scalarStiffness = CommonOps_DDRM.multTransA(GRADIENT, massGradient, null);
  }

  /** Subtracts the gradient of a scalar field from a vector field. Both are interleaved. */
  static void subtractGradient(double[] scalar, int from, double[] vector, int to) {
    for (int part = 0; part < 2; part++) {
      for (int side = 0; side < 3; side++) {
        vector[to + 4 * side + part] -=
            scalar[from + 2 * PrismMesh.sideEnd(side) + part]
                - scalar[from + 2 * PrismMesh.sideStart(side) + part];
        vector[to + 4 * side + 2 + part] -= scalar[from + 2 * (3 + side) + part];
      }
    }
  }

  /**
   * The transpose of that: sets a scalar field to minus the gradient's transpose times a vector
   * field.
   */
  static void setDivergence(double[] vector, int from, double[] scalar, int to) {
    for (int part = 0; part < 2; part++) {
      double first = vector[from + part];
      double second = vector[from + 4 + part];
      double third = vector[from + 8 + part];
      scalar[to + part] = first + second;
      scalar[to + 2 + part] = third - first;
      scalar[to + 4 + part] = -second - third;
      for (int side = 0; side < 3; side++) {
        scalar[to + 2 * (3 + side) + part] = -vector[from + 4 * side + 2 + part];
      }
    }
  }

  /**
   * Sets a run of y to a multiple of the curl matrix times that run of x. The sides' first
   * functions enter by their circulation alone, and their second ones have no curl.
   */
  void setCurlProduct(double factor, double[] x, int at, double[] y) {
    double[] rows = curl.data;
    for (int part = at; part < at + 2; part++) {
      double around = factor * (x[part] - x[part + 4] + x[part + 8]);
      double first = factor * x[part + 12];
      double second = factor * x[part + 14];
      double side = rows[0] * around + rows[6] * first + rows[7] * second;
      y[part] = side;
      y[part + 4] = -side;
      y[part + 8] = side;
      y[part + 2] = 0;
      y[part + 6] = 0;
      y[part + 10] = 0;
      y[part + 12] =
          rows[6 * VECTORS] * around
              + rows[6 * VECTORS + 6] * first
              + rows[6 * VECTORS + 7] * second;
      y[part + 14] =
          rows[7 * VECTORS] * around
              + rows[7 * VECTORS + 6] * first
              + rows[7 * VECTORS + 7] * second;
    }
  }

  /**
   * ∫ |mean|² of an interleaved vector field's component.
   *
   * @param component 0 for x, 1 for y, and 2 for the curl
   */
  double meanEnergy(int component, double[] field, int at) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < VECTORS; i++) {
      re += sums[component][i] * field[at + 2 * i];
      im += sums[component][i] * field[at + 2 * i + 1];
    }
    return (re * re + im * im) / area;
  }

  /** ∫ N · N. */
  DMatrixRMaj mass() {
    return mass;
  }

  /** ∫ curl N curl N. */
  DMatrixRMaj curl() {
    return curl;
  }

  /** ∫ φ φ. */
  DMatrixRMaj scalarMass() {
    return scalarMass;
  }

  /** ∫ N · ∇φ. */
  DMatrixRMaj massGradient() {
    return massGradient;
  }

  /** ∫ ∇φ · ∇φ. */
  DMatrixRMaj scalarStiffness() {
    return scalarStiffness;
  }

  /** The x components, the y components and the curls of the vector functions at a point. */
  double[][] vectorsAt(Coordinate point) {
    return vectors(barycentric(point));
  }

  double[] scalarsAt(Coordinate point) {
    return scalars(barycentric(point));
  }

  /** The same at one of the rule's points. */
  double[][] vectorsAtRule(int point) {
    return vectors(rulePoint(point));
  }

  static double[] scalarsAtRule(int point) {
    return scalars(rulePoint(point));
  }

  double weight(int point) {
    return RULE[point / 3][1] * area;
  }

  private static double[] rulePoint(int point) {
    double orbit = RULE[point / 3][0];
    double[] lambda = {orbit, orbit, orbit};
    lambda[point % 3] = 1 - 2 * orbit;
    return lambda;
  }

  private static double[] scalars(double[] lambda) {
    double[] scalars = Arrays.copyOf(lambda, SCALARS);
    for (int side = 0; side < 3; side++) {
      scalars[3 + side] = lambda[PrismMesh.sideStart(side)] * lambda[PrismMesh.sideEnd(side)];
    }
    return scalars;
  }

  private double[] barycentric(Coordinate point) {
    double[] lambda = {1, 0, 0};
    for (int i = 0; i < 3; i++) {
      lambda[i] += slopeX[i] * (point.x - origin.x) + slopeY[i] * (point.y - origin.y);
    }
    return lambda;
  }

  private double[][] vectors(double[] lambda) {
    double[] x = new double[VECTORS];
    double[] y = new double[VECTORS];
    double[] curls = new double[VECTORS];
    for (int side = 0; side < 3; side++) {
      int a = PrismMesh.sideStart(side);
      int b = PrismMesh.sideEnd(side);
      x[2 * side] = lambda[a] * slopeX[b] - lambda[b] * slopeX[a];
      y[2 * side] = lambda[a] * slopeY[b] - lambda[b] * slopeY[a];
      curls[2 * side] = 2 * (slopeX[a] * slopeY[b] - slopeY[a] * slopeX[b]);
      x[2 * side + 1] = lambda[a] * slopeX[b] + lambda[b] * slopeX[a];
      y[2 * side + 1] = lambda[a] * slopeY[b] + lambda[b] * slopeY[a];
    }
    for (int interior = 0; interior < 2; interior++) {
      int whitney = 4 * interior;
      int opposite = 2 - 2 * interior;
      x[6 + interior] = lambda[opposite] * x[whitney];
      y[6 + interior] = lambda[opposite] * y[whitney];
      curls[6 + interior] =
          lambda[opposite] * curls[whitney]
              + slopeX[opposite] * y[whitney]
              - slopeY[opposite] * x[whitney];
    }
    return new double[][] {x, y, curls};
  }

  private void integrate(double[] lambda, double weight) {
    double[][] vectors = vectors(lambda);
    for (int i = 0; i < 3 * VECTORS; i++) {
      sums[i / VECTORS][i % VECTORS] += weight * vectors[i / VECTORS][i % VECTORS];
    }
    addOuter(mass, vectors[0], weight);
    addOuter(mass, vectors[1], weight);
    addOuter(curl, vectors[2], weight);
    addOuter(scalarMass, scalars(lambda), weight);
  }

  private static void addOuter(DMatrixRMaj matrix, double[] values, double weight) {
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        matrix.data[i * values.length + j] += weight * values[i] * values[j];
      }
    }
  }

  private static DMatrixRMaj gradient() {
    DMatrixRMaj result = new DMatrixRMaj(VECTORS, SCALARS);
    for (int side = 0; side < 3; side++) {
      result.set(2 * side, PrismMesh.sideStart(side), -1);
      result.set(2 * side, PrismMesh.sideEnd(side), 1);
      result.set(2 * side + 1, 3 + side, 1);
    }
    return result;
  }
}
