package org.finlay.edit;

import java.util.List;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Element;
import org.finlay.model.design.Point;
import org.finlay.model.expression.Rewriting;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Reads a design's lengths in millimetres, and changes them without destroying expressions. */
public final class Lengths {
  /** What may part x from y, the surest first. A comma inside brackets belongs to a function. */
  private static final List<String> SEPARATORS =
      List.of(";", ",\\s+(?![^(]*\\))", "(?<=\\d)\\s+(?=-?[\\d.])", ",(?![^(]*\\))");

  private final Scope scope;

  public Lengths(Design design) {
    scope = new Scope(design, fault -> {});
  }

  public double of(Element element, String name) {
    return scope.field(element, name, Attributes.get(element, name)).millimetres();
  }

  /** The value of an expression that the user has typed. */
  public double of(String expression) {
    return scope.field(Place.DESIGN, "the value", expression).millimetres();
  }

  /**
   * A point typed as "x, y", or as "@dx, dy" from another. With a semicolon or a lone space between
   * the two, they may have decimal commas.
   */
  public Coordinate typedPoint(String entry, Coordinate last) {
    boolean relative = entry.strip().startsWith("@");
    String text = entry.strip().substring(relative ? 1 : 0).strip();
    String[] parts =
        SEPARATORS.stream()
            .map(separator -> text.split(separator, -1))
            .filter(split -> split.length == 2)
            .findFirst()
            .orElseThrow(
                () ->
                    new DesignException(
                        Place.DESIGN, "\"" + entry + "\" is no point. Type x, y or @dx, dy."));
    return new Coordinate(
        of(parts[0]) + (relative ? last.x : 0), of(parts[1]) + (relative ? last.y : 0));
  }

  public Coordinate position(Element element) {
    return new Coordinate(of(element, "x"), of(element, "y"));
  }

  /** An element's corners on the board. */
  public List<Coordinate> corners(Element element) {
    AffineTransformation frame = frame(element);
    return Attributes.points(element).stream()
        .map(point -> frame.transform(position(point), new Coordinate()))
        .toList();
  }

  /** A length as a bare number in the design's unit. */
  public String text(double millimetres) {
    return Rewriting.literal(millimetres / scope.millimetresPerUnit());
  }

  public double millimetresPerUnit() {
    return scope.millimetresPerUnit();
  }

  /** From an element's own coordinates to the board's. */
  AffineTransformation frame(Element element) {
    AffineTransformation frame = new AffineTransformation();
    if (Boolean.parseBoolean(Attributes.get(element, "mirror"))) {
      frame.scale(-1, 1);
    }
    if (Attributes.has(element, "rotation")) {
      frame.rotate(
          Math.toRadians(
              scope.field(element, "rotation", Attributes.get(element, "rotation")).degrees()));
    }
    return Attributes.has(element, "x")
        ? frame.translate(of(element, "x"), of(element, "y"))
        : frame;
  }

  Coordinate local(Element element, Coordinate onBoard) {
    try {
      return frame(element).getInverse().transform(onBoard, new Coordinate());
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalStateException("A rigid motion has an inverse.", e);
    }
  }

  int count(Element element, String name) {
    return scope.field(element, name, Attributes.get(element, name)).count(Integer.MAX_VALUE);
  }

  void add(Element element, String name, double millimetres) {
    Attributes.set(
        element,
        name,
        Rewriting.plus(
            Attributes.get(element, name),
            millimetres / scope.millimetresPerUnit(),
            scope.millimetresPerUnit()));
  }

  void add(Element element, String name, String expression) {
    String own = Attributes.get(element, name);
    if (Rewriting.variables(expression).isEmpty()) {
      add(element, name, of(expression));
    } else {
      Attributes.set(element, name, own.equals("0") ? expression : own + " + " + expression);
    }
  }

  void shift(Element element, double right, double up) {
    add(element, "x", right);
    add(element, "y", up);
  }

  void place(Element element, Coordinate position) {
    Attributes.set(element, "x", text(position.x));
    Attributes.set(element, "y", text(position.y));
  }

  Point point(Coordinate position) {
    Point point = DesignFactory.eINSTANCE.createPoint();
    place(point, position);
    return point;
  }
}
