package org.finlay.fem.port;

import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;

/**
 * One mode of a cross-section, of any size and phase. The arrays are those of {@link ModePencil}.
 *
 * @param permittivity the effective one, -γ² / k²
 * @param electric the coefficients of e
 * @param turned those of h × n, but for the factor γ / jk
 * @param reactions ∫ N · (h × n) and then the currents at the corners, but for the factor γ / jk
 * @param absorbed ∫ √ε N · e
 * @param residual of the eigenproblem, relative to the eigenvalue
 */
record Eigenmode(
    Complex permittivity,
    double[] electric,
    double[] turned,
    double[] reactions,
    double[] absorbed,
    double residual) {
  /** ∫ (e × h) · n of another transverse field e with this mode's h, but for the factor γ / jk. */
  Complex product(double[] field) {
    return Vectors.dot(field, reactions);
  }
}
