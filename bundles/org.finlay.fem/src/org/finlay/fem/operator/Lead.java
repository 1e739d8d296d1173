package org.finlay.fem.operator;

import java.util.List;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The stretch of line from a port's face to its reference plane, whose loss de-embedding takes
 * away.
 */
record Lead(PortFace port, double plane) {
  /**
   * How much of a cell, or of one of its faces, lies in it. A face in the plane itself does not.
   */
  double share(Point3 cellCentre, List<Point3> corners) {
    Face face = port.face();
    if (!new Envelope(face.project(port.window().low()), face.project(port.window().high()))
        .contains(face.project(cellCentre))) {
      return 0;
    }
    double[] depths =
        corners.stream()
            .mapToDouble(corner -> (corner.along(face.axis()) - plane) * (face.isHigh() ? 1 : -1))
            .sorted()
            .toArray();
    double low = depths[0];
    double high = depths[depths.length - 1];
    if (high < Structure.GRID || low >= 0) {
      return high < Structure.GRID ? 0 : 1;
    }
    if (face.axis() == 2 || depths.length == 4) {
      return high / (high - low);
    }
    double middle = depths[depths.length / 2];
    return middle <= 0
        ? high * high / ((high - low) * (high - middle))
        : 1 - low * low / ((high - low) * (middle - low));
  }

  /** From its voltage line, as seen on the face. */
  double distance(Point3 spot) {
    PortFace.Line line = port.lines().get(0);
    return new LineSegment(port.face().project(line.from()), port.face().project(line.to()))
        .distance(port.face().project(spot));
  }
}
