package org.finlay.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A design placed in another as a component. Its variables are the parameters, its coppers the
 * roles, and its ports the pins.
 */
final class PlacedDesign {
  private static final int DEEPEST = 16;
  private static final int MOST_PLACED = 10_000;

  /** The files that are being placed in each other, and how many the whole design has placed. */
  record Nesting(List<Path> files, AtomicInteger placed) {
    static Nesting top() {
      return new Nesting(List.of(), new AtomicInteger());
    }
  }

  private final Component component;
  private final Path file;
  private final Design design;

  PlacedDesign(Component component) {
    this.component = component;
    file = Blueprint.file(component);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new DesignException(component, component.getType() + " is not a file.");
    }
    design = located(() -> DesignFile.load(file));
  }

  /** A default is the variable's value, since its expression means nothing outside. */
  Blueprint blueprint() {
    Scope scope = located(() -> new Scope(design));
    return new Blueprint(
        design.getVariables().stream()
            .map(
                variable ->
                    ComponentParameter.number(
                        variable.getName(),
                        scope
                            .field(variable, "value", variable.getName())
                            .quantity()
                            .literal(design.getUnit()),
                        Objects.requireNonNullElse(variable.getDescription(), "")))
            .toList(),
        design.getStack().getLayers().stream()
            .filter(Copper.class::isInstance)
            .map(Layer::getName)
            .toList(),
        false,
        "");
  }

  /** What it draws about its own origin, on the layers of the design that places it. */
  Strokes draw(Scope scope, Layers board, Findings findings, Nesting outer) {
    if (outer.files().contains(file)) {
      throw new DesignException(component, component.getType() + " is placed inside itself.");
    }
    if (outer.files().size() >= DEEPEST || outer.placed().incrementAndGet() > MOST_PLACED) {
      throw new DesignException(
          component,
          "designs may be placed at most " + DEEPEST + " deep and " + MOST_PLACED + " times.");
    }
    Blueprint blueprint = blueprint();
    assign(blueprint, scope, findings);
    List<Integer> layers = List.copyOf(blueprint.layers(component, board).values());
    Nesting inner =
        new Nesting(
            Stream.concat(outer.files().stream(), Stream.of(file)).toList(), outer.placed());
    Strokes strokes =
        located(
            () ->
                Flattening.forPlacing(
                    design,
                    inner,
                    copper -> board.isPlane(layers.get(copper)),
                    warning ->
                        findings.warn(Place.of(component), warning.describe(component.getType()))));
    // A side's print stays with that side's copper, and is lost if that lies inside the board.
    List<Strokes.Ink> inks = List.copyOf(strokes.inks);
    strokes.inks.clear();
    for (Strokes.Ink ink : inks) {
      board
          .sideOf(layers.get(ink.above() ? 0 : layers.size() - 1))
          .ifPresent(
              above ->
                  strokes.inks.add(
                      new Strokes.Ink(ink.kind(), above, ink.adds(), ink.area(), ink.source())));
    }
    strokes.unplated.replaceAll(
        hole -> new Hole(hole.x(), hole.y(), hole.diameter(), 0, board.count() - 1, hole.source()));
    return new Placement(new AffineTransformation(), source -> Place.of(component))
        .onLayers(layers::get)
        .apply(strokes);
  }

  private void assign(Blueprint blueprint, Scope scope, Findings findings) {
    boolean sameUnit = new Scope(design).millimetresPerUnit() == scope.millimetresPerUnit();
    blueprint
        .arguments(component)
        .forEach(
            (name, argument) -> {
              Quantity value = scope.field(argument, "value", argument.getValue()).quantity();
              if (!sameUnit && value.dimension() == Dimension.PLAIN) {
                findings.warn(
                    Place.of(argument),
                    "it has no unit, so as a length it is in the "
                        + design.getUnit()
                        + " of "
                        + component.getType()
                        + ".");
              }
              Scope.assign(
                  design, name, value.literal(Traversal.design(component).orElseThrow().getUnit()));
            });
  }

  private <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException e) {
      throw new DesignException(component, e.problem().describe(component.getType()));
    }
  }
}
