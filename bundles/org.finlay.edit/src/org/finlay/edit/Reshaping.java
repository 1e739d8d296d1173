package org.finlay.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.design.Circle;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.Design;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Element;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Point;
import org.finlay.model.design.Polygon;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Stitching;
import org.finlay.model.design.Via;
import org.finlay.model.design.ViaArray;
import org.finlay.model.design.ViaFence;
import org.finlay.model.expression.Rewriting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The handles by which one element is resized, and the editing of its corners. */
public final class Reshaping {
  /** A point on the board, and the change that dragging it to another makes. */
  public record Handle(Coordinate position, Consumer<Coordinate> drag) {}

  private static final double LEAST_SIZE = 1e-4;

  private final Element element;
  private final Lengths lengths;

  public Reshaping(Design design, Element element) {
    this.element = element;
    lengths = new Lengths(design);
  }

  /** None for an element that a group or a connection places. */
  public List<Handle> handles() {
    List<Handle> handles = new ArrayList<>();
    if (!Anchors.standsAlone(element)) {
      return handles;
    }
    for (Point point : Attributes.points(element)) {
      Coordinate now = lengths.position(point);
      handles.add(handle(now, to -> lengths.shift(point, to.x - now.x, to.y - now.y)));
    }
    if (Attributes.get(element, "height") != null) {
      IntStream.range(0, 9)
          .filter(i -> i != 4)
          .forEach(i -> handles.add(boxHandle(i % 3 - 1, i / 3 - 1)));
    } else if (Attributes.get(element, "diameter") != null
        && (element instanceof Circle || element instanceof Via)) {
      double diameter = lengths.of(element, "diameter");
      handles.add(
          handle(
              new Coordinate(diameter / 2, 0),
              to ->
                  lengths.add(
                      element,
                      "diameter",
                      Math.max(LEAST_SIZE, 2 * Math.hypot(to.x, to.y)) - diameter)));
    } else if (element instanceof ViaArray array) {
      handles.add(arrayHandle(array));
    }
    return handles;
  }

  /** The corners in order, with the first again at the end if they close a ring. */
  public List<Coordinate> spine() {
    List<Coordinate> corners = new ArrayList<>(lengths.corners(element));
    if (isRing() && !corners.isEmpty()) {
      corners.add(corners.get(0));
    }
    return corners;
  }

  /**
   * Removes the corner within reach of a point, or else puts a new one on the side within reach, as
   * near to the grid as that lies. A rectangular board first gets its four corners.
   */
  public void toggleCorner(Coordinate at, double reach, double grid) {
    if (!Anchors.standsAlone(element)) {
      return;
    }
    List<Point> points = Attributes.points(element);
    if (element instanceof Outline && points.isEmpty()) {
      Coordinate half =
          new Coordinate(lengths.of(element, "width") / 2, lengths.of(element, "height") / 2);
      Stream.of(
              new Coordinate(-half.x, -half.y),
              new Coordinate(half.x, -half.y),
              half,
              new Coordinate(-half.x, half.y))
          .map(lengths::point)
          .forEach(points::add);
      Stream.of("width", "height").forEach(name -> Attributes.set(element, name, null));
    }
    List<Coordinate> spine = spine();
    for (int i = 0; i < points.size(); i++) {
      if (spine.get(i).distance(at) <= reach) {
        if (points.size() <= (isRing() ? 3 : 2)) {
          throw new DesignException(element, "it cannot do with fewer corners.");
        }
        points.remove(i);
        return;
      }
    }
    for (int i = 1; i < spine.size() && !(element instanceof DimensionLine); i++) {
      LineSegment side = new LineSegment(spine.get(i - 1), spine.get(i));
      if (side.distance(at) <= reach && points.get(i - 1).getArc().equals("0")) {
        points.add(
            i,
            lengths.point(
                lengths.local(
                    element,
                    side.closestPoint(
                        new Coordinate(
                            Math.rint(at.x / grid) * grid, Math.rint(at.y / grid) * grid)))));
        return;
      }
    }
  }

  private boolean isRing() {
    return element instanceof Polygon
        || element instanceof Pour
        || element instanceof Stitching
        || element instanceof Outline
        || element instanceof Cutout
        || element instanceof ViaFence fence && fence.isClosed();
  }

  /** The opposite side stays where it is. Each side is -1, 0 or 1. */
  private Handle boxHandle(int sideX, int sideY) {
    double width = lengths.of(element, "width");
    double height = lengths.of(element, "height");
    return handle(
        new Coordinate(sideX * width / 2, sideY * height / 2),
        to -> {
          double wider = sideX == 0 ? 0 : Math.max(LEAST_SIZE - width, sideX * to.x - width / 2);
          double taller = sideY == 0 ? 0 : Math.max(LEAST_SIZE - height, sideY * to.y - height / 2);
          lengths.add(element, "width", wider);
          lengths.add(element, "height", taller);
          shiftCentre(sideX * wider / 2, sideY * taller / 2);
        });
  }

  /** The last via is the handle, and the first stays where it is. */
  private Handle arrayHandle(ViaArray array) {
    double pitch = lengths.of(array, "pitch");
    double rowPitch = array.getRowPitch() == null ? pitch : lengths.of(array, "rowPitch");
    int columns = lengths.count(array, "columns");
    int rows = lengths.count(array, "rows");
    Coordinate last = new Coordinate((columns - 1) * pitch / 2, (rows - 1) * rowPitch / 2);
    return handle(
        last,
        to -> {
          double moreColumns = Math.max(1 - columns, Math.rint((to.x - last.x) / pitch));
          double moreRows = Math.max(1 - rows, Math.rint((to.y - last.y) / rowPitch));
          array.setColumns(Rewriting.plus(array.getColumns(), moreColumns, 1));
          array.setRows(Rewriting.plus(array.getRows(), moreRows, 1));
          shiftCentre(moreColumns * pitch / 2, moreRows * rowPitch / 2);
        });
  }

  private void shiftCentre(double x, double y) {
    Coordinate now = lengths.position(element);
    Coordinate then = lengths.frame(element).transform(new Coordinate(x, y), new Coordinate());
    lengths.shift(element, then.x - now.x, then.y - now.y);
  }

  /** A handle from a position and a change in the element's own coordinates. */
  private Handle handle(Coordinate position, Consumer<Coordinate> drag) {
    return new Handle(
        lengths.frame(element).transform(position, new Coordinate()),
        to -> drag.accept(lengths.local(element, to)));
  }
}
