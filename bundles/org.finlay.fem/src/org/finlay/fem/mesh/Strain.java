package org.finlay.fem.mesh;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.math.Vector2D;

/**
 * How a small motion stretches a mesh's cells.
 *
 * @param triangles those that are strained
 * @param gradients for each, its displacement's ∂x/∂x, ∂x/∂y, ∂y/∂x and ∂y/∂y
 * @param layers the share by which each layer grows
 */
public record Strain(int[] triangles, double[] gradients, double[] layers) {
  /** From a mesh to the same one, moved. */
  public static Strain between(PrismMesh from, PrismMesh to) {
    return of(
        from,
        IntStream.range(0, from.triangleCount()).toArray(),
        vertex -> new Vector2D(from.plane().points().get(vertex), to.plane().points().get(vertex)),
        IntStream.range(0, from.layerCount())
            .mapToDouble(layer -> to.thickness(layer) / from.thickness(layer) - 1)
            .toArray());
  }

  /** From the steps of some triangles' corners. */
  static Strain of(PrismMesh mesh, int[] triangles, IntFunction<Vector2D> steps, double[] layers) {
    double[] gradients = new double[4 * triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      int t = triangles[i];
      double twiceArea =
          -2 * Triangle.signedArea(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
      for (int corner = 0; corner < 3; corner++) {
        Vector2D step = steps.apply(mesh.vertex(t, corner));
        Coordinate next = mesh.corner(t, (corner + 1) % 3);
        Coordinate last = mesh.corner(t, (corner + 2) % 3);
        for (int axis = 0; axis < 2; axis++) {
          gradients[4 * i + 2 * axis] += step.getComponent(axis) * (next.y - last.y) / twiceArea;
          gradients[4 * i + 2 * axis + 1] +=
              step.getComponent(axis) * (last.x - next.x) / twiceArea;
        }
      }
    }
    return new Strain(triangles, gradients, layers);
  }
}
