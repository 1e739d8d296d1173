package org.finlay.formats.geometry;

import java.util.List;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** What one file may ask for. The limits are met before the memory is taken. */
public final class Limits {
  public static final int DEEPEST_NESTING = 64;
  private static final int MOST_DRAWN = 4_000_000;
  private static final int MOST_PLACED = 50_000_000;
  private static final double FARTHEST_MM = 1e5;
  private long drawn;

  /** Counts corners that the file draws itself, and that are kept. */
  public void draw(int corners) {
    drawn += corners;
    requireDrawn(drawn);
  }

  public static void requireDrawn(long corners) {
    if (corners > MOST_DRAWN) {
      throw new IllegalArgumentException(
          "the file draws more corners than the limit of 4 million.");
    }
  }

  static void requirePlaced(double corners) {
    if (corners > MOST_PLACED) {
      throw new IllegalArgumentException(
          "its repeats come to more corners than the limit of 50 million.");
    }
  }

  public static void requireShallow(int depth) {
    if (depth > DEEPEST_NESTING) {
      throw new IllegalArgumentException(
          "the nesting is deeper than the limit of " + DEEPEST_NESTING + ".");
    }
  }

  /** Adds a block or a cell to those that are being read, each of which holds the next. */
  public static void enter(List<String> underWay, String name) {
    if (underWay.contains(name)) {
      throw new IllegalArgumentException(
          InputFile.quote(name)
              + " holds itself: "
              + String.join(" -> ", underWay.subList(underWay.indexOf(name), underWay.size()))
              + " -> "
              + name
              + ".");
    }
    underWay.add(name);
    requireShallow(underWay.size());
  }

  /** A size or an ordinate in millimetres, if a board can have it. */
  public static double length(double millimetres) {
    if (!(Math.abs(millimetres) <= FARTHEST_MM)) {
      throw new IllegalArgumentException(
          "a length is over the limit of 100 m. Check the unit and the number format.");
    }
    return millimetres;
  }

  /** The shape itself, if a board can have it. */
  public static Geometry near(Geometry shape) {
    shape.apply((CoordinateFilter) point -> length(Math.max(Math.abs(point.x), Math.abs(point.y))));
    return shape;
  }
}
