package org.finlay.ui.canvas;

import java.util.List;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** How the points of something are given, and how they look meanwhile. */
enum Gesture {
  POINT(1, 1, "Click where it goes, or type x, y. Esc ends."),
  BOX(2, 2, "Drag from one corner to the other, or type x, y for each."),
  CIRCLE(2, 2, "Drag from the centre to the rim, or type x, y for each."),
  SPAN(2, 2, "Click the two ends, or type x, y for each."),
  LINE(
      2,
      Integer.MAX_VALUE,
      "Click its corners, or type x, y or @dx, dy. Shift keeps to 45°. Enter or a double click ends it."),
  RING(
      3,
      Integer.MAX_VALUE,
      "Click its corners, or type x, y or @dx, dy. Enter or a double click closes it."),
  AREA(
      1,
      Integer.MAX_VALUE,
      "Click its corners and press Enter, or double-click once to fill the board.");

  private final int least;
  private final int most;
  private final String hint;

  Gesture(int least, int most, String hint) {
    this.least = least;
    this.most = most;
    this.hint = hint;
  }

  int least() {
    return least;
  }

  int most() {
    return most;
  }

  String hint() {
    return hint;
  }

  /** The last of the points is the pointer's. */
  void preview(Brush brush, List<Coordinate> points, LayoutCanvas canvas) {
    Coordinate first = points.get(0);
    Coordinate last = points.get(points.size() - 1);
    switch (this) {
      case BOX -> brush.stroke(Areas.FACTORY.toGeometry(new Envelope(first, last)));
      case CIRCLE -> brush.stroke(Areas.disc(first.x, first.y, 2 * first.distance(last), 96));
      case SPAN -> brush.dimension(first, last, canvas.length(first.distance(last)));
      default ->
          brush.line(
              this != LINE ? Stream.concat(points.stream(), Stream.of(first)).toList() : points);
    }
  }
}
