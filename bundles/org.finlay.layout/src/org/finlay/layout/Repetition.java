package org.finlay.layout;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Array;
import org.finlay.model.design.CircularArray;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Repeats the strokes of arrays and copies, and refuses to make more than a board can hold. */
final class Repetition {
  /** How many shapes and holes, and how many corners, all repeating in one design may add. */
  private static final long MOST_SHAPES = 500_000;

  private static final long MOST_CORNERS = 10_000_000;

  private final Scope scope;
  private long shapes;
  private long corners;

  Repetition(Scope scope) {
    this.scope = scope;
  }

  static int count(Scope scope, Element owner, String name, String text) {
    return scope.field(owner, name, text).atLeast(1).count(Integer.MAX_VALUE);
  }

  /** The points of a grid about a centre, row by row from the front left. */
  static List<Coordinate> grid(
      Coordinate centre, int columns, int rows, double pitch, double rowPitch) {
    double left = centre.x - (columns - 1) * pitch / 2;
    double front = centre.y - (rows - 1) * rowPitch / 2;
    return IntStream.range(0, rows * columns)
        .mapToObj(i -> new Coordinate(left + i % columns * pitch, front + i / columns * rowPitch))
        .toList();
  }

  /**
   * All copies of an array's items. The paths of a copy's pins start with its number, which also
   * takes the place of the last # in the name of each net.
   */
  Strokes of(Group group, Strokes one) {
    if (!(group instanceof Array || group instanceof CircularArray)) {
      return one;
    }
    Strokes all = new Strokes();
    int copies = 0;
    for (AffineTransformation motion :
        group instanceof Array array ? motions(array, one) : motions((CircularArray) group, one)) {
      String number = Integer.toString(++copies);
      Map<Place, Place> sources = new IdentityHashMap<>();
      all.append(
          new Placement(
                  motion,
                  source ->
                      sources.computeIfAbsent(
                          source,
                          own ->
                              new Place(
                                  own.line(), own.label() + ", copy " + number, own.origin())))
              .renamingNets(net -> numbered(net, number))
              .apply(one),
          path -> number + "." + path);
    }
    return all;
  }

  /** Counts some further copies of strokes, before they are made. */
  void allow(Item item, Strokes strokes, long copies) {
    double fenced =
        strokes.corridors.stream()
            .mapToDouble(corridor -> 2 * corridor.path().getLength() / corridor.pitch())
            .sum();
    double moreShapes = copies * (Math.max(1, strokes.count() + strokes.poses.size()) + fenced);
    double moreCorners = (double) copies * strokes.areas().mapToLong(Geometry::getNumPoints).sum();
    if (shapes + moreShapes > MOST_SHAPES || corners + moreCorners > MOST_CORNERS) {
      throw new DesignException(
          item,
          "with it, the design's arrays and copies would go over the limit of "
              + (shapes + moreShapes > MOST_SHAPES
                  ? MOST_SHAPES + " shapes and holes."
                  : MOST_CORNERS + " corners."));
    }
    shapes += (long) moreShapes;
    corners += (long) moreCorners;
  }

  private List<AffineTransformation> motions(Array array, Strokes one) {
    int columns = count(scope, array, "columns", array.getColumns());
    int rows = count(scope, array, "rows", array.getRows());
    double pitch = scope.field(array, "pitch", array.getPitch()).positive().millimetres();
    double rowPitch =
        array.getRowPitch() == null
            ? pitch
            : scope.field(array, "rowPitch", array.getRowPitch()).positive().millimetres();
    allow(array, one, (long) columns * rows - 1);
    return grid(new Coordinate(), columns, rows, pitch, rowPitch).stream()
        .map(at -> AffineTransformation.translationInstance(at.x, at.y))
        .toList();
  }

  private List<AffineTransformation> motions(CircularArray array, Strokes one) {
    int count = count(scope, array, "count", array.getCount());
    double step =
        array.getStep() == null
            ? 360.0 / count
            : scope.field(array, "step", array.getStep()).degrees();
    allow(array, one, count - 1);
    if (count > 1 && (step == 0 || Math.abs(step) * (count - 1) > 360 - 1e-9)) {
      throw new DesignException(
          array,
          count
              + " copies in steps of "
              + Numbers.brief(step)
              + " degrees "
              + (step == 0 ? "lie on each other." : "go more than once round."));
    }
    return IntStream.range(0, count)
        .mapToObj(i -> AffineTransformation.rotationInstance(Math.toRadians(i * step)))
        .toList();
  }

  private static String numbered(String net, String number) {
    int mark = net.lastIndexOf('#');
    return mark < 0 ? net : net.substring(0, mark) + number + net.substring(mark + 1);
  }
}
