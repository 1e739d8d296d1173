package org.finlay.results;

import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.results.RadiationPattern.Direction;
import org.finlay.results.RadiationPattern.Part;

/**
 * The unwanted polarisation of a pattern, by Ludwig's third definition with its pole on the peak.
 * The wanted one is linear along the long axis of the peak's ellipse, or circular in its sense if
 * the axial ratio there is below 3 dB.
 */
final class CrossPolarisation {
  private static final double CIRCULAR_DB = 3;

  private final RadiationPattern pattern;
  private final Frame pole;

  /** The wanted field at the pole, of length 1. */
  private final Complex down;

  private final Complex around;

  /** The unit vectors of r, θ and φ. */
  private record Frame(double[] out, double[] down, double[] around) {
    static Frame at(Direction direction) {
      double theta = Math.toRadians(direction.theta());
      double phi = Math.toRadians(direction.phi());
      double x = Math.cos(phi);
      double y = Math.sin(phi);
      return new Frame(
          new double[] {Math.sin(theta) * x, Math.sin(theta) * y, Math.cos(theta)},
          new double[] {Math.cos(theta) * x, Math.cos(theta) * y, -Math.sin(theta)},
          new double[] {-y, x, 0});
    }
  }

  CrossPolarisation(RadiationPattern pattern, Direction peak) {
    this.pattern = pattern;
    pole = Frame.at(peak);
    Complex theta = pattern.at(peak, Part.THETA);
    Complex phi = pattern.at(peak, Part.PHI);
    Complex product = theta.conjugate().times(phi);
    if (pattern.axialRatio(peak) < CIRCULAR_DB) {
      down = Complex.real(Math.sqrt(0.5));
      around = Complex.imaginary(Math.copySign(Math.sqrt(0.5), product.im()));
    } else {
      double tilt =
          Math.atan2(2 * product.re(), Math.pow(theta.abs(), 2) - Math.pow(phi.abs(), 2)) / 2;
      down = Complex.real(Math.cos(tilt));
      around = Complex.real(Math.sin(tilt));
    }
  }

  /** Whether a direction is at most 90° from the pole. */
  boolean faces(Direction direction) {
    return dot(Frame.at(direction).out, pole.out) > -1e-9;
  }

  /** The cross-polar part of the directivity, as a ratio. */
  double power(Direction direction) {
    Direction upright =
        new Direction(
            Math.abs(direction.theta()), direction.phi() + (direction.theta() < 0 ? 180 : 0));
    Frame here = Frame.at(upright);
    Complex crossed =
        along(here, upright, pole.around)
            .times(down)
            .minus(along(here, upright, pole.down).times(around));
    return Math.pow(crossed.abs(), 2);
  }

  /** The field along one of the pole's vectors, once that is carried here on a great circle. */
  private Complex along(Frame here, Direction direction, double[] vector) {
    double lift = dot(vector, here.out) / (1 + dot(here.out, pole.out));
    return pattern
        .at(direction, Part.THETA)
        .times(dot(vector, here.down) - lift * dot(pole.out, here.down))
        .plus(
            pattern
                .at(direction, Part.PHI)
                .times(dot(vector, here.around) - lift * dot(pole.out, here.around)));
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, 3).mapToDouble(i -> one[i] * other[i]).sum();
  }
}
