package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Laminate;
import org.finlay.layout.component.Position;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Parameter;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;

/** The arguments of one placed component, worked out and held to their limits. */
public final class Settings implements Arguments {
  private final Place place;
  private final StackUp stack;
  private final Map<String, ComponentParameter> declared = new LinkedHashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Map<String, Integer> roles;
  private final List<Position> path;

  /** A route that is not empty takes the place of its points. */
  Settings(
      Component component, List<Coordinate> route, Blueprint blueprint, Scope scope, Layers board) {
    place = Place.of(component);
    stack = board.stack();
    path =
        (route.isEmpty() ? Corners.of(component.getPoints(), false, scope) : route)
            .stream().map(point -> new Position(point.x, point.y)).toList();
    if (blueprint.followsPath() && path.size() < 2) {
      throw new DesignException(place, "it needs at least two different points.");
    }
    Map<String, Parameter> given = blueprint.arguments(component);
    for (ComponentParameter parameter : blueprint.parameters()) {
      declared.put(parameter.name(), parameter);
      Parameter argument = given.get(parameter.name());
      if (argument != null) {
        values.put(
            parameter.name(),
            value(parameter, scope, Place.of(argument), "value", argument.getValue()));
      } else if (!parameter.defaultValue().isEmpty()) {
        values.put(
            parameter.name(),
            value(parameter, scope, place, parameter.name(), parameter.defaultValue()));
      }
    }
    roles = blueprint.layers(component, board);
  }

  /**
   * A text's value in the parameter's unit, or a choice's index. Throws a {@link DesignException}
   * if it is of no use.
   */
  public static double value(
      ComponentParameter parameter, Scope scope, Place place, String label, String text) {
    if (parameter.kind() == ComponentParameter.Kind.CHOICE) {
      return IntStream.range(0, parameter.choices().size())
          .filter(
              i ->
                  parameter
                          .choices()
                          .get(i)
                          .replace("-", "")
                          .equalsIgnoreCase(text.replaceAll("[- ]", ""))
                      || parameter.choices().get(i).equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new DesignException(
                      place,
                      label
                          + " \""
                          + text
                          + "\" must be one of: "
                          + String.join(", ", parameter.choices())
                          + "."));
    }
    Field field =
        scope.field(place, label, text).atLeast(parameter.least()).atMost(parameter.most());
    if (parameter.isPositive() && parameter.least() <= 0) {
      field.positive();
    }
    return switch (parameter.kind()) {
      case LENGTH -> field.millimetres();
      case ANGLE -> field.degrees();
      case FREQUENCY -> field.hertz();
      case IMPEDANCE -> field.ohms();
      case COUNT -> field.count(Fences.MOST_HOLES);
      default -> field.number();
    };
  }

  @Override
  public double length(String parameter) {
    return required(parameter, ComponentParameter.Kind.LENGTH);
  }

  @Override
  public OptionalDouble optionalLength(String parameter) {
    return find(parameter, ComponentParameter.Kind.LENGTH);
  }

  @Override
  public double degrees(String parameter) {
    return required(parameter, ComponentParameter.Kind.ANGLE);
  }

  @Override
  public double hertz(String parameter) {
    return required(parameter, ComponentParameter.Kind.FREQUENCY);
  }

  @Override
  public double ohms(String parameter) {
    return required(parameter, ComponentParameter.Kind.IMPEDANCE);
  }

  @Override
  public double number(String parameter) {
    return required(parameter, ComponentParameter.Kind.NUMBER);
  }

  @Override
  public int count(String parameter) {
    return (int) required(parameter, ComponentParameter.Kind.COUNT);
  }

  @Override
  public String choice(String parameter) {
    int index = (int) required(parameter, ComponentParameter.Kind.CHOICE);
    return declared.get(parameter).choices().get(index);
  }

  @Override
  public List<Position> path() {
    return path;
  }

  @Override
  public Laminate between(String role, String otherRole) {
    int one = stack.layers().indexOf(stack.coppers().get(copper(role)));
    int other = stack.layers().indexOf(stack.coppers().get(copper(otherRole)));
    double thickness = 0;
    double elastance = 0;
    double loss = 0;
    for (int i = Math.min(one, other) + 1; i < Math.max(one, other); i++) {
      StackLayer layer = stack.layers().get(i);
      DielectricMaterial material =
          layer instanceof CopperLayer copper
              ? copper.fill()
              : ((DielectricLayer) layer).material();
      thickness += layer.thickness();
      elastance += layer.thickness() / material.permittivity();
      loss += material.lossTangent() * layer.thickness() / material.permittivity();
    }
    if (thickness == 0) {
      throw new DesignException(
          place,
          "there is no dielectric between its layers \"" + role + "\" and \"" + otherRole + "\".");
    }
    return new Laminate(thickness, thickness / elastance, loss / elastance);
  }

  @Override
  public double thickness(String role) {
    return stack.coppers().get(copper(role)).thickness();
  }

  @Override
  public double stackThickness() {
    return stack.thickness();
  }

  @Override
  public List<String> rolesBetween(String role, String otherRole) {
    List<String> inner = new ArrayList<>();
    for (int i = Math.min(copper(role), copper(otherRole)) + 1;
        i < Math.max(copper(role), copper(otherRole));
        i++) {
      inner.add("#" + i);
      roles.put("#" + i, i);
    }
    return inner;
  }

  int copper(String role) {
    if (!roles.containsKey(role)) {
      throw new IllegalStateException("it has not declared the layer role \"" + role + "\"");
    }
    return roles.get(role);
  }

  private double required(String parameter, ComponentParameter.Kind kind) {
    return find(parameter, kind)
        .orElseThrow(() -> new DesignException(place, "set its parameter " + parameter + "."));
  }

  private OptionalDouble find(String parameter, ComponentParameter.Kind kind) {
    if (!declared.containsKey(parameter) || declared.get(parameter).kind() != kind) {
      throw new IllegalStateException(
          "it has not declared \"" + parameter + "\" as a parameter of the kind " + kind);
    }
    return values.containsKey(parameter)
        ? OptionalDouble.of(values.get(parameter))
        : OptionalDouble.empty();
  }
}
