package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.finlay.linalg.Complex;

/** A resistor, an inductor and a capacitor, in series or in parallel. An empty one is left out. */
public record Rlc(
    OptionalDouble ohms, OptionalDouble henries, OptionalDouble farads, boolean series) {
  /** Keeps a series circuit finite at its very resonance, and an inductor at 0 Hz. */
  private static final Complex LEAST_OHMS = Complex.real(1e-6);

  public static Rlc resistor(double ohms) {
    return new Rlc(OptionalDouble.of(ohms), OptionalDouble.empty(), OptionalDouble.empty(), true);
  }

  /** The admittance. At the frequency that stands in for 0 Hz, it is that of 0 Hz. */
  public Complex siemens(double hertz) {
    double omega = hertz != Band.DC_HERTZ ? 2 * Math.PI * hertz : 0;
    List<Complex> impedances = new ArrayList<>();
    ohms.ifPresent(value -> impedances.add(Complex.real(value)));
    henries.ifPresent(
        value -> impedances.add(omega > 0 ? Complex.imaginary(omega * value) : LEAST_OHMS));
    if (farads.isPresent() && omega > 0) {
      impedances.add(Complex.imaginary(-1 / (omega * farads.getAsDouble())));
    } else if (farads.isPresent() && series) {
      return Complex.ZERO;
    }
    return series
        ? impedances.stream()
            .reduce(ohms.isPresent() ? Complex.ZERO : LEAST_OHMS, Complex::plus)
            .inverse()
        : impedances.stream().map(Complex::inverse).reduce(Complex.ZERO, Complex::plus);
  }
}
