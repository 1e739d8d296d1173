package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;

/**
 * A stack as KiCad needs it: an even number of copper layers, two of them outermost. Those that it
 * lacks are empty, and have no thickness.
 */
final class KicadStack {
  private static final int MOST_COPPERS = 32;
  private static final int BACK_NUMBER = 31;

  private final List<StackLayer> layers;
  private final List<CopperLayer> own;
  private final List<CopperLayer> coppers;

  KicadStack(StackUp stack) {
    own = stack.coppers();
    layers = new ArrayList<>(stack.layers());
    if (layers.get(0) instanceof DielectricLayer first) {
      layers.add(0, placeholder("Unused front", first.top()));
    }
    if (layers.get(layers.size() - 1) instanceof DielectricLayer) {
      layers.add(placeholder("Unused back", 0));
    }
    if (layers.stream().filter(CopperLayer.class::isInstance).count() % 2 == 1
        && layers.get(layers.size() - 2) instanceof DielectricLayer last) {
      double middle = (last.bottom() + last.top()) / 2;
      layers.set(
          layers.size() - 2, new DielectricLayer(last.name(), middle, last.top(), last.material()));
      layers.addAll(
          layers.size() - 1,
          List.of(
              placeholder("Unused", middle),
              new DielectricLayer(last.name(), last.bottom(), middle, last.material())));
    }
    coppers =
        layers.stream().filter(CopperLayer.class::isInstance).map(CopperLayer.class::cast).toList();
    if (coppers.size() > MOST_COPPERS
        || IntStream.range(1, layers.size())
            .anyMatch(
                i ->
                    layers.get(i) instanceof CopperLayer
                        && layers.get(i - 1) instanceof CopperLayer)) {
      throw new IllegalArgumentException(
          "KiCad takes at most "
              + MOST_COPPERS
              + " copper layers, with a dielectric between each two.");
    }
  }

  boolean hasPlaceholders() {
    return coppers.size() > own.size();
  }

  /** KiCad's name for one of the artwork's coppers. */
  String name(int copper) {
    return name(own.get(copper));
  }

  /** The entries of (layers) for the coppers. */
  List<String> entries() {
    return IntStream.range(0, coppers.size())
        .mapToObj(
            i ->
                "("
                    + (i == coppers.size() - 1 ? BACK_NUMBER : i)
                    + " "
                    + KicadWriter.quoted(name(coppers.get(i)))
                    + " signal "
                    + KicadWriter.quoted(coppers.get(i).name())
                    + ")")
        .toList();
  }

  /** Those of (stackup). Dielectrics that touch are the sublayers of one. */
  List<String> stackup() {
    List<String> entries = new ArrayList<>();
    List<String> sublayers = new ArrayList<>();
    for (StackLayer layer : layers) {
      String thickness = "(thickness " + Words.decimal(layer.thickness()) + ")";
      if (layer instanceof DielectricLayer dielectric) {
        DielectricMaterial material = dielectric.material();
        sublayers.add(
            thickness
                + " (material "
                + KicadWriter.quoted(material.name())
                + ") (epsilon_r "
                + Words.decimal(material.permittivity())
                + ") (loss_tangent "
                + Words.decimal(material.lossTangent())
                + ")");
        continue;
      }
      if (!sublayers.isEmpty()) {
        entries.add(
            "(layer \"dielectric "
                + (entries.size() + 1) / 2
                + "\" (type \"core\") "
                + String.join(" addsublayer ", sublayers)
                + ")");
      }
      sublayers.clear();
      entries.add(
          "(layer "
              + KicadWriter.quoted(name((CopperLayer) layer))
              + " (type \"copper\") "
              + thickness
              + ")");
    }
    return entries;
  }

  private String name(CopperLayer layer) {
    int index = coppers.indexOf(layer);
    return index == 0
        ? BoardSetup.FRONT
        : index == coppers.size() - 1 ? BoardSetup.BACK : "In" + index + ".Cu";
  }

  private CopperLayer placeholder(String name, double height) {
    return new CopperLayer(
        name, height, height, own.get(0).material(), DielectricMaterial.AIR, false);
  }
}
