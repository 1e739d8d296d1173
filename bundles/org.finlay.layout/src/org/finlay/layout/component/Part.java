package org.finlay.layout.component;

import java.util.Map;
import java.util.Objects;

/**
 * Another installed component, as a piece of the one that draws. It takes the layers of that one's
 * roles of the same names.
 *
 * @param type its id
 * @param arguments by their parameters' names, with their units, as in "0.1 mm"
 * @param degrees how far it is turned anticlockwise about its position
 * @param mirror whether its x is reversed before it is turned
 */
public record Part(
    String type, Map<String, String> arguments, Position position, double degrees, boolean mirror) {
  public Part {
    Objects.requireNonNull(type);
    arguments = Map.copyOf(arguments);
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("its part " + type + " has no direction.");
    }
  }
}
