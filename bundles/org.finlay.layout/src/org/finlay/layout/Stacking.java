package org.finlay.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.ConductorMaterial;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Finishing;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Traversal;
import org.finlay.model.design.Bond;
import org.finlay.model.design.BondedFace;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Cover;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.design.Mask;
import org.finlay.model.design.Plating;
import org.finlay.model.design.Stack;
import org.finlay.model.design.Substrate;
import org.finlay.model.design.SurfaceFinish;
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
                copper.isPlane(),
                section(layers, i, scope, materials)));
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
        materials.conductor(design.getStack(), design.getStack().getHousing()),
        finishing(design.getStack(), scope, materials));
  }

  /** What the solver needs of a mask. */
  static Additions.Mask coat(Stack stack, Print print, Scope scope, Materials materials) {
    Mask mask =
        Traversal.all(stack, Mask.class).stream()
            .filter(own -> own.getName().equals(print.name()))
            .findFirst()
            .orElseThrow();
    double thickness = scope.field(mask, "thickness", mask.getThickness()).atLeast(0).millimetres();
    return new Additions.Mask(
        print.above(),
        print.area(),
        materials.dielectric(mask, mask.getMaterial()),
        thickness,
        mask.getOverCopper() == null
            ? thickness
            : scope.field(mask, "overCopper", mask.getOverCopper()).positive().millimetres());
  }

  /**
   * A foil is bonded to the laminate beside it, rather than to a bonding film. Of two alike, it is
   * the lower.
   */
  private static CopperLayer.Section section(
      List<Layer> layers, int index, Scope scope, Materials materials) {
    Copper copper = (Copper) layers.get(index);
    ConductorMaterial metal = materials.conductor(copper, copper.getMaterial());
    boolean below =
        copper.getBonded() == BondedFace.AUTO
            ? grip(layers, index + 1) >= grip(layers, index - 1)
            : copper.getBonded() == BondedFace.BELOW;
    return new CopperLayer.Section(
        below,
        scope.field(copper, "undercut", copper.getUndercut()).atLeast(0).millimetres(),
        copper.getRoughnessAbove() == null
            ? below ? metal.roughness() : metal.bondedRoughness()
            : scope
                .field(copper, "roughnessAbove", copper.getRoughnessAbove())
                .atLeast(0)
                .millimetres(),
        copper.getRoughnessBelow() == null
            ? below ? metal.bondedRoughness() : metal.roughness()
            : scope
                .field(copper, "roughnessBelow", copper.getRoughnessBelow())
                .atLeast(0)
                .millimetres());
  }

  private static int grip(List<Layer> layers, int index) {
    if (index < 0 || index == layers.size() || layers.get(index) instanceof Copper) {
      return 0;
    }
    return layers.get(index) instanceof Bond ? 1 : 2;
  }

  private static Finishing finishing(Stack stack, Scope scope, Materials materials) {
    List<Finishing.Coat> coats = new ArrayList<>();
    for (Plating plating : stack.getPlatings()) {
      coats.add(
          new Finishing.Coat(
              materials.conductor(plating, plating.getMaterial()),
              scope.field(plating, "thickness", plating.getThickness()).positive().millimetres()));
    }
    if (coats.isEmpty()) {
      usualCoats(stack.getFinish())
          .forEach(
              coat ->
                  coats.add(
                      new Finishing.Coat(
                          materials.conductor(stack, coat.getKey()), coat.getValue() / 1000)));
    }
    return new Finishing(
        stack.getFinish(),
        coats,
        stack.getViaPlating() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                scope.field(stack, "viaPlating", stack.getViaPlating()).positive().millimetres()));
  }

  /** The metals and their micrometres, from the copper outward. */
  private static List<Map.Entry<String, Double>> usualCoats(SurfaceFinish finish) {
    return switch (finish) {
      case NONE -> List.of();
      case ENIG -> List.of(Map.entry("nickel", 4.5), Map.entry("gold", 0.05));
      case ENEPIG ->
          List.of(Map.entry("nickel", 4.5), Map.entry("palladium", 0.1), Map.entry("gold", 0.05));
      case SILVER -> List.of(Map.entry("silver", 0.2));
      case TIN -> List.of(Map.entry("tin", 1.0));
    };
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
