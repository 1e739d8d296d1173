package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/**
 * A conductor, which the field sees as a surface impedance.
 *
 * @param conductivity in S/m
 * @param roughness r.m.s.
 * @param thickness twice its cross-section over its perimeter: a foil's thickness, a via's radius,
 *     and infinite for a block
 */
public record Metal(double conductivity, double roughness, double thickness, Form form)
    implements Medium {
  /** What the surface belongs to. */
  public enum Form {
    /** A body that is thicker than any skin. */
    BLOCK,
    /** A layer of the stack, whose inside the mesh can resolve. */
    FOIL,
    /** The upright side of a foil, between its two corners. */
    FOIL_SIDE,
    /** A via, which is taken to be solid. */
    BARREL
  }

  /**
   * In skin depths: a thinner foil is solved inside. There both models are within a few per cent.
   */
  private static final double PENETRATED = 4;

  /** In skin depths: a thicker conductor has the impedance of a block, to five digits. */
  private static final double OPAQUE = 12;

  /** In skin depths: in a thicker foil, the corners add about 1 % to a strip's loss, or less. */
  private static final double SHARP = 60;

  public static Metal block(double conductivity, double roughness) {
    return new Metal(conductivity, roughness, Double.POSITIVE_INFINITY, Form.BLOCK);
  }

  /** What its upright faces are. */
  public Metal side() {
    return form == Form.FOIL ? new Metal(conductivity, roughness, thickness, Form.FOIL_SIDE) : this;
  }

  /** The surface admittance times the impedance of free space. */
  public Complex admittance(double hertz) {
    double skinDepth = skinDepth(hertz);
    Complex impedance = new Complex(1, 1).times(1 / (1e-3 * conductivity * skinDepth));
    if (form == Form.FOIL_SIDE) {
      // At a right angle two skins overlap, and together carry as much less as a strip 4 / πγ wide
      // does (van den Berg and Srisatkunarajah, 1990, for the same equation in heat).
      impedance = impedance.plus(Complex.real(8 / (Math.PI * 1e-3 * conductivity * thickness)));
    } else if (thickness < OPAQUE * skinDepth) {
      // Each face carries the current of half the thickness: a factor coth((1 + j) t / 2δ).
      Complex decay = new Complex(-1, -1).times(thickness / skinDepth).exp();
      impedance = impedance.times(Complex.ONE.plus(decay)).over(Complex.ONE.minus(decay));
    }
    return impedance.inverse().times(Vacuum.IMPEDANCE / roughnessFactor(hertz));
  }

  /** Whether the current fills so much of it that a surface impedance would be wrong. */
  public boolean isPenetrated(double hertz) {
    return form == Form.FOIL && thickness < PENETRATED * skinDepth(hertz);
  }

  /** What it is to the field at a frequency and above, until it is penetrated no more. */
  public Medium from(double hertz) {
    if (isPenetrated(hertz)) {
      return new MetalInterior(this);
    }
    return thickness < (form == Form.FOIL ? SHARP : OPAQUE) * skinDepth(hertz)
        ? this
        : block(conductivity, roughness);
  }

  /** Hammerstad's. */
  double roughnessFactor(double hertz) {
    return 1 + 2 / Math.PI * Math.atan(1.4 * Math.pow(roughness / skinDepth(hertz), 2));
  }

  /** In millimetres. */
  public double skinDepth(double hertz) {
    return Math.sqrt(2 / (Vacuum.wavenumber(hertz) * Vacuum.IMPEDANCE * 1e-3 * conductivity));
  }
}
