package org.finlay.layout;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.ComponentType;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Item;
import org.finlay.model.design.LayerRole;
import org.finlay.model.design.Parameter;

/**
 * What a component, or a design that is placed as one, asks of its user. Reading it runs no
 * plug-in's code.
 */
public record Blueprint(
    List<ComponentParameter> parameters, List<String> roles, boolean followsPath, String family) {
  public Blueprint {
    parameters = List.copyOf(parameters);
    roles = List.copyOf(roles);
    Objects.requireNonNull(family);
  }

  /**
   * Of an installed component, or a {@link DesignException} if its plug-in is missing or broken.
   */
  public static Blueprint of(String id, Place user) {
    return Guard.call(id, user, () -> of(ComponentRegistry.create(id, user)));
  }

  /** Of whatever an item of a design places. */
  public static Blueprint of(Component component) {
    return isDesign(component)
        ? new PlacedDesign(component).blueprint()
        : of(component.getType(), Place.of(component));
  }

  /** Whether an item places another design's file, and not a plug-in's component. */
  public static boolean isDesign(Component component) {
    return component.getType().toLowerCase(Locale.ROOT).endsWith(".finlay");
  }

  /** The file of a placed design, from the folder of the design that holds the item. */
  public static Path file(Component component) {
    return PlacedFiles.file(component, component.getType());
  }

  /**
   * Whether an item is a line with two connections, which runs from the one's pin to the other's.
   */
  public static boolean runsBetweenPins(Item item) {
    try {
      return item instanceof Component component
          && component.getConnections().size() == 2
          && !isDesign(component)
          && of(component).followsPath();
    } catch (DesignException e) {
      return false; // Drawing it says what is wrong with its plug-in.
    }
  }

  static Blueprint of(ComponentType type) {
    return new Blueprint(type.parameters(), type.layerRoles(), type.followsPath(), type.family());
  }

  /**
   * The layer of each role that a design need not map: all if it has just as many coppers, or else
   * those of the same name.
   */
  public Map<String, String> impliedLayers(List<String> coppers) {
    Map<String, String> layers = new LinkedHashMap<>();
    for (int i = 0; i < roles.size(); i++) {
      if (roles.size() == coppers.size()) {
        layers.put(roles.get(i), coppers.get(i));
      } else if (coppers.contains(roles.get(i))) {
        layers.put(roles.get(i), roles.get(i));
      }
    }
    return layers;
  }

  /** The index of the copper that plays each role. */
  Map<String, Integer> layers(Component component, Layers board) {
    Map<String, String> names =
        impliedLayers(board.stack().coppers().stream().map(CopperLayer::name).toList());
    Map<String, Integer> layers = new LinkedHashMap<>();
    roles.forEach(
        role ->
            layers.put(
                role, names.containsKey(role) ? board.copper(names.get(role), Place.DESIGN) : -1));
    for (LayerRole role : component.getLayers()) {
      Names.find(layers, role.getName(), Place.of(role), "layer role");
      layers.put(role.getName(), board.copper(role.getLayer(), Place.of(role)));
    }
    layers.forEach(
        (role, copper) -> {
          if (copper < 0) {
            throw new DesignException(
                component,
                "say which copper is its layer \""
                    + role
                    + "\", with <layerRole name=\""
                    + role
                    + "\" layer=\"...\"/>.");
          }
        });
    return layers;
  }

  /** The arguments that an item sets, by their parameters' names. */
  Map<String, Parameter> arguments(Component component) {
    Map<String, ComponentParameter> declared = new LinkedHashMap<>();
    parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
    Map<String, Parameter> given = new LinkedHashMap<>();
    for (Parameter argument : component.getArguments()) {
      Names.find(declared, argument.getName(), Place.of(argument), "parameter");
      if (given.put(argument.getName(), argument) != null) {
        throw new DesignException(argument, "it is set twice.");
      }
    }
    return given;
  }
}
