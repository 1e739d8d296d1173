package org.finlay.fem.element;

import org.finlay.linalg.Complex;

/** The curl-curl matrix K and the mass matrix M of one cell. */
public interface CellMatrices {
  /** Adds multiples of K and of M to an interleaved square matrix. */
  void addMatrix(Complex stiffness, Complex mass, double[] matrix);

  /** Multiplies a field by K and by M, without forming either. */
  void multiply(double[] field, double[] stiffness, double[] mass);

  /** Whether K and M are real, as they are outside a matched layer. */
  default boolean isReal() {
    return true;
  }
}
