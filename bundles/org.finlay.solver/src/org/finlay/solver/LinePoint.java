package org.finlay.solver;

import org.finlay.fem.port.PortMode;
import org.finlay.fem.structure.Vacuum;

/** A line's properties at one frequency. The impedances are the real parts. */
public record LinePoint(
    double frequencyHz,
    double epsEff,
    double wavelengthMm,
    double lossDbPerCm,
    double zpvOhm,
    double zpiOhm,
    double zviOhm) {
  private static final double DECIBELS_PER_NEPER = 20 / Math.log(10);

  /** The same mode, with so many times its impedances. */
  LinePoint scaled(double factor) {
    return new LinePoint(
        frequencyHz,
        epsEff,
        wavelengthMm,
        lossDbPerCm,
        factor * zpvOhm,
        factor * zpiOhm,
        factor * zviOhm);
  }

  static LinePoint of(PortMode mode) {
    double beta = mode.gamma().im();
    return new LinePoint(
        mode.hertz(),
        Math.pow(beta / Vacuum.wavenumber(mode.hertz()), 2),
        2 * Math.PI / beta,
        10 * DECIBELS_PER_NEPER * mode.gamma().re(),
        mode.powerVoltage().re(),
        mode.powerCurrent().re(),
        mode.voltageCurrent().re());
  }
}
