package org.finlay.synthesis;

import java.util.Optional;
import org.finlay.rules.Rule;

/**
 * One way to draw a symmetric row of resonators. Its sizes are in millimetres: up to the middle,
 * the length of each resonator, and then what sets each coupling, from that to the port inward.
 */
interface FilterLayout {
  /**
   * What sets a coupling.
   *
   * @param what its words, as in "gap between resonators 1 and 2"
   * @param rule the one that keeps it above the least; empty if only the shape does
   */
  record Knob(String name, String what, double least, double most, Optional<Rule> rule) {}

  /** Places count from 0 at the port. */
  Knob knob(int place);

  /**
   * About the size that gives a coupling coefficient, or at the port the inverse of an external Q.
   */
  double size(int place, double coupling);

  /** About the length of a resonator between two such couplings. */
  double length(int resonator, double before, double after);

  /** The share by which a resonator must grow for its frequency to fall by some share. */
  double dispersion();

  /** Draws it with variables for its sizes, which the sheet has declared. */
  void draw(FilterSheet sheet);

  /**
   * The same filter with another kind of coupling to its ports, for when this one is out of range.
   */
  default Optional<FilterLayout> otherFeed() {
    return Optional.empty();
  }

  /** Which coupling lies at some place. */
  static String between(int place) {
    return place == 0 ? "at the ports" : "between resonators " + place + " and " + (place + 1);
  }
}
