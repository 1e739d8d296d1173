package org.finlay.layout.artwork;

import java.util.List;
import java.util.OptionalInt;

/**
 * The layers from top to bottom. Elsewhere, a copper layer is named by its index among the coppers.
 *
 * @param housing the metal of the covers, the side walls and the vias
 */
public record StackUp(
    List<StackLayer> layers,
    boolean metalAbove,
    boolean metalBelow,
    ConductorMaterial housing,
    Finishing finishing) {
  public StackUp {
    layers = List.copyOf(layers);
  }

  public List<CopperLayer> coppers() {
    return layers.stream()
        .filter(CopperLayer.class::isInstance)
        .map(CopperLayer.class::cast)
        .toList();
  }

  public double thickness() {
    return layers.get(0).top();
  }

  /** Whether a metal cover lies on one side. */
  public boolean isCovered(boolean above) {
    return above ? metalAbove : metalBelow;
  }

  /** The copper that one side shows; empty if a dielectric or a cover lies on it. */
  public OptionalInt bareCopper(boolean above) {
    return !isCovered(above) && layers.get(above ? 0 : layers.size() - 1) instanceof CopperLayer
        ? OptionalInt.of(above ? 0 : coppers().size() - 1)
        : OptionalInt.empty();
  }
}
