package org.finlay.layout.component;

import java.util.List;

/**
 * Adds to one layer, or clears it.
 *
 * @noimplement Finlay implements this, and may add methods.
 */
public interface Pen {
  void rectangle(Position centre, double width, double height);

  void circle(Position centre, double diameter);

  void polygon(List<Position> corners);

  /** A line with flat ends and mitred corners. */
  void path(List<Position> points, double width);

  /**
   * A line along a circle, with flat ends. A sweep of 360 degrees makes a ring.
   *
   * @param radius of its centre line
   * @param sweepDegrees anticlockwise from the start, or clockwise if negative
   */
  void arc(Position centre, double radius, double startDegrees, double sweepDegrees, double width);

  /**
   * One line of lettering about its centre.
   *
   * @param size the height of its capitals
   */
  void text(String text, Position centre, double size, double degrees);
}
