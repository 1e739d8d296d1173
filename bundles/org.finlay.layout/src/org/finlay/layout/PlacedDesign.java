package org.finlay.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Layer;
import org.finlay.model.expression.Dimension;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.locationtech.jts.geom.Envelope;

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

  void draw(Scope scope, Board board, Nesting outer) {
    if (outer.files().contains(file)) {
      throw new DesignException(component, component.getType() + " is placed inside itself.");
    }
    if (outer.files().size() >= DEEPEST || outer.placed().incrementAndGet() > MOST_PLACED) {
      throw new DesignException(
          component,
          "designs may be placed at most " + DEEPEST + " deep and " + MOST_PLACED + " times.");
    }
    Blueprint blueprint = blueprint();
    assign(blueprint, scope, board);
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
                    copper -> board.stack().coppers().get(layers.get(copper)).plane(),
                    warning ->
                        board.warn(Place.of(component), warning.describe(component.getType()))));
    new Placement(Placement.motion(component, scope), Place.of(component), board, layers::get)
        .put(strokes);
  }

  /**
   * A board's strokes cut to its outline, on a ground that makes each layer start as it does in its
   * own stack.
   */
  static Strokes strokes(Board board, List<PortSite> ports, IntPredicate onPlane) {
    Strokes strokes = board.strokes();
    List<Piece> drawn = Stream.concat(strokes.pours.stream(), strokes.pieces.stream()).toList();
    strokes.pours.clear();
    strokes.pieces.clear();
    for (int copper = 0; copper < board.copperCount(); copper++) {
      boolean plane = board.stack().coppers().get(copper).plane();
      if (plane != onPlane.test(copper)) {
        strokes.pieces.add(new Piece(copper, plane, board.outline(), Place.DESIGN));
      }
    }
    for (Piece piece : drawn) {
      Piece cut =
          new Piece(
              piece.copper(),
              piece.adds(),
              Areas.intersection(piece.area(), board.outline()),
              piece.source());
      strokes.pieces.add(cut);
      if (strokes.signals.remove(piece)) {
        strokes.signals.add(cut);
      }
    }
    if (!ports.isEmpty()) {
      strokes.pins.clear();
    }
    Envelope box = board.outline().getEnvelopeInternal();
    for (int i = 0; i < ports.size(); i++) {
      PortSite port = ports.get(i);
      double right = (port.x() - box.centre().x) / box.getWidth();
      double up = (port.y() - box.centre().y) / box.getHeight();
      double outward = 90 * Math.rint(Math.atan2(up, right) / (Math.PI / 2));
      strokes.pins.add(
          new Pin(
              Integer.toString(i + 1), port.x(), port.y(), outward, port.copper(), port.source()));
    }
    return strokes;
  }

  private void assign(Blueprint blueprint, Scope scope, Board board) {
    boolean sameUnit = new Scope(design).millimetresPerUnit() == scope.millimetresPerUnit();
    blueprint
        .arguments(component)
        .forEach(
            (name, argument) -> {
              Quantity value = scope.field(argument, "value", argument.getValue()).quantity();
              if (!sameUnit && value.dimension() == Dimension.PLAIN) {
                board.warn(
                    Place.of(argument),
                    "it has no unit, so as a length it is in the "
                        + design.getUnit()
                        + " of "
                        + component.getType()
                        + ".");
              }
              Scope.assign(
                  design, name, value.literal(((Design) component.eContainer()).getUnit()));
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
