package org.finlay.fem.element;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finlay.fem.mesh.PrismMesh;
import org.finlay.fem.structure.Point3;

/**
 * An upright face of a prism, over one side of its triangle. It has six level vector functions, six
 * upright ones, and nine scalar ones; each is a product of two intervals' functions.
 *
 * @param corners the side's start and end at the bottom, then at the top
 */
record RectangleFacet(int side, Interval width, Interval height, List<Point3> corners)
    implements Facet {
  private static final int VECTORS = 12;
  private static final int SCALARS = 9;

  private static int level(int discontinuousU, int continuousZ) {
    return 2 * continuousZ + discontinuousU;
  }

  private static int upright(int continuousU, int discontinuousZ) {
    return 6 + 3 * discontinuousZ + continuousU;
  }

  private static int scalar(int continuousU, int continuousZ) {
    return 3 * continuousZ + continuousU;
  }

  @Override
  public int[] functions() {
    int[] scalars = {PrismMesh.sideStart(side), PrismMesh.sideEnd(side), 3 + side};
    int[] functions = new int[VECTORS];
    for (int d = 0; d < 2; d++) {
      for (int c = 0; c < 3; c++) {
        functions[level(d, c)] = Prism.transverse(2 * side + d, c);
        functions[upright(c, d)] = Prism.vertical(scalars[c], d);
      }
    }
    return functions;
  }

  @Override
  public List<Side> sides() {
    List<Side> sides = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      sides.add(
          new Side(
              2 * end,
              2 * end + 1,
              new int[] {level(0, end), level(1, end)},
              new int[] {scalar(0, end), scalar(1, end), scalar(2, end)}));
      sides.add(
          new Side(
              end,
              end + 2,
              new int[] {upright(end, 0), upright(end, 1)},
              new int[] {scalar(end, 0), scalar(end, 1), scalar(end, 2)}));
    }
    return sides;
  }

  @Override
  public DMatrixRMaj mass() {
    DMatrixRMaj mass = new DMatrixRMaj(VECTORS, VECTORS);
    for (int d = 0; d < 2; d++) {
      for (int f = 0; f < 3; f++) {
        for (int g = 0; g < 3; g++) {
          mass.set(level(d, f), level(d, g), width.discontinuousMass(d) * height.mass(f, g));
          mass.set(upright(f, d), upright(g, d), width.mass(f, g) * height.discontinuousMass(d));
        }
      }
    }
    return mass;
  }

  @Override
  public DMatrixRMaj curl() {
    DMatrixRMaj curls = new DMatrixRMaj(4, VECTORS);
    for (int u = 0; u < 2; u++) {
      for (int z = 0; z < 2; z++) {
        double norm = Math.sqrt(width.discontinuousMass(u) * height.discontinuousMass(z));
        for (int c = 0; c < 3; c++) {
          curls.set(2 * u + z, upright(c, z), norm * Interval.derivative(u, c));
          curls.set(2 * u + z, level(u, c), -norm * Interval.derivative(z, c));
        }
      }
    }
    return CommonOps_DDRM.multTransA(curls, curls, null);
  }

  @Override
  public DMatrixRMaj scalarMass() {
    DMatrixRMaj mass = new DMatrixRMaj(SCALARS, SCALARS);
    for (int i = 0; i < SCALARS; i++) {
      for (int j = 0; j < SCALARS; j++) {
        mass.set(i, j, width.mass(i % 3, j % 3) * height.mass(i / 3, j / 3));
      }
    }
    return mass;
  }

  @Override
  public DMatrixRMaj gradient() {
    DMatrixRMaj gradient = new DMatrixRMaj(VECTORS, SCALARS);
    for (int d = 0; d < 2; d++) {
      for (int u = 0; u < 3; u++) {
        for (int z = 0; z < 3; z++) {
          gradient.set(level(d, z), scalar(u, z), Interval.derivative(d, u));
          gradient.set(upright(u, d), scalar(u, z), Interval.derivative(d, z));
        }
      }
    }
    return gradient;
  }

  @Override
  public double[] along(Point3 point, Point3 step) {
    Point3 origin = corners.get(0);
    double cosine = (corners.get(1).x() - origin.x()) / width.length();
    double sine = (corners.get(1).y() - origin.y()) / width.length();
    double u =
        ((point.x() - origin.x()) * cosine + (point.y() - origin.y()) * sine) / width.length();
    double z = (point.z() - origin.z()) / height.length();
    double[] result = new double[VECTORS];
    for (int d = 0; d < 2; d++) {
      for (int c = 0; c < 3; c++) {
        result[level(d, c)] =
            width.discontinuous(d, u)
                * Interval.continuous(c, z)
                * (step.x() * cosine + step.y() * sine);
        result[upright(c, d)] = Interval.continuous(c, u) * height.discontinuous(d, z) * step.z();
      }
    }
    return result;
  }
}
