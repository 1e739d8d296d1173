package org.finlay.fem.element;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.finlay.fem.structure.Point3;

/**
 * A face of a prism as a 2-D element. Its vector functions are the traces of the prism's, and its
 * scalar functions are the quadratics whose gradients lie among those.
 */
public sealed interface Facet permits TriangleFacet, RectangleFacet {
  /**
   * A side of a facet.
   *
   * @param start the corner at which it starts
   * @param vectors the two vector functions that are tangential to it, as its interval has them
   * @param scalars the three scalar functions on it, likewise
   */
  record Side(int start, int end, int[] vectors, int[] scalars) {}

  /** Which of the prism's functions each vector function is. */
  int[] functions();

  List<Side> sides();

  /** The corners' positions. */
  List<Point3> corners();

  /** ∫ N · N. */
  DMatrixRMaj mass();

  /** ∫ curl N curl N. */
  DMatrixRMaj curl();

  /** ∫ φ φ. */
  DMatrixRMaj scalarMass();

  /** The gradient of each scalar function, as a sum of vector functions. */
  DMatrixRMaj gradient();

  /** The product of each vector function at a point with a step that lies in the facet's plane. */
  double[] along(Point3 point, Point3 step);
}
