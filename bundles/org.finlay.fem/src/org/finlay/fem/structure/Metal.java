package org.finlay.fem.structure;

import java.util.List;
import org.finlay.linalg.Complex;

/**
 * A conductor, which the field sees as a surface impedance.
 *
 * @param thickness twice its cross-section over its perimeter: a foil's thickness, a solid via's
 *     radius, and infinite for a block
 */
public record Metal(BulkMetal bulk, Faces faces, double thickness, Form form) implements Medium {
  /** The skins of its upper, lower and upright faces. */
  public record Faces(Skin top, Skin bottom, Skin sides) {
    public Faces(Skin all) {
      this(all, all, all);
    }
  }

  /** What the surface belongs to. */
  public enum Form {
    /** A body that is thicker than any skin. */
    BLOCK,
    /** A layer of the stack, whose inside the mesh can resolve. */
    FOIL,
    /** The upright side of a foil, between its two corners. */
    FOIL_SIDE,
    /** The wall of a via. */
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

  /** A bare one, whose conductivity is in S/m, and whose r.m.s. roughness is the same all round. */
  public static Metal block(double conductivity, double roughness) {
    return new Metal(
        new BulkMetal(conductivity),
        new Faces(new Skin(new Roughness(roughness), List.of())),
        Double.POSITIVE_INFINITY,
        Form.BLOCK);
  }

  /** The same metal in another shape. */
  public Metal shaped(double otherThickness, Form otherForm) {
    return new Metal(bulk, faces, otherThickness, otherForm);
  }

  /** What its upright faces are. */
  public Metal side() {
    return new Metal(
        bulk, new Faces(faces.sides()), thickness, form == Form.FOIL ? Form.FOIL_SIDE : form);
  }

  /** What its upper or its lower face is. */
  public Metal face(boolean upper) {
    return new Metal(bulk, new Faces(upper ? faces.top() : faces.bottom()), thickness, form);
  }

  /** The surface admittance of its upper face, times the impedance of free space. */
  public Complex admittance(double hertz) {
    Complex series = bulk.series(hertz);
    Complex impedance = series.times(1 / bulk.shunt()).sqrt();
    if (form == Form.FOIL_SIDE) {
      // At a right angle two skins overlap, and together carry as much less as a strip 4 / πγ wide
      // does (van den Berg and Srisatkunarajah, 1990, for the same equation in heat).
      impedance = impedance.plus(Complex.real(8 / (Math.PI * bulk.shunt() * thickness)));
    } else if (thickness < OPAQUE * skinDepth(hertz)) {
      // Each face carries the current of half the thickness: a factor coth(γt / 2).
      Complex decay = series.times(bulk.shunt()).sqrt().times(-thickness).exp();
      impedance = impedance.times(Complex.ONE.plus(decay)).over(Complex.ONE.minus(decay));
    }
    return faces.top().impedance(bulk, impedance, hertz).inverse().times(Vacuum.IMPEDANCE);
  }

  /**
   * Whether the current fills so much of it that a surface impedance would be wrong. The field is
   * never solved inside a magnetic metal.
   */
  public boolean isPenetrated(double hertz) {
    return form == Form.FOIL
        && bulk.permeability() == 1
        && thickness < PENETRATED * skinDepth(hertz);
  }

  /** What it is to the field at a frequency and above, until it is penetrated no more. */
  public Medium from(double hertz) {
    if (isPenetrated(hertz)) {
      return new MetalInterior(this);
    }
    return thickness < (form == Form.FOIL ? SHARP : OPAQUE) * skinDepth(hertz)
        ? this
        : shaped(Double.POSITIVE_INFINITY, Form.BLOCK);
  }

  /** In millimetres. */
  public double skinDepth(double hertz) {
    return bulk.skinDepth(hertz);
  }
}
