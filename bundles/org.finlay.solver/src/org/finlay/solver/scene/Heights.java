package org.finlay.solver.scene;

import java.util.List;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;

/** The layers' heights in the solver, which needs copper of no thickness to have a little. */
public final class Heights {
  /** A sheet's thickness, as a share of the thinnest dielectric. */
  private static final double SHEET = 1e-3;

  private final List<StackLayer> layers;
  private final double[] tops;

  public Heights(StackUp stack) {
    layers = stack.layers();
    double least =
        SHEET
            * layers.stream()
                .filter(DielectricLayer.class::isInstance)
                .mapToDouble(StackLayer::thickness)
                .min()
                .orElseThrow();
    tops = new double[layers.size() + 1];
    for (int i = layers.size() - 1; i >= 0; i--) {
      tops[i] = tops[i + 1] + Math.max(Math.min(least, Structure.GRID), layers.get(i).thickness());
    }
  }

  public double top(StackLayer layer) {
    return tops[layers.indexOf(layer)];
  }

  public double bottom(StackLayer layer) {
    return tops[layers.indexOf(layer) + 1];
  }

  double of(Level level) {
    StackLayer copper =
        layers.stream().filter(CopperLayer.class::isInstance).toList().get(level.copper());
    return (level.isUpperFace() ? top(copper) : bottom(copper)) + level.offset();
  }

  double total() {
    return tops[0];
  }
}
