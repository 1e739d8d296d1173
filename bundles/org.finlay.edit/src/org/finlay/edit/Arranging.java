package org.finlay.edit;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.model.design.Combination;
import org.finlay.model.design.Connectable;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Pin;
import org.finlay.model.design.Point;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Shape;
import org.finlay.model.design.ViaArray;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Moves, turns, mirrors and aligns items. A position that is an expression stays one. An item in a
 * group or a chain of connections takes the whole along.
 */
public final class Arranging {
  /** What aligning makes equal. */
  public enum Alignment {
    LEFT(true, 0),
    CENTRE(true, 0.5),
    RIGHT(true, 1),
    TOP(false, 1),
    MIDDLE(false, 0.5),
    BOTTOM(false, 0);

    private final boolean alongX;
    private final double share;

    Alignment(boolean alongX, double share) {
      this.alongX = alongX;
      this.share = share;
    }

    private double of(Envelope box) {
      return alongX
          ? box.getMinX() + share * box.getWidth()
          : box.getMinY() + share * box.getHeight();
    }
  }

  private final Design design;
  private final Lengths lengths;

  public Arranging(Design design) {
    this.design = design;
    lengths = new Lengths(design);
  }

  public void move(List<? extends Element> elements, double right, double up) {
    Anchors.of(elements)
        .forEach(element -> anchors(element).forEach(anchor -> lengths.shift(anchor, right, up)));
  }

  /** Moves items within their group, along that group's own axes. */
  public void moveInGroup(List<? extends Element> items, double right, double up) {
    Anchors.inPlace(items)
        .forEach(element -> anchors(element).forEach(anchor -> lengths.shift(anchor, right, up)));
  }

  /** Moves by two expressions, which go on following their variables. */
  void moveBy(List<? extends Element> elements, String right, String up) {
    for (Element element : Anchors.of(elements)) {
      for (Element anchor : anchors(element)) {
        lengths.add(anchor, "x", right);
        lengths.add(anchor, "y", up);
      }
    }
  }

  /** A quarter turn anticlockwise. */
  public void rotate(List<? extends Element> elements, Coordinate centre) {
    for (Element element : Anchors.of(elements)) {
      for (Element anchor : anchors(element)) {
        turn(anchor);
        lengths.shift(anchor, centre.x + centre.y, centre.y - centre.x);
      }
      if (hasFrame(element) && Attributes.has(element, "rotation")) {
        String angle = Rewriting.plus(Attributes.get(element, "rotation"), 90, 1);
        Attributes.set(element, "rotation", angle.equals("360") ? "0" : angle);
      } else if (Attributes.has(element, "height")) {
        swap(element, "width", "height");
        Attributes.points(element).forEach(Arranging::turn);
        if (element instanceof Outline) {
          swap(element, "left", "back");
          swap(element, "back", "front");
          swap(element, "back", "right");
        }
      } else if (element instanceof ViaArray array) {
        swap(array, "columns", "rows");
        if (array.getRowPitch() != null) {
          swap(array, "pitch", "rowPitch");
        }
      }
    }
  }

  /** Swaps left and right, or else top and bottom. */
  public void mirror(List<? extends Element> elements, boolean leftRight, Coordinate centre) {
    String axis = leftRight ? "x" : "y";
    List<Element> moving = Anchors.of(elements);
    Anchors.followers(design, moving).forEach(Arranging::flip);
    for (Element element : moving) {
      for (Element anchor : anchors(element)) {
        negate(anchor, axis);
        lengths.add(anchor, axis, 2 * (leftRight ? centre.x : centre.y));
      }
      if (hasFrame(element)) {
        mirrorAboutOrigin(element, leftRight);
      } else {
        Attributes.points(element).forEach(point -> negate(point, "arc"));
      }
    }
  }

  /** Lines the others up with the first. */
  public void align(
      List<? extends Element> elements, Alignment alignment, Function<Element, Envelope> extents) {
    double target = alignment.of(extents.apply(elements.get(0)));
    for (Element element : elements) {
      double distance = target - alignment.of(extents.apply(element));
      move(List.of(element), alignment.alongX ? distance : 0, alignment.alongX ? 0 : distance);
    }
  }

  /**
   * Spaces the centres evenly between the outermost two, along the axis on which they are spread
   * further.
   */
  public void distribute(List<? extends Element> elements, Function<Element, Envelope> extents) {
    Envelope spread = new Envelope();
    List<? extends Element> shown =
        elements.stream().filter(element -> !extents.apply(element).isNull()).toList();
    shown.forEach(element -> spread.expandToInclude(extents.apply(element).centre()));
    Alignment axis = spread.getWidth() >= spread.getHeight() ? Alignment.CENTRE : Alignment.MIDDLE;
    List<? extends Element> row =
        shown.stream()
            .sorted(Comparator.comparingDouble(element -> axis.of(extents.apply(element))))
            .toList();
    double[] places =
        row.stream().mapToDouble(element -> axis.of(extents.apply(element))).toArray();
    for (int i = 1; i < row.size() - 1; i++) {
      double distance = places[0] + i * spread.maxExtent() / (row.size() - 1) - places[i];
      move(List.of(row.get(i)), axis.alongX ? distance : 0, axis.alongX ? 0 : distance);
    }
  }

  /** Moves the shapes and pours among some elements onto a copper, if they are all on one other. */
  public void toLayer(List<? extends Element> elements, String layer) {
    List<? extends Element> flat =
        elements.stream()
            .flatMap(Arranging::operands)
            .filter(
                element ->
                    element instanceof Pour
                        || element instanceof Shape shape && shape.getLayer() instanceof Copper)
            .toList();
    if (flat.stream().map(element -> Attributes.get(element, "layer")).distinct().count() == 1) {
      flat.forEach(element -> Attributes.set(element, "layer", layer));
    }
  }

  /** The shapes of a combination, and any other element itself. */
  private static Stream<Element> operands(Element element) {
    return element instanceof Combination combination
        ? combination.getItems().stream().flatMap(Arranging::operands)
        : Stream.of(element);
  }

  /** The elements whose x and y place this one on the board. */
  private static List<? extends Element> anchors(Element element) {
    return hasFrame(element) ? List.of(element) : Attributes.points(element);
  }

  /** Whether it has a position of its own, from which its points are measured. */
  private static boolean hasFrame(Element element) {
    return Attributes.has(element, "x")
        && !(element instanceof Connectable item && !item.getConnections().isEmpty());
  }

  private static void mirrorAboutOrigin(Element element, boolean leftRight) {
    if (Attributes.has(element, "rotation")) {
      negate(element, "rotation");
    }
    if (Attributes.has(element, "mirror")) {
      flip(element);
    } else {
      for (Point point : Attributes.points(element)) {
        negate(point, leftRight ? "x" : "y");
        negate(point, "arc");
      }
    }
    // The attribute mirror reverses x. A pin has none, and points along its x axis.
    if (element instanceof Pin ? leftRight : !leftRight && Attributes.has(element, "mirror")) {
      Attributes.set(
          element, "rotation", Rewriting.plus(Attributes.get(element, "rotation"), 180, 1));
    }
    if (element instanceof Outline) {
      swap(element, leftRight ? "left" : "front", leftRight ? "right" : "back");
    }
  }

  private static void flip(Element element) {
    Attributes.set(
        element,
        "mirror",
        Boolean.toString(!Boolean.parseBoolean(Attributes.get(element, "mirror"))));
  }

  private static void turn(Element anchor) {
    swap(anchor, "x", "y");
    negate(anchor, "x");
  }

  private static void negate(Element element, String name) {
    Attributes.set(element, name, Rewriting.negated(Attributes.get(element, name)));
  }

  private static void swap(Element element, String one, String other) {
    String first = Attributes.get(element, one);
    Attributes.set(element, one, Attributes.get(element, other));
    Attributes.set(element, other, first);
  }
}
