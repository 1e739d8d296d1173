package org.finlay.formats.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * A run of lines and arcs, in millimetres. Arcs become equal chords, the same in either direction.
 */
public final class Contour {
  /** How far the chords of a curve may leave it. */
  public static final double CHORD_ERROR = 2e-4;

  private static final int MOST_CHORDS = 1024;
  private final CoordinateList points = new CoordinateList();

  /** The number of chords for a quarter of a circle. */
  public static int chords(double radius) {
    return (int)
        Math.max(
            4, Math.min(MOST_CHORDS, Math.ceil(Math.PI / 2 * Math.sqrt(radius / 8 / CHORD_ERROR))));
  }

  public static Polygon disc(double x, double y, double diameter) {
    return diameter > 0
        ? Areas.disc(x, y, Limits.length(diameter), 4 * chords(diameter / 2))
        : Areas.FACTORY.createPolygon();
  }

  /**
   * The angle from one point to another about a centre, up to a whole turn if they are the same.
   */
  public static double sweep(Coordinate from, Coordinate to, Coordinate centre, boolean clockwise) {
    double turn =
        Angle.normalizePositive(
            (Angle.angle(centre, to) - Angle.angle(centre, from)) * (clockwise ? -1 : 1));
    return (from.distance(to) < 1e-9 ? 2 * Math.PI : turn) * (clockwise ? -1 : 1);
  }

  /**
   * A circle with corners on its axes, where a rectangle may touch it. Twice the chords keep its
   * area.
   */
  public static Polygon inscribed(double x, double y, double diameter) {
    int sides = 8 * chords(diameter / 2);
    return Areas.FACTORY.createPolygon(
        IntStream.rangeClosed(0, diameter > 0 ? sides : -1)
            .mapToObj(
                i ->
                    new Vector2D(diameter / 2, 0)
                        .rotate(2 * Math.PI * (i % sides) / sides)
                        .translate(new Coordinate(x, y)))
            .toArray(Coordinate[]::new));
  }

  public Contour lineTo(Coordinate point) {
    points.add(point, false);
    Limits.requireDrawn(points.size());
    return this;
  }

  /** Anticlockwise for a positive sweep. If the ends differ in radius, that changes evenly. */
  public Contour arcTo(Coordinate end, Coordinate centre, double sweep) {
    double first = centre.distance(last());
    double second = centre.distance(end);
    double start = Angle.angle(centre, last());
    int count =
        2 * (int) Math.ceil(chords((first + second) / 2) * Math.abs(sweep) / Math.PI - 1e-6);
    for (int i = 1; i < count; i++) {
      double radius = first + (second - first) * i / count;
      double angle = start + sweep * i / count;
      lineTo(
          new Coordinate(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)));
    }
    return lineTo(end);
  }

  /** An arc by its chord and the angle that it turns through, which is under a whole turn. */
  public Contour bendTo(Coordinate end, double sweep) {
    if (Math.abs(sweep) < 1e-7) {
      return lineTo(end);
    }
    Vector2D half = new Vector2D(last(), end).multiply(0.5);
    return arcTo(
        end,
        half.add(half.rotateByQuarterCircle(1).divide(Math.tan(sweep / 2))).translate(last()),
        sweep);
  }

  public boolean isEmpty() {
    return points.isEmpty();
  }

  public Coordinate last() {
    return points.get(points.size() - 1);
  }

  /** The line so far. One that has not left its first point has that twice. */
  public LineString line() {
    return Areas.FACTORY.createLineString(
        points.size() == 1 ? new Coordinate[] {last(), last().copy()} : points.toCoordinateArray());
  }

  /** The line, led back to its start. */
  public LineString closed() {
    points.closeRing();
    return line();
  }

  /** What the line encloses, by the even-odd rule. */
  public Geometry inside() {
    return Filling.evenOdd(List.of(closed()));
  }
}
