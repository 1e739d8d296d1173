package org.finlay.plot;

import java.util.List;
import org.finlay.network.Resampling;

/** How frequencies are laid along a plot. */
public enum FrequencyAxis {
  /** Logarithmic if a sweep is, and no other sweep holds 0 Hz. */
  AUTO("Axis as swept"),
  LINEAR("Linear axis"),
  /** A point at 0 Hz has no place on it, and is left out. */
  LOG("Log axis");

  private final String title;

  FrequencyAxis(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  boolean isLogarithmic(List<double[]> sweeps) {
    return this == AUTO
        ? sweeps.stream().anyMatch(Resampling::isLogarithmic)
            && sweeps.stream().allMatch(sweep -> sweep[0] > 0)
        : this == LOG && sweeps.stream().anyMatch(sweep -> sweep[sweep.length - 1] > 0);
  }
}
