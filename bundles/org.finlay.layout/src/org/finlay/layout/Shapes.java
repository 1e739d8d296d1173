package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.Numbers;
import org.finlay.model.design.PathEnd;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * The areas of simple shapes. Bad dimensions throw an {@link IllegalArgumentException} for the
 * user.
 */
final class Shapes {
  /** How far the chords of an arc may leave it. */
  private static final double CHORD_ERROR = 2e-4;

  private static final int MOST_CHORDS = 256;

  private Shapes() {}

  /** The number of chords for a quarter of a circle. */
  static int chords(double radius) {
    return (int)
        Math.max(
            4, Math.min(MOST_CHORDS, Math.ceil(Math.PI / 2 / Math.sqrt(8 * CHORD_ERROR / radius))));
  }

  static Geometry rectangle(double x, double y, double width, double height) {
    requireSize(width, "a rectangle's width");
    requireSize(height, "a rectangle's height");
    return Areas.FACTORY.toGeometry(
        new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2));
  }

  static Geometry circle(double x, double y, double diameter) {
    requireSize(diameter, "a circle's diameter");
    return Areas.disc(x, y, diameter, 4 * chords(diameter / 2));
  }

  static Geometry polygon(List<Coordinate> corners) {
    CoordinateList ring = new CoordinateList(corners.toArray(Coordinate[]::new), false);
    ring.closeRing();
    if (ring.size() < 4) {
      throw new IllegalArgumentException("a polygon needs at least three different points.");
    }
    Geometry polygon = Areas.FACTORY.createPolygon(ring.toCoordinateArray());
    TopologyValidationError error = new IsValidOp(polygon).getValidationError();
    if (error != null) {
      throw new IllegalArgumentException(
          "its edges cross or touch at "
              + Numbers.position(error.getCoordinate().x, error.getCoordinate().y)
              + ".");
    }
    return polygon;
  }

  static Geometry path(List<Coordinate> points, double width, PathEnd ends) {
    requireSize(width, "a path's width");
    int cap =
        switch (ends) {
          case FLAT -> BufferParameters.CAP_FLAT;
          case ROUND -> BufferParameters.CAP_ROUND;
          case SQUARE -> BufferParameters.CAP_SQUARE;
        };
    BufferParameters style =
        new BufferParameters(
            chords(width / 2),
            cap,
            ends == PathEnd.ROUND ? BufferParameters.JOIN_ROUND : BufferParameters.JOIN_MITRE,
            2);
    style.setSimplifyFactor(0);
    LineString line = line(points);
    // JTS takes a closed line for a ring, and leaves a false hole in one that is smaller than the
    // pen.
    return BufferOp.bufferOp(
        line.isClosed()
            ? line(
                Stream.concat(
                        points.stream(),
                        Stream.of(
                            LineSegment.midPoint(line.getCoordinateN(0), line.getCoordinateN(1))))
                    .toList())
            : line,
        width / 2,
        style);
  }

  /** A band along an arc, with radial ends. A whole turn makes a ring. */
  static Geometry arc(
      Coordinate centre, double radius, double startDegrees, double sweepDegrees, double width) {
    requireSize(width, "an arc's width");
    requireSize(radius - width / 2, "an arc's inner radius");
    if (!Double.isFinite(startDegrees)
        || !(Math.abs(sweepDegrees) >= 1e-3 && Math.abs(sweepDegrees) <= 360)) {
      throw new IllegalArgumentException("an arc turns by more than 0 and at most 360 degrees.");
    }
    if (Math.abs(sweepDegrees) == 360) {
      return Areas.difference(
          circle(centre.x, centre.y, 2 * radius + width),
          circle(centre.x, centre.y, 2 * radius - width));
    }
    List<Coordinate> ring = new ArrayList<>();
    for (int side = 1; side >= -1; side -= 2) {
      Vector2D spoke = new Vector2D(radius + side * width / 2, 0);
      Coordinate from =
          spoke
              .rotate(Math.toRadians(startDegrees + (side > 0 ? 0 : sweepDegrees)))
              .translate(centre);
      Coordinate to =
          spoke
              .rotate(Math.toRadians(startDegrees + (side > 0 ? sweepDegrees : 0)))
              .translate(centre);
      ring.add(from);
      ring.addAll(Corners.arc(from, to, Math.toRadians(side * sweepDegrees), false));
      ring.add(to);
    }
    return polygon(ring);
  }

  static LineString line(List<Coordinate> points) {
    Coordinate[] distinct =
        CoordinateArrays.removeRepeatedPoints(points.toArray(Coordinate[]::new));
    if (distinct.length < 2) {
      throw new IllegalArgumentException("a path needs at least two different points.");
    }
    return Areas.FACTORY.createLineString(distinct);
  }

  /** The area itself, unless rounding to nanometres would leave nothing of it. */
  static Geometry visible(Geometry area) {
    if (area.getArea() <= 1e-5 * area.getLength() && Areas.union(List.of(area)).isEmpty()) {
      throw new IllegalArgumentException("it is under a nanometre wide. Check its unit.");
    }
    return area;
  }

  static void requireSize(double value, String name) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          name + " is " + Numbers.brief(value) + " mm, but must be above 0.");
    }
  }
}
