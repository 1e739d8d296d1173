package org.finlay.layout.artwork;

import java.util.List;
import java.util.OptionalDouble;
import org.finlay.model.design.SurfaceFinish;

/**
 * The metal that is plated onto a board.
 *
 * @param platings on the outer copper that no mask covers, from the copper outward
 * @param viaPlating the thickness of a via's wall; empty if vias are solid
 */
public record Finishing(
    @NotSolved SurfaceFinish kind, List<Coat> platings, OptionalDouble viaPlating) {
  public static final Finishing NONE =
      new Finishing(SurfaceFinish.NONE, List.of(), OptionalDouble.empty());

  /** The usual plating of a hole's wall, in millimetres. */
  private static final double USUAL_WALL = 0.025;

  /** One layer of a finish. */
  public record Coat(ConductorMaterial material, double thickness) {}

  public Finishing {
    platings = List.copyOf(platings);
  }

  /** The thickness of the plating on a milled wall. */
  public double wall() {
    return viaPlating.orElse(USUAL_WALL);
  }
}
