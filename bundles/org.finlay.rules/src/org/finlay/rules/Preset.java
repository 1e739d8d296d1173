package org.finlay.rules;

import java.util.Locale;

/** The limits of a kind of process. Lengths are millimetres. */
public enum Preset {
  /** Any board house, at its usual price. */
  STANDARD(0.15, 0.15, 0.15, 0.3, 0.55, 0.25, 0.15, 8, 0.3),
  /** A maker of RF boards, with thin foil and direct imaging. */
  FINE(0.075, 0.075, 0.075, 0.15, 0.3, 0.1, 0.05, 10, 0.15),
  /** A package substrate, with semi-additive copper and stacked laser vias. */
  PACKAGE(0.025, 0.025, 0.025, 0.05, 0.1, 0.03, 0.02, 8, 0.05);

  public static final Preset DEFAULT = FINE;

  private final double[] limits;

  /** In the order of the rules. */
  Preset(double... limits) {
    this.limits = limits;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double limit(Rule rule) {
    return limits[Rule.LIMITED.indexOf(rule)];
  }
}
