package org.finlay.layout.artwork;

import java.util.Map;

/**
 * The diameters of what a padstack draws round a via; 0 where it draws nothing.
 *
 * @param pads by copper layer
 * @param antipads the clearances in planes and pours, for the layers that have one of their own
 * @param antipad the clearance on each other layer that the via meets
 * @param opening in the mask of each side that the via reaches
 */
public record Lands(
    Map<Integer, Double> pads, Map<Integer, Double> antipads, double antipad, double opening) {
  public static final Lands NONE = new Lands(Map.of(), Map.of(), 0, 0);

  public Lands {
    pads = Map.copyOf(pads);
    antipads = Map.copyOf(antipads);
  }
}
