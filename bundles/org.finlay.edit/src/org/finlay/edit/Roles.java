package org.finlay.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.layout.Blueprint;
import org.finlay.model.DesignException;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Layer;
import org.finlay.model.design.LayerRole;

/** Which copper layer each of a component's layer roles is on. */
public final class Roles {
  private Roles() {}

  public static List<String> coppers(Design design) {
    return design.getStack().getLayers().stream()
        .filter(Copper.class::isInstance)
        .map(Layer::getName)
        .toList();
  }

  /** Each role's layer, from top to bottom; an empty name where it has none. */
  public static Map<String, String> of(Design design, Component component) {
    Map<String, String> layers = new LinkedHashMap<>();
    blueprint(component)
        .ifPresent(
            blueprint -> {
              blueprint.roles().forEach(role -> layers.put(role, ""));
              layers.putAll(blueprint.impliedLayers(coppers(design)));
            });
    component.getLayers().forEach(role -> layers.put(role.getName(), role.getLayer().getName()));
    return layers;
  }

  public static void set(Component component, String role, String layer) {
    LayerRole entry =
        component.getLayers().stream()
            .filter(own -> own.getName().equals(role))
            .findFirst()
            .orElseGet(DesignFactory.eINSTANCE::createLayerRole);
    Attributes.set(entry, "name", role);
    if (entry.eContainer() == null) {
      component.getLayers().add(entry);
    }
    Attributes.set(entry, "layer", layer);
  }

  /** What a component asks for, or nothing if its plug-in or file is missing or broken. */
  public static Optional<Blueprint> blueprint(Component component) {
    try {
      return Optional.of(Blueprint.of(component));
    } catch (DesignException e) {
      return Optional.empty();
    }
  }

  /** Puts a new component on adjacent coppers, with its middle role as near to one as fits. */
  static void assign(Design design, Component component, List<String> roles, int copper) {
    List<String> coppers = coppers(design);
    if (roles.size() > coppers.size()) {
      throw new DesignException(
          component,
          "it needs " + roles.size() + " copper layers, and the stack has " + coppers.size() + ".");
    }
    if (roles.size() < coppers.size() && !coppers.containsAll(roles)) {
      int first =
          Math.max(0, Math.min(coppers.size() - roles.size(), copper - (roles.size() - 1) / 2));
      IntStream.range(0, roles.size())
          .forEach(i -> set(component, roles.get(i), coppers.get(first + i)));
    }
  }

  /** Writes down the roles that follow from the stack, so that they survive a change to it. */
  static void makeExplicit(Design design) {
    for (Component component : Traversal.all(design, Component.class)) {
      of(design, component).entrySet().stream()
          .filter(role -> !role.getValue().isEmpty())
          .forEach(role -> set(component, role.getKey(), role.getValue()));
    }
  }
}
