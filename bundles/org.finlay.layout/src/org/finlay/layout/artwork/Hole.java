package org.finlay.layout.artwork;

import org.finlay.model.Place;

/**
 * A hole from an upper copper layer to a lower one.
 *
 * @param net the name that it gives to its copper; empty for none
 * @param lands what its padstack has drawn round it, which is part of the copper already
 */
public record Hole(
    double x,
    double y,
    double diameter,
    int upper,
    int lower,
    Place source,
    @NotSolved String net,
    Lands lands) {
  /** A bare one. */
  public Hole(double x, double y, double diameter, int upper, int lower, Place source) {
    this(x, y, diameter, upper, lower, source, "", Lands.NONE);
  }

  /** The last copper that it joins toward one side, once it has been back-drilled. */
  public int end(boolean above) {
    return lands.backDrills().stream()
        .filter(drill -> drill.above() == above)
        .map(Lands.BackDrill::copper)
        .findFirst()
        .orElse(above ? upper : lower);
  }
}
