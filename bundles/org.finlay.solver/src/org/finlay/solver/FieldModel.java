package org.finlay.solver;

import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.design.Design;
import org.finlay.solver.scene.Scene;

/**
 * The field problem of a design's first set-up, for another solver to take.
 *
 * @param structure the solids and ports, in a box without the free space of an antenna
 * @param middle the frequency that the box's margins are chosen for
 */
public record FieldModel(Structure structure, double[] hertz, double middle, boolean useSymmetry) {
  public static FieldModel of(Design design, Artwork artwork) {
    Plan plan = Plan.of(design, Options.defaults());
    return new FieldModel(
        new Scene(artwork, plan.sides(), plan.middle(), false).structure(),
        plan.hertz(),
        plan.middle(),
        plan.useSymmetry());
  }
}
