package org.finlay.plot;

import java.util.List;
import java.util.Optional;

/**
 * What a plot against frequency shows beside its curves, and how much of them.
 *
 * @param gigahertz the part of the band; empty for all
 * @param values likewise, of the first axis
 * @param second the same curves on another scale, at the right
 */
public record Framing(
    Optional<Span> gigahertz, Optional<Span> values, Optional<Scale> second, List<Limit> limits) {
  public static final Framing NONE =
      new Framing(Optional.empty(), Optional.empty(), Optional.empty(), List.of());

  /** A stretch of an axis. */
  public record Span(double from, double to) {
    /** Some times as long, about a point that stays where it is. */
    public Span scaled(double factor, double fixed) {
      return new Span(fixed + (from - fixed) * factor, fixed + (to - fixed) * factor);
    }
  }

  /** A level that a goal sets for one S-parameter across a band. */
  public record Limit(int to, int from, Span gigahertz, double decibels) {}

  /** For a plot of another scale beside this one. */
  public Framing bandAlone() {
    return new Framing(gigahertz, Optional.empty(), Optional.empty(), limits);
  }
}
