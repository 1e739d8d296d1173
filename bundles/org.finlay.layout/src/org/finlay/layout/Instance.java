package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Lands;
import org.finlay.layout.artwork.NetLabel;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.component.Block;
import org.finlay.layout.component.ComponentType;
import org.finlay.layout.component.Part;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;
import org.finlay.model.DesignException;
import org.finlay.model.Links;
import org.finlay.model.Place;
import org.finlay.model.design.Component;
import org.finlay.model.design.Copper;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.DesignPackage;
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

  private final Layers board;
  private final Settings settings;
  private final Place place;
  private final Strokes strokes = new Strokes();
  private final List<Component> parts = new ArrayList<>();
  private final Map<String, List<String>> roles = new HashMap<>();

  private Instance(Layers board, Settings settings, Place place) {
    this.board = board;
    this.settings = settings;
    this.place = place;
  }

  /** What a component and its parts draw about its origin, along a route or else its own points. */
  static Strokes draw(
      Component component, List<Coordinate> route, Scope scope, Layers board, Place place) {
    return draw(of(component, route, scope, board, place), scope, 0);
  }

  /** The depth is how many components it is a part of. */
  static Strokes draw(Instance instance, Scope scope, int depth) {
    Place place = instance.place;
    Strokes all = new Strokes();
    for (Component part : instance.parts) {
      if (depth == DEEPEST) {
        throw new DesignException(place, "its parts are nested over " + DEEPEST + " deep.");
      }
      try {
        Strokes drawn = draw(of(part, List.of(), scope, instance.board, place), scope, depth + 1);
        drawn.pins.clear();
        all.append(
            new Placement(Placement.motion(part, scope), source -> place).apply(drawn),
            path -> path);
      } catch (DesignException e) {
        // A part is no element of the design, so the user could not find it.
        throw new DesignException(place, e.problem().message());
      }
    }
    instance.strokes.pieces.forEach(stroke -> Shapes.visible(stroke.piece().area()));
    all.append(instance.strokes, path -> path);
    return all;
  }

  /** What a component draws, with some item of the design as its source. */
  static Instance of(
      Component component, List<Coordinate> route, Scope scope, Layers board, Place place) {
    return Guard.call(
        component.getType(),
        place,
        () -> {
          ComponentType type = ComponentRegistry.create(component.getType(), place);
          return of(
              type, new Settings(component, route, Blueprint.of(type), scope, board), board, place);
        });
  }

  static Instance of(ComponentType type, Settings settings, Layers board, Place place) {
    Instance instance = new Instance(board, settings, place);
    type.draw(settings, instance);
    return instance;
  }

  /** Its parts; none if it draws anything else but pins. */
  List<Component> onlyParts() {
    return strokes.count() == strokes.pins.size() + strokes.labels.size() + strokes.inks.size()
        ? parts
        : List.of();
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
      role.setLayer(
          (Copper)
              Links.placeholder(
                  DesignPackage.Literals.COPPER,
                  board.stack().coppers().get(settings.copper(name)).name()));
      item.getLayers().add(role);
    }
    parts.add(item);
  }

  @Override
  public Pen add(String role) {
    return pen(role, true, piece -> add(piece, Strokes.Use.PLAIN));
  }

  @Override
  public Pen signal(String role) {
    return pen(role, true, piece -> add(piece, Strokes.Use.SIGNAL));
  }

  @Override
  public Pen pour(String role) {
    return pen(role, true, strokes.pours::add);
  }

  @Override
  public Pen clear(String role) {
    return pen(role, false, piece -> add(piece, Strokes.Use.PLAIN));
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
        || strokes.pins.stream().anyMatch(pin -> pin.path().equals(name))) {
      throw new IllegalArgumentException(
          "its pin " + name + " has no direction, or is there twice.");
    }
    strokes.pins.add(
        new Strokes.NamedPin(
            name,
            new Pin(
                Objects.requireNonNull(name),
                point(position).x,
                position.y(),
                degrees,
                settings.copper(role),
                place)));
  }

  @Override
  public void pad(
      String name, String role, Position centre, double width, double height, double degrees) {
    pin(
        name,
        role,
        new Position(
            centre.x() + width / 2 * Math.cos(Math.toRadians(degrees)),
            centre.y() + width / 2 * Math.sin(Math.toRadians(degrees))),
        degrees);
    Geometry area =
        AffineTransformation.rotationInstance(Math.toRadians(degrees), centre.x(), centre.y())
            .transform(Shapes.rectangle(centre.x(), centre.y(), width, height));
    add(new Piece(settings.copper(role), true, area, place), Strokes.Use.SIGNAL);
    print(Print.Kind.MASK, settings.copper(role), area);
    print(Print.Kind.PASTE, settings.copper(role), area);
  }

  @Override
  public void via(
      Position centre,
      double diameter,
      double pad,
      double antipad,
      String fromRole,
      String toRole) {
    Drill bare = drill(diameter, fromRole, toRole);
    if (!(pad == 0 || pad > diameter)
        || !(antipad == 0 || antipad > Math.max(pad, diameter))
        || pad + antipad > FARTHEST) {
      throw new IllegalArgumentException(
          "a via's pad must be wider than its drill, and its antipad wider than both.");
    }
    Lands lands =
        new Lands(Map.of(bare.upper(), pad, bare.lower(), pad), Map.of(), antipad, 0, List.of());
    strokes.holes.add(
        new Drill(diameter, bare.upper(), bare.lower(), place, "", lands).at(point(centre)));
  }

  @Override
  public void net(String name, String role, Position position) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a net needs a name.");
    }
    strokes.labels.add(
        new NetLabel(
            name.strip(),
            settings.copper(role),
            Areas.point(point(position).x, position.y()),
            place));
  }

  @Override
  public Pen legend(String role) {
    return pen(role, true, piece -> print(Print.Kind.LEGEND, piece.copper(), piece.area()));
  }

  @Override
  public Pen opening(String role) {
    return pen(role, false, piece -> print(Print.Kind.MASK, piece.copper(), piece.area()));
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
    return new Drill(
        diameter, settings.copper(fromRole), settings.copper(toRole), place, "", Lands.NONE);
  }

  private void add(Piece piece, Strokes.Use use) {
    strokes.pieces.add(new Strokes.Stroke(piece, use, strokes.pieces.size()));
  }

  /** Opens the mask, or adds paste or ink, on the side of an outer copper. */
  private void print(Print.Kind kind, int copper, Geometry area) {
    board
        .sideOf(copper)
        .ifPresent(
            above ->
                strokes.inks.add(
                    new Strokes.Ink(kind, above, kind != Print.Kind.MASK, area, place)));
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

      @Override
      public void arc(
          Position centre, double radius, double startDegrees, double sweepDegrees, double width) {
        paint.accept(Shapes.arc(point(centre), radius, startDegrees, sweepDegrees, width));
      }

      @Override
      public void text(String text, Position centre, double size, double degrees) {
        if (!Double.isFinite(degrees)) {
          throw new IllegalArgumentException("its text has no direction.");
        }
        paint.accept(
            AffineTransformation.rotationInstance(Math.toRadians(degrees))
                .translate(point(centre).x, centre.y())
                .transform(Lettering.of(text, size, size * Lettering.USUAL_PEN)));
      }
    };
  }
}
