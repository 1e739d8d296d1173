package org.finlay.formats;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a board house must hold, beside the artwork.
 *
 * @param version of the program that wrote the files
 */
public record Specification(String version, Tolerances tolerances, List<Impedance> impedances) {
  /**
   * The shares by which an impedance and the board's thickness may be off, and the millimetres by
   * which a line's width and a hole may.
   */
  public record Tolerances(double impedance, double thickness, double etch, double hole) {}

  /**
   * A line whose impedance is controlled.
   *
   * @param kind as a board house calls it
   * @param gap to its twin or to the ground beside it; empty if there is neither
   */
  public record Impedance(int copper, String kind, double width, OptionalDouble gap, double ohms) {}

  /** For a drawing, which states none of this. */
  public static final Specification NONE =
      new Specification("", new Tolerances(0, 0, 0, 0), List.of());

  public Specification {
    impedances = List.copyOf(impedances);
  }
}
