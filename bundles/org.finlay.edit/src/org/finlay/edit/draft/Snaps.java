package org.finlay.edit.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.Traversal;
import org.finlay.model.design.Element;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The points and lines on a board that the pointer is drawn to. */
public final class Snaps {
  /** A bend of less than this is a chord of an arc, not a corner. */
  private static final double LEAST_TURN = Math.toRadians(25);

  /** What a point is, from the strongest attraction to the weakest. */
  public enum Kind {
    PIN,
    VERTEX,
    EDGE,
    GRID
  }

  /**
   * A point to snap to.
   *
   * @param owner the element of the edited design that it is on; may be null
   */
  public record Target(Coordinate position, Kind kind, Element owner) {}

  private final Supplier<List<Target>> points;
  private final List<Mark> lines;

  Snaps(List<Target> pins, List<Mark> marks) {
    points = new Lazy<>(() -> points(pins, marks));
    lines =
        marks.stream()
            .filter(mark -> mark.kind() == Mark.Kind.SPINE || mark.kind() == Mark.Kind.OUTLINE)
            .toList();
  }

  static Snaps of(Artwork artwork, List<Mark> marks, Snapshot snapshot) {
    return new Snaps(
        artwork.pins().stream()
            .map(
                pin ->
                    new Target(
                        new Coordinate(pin.x(), pin.y()),
                        Kind.PIN,
                        snapshot.original(Traversal.outermost(pin.source().origin()))))
            .toList(),
        marks);
  }

  private static List<Target> points(List<Target> pins, List<Mark> marks) {
    List<Target> points = new ArrayList<>(pins);
    Set<Element> spined =
        marks.stream()
            .filter(mark -> mark.kind() == Mark.Kind.SPINE)
            .map(Mark::element)
            .collect(Collectors.toSet());
    for (Mark mark : marks) {
      // A line is joined on its centre. The corners of its edges would only get in the way.
      if (mark.kind() == Mark.Kind.SPINE || !spined.contains(mark.element())) {
        corners(mark)
            .forEach(corner -> points.add(new Target(corner, Kind.VERTEX, mark.element())));
      }
    }
    return points;
  }

  /**
   * The nearest pin or vertex within reach; or else the grid's nearest point, moved onto a centre
   * line or the outline if the pointer is on one.
   *
   * @param ignored the elements that are being dragged
   */
  public Target near(Coordinate pointer, double reach, double grid, Set<Element> ignored) {
    Optional<Target> point =
        points.get().stream()
            .filter(
                target ->
                    Math.abs(target.position().x - pointer.x) <= reach
                        && target.position().distance(pointer) <= reach
                        && !ignored.contains(target.owner()))
            .min(
                Comparator.comparing(Target::kind)
                    .thenComparingDouble(target -> target.position().distance(pointer)));
    if (point.isPresent()) {
      return point.get();
    }
    Coordinate onGrid =
        new Coordinate(Math.rint(pointer.x / grid) * grid, Math.rint(pointer.y / grid) * grid);
    for (Mark line : lines) {
      Coordinate[] corners = line.shape().getCoordinates();
      for (int i = 1; i < corners.length && !ignored.contains(line.element()); i++) {
        LineSegment side = new LineSegment(corners[i - 1], corners[i]);
        if (side.distance(pointer) <= reach) {
          return new Target(side.closestPoint(onGrid), Kind.EDGE, line.element());
        }
      }
    }
    return new Target(onGrid, Kind.GRID, null);
  }

  /** The pins and vertices of some elements. */
  public List<Target> on(Set<Element> owners) {
    return points.get().stream().filter(target -> owners.contains(target.owner())).toList();
  }

  /** A round shape has its centre in their place. */
  private static List<Coordinate> corners(Mark mark) {
    Coordinate[] ring = mark.shape().getCoordinates();
    if (mark.kind() != Mark.Kind.AREA && mark.kind() != Mark.Kind.OUTLINE) {
      return List.of(ring);
    }
    List<Coordinate> corners =
        IntStream.range(1, ring.length)
            .filter(
                i ->
                    Math.PI
                            - Angle.angleBetween(
                                ring[i - 1], ring[i], ring[i % (ring.length - 1) + 1])
                        > LEAST_TURN)
            .mapToObj(i -> ring[i])
            .toList();
    return corners.isEmpty() ? List.of(mark.extent().centre()) : corners;
  }
}
