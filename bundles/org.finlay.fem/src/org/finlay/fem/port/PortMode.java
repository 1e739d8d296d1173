package org.finlay.fem.port;

import org.finlay.linalg.Complex;

/**
 * What a port sees of its line at one frequency.
 *
 * @param gamma the propagation constant, per millimetre
 * @param open its entry of the characteristic impedance matrix, in ohms: the other terminals are
 *     open
 * @param shorted its entry of the admittance matrix, in siemens: the others are shorted
 * @param lineVoltage along its voltage line, for a volt at its terminal
 * @param lineCurrent on its conductor, for an ampere at its terminal
 */
public record PortMode(
    double hertz,
    Complex gamma,
    Complex open,
    Complex shorted,
    Complex lineVoltage,
    Complex lineCurrent) {
  /** A weighted sum, such as the mean of a port's even and odd modes. */
  public PortMode plus(double weight, PortMode other) {
    return new PortMode(
        hertz,
        gamma.plus(other.gamma.times(weight)),
        open.plus(other.open.times(weight)),
        shorted.plus(other.shorted.times(weight)),
        lineVoltage.plus(other.lineVoltage.times(weight)),
        lineCurrent.plus(other.lineCurrent.times(weight)));
  }

  /** The line with the same R, L and C at some share of the frequency. */
  PortMode slowed(double share) {
    Complex series = gamma.times(impedance());
    Complex change = new Complex(series.re(), share * series.im()).over(series).sqrt();
    Complex ofOhms = change.times(1 / Math.sqrt(share));
    return new PortMode(
        hertz * share,
        gamma.times(change).times(Math.sqrt(share)),
        open.times(ofOhms),
        shorted.over(ofOhms),
        lineVoltage,
        lineCurrent);
  }

  /** The start of such a sum. */
  public static PortMode zero(double hertz) {
    return new PortMode(
        hertz, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);
  }

  /**
   * The port's own reference, in ohms: Zpi if its signal has a conductor of its own, and else Zpv.
   * For one of two coupled lines, it is the geometric mean of the even and odd impedances.
   */
  public Complex impedance() {
    return open.over(open.times(shorted).sqrt());
  }

  /** V² / 2P. */
  public Complex powerVoltage() {
    return impedance().times(lineVoltage).times(lineVoltage);
  }

  /** V / I. */
  public Complex voltageCurrent() {
    return impedance().times(lineVoltage).over(lineCurrent);
  }

  /** 2P / I². */
  public Complex powerCurrent() {
    return impedance().over(lineCurrent.times(lineCurrent));
  }

  /**
   * Whether the mode is above its cut-off. On a line of resistance and capacitance, γ² is
   * imaginary.
   */
  public boolean propagates() {
    return gamma.im() > 0.5 * gamma.re();
  }
}
