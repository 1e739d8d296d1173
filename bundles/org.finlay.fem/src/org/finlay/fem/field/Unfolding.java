package org.finlay.fem.field;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Wall;

/** Carries points and fields between the part of a structure that was solved and the whole. */
public record Unfolding(Structure part, Box whole) {
  /** Bit 0 of an image says that it is mirrored in x, and bit 1 in y. */
  public List<Integer> images() {
    return IntStream.range(0, 4)
        .filter(image -> ((image & 1) == 0 || isFolded(0)) && ((image & 2) == 0 || isFolded(1)))
        .boxed()
        .toList();
  }

  public Point3 reflected(Point3 spot, int image) {
    Point3 low = part.box().low();
    return new Point3(
        (image & 1) == 0 ? spot.x() : 2 * low.x() - spot.x(),
        (image & 2) == 0 ? spot.y() : 2 * low.y() - spot.y(),
        spot.z());
  }

  /** Carries a field over into an image. */
  public void reflect(double[] values, int image) {
    for (int axis = 0; axis < 2; axis++) {
      if ((image >> axis & 1) == 1) {
        new Mirror(
                axis,
                part.box().low().along(axis),
                part.walls().get(Face.of(axis, false)) == Wall.ELECTRIC)
            .reflect(values);
      }
    }
  }

  /** A probe of the whole, from one of the part. */
  public Probe unfolded(Probe probe) {
    return (spot, values) -> {
      int image = imageAt(spot);
      boolean found = probe.read(reflected(spot, image), values);
      reflect(values, image);
      return found;
    };
  }

  int imageAt(Point3 spot) {
    Point3 low = part.box().low();
    return (isFolded(0) && spot.x() < low.x() ? 1 : 0)
        | (isFolded(1) && spot.y() < low.y() ? 2 : 0);
  }

  private boolean isFolded(int axis) {
    return part.box().low().along(axis) > whole.low().along(axis) + Structure.GRID;
  }
}
