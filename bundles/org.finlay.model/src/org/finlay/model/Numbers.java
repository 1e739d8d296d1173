package org.finlay.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private static final MathContext DIGITS = new MathContext(6);

  private Numbers() {}

  /** Up to six significant digits, with no exponent and no trailing zeros. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A position on the board, from millimetres. */
  public static String position(double x, double y) {
    return "(" + brief(Math.rint(x * 1e6) / 1e6) + ", " + brief(Math.rint(y * 1e6) / 1e6) + ") mm";
  }

  /** A frequency in the unit that suits it. */
  public static String frequency(double hertz) {
    if (hertz < 1e6) {
      return hertz >= 1e3 ? brief(hertz / 1e3) + " kHz" : brief(hertz) + " Hz";
    }
    return hertz >= 1e9 ? brief(hertz / 1e9) + " GHz" : brief(hertz / 1e6) + " MHz";
  }
}
