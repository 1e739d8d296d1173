package org.finlay.solver;

import org.finlay.model.design.Accuracy;
import org.finlay.model.design.DesignFactory;

/**
 * What a run changes from the design's set-up. A null leaves the set-up's own choice.
 *
 * @param setup the name of the set-up; null for the first
 * @param frequencies one, or START:STOP:POINTS
 * @param converge the change in S at which adaptive refinement stops. An accuracy without it turns
 *     the set-up's off; with it, that is where refinement starts
 * @param direct whether to factorise at every frequency
 * @param renormalise the reference resistance for all ports
 * @param memoryBytes the most that the run may take
 */
public record Options(
    String setup,
    String frequencies,
    Accuracy accuracy,
    String converge,
    boolean direct,
    String renormalise,
    int threads,
    long memoryBytes) {

  /** The same options for other frequencies. */
  public Options at(String otherFrequencies) {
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

  /** The frequencies that the options name, without a design. */
  public double[] hertz() {
    return Plan.of(DesignFactory.eINSTANCE.createDesign(), this).hertz();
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
