package org.finlay.components.lens;

import java.util.List;
import org.finlay.layout.component.Position;

/**
 * A taper from one side of the lens, which lies to the left of the way from start to end, to a
 * line.
 */
record Horn(Position start, Position end, double length) {
  /** The direction in which its line leaves, in radians. */
  double heading() {
    return Math.atan2(start.x() - end.x(), end.y() - start.y());
  }

  double aperture() {
    return Track.distance(start, end);
  }

  /** Where the line begins. */
  Position throat() {
    return Track.ahead(
        new Position((start.x() + end.x()) / 2, (start.y() + end.y()) / 2), heading(), length);
  }

  /** Its part of the lens's edge, up to but without its end. */
  List<Position> edge(double lineWidth) {
    return List.of(
        start,
        Track.ahead(throat(), heading() - Math.PI / 2, lineWidth / 2),
        Track.ahead(throat(), heading() + Math.PI / 2, lineWidth / 2));
  }
}
