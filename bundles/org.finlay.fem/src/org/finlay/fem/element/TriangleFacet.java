package org.finlay.fem.element;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Point3;
import org.locationtech.jts.geom.Coordinate;

/** The bottom (level 0) or the top (level 1) of a prism. */
record TriangleFacet(TriangleBasis basis, int level, List<Point3> corners) implements Facet {
  @Override
  public int[] functions() {
    return IntStream.range(0, TriangleBasis.VECTORS).map(i -> Prism.transverse(i, level)).toArray();
  }

  @Override
  public List<Side> sides() {
    return IntStream.range(0, 3)
        .mapToObj(
            side -> {
              int start = PrismMesh.sideStart(side);
              int end = PrismMesh.sideEnd(side);
              return new Side(
                  start, end, new int[] {2 * side, 2 * side + 1}, new int[] {start, end, 3 + side});
            })
        .toList();
  }

  @Override
  public DMatrixRMaj mass() {
    return basis.mass();
  }

  @Override
  public DMatrixRMaj curl() {
    return basis.curl();
  }

  @Override
  public DMatrixRMaj scalarMass() {
    return basis.scalarMass();
  }

  @Override
  public DMatrixRMaj gradient() {
    return TriangleBasis.GRADIENT;
  }

  @Override
  public double[] along(Point3 point, Point3 step) {
    double[][] vectors = basis.vectorsAt(new Coordinate(point.x(), point.y()));
    return IntStream.range(0, TriangleBasis.VECTORS)
        .mapToDouble(i -> vectors[0][i] * step.x() + vectors[1][i] * step.y())
        .toArray();
  }
}
