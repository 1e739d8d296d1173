package org.finlay.layout.artwork;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * What is solved of a board beside its layers and holes.
 *
 * @param masks the solder masks among the artwork's prints
 */
public record Additions(List<Mask> masks, List<Body> bodies, List<MountedPart> parts) {
  public static final Additions NONE = new Additions(List.of(), List.of(), List.of());

  /**
   * Where solder mask lies on one side. Beside it, the copper gets its finish.
   *
   * @param thickness on the laminate; 0 if it is not solved
   * @param overCopper its thickness on the copper's top and sides
   */
  public record Mask(
      boolean above,
      Geometry area,
      DielectricMaterial material,
      double thickness,
      double overCopper) {}

  public Additions {
    masks = List.copyOf(masks);
    bodies = List.copyOf(bodies);
    parts = List.copyOf(parts);
  }

  public Optional<Mask> mask(boolean above) {
    return masks.stream().filter(mask -> mask.above() == above).findFirst();
  }
}
