package org.finlay.fem.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;

/**
 * A perfectly matched layer: the shells around a box, in which the coordinate that leads away from
 * it is stretched. The stretch is the same at all frequencies, so the layer adds no term to the
 * system.
 *
 * @param inner the space that it leaves alone
 * @param shell the thickness of each shell
 */
public record MatchedLayer(Box inner, double shell) {
  /**
   * From the inside out. The first is mild, because a step in the stretch reflects a little on a
   * coarse mesh. The real parts hasten the decay of near fields.
   */
  private static final List<Complex> STRETCHES = List.of(new Complex(1.2, -1), new Complex(2, -3));

  public static final int SHELLS = STRETCHES.size();

  public boolean holds(Point3 spot) {
    return depth(spot, 0) > 0 || depth(spot, 1) > 0 || depth(spot, 2) > 0;
  }

  /** The factors along x, y and z. */
  public List<Complex> stretch(Point3 spot) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> depth(spot, axis))
        .mapToObj(
            depth ->
                depth > 0
                    ? STRETCHES.get(Math.min(SHELLS - 1, (int) (depth / shell)))
                    : Complex.ONE)
        .toList();
  }

  /** The factors Λ by which a stretch weighs the components of E. Those of its curl are 1 / Λ. */
  public static List<Complex> weights(List<Complex> stretch) {
    Complex volume = stretch.stream().reduce(Complex.ONE, Complex::times);
    return stretch.stream().map(s -> volume.over(s.times(s))).toList();
  }

  private double depth(Point3 spot, int axis) {
    return Math.max(
        inner.low().along(axis) - spot.along(axis), spot.along(axis) - inner.high().along(axis));
  }
}
