package org.finlay.fem.structure;

import org.finlay.linalg.Complex;

/**
 * A dielectric.
 *
 * @param statedHertz where a wideband dielectric has these values; 0 if they hold everywhere
 */
public record Insulator(double permittivity, double lossTangent, double statedHertz)
    implements Filling {
  public static final Insulator AIR = new Insulator(1, 0, 0);

  private static final double LOWEST_POLE_HERTZ = 1e3;
  private static final double HIGHEST_POLE_HERTZ = 1e13;

  public boolean isDispersive() {
    return statedHertz > 0 && lossTangent > 0;
  }

  /** The relative permittivity; wideband ones follow the model of Djordjevic and Sarkar. */
  @Override
  public Complex at(double hertz) {
    Complex stated = new Complex(permittivity, -permittivity * lossTangent);
    if (!isDispersive()) {
      return stated;
    }
    Complex there = relaxation(statedHertz);
    return stated.plus(relaxation(hertz).minus(there).times(stated.im() / there.im()));
  }

  private static Complex relaxation(double hertz) {
    return new Complex(HIGHEST_POLE_HERTZ, hertz).over(new Complex(LOWEST_POLE_HERTZ, hertz)).log();
  }
}
