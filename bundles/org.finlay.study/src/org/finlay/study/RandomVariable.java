package org.finlay.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.cache.ProcessVariation;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.Tolerance;
import org.finlay.model.expression.Field;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;

/**
 * One thing that scatters independently of the rest: a variable, or else a variation.
 *
 * @param tolerance the name of the tolerance that it is part of
 * @param variable its standard deviation, if that name is a variable's
 * @param variation at one standard deviation
 */
record RandomVariable(
    String tolerance, Optional<Quantity> variable, Optional<ProcessVariation> variation) {
  /**
   * From tolerances of such as "g", "etching" and "thickness:Core". A variable hides a step of the
   * same name.
   */
  static List<RandomVariable> of(Design design, List<Tolerance> tolerances) {
    List<RandomVariable> all = new ArrayList<>();
    for (Tolerance tolerance : tolerances) {
      String name = Objects.toString(tolerance.getOf(), "").strip();
      String deviation = Objects.toString(tolerance.getSigma(), "").strip();
      Place place = new Place(0, "tolerance " + name + "=" + deviation);
      if (name.isEmpty()
          || deviation.isEmpty()
          || all.stream().anyMatch(earlier -> earlier.tolerance.equals(name))) {
        throw new DesignException(
            place, "give each tolerance once, with its standard deviation after an equals sign.");
      }
      Sigma sigma = new Sigma(new Scope(design), place, deviation);
      if (design.getVariables().stream().anyMatch(variable -> variable.getName().equals(name))) {
        all.add(new RandomVariable(name, Optional.of(sigma.ofVariable(name)), Optional.empty()));
      } else {
        variations(design, name, sigma)
            .forEach(
                variation ->
                    all.add(new RandomVariable(name, Optional.empty(), Optional.of(variation))));
      }
    }
    return all;
  }

  /** A standard deviation as it was written. */
  private record Sigma(Scope scope, Place place, String text) {
    boolean isShare() {
      return text.endsWith("%");
    }

    Field field() {
      return scope.field(place, "the standard deviation", text.replaceFirst("%$", "")).positive();
    }

    /** A percentage is of a nominal value. */
    double of(double nominal, ToDoubleFunction<Field> reading) {
      return isShare()
          ? field().number() / 100 * Math.abs(nominal)
          : reading.applyAsDouble(field());
    }

    double length() {
      if (isShare()) {
        throw new DesignException(place, "this standard deviation must be a length, such as 10um.");
      }
      return field().millimetres();
    }

    Quantity ofVariable(String name) {
      Quantity nominal = scope.field(place, name, name).quantity();
      Quantity deviation =
          isShare()
              ? new Quantity(of(nominal.value(), Field::number), nominal.dimension())
              : Grid.span(scope, place, name, name + " + (" + text + ")");
      if (deviation.value() <= 0) {
        throw new DesignException(place, "a standard deviation must be above 0.");
      }
      return deviation;
    }
  }

  private static List<ProcessVariation> variations(Design design, String name, Sigma sigma) {
    String[] parts = name.split("\\s*:\\s*", 2);
    ProcessVariation.Kind kind =
        Stream.of(ProcessVariation.Kind.values())
            .filter(own -> own.key().equalsIgnoreCase(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        sigma.place,
                        "there is no variable \""
                            + name
                            + "\". Choose from: "
                            + String.join(", ", Studies.scatterable(design))
                            + "."));
    Artwork board = Flattening.of(design);
    List<StackLayer> layers =
        layers(kind, board.stack(), parts.length == 2 ? parts[1] : null, sigma.place);
    List<ProcessVariation> variations =
        switch (kind) {
          case ETCHING -> List.of(new ProcessVariation(kind, names(layers), 0, sigma.length()));
          case DRILL ->
              shifts(
                  kind,
                  board.holes().isEmpty() && board.unplatedHoles().isEmpty()
                      ? List.of()
                      : List.of("holes"),
                  sigma);
          case REGISTRATION -> shifts(kind, names(layers), sigma);
          case WAVEGUIDE ->
              shifts(
                  kind,
                  board.guides().stream().map(ProcessVariation::side).distinct().toList(),
                  sigma);
          case THICKNESS ->
              layers.stream()
                  .filter(layer -> layer.thickness() > 0)
                  .map(
                      layer ->
                          new ProcessVariation(
                              kind,
                              List.of(layer.name()),
                              0,
                              sigma.of(layer.thickness(), Field::millimetres)))
                  .toList();
          case PERMITTIVITY ->
              layers.stream()
                  .collect(
                      Collectors.groupingBy(
                          layer -> ((DielectricLayer) layer).material(),
                          LinkedHashMap::new,
                          Collectors.toList()))
                  .entrySet()
                  .stream()
                  .filter(same -> same.getKey().permittivity() > 1)
                  .map(
                      same ->
                          new ProcessVariation(
                              kind,
                              names(same.getValue()),
                              0,
                              sigma.of(same.getKey().permittivity(), Field::number)))
                  .toList();
        };
    if (variations.isEmpty()) {
      throw new DesignException(sigma.place, "the design has nothing that this would change.");
    }
    return variations;
  }

  /**
   * The one that is named, or else all that the step concerns. The lowest copper is the others'
   * datum.
   */
  private static List<StackLayer> layers(
      ProcessVariation.Kind kind, StackUp stack, String named, Place place) {
    List<StackLayer> dielectrics =
        stack.layers().stream().filter(DielectricLayer.class::isInstance).toList();
    List<StackLayer> possible =
        switch (kind) {
          case ETCHING, REGISTRATION -> List.copyOf(stack.coppers());
          case THICKNESS -> named == null ? dielectrics : stack.layers();
          case PERMITTIVITY -> dielectrics;
          case DRILL, WAVEGUIDE -> List.of();
        };
    if (named == null) {
      return kind == ProcessVariation.Kind.REGISTRATION
          ? possible.subList(0, possible.size() - 1)
          : possible;
    }
    return List.of(
        possible.stream()
            .filter(layer -> layer.name().equals(named))
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        place,
                        possible.isEmpty()
                            ? kind.key() + " takes no layer."
                            : "there is no such layer \""
                                + named
                                + "\". Choose from: "
                                + String.join(", ", names(possible))
                                + ".")));
  }

  private static List<String> names(List<StackLayer> layers) {
    return layers.stream().map(StackLayer::name).toList();
  }

  private static List<ProcessVariation> shifts(
      ProcessVariation.Kind kind, List<String> things, Sigma sigma) {
    return things.stream()
        .flatMap(
            thing ->
                Stream.of(0, 1)
                    .map(axis -> new ProcessVariation(kind, List.of(thing), axis, sigma.length())))
        .toList();
  }
}
