package org.finlay.fem.port;

import java.util.List;
import org.finlay.linalg.Complex;

/** What a port or a lumped part adds to the 3-D system. */
public interface Terminal {
  /**
   * How it enters at one frequency, as weights on its patterns.
   *
   * @param excitation gives b: for fields scaled to ∫ (e × h) · n = 1, that is ∫ N · (h × n)
   * @param absorption gives c = ∫ √ε N · e
   */
  record Coupling(double[] excitation, double[] absorption) {}

  /** The 3-D unknowns on which the patterns lie. */
  int[] fieldUnknowns();

  /** Vectors that do not depend on frequency, and whose sums give the terminal's vectors. */
  List<double[]> patterns();

  Coupling coupling(double hertz);

  /**
   * ∫ √ε e · e' with another terminal's mode, or with its own. It is zero unless they share a face.
   */
  Complex sheetLoad(Terminal other, double hertz);
}
