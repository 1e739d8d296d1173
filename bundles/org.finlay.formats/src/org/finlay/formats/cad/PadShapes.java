package org.finlay.formats.cad;

import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The usual shapes of pads, about the origin. */
public final class PadShapes {
  private static final Coordinate ORIGIN = new Coordinate(0, 0);

  private PadShapes() {}

  /** With half circles at its ends, which is a circle if both sizes are the same. */
  public static Mark oval(double width, double height) {
    double pen = Math.min(width, height);
    Coordinate end = new Coordinate((width - pen) / 2, (height - pen) / 2);
    return width == height
        ? Mark.dot(ORIGIN, pen)
        : new Mark(
            true, new Contour().lineTo(new Coordinate(-end.x, -end.y)).lineTo(end).line(), pen);
  }

  /**
   * A rectangle with its corners cut.
   *
   * @param cuts how far along its sides each corner is cut, anticlockwise from the upper right:
   *     round where that is above 0, and straight where it is below
   */
  public static Mark box(double width, double height, double... cuts) {
    Contour contour = new Contour();
    for (int corner = 0; corner < 4; corner++) {
      Coordinate tip =
          new Coordinate(
              (corner % 3 == 0 ? width : -width) / 2, (corner < 2 ? height : -height) / 2);
      double cut =
          Math.min(
              Math.abs(cuts[corner]),
              Limits.length(Math.min(Math.abs(width), Math.abs(height))) / 2);
      Coordinate from = new Vector2D(0, -cut).rotateByQuarterCircle(corner).translate(tip);
      Coordinate to = new Vector2D(-cut, 0).rotateByQuarterCircle(corner).translate(tip);
      contour.lineTo(from).bendTo(to, cut > 0 && cuts[corner] > 0 ? Math.PI / 2 : 0);
    }
    return Mark.of(true, contour.inside());
  }

  /** With its edge moved outward, or inward for a negative distance. */
  public static Mark grown(Mark pad, double distance) {
    if (pad.isStroke() || distance == 0) {
      return new Mark(true, pad.shape(), pad.isStroke() ? pad.width() + 2 * distance : 0);
    }
    return Mark.of(
        true,
        BufferOp.bufferOp(
            pad.shape(),
            Limits.length(distance),
            new BufferParameters(4, BufferParameters.CAP_ROUND, BufferParameters.JOIN_MITRE, 2)));
  }

  /**
   * The inside of a ring that reaches its holes along slits of no width, as CAD programs store
   * their pours.
   *
   * @param pen the width with which its edge is drawn
   */
  public static Geometry pour(Contour ring, double pen) {
    Coordinate[] points =
        ring.isEmpty() ? new Coordinate[0] : Limits.near(ring.closed()).getCoordinates();
    if (points.length < 4) {
      return Areas.FACTORY.createPolygon();
    }
    BufferParameters style = new BufferParameters(4);
    Geometry area =
        BufferOp.bufferOp(Areas.FACTORY.createPolygon(points), Limits.length(pen) / 2, style);
    // A ring that crosses itself loses a part that way.
    return pen == 0 && Math.abs(area.getArea() - Area.ofRing(points)) > 1e-6 * area.getLength()
        ? ring.inside()
        : area;
  }
}
