package org.finlay.components.lens;

import org.finlay.layout.component.Position;

/**
 * The contours of a Rotman lens, by the dissertation's equations 2.17 to 2.35. Lengths are in units
 * of the focal length F. The array contour passes through the origin, and the foci lie toward -x.
 *
 * @param alpha the angle of the two outer foci, in radians
 * @param g the distance of the middle focus
 */
record LensShape(double alpha, double g) {
  /** Equation 2.35. */
  static double bestRatio(double alpha) {
    return 1 + alpha * alpha / 2;
  }

  /**
   * How much longer the line to the element at η is than the middle one. Not a number where the
   * contour has ended.
   */
  double delay(double eta) {
    double depth = g - Math.cos(alpha);
    double ratio = (g - 1) / depth;
    double tilt = Math.pow(Math.sin(alpha) * eta, 2) / depth;
    double a = 1 - eta * eta - ratio * ratio;
    double b = 2 * g * ratio - ratio * tilt + 2 * eta * eta - 2 * g;
    double c = g * tilt - tilt * tilt / 4 - eta * eta;
    // The root with the minus sign, in the form that holds where a passes zero.
    return 2 * c / (Math.sqrt(b * b - 4 * a * c) - b);
  }

  /** The array contour's point for the element at η. */
  Position arrayPoint(double eta) {
    double w = delay(eta);
    return new Position(
        -(Math.pow(Math.sin(alpha) * eta, 2) / 2 + (g - 1) * w) / (g - Math.cos(alpha)),
        eta * (1 - w));
  }

  /** Whether the circle through the three foci reaches an angle, as seen from the origin. */
  boolean reaches(double theta) {
    return Math.abs(theta) < Math.PI / 2 && Math.abs((g - radius()) * Math.sin(theta)) < radius();
  }

  /** The point of that circle. */
  Position beamPoint(double theta) {
    double centre = g - radius();
    double distance =
        centre * Math.cos(theta)
            + Math.sqrt(Math.pow(radius(), 2) - Math.pow(centre * Math.sin(theta), 2));
    return new Position(-distance * Math.cos(theta), distance * Math.sin(theta));
  }

  /**
   * How much longer the way from a beam port to its wavefront is through one element than through
   * the middle.
   */
  double pathError(double theta, double eta) {
    Position feed = beamPoint(theta);
    return Track.distance(feed, arrayPoint(eta))
        + delay(eta)
        + eta * Math.sin(theta)
        - Math.hypot(feed.x(), feed.y());
  }

  private double radius() {
    double depth = g - Math.cos(alpha);
    return (depth * depth + Math.pow(Math.sin(alpha), 2)) / (2 * depth);
  }
}
