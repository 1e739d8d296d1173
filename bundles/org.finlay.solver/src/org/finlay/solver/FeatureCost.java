package org.finlay.solver;

import java.util.Locale;

/**
 * The share of a solve's unknowns that lie nearer to one feature than to any other.
 *
 * @param feature in the user's words
 * @param line where it stands in the file; 0 if it has no one line
 */
public record FeatureCost(String feature, int line, double share) {
  /** One row of a list of them. */
  public String describe() {
    return String.format(Locale.ROOT, "%3.0f %%  %s", 100 * share, feature)
        + (line > 0 ? ", line " + line : "");
  }
}
