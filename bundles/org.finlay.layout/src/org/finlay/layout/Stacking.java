package org.finlay.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.design.Bond;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Substrate;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;

/** Works out a design's stack: the heights, the materials, and what fills the etched gaps. */
final class Stacking {
  private Stacking() {}

  static StackUp of(Design design, Scope scope, Materials materials) {
    List<Layer> layers = design.getStack().getLayers();
    Set<String> names = new HashSet<>();
    double[] thicknesses = new double[layers.size()];
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (!names.add(layer.getName())) {
        throw new DesignException(layer, "the name is used twice.");
      }
      Field thickness = scope.field(layer, "thickness", layer.getThickness());
      thicknesses[i] =
          (layer instanceof Copper ? thickness.atLeast(0) : thickness.positive()).millimetres();
    }
    if (layers.stream().noneMatch(Copper.class::isInstance)
        || layers.stream().noneMatch(Substrate.class::isInstance)) {
      throw new DesignException(
          design.getStack(), "it needs at least one copper layer and one substrate.");
    }
    Deque<StackLayer> result = new ArrayDeque<>();
    double bottom = 0;
    for (int i = layers.size() - 1; i >= 0; i--) {
      double top = bottom + thicknesses[i];
      if (layers.get(i) instanceof Copper copper) {
        result.push(
            new CopperLayer(
                copper.getName(),
                bottom,
                top,
                materials.conductor(copper, copper.getMaterial()),
                fill(layers, i, materials),
                copper.isPlane()));
      } else if (layers.get(i) instanceof Substrate substrate) {
        result.push(
            new DielectricLayer(
                substrate.getName(),
                bottom,
                top,
                materials.dielectric(substrate, substrate.getMaterial())));
      }
      bottom = top;
    }
    return new StackUp(
        List.copyOf(result),
        design.getStack().getAbove() == Cover.METAL,
        design.getStack().getBelow() == Cover.METAL,
        materials.conductor(design.getStack(), design.getStack().getHousing()));
  }

  /** Air on the outside; inside, the bonding film beside the copper, or else the layer above it. */
  private static DielectricMaterial fill(List<Layer> layers, int index, Materials materials) {
    Copper copper = (Copper) layers.get(index);
    if (copper.getFill() != null) {
      return materials.dielectric(copper, copper.getFill());
    }
    if (index == 0 || index == layers.size() - 1) {
      return DielectricMaterial.AIR;
    }
    Layer above = layers.get(index - 1);
    Layer below = layers.get(index + 1);
    Layer source =
        below instanceof Bond && !(above instanceof Bond) || above instanceof Copper
            ? below
            : above;
    return source instanceof Substrate substrate
        ? materials.dielectric(substrate, substrate.getMaterial())
        : DielectricMaterial.AIR;
  }
}
