package org.finlay.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Print;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.BondWire;
import org.finlay.model.design.Bump;
import org.finlay.model.design.Circle;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Drilling;
import org.finlay.model.design.Effect;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.LumpedElement;
import org.finlay.model.design.Part;
import org.finlay.model.design.Path;
import org.finlay.model.design.PathEnd;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Rectangle;
import org.finlay.model.design.Shape;
import org.finlay.model.design.Shield;
import org.finlay.model.design.Side;
import org.finlay.model.design.Slot;
import org.finlay.model.design.Text;
import org.finlay.model.design.UnplatedHole;
import org.finlay.model.design.Waveguide;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Draws the items that hold no others and run no plug-in, each in the coordinates of its group. */
final class Primitives {
  private final Scope scope;
  private final Layers layers;
  private final Materials materials;
  private final Vias vias;
  private final Terminals terminals;
  private final Fittings fittings;

  Primitives(Scope scope, Layers layers, Materials materials, Vias vias) {
    this.scope = scope;
    this.layers = layers;
    this.materials = materials;
    this.vias = vias;
    terminals = new Terminals(scope, layers, materials);
    fittings = new Fittings(scope, layers, materials);
  }

  Strokes draw(Item item, Place place) {
    Strokes strokes = new Strokes();
    if (item instanceof Shape shape) {
      paint(shape, place, strokes);
    } else if (item instanceof Drilling drilling) {
      vias.draw(drilling, place, strokes);
    } else if (item instanceof Waveguide guide) {
      strokes.guides.add(
          new Guide(
              guide.getSide() == Side.ABOVE,
              length(item, "x", guide.getX()),
              length(item, "y", guide.getY()),
              size(item, "width", guide.getWidth()),
              size(item, "height", guide.getHeight()),
              materials.dielectric(item, guide.getMaterial()),
              guide.getLength() == null
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(size(item, "length", guide.getLength())),
              place));
    } else if (item instanceof UnplatedHole hole) {
      strokes.unplated.add(
          new Hole(
              length(item, "x", hole.getX()),
              length(item, "y", hole.getY()),
              size(item, "diameter", hole.getDiameter()),
              0,
              layers.count() - 1,
              place));
    } else if (item instanceof LumpedElement element) {
      strokes.lumps.add(terminals.lump(element));
    } else if (item instanceof Cutout cutout) {
      new Milled(scope, layers)
          .draw(cutout, Shapes.visible(area(cutout)), Optional.empty(), place, strokes);
    } else if (item instanceof Slot slot) {
      rout(slot, place, strokes);
    } else if (item instanceof Pour pour) {
      strokes.floods.add(
          new Flooding.Pour(
              new Piece(
                  layers.copper(pour.getLayer(), place),
                  true,
                  Flooding.area(pour.getPoints(), scope),
                  place,
                  Objects.requireNonNullElse(pour.getNet(), "")),
              size(pour, "clearance", pour.getClearance())));
    } else if (item instanceof Shield can) {
      fittings.draw(can, place, strokes);
    } else if (item instanceof BondWire wire) {
      fittings.draw(wire, place, strokes);
    } else if (item instanceof Bump bump) {
      fittings.draw(bump, place, strokes);
    } else if (item instanceof Part part) {
      return new Parts(scope, layers, terminals).draw(part, place);
    } else if (item instanceof org.finlay.model.design.Pin pin) {
      mark(pin, place, strokes);
    } else if (Corners.of(((DimensionLine) item).getPoints(), false, scope).size() != 2) {
      throw new DesignException(place, "it needs two different points.");
    }
    return strokes;
  }

  private void rout(Slot slot, Place place, Strokes strokes) {
    List<Coordinate> corners = Corners.of(slot.getPoints(), false, scope);
    double width = size(slot, "width", slot.getWidth());
    Geometry area = Shapes.visible(Shapes.path(corners, width, PathEnd.ROUND));
    boolean isStraight = corners.size() > 1 && corners.size() <= slot.getPoints().size();
    new Milled(scope, layers)
        .draw(
            slot,
            area,
            isStraight ? Optional.of(new Cut.Route(Shapes.line(corners), width)) : Optional.empty(),
            place,
            strokes);
  }

  private void paint(Shape shape, Place place, Strokes strokes) {
    Layers.Face face =
        shape.getLayer() == null ? null : layers.coatings().get(shape.getLayer().getName());
    int copper = face == null ? copper(shape, place) : -1;
    boolean startsFull = face == null ? layers.isPlane(copper) : face.kind() == Print.Kind.MASK;
    boolean adds = shape.getEffect() == Effect.AUTO ? !startsFull : shape.getEffect() == Effect.ADD;
    if (shape.getNet() != null && (face != null || !adds)) {
      throw new DesignException(place, "it adds no copper, so it has no net.");
    }
    Geometry area = Shapes.visible(area(shape));
    if (face == null) {
      strokes.pieces.add(
          Strokes.Stroke.shape(
              new Piece(
                  copper, adds, area, place, Objects.requireNonNullElse(shape.getNet(), ""))));
    } else {
      strokes.inks.add(new Strokes.Ink(face.kind(), face.above(), adds, area, place));
    }
  }

  /** The error for an unknown layer offers the coatings too. */
  private int copper(Shape shape, Place place) {
    if (shape.getLayer() != null
        && !layers.coatings().isEmpty()
        && !layers.coppers().containsKey(shape.getLayer().getName())) {
      throw new DesignException(
          place,
          "there is no layer \""
              + shape.getLayer().getName()
              + "\" to draw on."
              + Names.choices(
                  Stream.concat(
                          layers.coppers().keySet().stream(), layers.coatings().keySet().stream())
                      .toList()));
    }
    return layers.copper(shape.getLayer(), place);
  }

  private void mark(org.finlay.model.design.Pin item, Place place, Strokes strokes) {
    if (item.getName() == null) {
      throw new DesignException(place, "it needs a name.");
    }
    Pin pin =
        new Pin(
            item.getName(),
            length(item, "x", item.getX()),
            length(item, "y", item.getY()),
            scope.field(item, "rotation", item.getRotation()).degrees(),
            layers.copper(item.getLayer(), place),
            place);
    strokes.pins.add(new Strokes.NamedPin(pin.name(), pin));
    if (item.getNet() != null) {
      strokes.label(item.getNet(), pin);
    }
  }

  private Geometry area(Shape shape) {
    if (shape instanceof Rectangle box) {
      double x = length(box, "x", box.getX());
      double y = length(box, "y", box.getY());
      double angle = Math.toRadians(scope.field(box, "rotation", box.getRotation()).degrees());
      return AffineTransformation.rotationInstance(angle, x, y)
          .transform(
              Shapes.rectangle(
                  x, y, size(box, "width", box.getWidth()), size(box, "height", box.getHeight())));
    }
    if (shape instanceof Circle circle) {
      return Shapes.circle(
          length(shape, "x", circle.getX()),
          length(shape, "y", circle.getY()),
          size(shape, "diameter", circle.getDiameter()));
    }
    if (shape instanceof Path path) {
      return Shapes.path(
          Corners.of(path.getPoints(), false, scope),
          size(path, "width", path.getWidth()),
          path.getEnds());
    }
    if (shape instanceof Text text) {
      double size = size(text, "size", text.getSize());
      return Placement.motion(text, scope)
          .transform(
              Lettering.of(
                  text.getText(),
                  size,
                  text.getPen() == null
                      ? size * Lettering.USUAL_PEN
                      : size(text, "pen", text.getPen())));
    }
    return Shapes.polygon(
        Corners.of(((org.finlay.model.design.Polygon) shape).getPoints(), true, scope));
  }

  private Geometry area(Cutout cutout) {
    double radius = scope.field(cutout, "radius", cutout.getRadius()).atLeast(0).millimetres();
    boolean isBox = cutout.getPoints().isEmpty();
    if (!isBox && (cutout.getWidth() != null || cutout.getHeight() != null || radius > 0)) {
      throw new DesignException(
          cutout, "give it either a width, a height and a radius, or points.");
    }
    return Placement.motion(cutout, scope)
        .transform(
            Shapes.polygon(
                isBox
                    ? Corners.ofBox(
                        size(cutout, "width", cutout.getWidth()),
                        size(cutout, "height", cutout.getHeight()),
                        radius)
                    : Corners.of(cutout.getPoints(), true, scope)));
  }

  private double length(Element owner, String name, String text) {
    return scope.field(owner, name, text).millimetres();
  }

  private double size(Element owner, String name, String text) {
    return scope.field(owner, name, text).positive().millimetres();
  }
}
