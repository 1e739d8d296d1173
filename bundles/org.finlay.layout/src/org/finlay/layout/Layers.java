package org.finlay.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Coating;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Named;
import org.finlay.model.design.Side;
import org.finlay.model.design.Stack;

/**
 * The layers that a design's items draw on, by their names.
 *
 * @param nets the net of each copper's plane; empty where it has none
 */
record Layers(
    StackUp stack, Map<String, Integer> coppers, List<String> nets, Map<String, Face> coatings) {
  /** A kind of coating on one side of the board. */
  record Face(Print.Kind kind, boolean above) {}

  /** The coppers alone. */
  static Layers of(StackUp stack) {
    Map<String, Integer> coppers = new LinkedHashMap<>();
    stack.coppers().forEach(layer -> coppers.put(layer.name(), coppers.size()));
    return new Layers(stack, coppers, Collections.nCopies(coppers.size(), ""), Map.of());
  }

  static Layers of(Stack declared, StackUp stack) {
    List<String> nets = new ArrayList<>();
    for (Copper copper : Traversal.all(declared, Copper.class)) {
      if (copper.getNet() != null && !copper.isPlane()) {
        throw new DesignException(copper, "only a plane has a net. Name it on the layer's shapes.");
      }
      nets.add(Objects.requireNonNullElse(copper.getNet(), ""));
    }
    Map<String, Face> coatings = new LinkedHashMap<>();
    for (Coating coating : declared.getCoatings()) {
      Face side =
          new Face(
              Print.Kind.valueOf(coating.eClass().getName().toUpperCase(Locale.ROOT)),
              coating.getSide() == Side.ABOVE);
      if (coatings.containsValue(side)) {
        throw new DesignException(coating, "that side has one already.");
      }
      if (side.above() ? stack.metalAbove() : stack.metalBelow()) {
        throw new DesignException(
            coating, "that side has a metal cover, which must touch the copper.");
      }
      if (coatings.put(coating.getName(), side) != null
          || stack.layers().stream().anyMatch(layer -> layer.name().equals(coating.getName()))) {
        throw new DesignException(coating, "the name is used twice.");
      }
    }
    return new Layers(stack, of(stack).coppers, nets, coatings);
  }

  int count() {
    return coppers.size();
  }

  int copper(String name, Place user) {
    return Names.find(coppers, name, user, "copper layer");
  }

  /** By its name, so that an item may be drawn on the stack of another design. */
  int copper(Named layer, Place user) {
    if (layer == null) {
      throw new DesignException(user, "give it a layer.");
    }
    return copper(layer.getName(), user);
  }

  boolean isPlane(int copper) {
    return stack.coppers().get(copper).plane();
  }

  /** The outer copper on one side. */
  int outer(boolean above) {
    return above ? 0 : count() - 1;
  }

  /** Whether a copper is the top one; empty for an inner one. */
  Optional<Boolean> sideOf(int copper) {
    return copper == 0 || copper == count() - 1 ? Optional.of(copper == 0) : Optional.empty();
  }
}
