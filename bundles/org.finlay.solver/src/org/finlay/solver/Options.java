package org.finlay.solver;

import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;

/**
 * What a run changes from the design's set-up. A null leaves the set-up's own choice. The values
 * are worked out: whoever takes them from a user reads the text, and names its own option or field
 * in an error.
 *
 * @param setup the name of the set-up; null for the first
 * @param converge the change in S at which adaptive refinement stops. An accuracy without it turns
 *     the set-up's off; with it, that is where refinement starts
 * @param direct whether to factorise at every frequency
 * @param renormalise the reference resistance for all ports, in ohms
 * @param memoryBytes the most that the run may take
 */
public record Options(
    String setup,
    Frequencies frequencies,
    Accuracy accuracy,
    Double converge,
    boolean direct,
    Double renormalise,
    int threads,
    long memoryBytes) {

  /** Ten times the sweep's own tolerance. */
  private static final double LEAST_GOAL = 5e-4;

  /**
   * Reads the goal of a refinement as a user writes it, and refuses one that no refinement could
   * meet.
   */
  public static double readConverge(Scope scope, Place place, String text) {
    double change = scope.field(place, "converge", text).number();
    if (change < LEAST_GOAL || change >= 1) {
      throw new DesignException(
          place,
          "converge \""
              + text
              + "\" is a change in S, from 0.0005 to below 1. The usual one is 0.02.");
    }
    return change;
  }

  /** The frequencies at which they solve a design. */
  public double[] hertz(Design design) {
    return Plan.of(design, this).hertz();
  }

  /** The same options for other frequencies. */
  public Options at(Frequencies otherFrequencies) {
    return new Options(
        setup, otherFrequencies, accuracy, converge, direct, renormalise, threads, memoryBytes);
  }

  public Options at(Accuracy otherAccuracy) {
    return new Options(
        setup, frequencies, otherAccuracy, converge, direct, renormalise, threads, memoryBytes);
  }

  /** The same with each port referred to its own mode. */
  public Options modal() {
    return new Options(setup, frequencies, accuracy, converge, direct, null, threads, memoryBytes);
  }

  /** The first set-up as it stands, on the whole machine. */
  public static Options defaults() {
    return new Options(
        null,
        null,
        null,
        null,
        false,
        null,
        Runtime.getRuntime().availableProcessors(),
        Memory.installedBytes());
  }
}
