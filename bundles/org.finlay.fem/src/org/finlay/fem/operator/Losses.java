package org.finlay.fem.operator;

/**
 * Where the power goes that does not leave by a port, in shares of what comes in.
 *
 * @param leakage through the absorbing walls, and in modes that no port has
 * @param lumped in the resistors of lumped parts
 */
public record Losses(double conductor, double dielectric, double leakage, double lumped) {
  public double total() {
    return conductor + dielectric + leakage + lumped;
  }

  public Losses plus(Losses other) {
    return new Losses(
        conductor + other.conductor,
        dielectric + other.dielectric,
        leakage + other.leakage,
        lumped + other.lumped);
  }
}
