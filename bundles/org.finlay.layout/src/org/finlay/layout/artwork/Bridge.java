package org.finlay.layout.artwork;

import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * The space that a lumped part or port takes: a gap in one copper layer, or a column between two.
 * Seen from above, it is a rectangle about its centre.
 *
 * @param width along its own x axis
 * @param degrees how far that axis is turned anticlockwise from the board's, from 0 up to 360
 * @param copper the layer of its positive end
 * @param other the layer of its other end, which is the same for a gap
 */
public record Bridge(
    double x, double y, double width, double height, double degrees, int copper, int other) {
  /** Rounds the angle to a nanodegree, so that turns that add up to a right angle are one. */
  public Bridge {
    degrees = (Math.rint(degrees * 1e9) % 360e9 + 360e9) % 360e9 / 1e9;
  }

  public Coordinate centre() {
    return new Coordinate(x, y);
  }

  /** Whether its sides run along x and y. */
  public boolean isUpright() {
    return degrees % 90 == 0;
  }

  /** The same rectangle, turned if need be so that its width runs from copper to copper. */
  public Bridge alongCopper(Geometry layer) {
    boolean isAlong =
        DoubleStream.of(-1, 1)
            .allMatch(end -> layer.intersects(Areas.FACTORY.createPoint(end(end, 1e-3))));
    return isAlong ? this : new Bridge(x, y, height, width, degrees + 90, copper, other);
  }

  /** The point some way beyond one end of its width, which is -1 or 1. */
  public Coordinate end(double which, double beyond) {
    return new Vector2D(which * (width / 2 + beyond), 0)
        .rotate(Math.toRadians(degrees))
        .translate(centre());
  }

  /** Its rectangle on the board. */
  public Geometry footprint() {
    return footprint(0);
  }

  /** Its rectangle on the board, with a margin on every side. */
  public Geometry footprint(double margin) {
    boolean across = degrees % 180 == 90;
    double halfX = (across ? height : width) / 2 + margin;
    double halfY = (across ? width : height) / 2 + margin;
    Geometry box =
        Areas.FACTORY.toGeometry(new Envelope(x - halfX, x + halfX, y - halfY, y + halfY));
    return isUpright()
        ? box
        : AffineTransformation.rotationInstance(Math.toRadians(degrees), x, y).transform(box);
  }
}
