package org.finlay.layout.artwork;

import java.util.Optional;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Geometry;

/**
 * A prism of metal or of air that is no layer of the stack. Later ones displace earlier ones.
 *
 * @param one the height of one end, which may be either
 * @param metal empty for air
 * @param whole the footprint of the thing that it is a piece of
 */
public record Body(
    Kind kind,
    Geometry footprint,
    Level one,
    Level other,
    Optional<ConductorMaterial> metal,
    @NotSolved Geometry whole,
    Place source) {
  /** How it comes about. */
  public enum Kind {
    /** The whole of a cavity. Its first end is the floor. */
    CAVITY,
    /** The plating of a milled wall, or the air that it leaves. */
    PLATING,
    /** The plating of the board's edge. */
    EDGE,
    /** A piece of a can, a wire or a bump. */
    FITTING
  }

  public double bottom(StackUp stack) {
    return Math.min(one.height(stack), other.height(stack));
  }

  public double top(StackUp stack) {
    return Math.max(one.height(stack), other.height(stack));
  }

  /** Whether it reaches a copper layer: into it, or else only onto a face. */
  public boolean meets(StackUp stack, int copper, boolean orTouches) {
    CopperLayer layer = stack.coppers().get(copper);
    double slack = orTouches ? 1e-9 : -1e-9;
    return bottom(stack) < layer.top() + slack && layer.bottom() < top(stack) + slack;
  }
}
