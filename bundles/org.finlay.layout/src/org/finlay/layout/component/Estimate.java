package org.finlay.layout.component;

import java.util.Map;

/**
 * Takes what closed forms say of a component at one frequency.
 *
 * @noimplement Finlay implements this, and may add methods.
 */
public interface Estimate {
  /** A figure for the user, such as an impedance or a Q. The unit may be empty. */
  void figure(String name, double value, String unit);

  /** Makes a pin a port of the circuit model, with its waves referred to some ohms. */
  void port(String pin, double ohms);

  /**
   * The wave that leaves at one port for each that enters at another, and the other way round.
   * Those not given are zero.
   */
  void scattering(String toPin, String fromPin, double magnitude, double degrees);

  /**
   * Some curves for the user, by their labels, in place of any given before. Each has a value for
   * every position.
   *
   * @param across what the positions are
   * @param up what the values are
   */
  void plot(String across, double[] positions, String up, Map<String, double[]> curves);
}
