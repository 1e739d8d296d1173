package org.finlay.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The passes of an adaptive refinement.
 *
 * @param goal the change in S below which it stops
 */
public record Convergence(double goal, List<Step> passes) {
  /**
   * One pass.
   *
   * @param change the largest of any S-parameter, at any frequency, from the pass before
   */
  public record Step(int unknowns, OptionalDouble change, double seconds) {}

  public OptionalDouble lastChange() {
    return passes.get(passes.size() - 1).change();
  }

  public boolean isMet() {
    return lastChange().orElse(1) < goal;
  }

  /** A heading, and a row for each pass. */
  public List<String> table() {
    List<String> lines = new ArrayList<>(List.of("Pass   Unknowns  Change in S  Seconds"));
    for (Step step : passes) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%4d %10d %12s %8.1f",
              lines.size(),
              step.unknowns,
              step.change.isPresent()
                  ? String.format(Locale.ROOT, "%.4f", step.change.getAsDouble())
                  : "",
              step.seconds));
    }
    return lines;
  }

  /** One sentence, without the times. */
  public String verdict() {
    return (isMet() ? "Converged to " : "Not converged to ")
        + goal
        + " in "
        + passes.size()
        + (passes.size() == 1
            ? " pass"
            : String.format(
                Locale.ROOT, " passes; the last changed S by %.4f", lastChange().orElseThrow()));
  }
}
