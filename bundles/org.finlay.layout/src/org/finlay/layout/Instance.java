package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.component.Block;
import org.finlay.layout.component.ComponentType;
import org.finlay.layout.component.Part;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.LayerRole;
import org.finlay.model.design.Parameter;
import org.finlay.model.design.PathEnd;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Takes down what one component draws. It reaches the board only if the component ends well. */
final class Instance implements Sketch {
  private static final int MOST_STROKES = 200_000;
  private static final double FARTHEST = 1e5;
  private static final int DEEPEST = 16;

  private final Board board;
  private final Settings settings;
  private final Place place;
  private final Strokes strokes = new Strokes();
  private final List<Component> parts = new ArrayList<>();
  private final Map<String, List<String>> roles = new HashMap<>();

  private Instance(Board board, Settings settings, Place place) {
    this.board = board;
    this.settings = settings;
    this.place = place;
  }

  static void draw(Component component, Scope scope, Board board) {
    draw(component, new AffineTransformation(), scope, board, Place.of(component), 0);
  }

  private static void draw(
      Component component,
      AffineTransformation outer,
      Scope scope,
      Board board,
      Place place,
      int depth) {
    if (depth > DEEPEST) {
      throw new DesignException(place, "its parts are nested over " + DEEPEST + " deep.");
    }
    Instance instance = of(component, scope, board, place);
    AffineTransformation motion = Placement.motion(component, scope).compose(outer);
    for (Component part : instance.parts) {
      try {
        draw(part, motion, scope, board, place, depth + 1);
      } catch (DesignException e) {
        // A part is no element of the design, so the user could not find it.
        throw new DesignException(place, e.problem().message());
      }
    }
    if (depth > 0) {
      instance.strokes.pins.clear();
    }
    new Placement(motion, place, board, copper -> copper).put(instance.strokes);
  }

  /** What a component draws, with some item of the design as its source. */
  static Instance of(Component component, Scope scope, Board board, Place place) {
    return Guard.call(
        component.getType(),
        place,
        () -> {
          ComponentType type = ComponentRegistry.create(component.getType(), place);
          Instance instance =
              new Instance(board, new Settings(component, Blueprint.of(type), scope, board), place);
          type.draw(instance.settings, instance);
          return instance;
        });
  }

  /** Its parts; none if it draws anything else but pins. */
  List<Component> onlyParts() {
    return strokes.count() == strokes.pins.size() ? parts : List.of();
  }

  @Override
  public void place(Part part) {
    DesignFactory factory = DesignFactory.eINSTANCE;
    Component item = factory.createComponent();
    item.setType(part.type());
    item.setX(point(part.position()).x + " mm");
    item.setY(part.position().y() + " mm");
    item.setRotation(part.degrees() + " deg");
    item.setMirror(part.mirror());
    new TreeMap<>(part.arguments())
        .forEach(
            (name, value) -> {
              Parameter argument = factory.createParameter();
              argument.setName(name);
              argument.setValue(value);
              item.getArguments().add(argument);
            });
    for (String name :
        roles.computeIfAbsent(
            part.type(), id -> Blueprint.of(ComponentRegistry.create(id, place)).roles())) {
      LayerRole role = factory.createLayerRole();
      role.setName(name);
      role.setLayer(board.stack().coppers().get(settings.copper(name)).name());
      item.getLayers().add(role);
    }
    parts.add(item);
  }

  @Override
  public Pen add(String role) {
    return pen(role, true, strokes.pieces::add);
  }

  @Override
  public Pen signal(String role) {
    return pen(
        role,
        true,
        piece -> {
          strokes.pieces.add(piece);
          strokes.signals.add(piece);
        });
  }

  @Override
  public Pen pour(String role) {
    return pen(role, true, strokes.pours::add);
  }

  @Override
  public Pen clear(String role) {
    return pen(role, false, strokes.pieces::add);
  }

  @Override
  public Pen keepOut(String role) {
    return pen(
        role,
        false,
        piece -> strokes.keepOuts.add(new KeepOut(piece.copper(), piece.area(), place)));
  }

  @Override
  public void via(Position centre, double diameter, String fromRole, String toRole) {
    strokes.holes.add(drill(diameter, fromRole, toRole).at(point(centre)));
  }

  @Override
  public void pin(String name, String role, Position position, double degrees) {
    if (!Double.isFinite(degrees)
        || strokes.pins.stream().anyMatch(pin -> pin.name().equals(name))) {
      throw new IllegalArgumentException(
          "its pin " + name + " has no direction, or is there twice.");
    }
    strokes.pins.add(
        new Pin(
            Objects.requireNonNull(name),
            point(position).x,
            position.y(),
            degrees,
            settings.copper(role),
            place));
  }

  @Override
  public void fences(
      List<Position> path,
      double offset,
      double pitch,
      double diameter,
      String fromRole,
      String toRole) {
    Shapes.requireSize(offset, "a fence's offset");
    LineString line = Shapes.line(points(path));
    Fences.requireFew(line.getLength(), pitch);
    strokes.corridors.add(new Corridor(line, offset, pitch, drill(diameter, fromRole, toRole)));
  }

  @Override
  public void wall(
      List<Position> path, double pitch, double diameter, String fromRole, String toRole) {
    Drill drill = drill(diameter, fromRole, toRole);
    Fences.along(Shapes.line(points(path)), pitch)
        .forEach(centre -> strokes.rows.add(new Drilled.Candidate(drill.at(centre), pitch)));
  }

  @Override
  public void waveguide(String role, Position centre, double width, double height) {
    List<StackLayer> layers = board.stack().layers();
    CopperLayer layer = board.stack().coppers().get(settings.copper(role));
    if (!layer.equals(layers.get(0)) && !layer.equals(layers.get(layers.size() - 1))) {
      throw new DesignException(
          place, "its waveguide stands on " + layer.name() + ", which is not an outer layer.");
    }
    guide(layer.equals(layers.get(0)), centre, width, height, OptionalDouble.empty());
  }

  @Override
  public void pocket(Block block, Position centre, double width, double height, double depth) {
    Shapes.requireSize(depth, "a pocket's depth");
    guide(block == Block.ABOVE, centre, width, height, OptionalDouble.of(depth));
  }

  private void guide(
      boolean above, Position centre, double width, double height, OptionalDouble depth) {
    Shapes.requireSize(Math.min(width, height), "a waveguide's side");
    strokes.guides.add(
        new Guide(
            above,
            point(centre).x,
            centre.y(),
            width,
            height,
            DielectricMaterial.AIR,
            depth,
            place));
  }

  private Drill drill(double diameter, String fromRole, String toRole) {
    Shapes.requireSize(diameter, "a via's diameter");
    return board.drill(diameter, settings.copper(fromRole), settings.copper(toRole), place);
  }

  private List<Coordinate> points(List<Position> positions) {
    return positions.stream().map(this::point).toList();
  }

  /** Every stroke passes here, so this also ends a loop that draws for ever. */
  private Coordinate point(Position position) {
    if (strokes.count() + parts.size() > MOST_STROKES || Thread.currentThread().isInterrupted()) {
      throw new IllegalArgumentException("it draws too many shapes.");
    }
    if (Math.hypot(position.x(), position.y()) > FARTHEST) {
      throw new IllegalArgumentException("it draws beyond 100 m.");
    }
    return new Coordinate(position.x(), position.y());
  }

  private Pen pen(String role, boolean adds, Consumer<Piece> taker) {
    int copper = settings.copper(role);
    Consumer<Geometry> paint = area -> taker.accept(new Piece(copper, adds, area, place));
    return new Pen() {
      @Override
      public void rectangle(Position centre, double width, double height) {
        paint.accept(Shapes.rectangle(point(centre).x, centre.y(), width, height));
      }

      @Override
      public void circle(Position centre, double diameter) {
        paint.accept(Shapes.circle(point(centre).x, centre.y(), diameter));
      }

      @Override
      public void polygon(List<Position> corners) {
        paint.accept(Shapes.polygon(points(corners)));
      }

      @Override
      public void path(List<Position> points, double width) {
        paint.accept(Shapes.path(points(points), width, PathEnd.FLAT));
      }
    };
  }
}
