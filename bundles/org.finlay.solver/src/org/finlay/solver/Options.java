package org.finlay.solver;

import org.finlay.model.design.Accuracy;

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
