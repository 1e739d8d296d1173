package org.finlay.layout.artwork;

import java.util.List;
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
    @NotSolved Map<Integer, Double> pads,
    @NotSolved Map<Integer, Double> antipads,
    @NotSolved double antipad,
    @NotSolved double opening,
    List<BackDrill> backDrills) {
  public static final Lands NONE = new Lands(Map.of(), Map.of(), 0, 0, List.of());

  /** A wider hole from one side, which leaves a stub of the via beyond a copper. */
  public record BackDrill(boolean above, int copper, double diameter, double stub) {
    /** Whether it takes away a layer's copper round the via. */
    public boolean cuts(int layer, StackUp stack) {
      CopperLayer other = stack.coppers().get(layer);
      return above
          ? other.top() > tip().height(stack) + 1e-9
          : other.bottom() < tip().height(stack) - 1e-9;
    }

    public Level tip() {
      return Level.beyond(copper, above, stub);
    }
  }

  public Lands {
    pads = Map.copyOf(pads);
    antipads = Map.copyOf(antipads);
    backDrills = List.copyOf(backDrills);
  }
}
