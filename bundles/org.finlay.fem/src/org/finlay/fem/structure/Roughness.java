package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/**
 * How rough a conductor's face is.
 *
 * @param size its r.m.s. height, or in Huray's model the radius of its nodules
 * @param surfaceRatio in Huray's model, the area of the nodules over that of the flat face
 */
public record Roughness(Model model, double size, double surfaceRatio) {
  /** How it changes the surface impedance. */
  public enum Model {
    /** By a real factor of at most 2, which is not causal. */
    HAMMERSTAD,
    /** As a heap of spheres, in the causal form of Bracken (2012). */
    HURAY,
    /** As a conductivity that rises with depth (Gold and Helmreich, 2017). It is causal too. */
    GRADIENT
  }

  /** By Hammerstad's factor. */
  public Roughness(double size) {
    this(Model.HAMMERSTAD, size, 0);
  }

  /** What multiplies the impedance of a smooth face. The gradient model has no such factor. */
  Complex factor(double skinDepth) {
    Complex sphere = new Complex(1, 1).times(size / skinDepth);
    return switch (model) {
      case HAMMERSTAD ->
          Complex.real(1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(size / skinDepth, 2)));
      case HURAY ->
          Complex.ONE.plus(sphere.over(Complex.ONE.plus(sphere)).times(1.5 * surfaceRatio));
      case GRADIENT -> Complex.ONE;
    };
  }

  /** The standard deviation of the depth at which each metal starts. */
  double blur() {
    return model == Model.GRADIENT ? size : 0;
  }
}
