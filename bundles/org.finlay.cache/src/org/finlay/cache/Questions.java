package org.finlay.cache;

import java.util.List;
import java.util.Optional;
import org.finlay.solver.Slope;

/**
 * What a solve is asked beside its network, while it still has its fields.
 *
 * @param variables those that slopes are wanted by
 * @param variations the same, each for the amount that it has
 * @param hertz where the slopes are wanted
 */
public record Questions(
    List<String> variables,
    List<ProcessVariation> variations,
    List<Double> hertz,
    List<Lobe> lobes) {
  public static final Questions NONE = new Questions(List.of(), List.of(), List.of(), List.of());

  /**
   * A figure of the far field in decibels, when a port is driven, which counts from 0.
   *
   * @param planes none for the realised gain at the peak; else those to find the highest side lobe
   *     in
   */
  public record Lobe(int port, double hertz, List<Integer> planes) {}

  /**
   * The answers, in the same order.
   *
   * @param slopes by the variables and then the variations; empty where the mesh cannot follow
   */
  public record Answers(List<Optional<Slope>> slopes, List<Double> lobes) {
    public static final Answers NONE = new Answers(List.of(), List.of());
  }

  public static Questions slopes(List<String> variables, List<Double> hertz) {
    return new Questions(variables, List.of(), hertz, List.of());
  }

  boolean isEmpty() {
    return variables.isEmpty() && variations.isEmpty() && lobes.isEmpty();
  }
}
