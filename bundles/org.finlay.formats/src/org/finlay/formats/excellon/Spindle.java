package org.finlay.formats.excellon;

import java.util.ArrayList;
import java.util.List;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/** The drilling machine: its place and its tool, and what it has made. Lengths are millimetres. */
final class Spindle {
  private static final int MOST_HOLES = 2_000_000;
  private final List<DrillFile.Hit> holes = new ArrayList<>();
  private final List<DrillFile.Slot> slots = new ArrayList<>();
  private final Limits limits = new Limits();
  private Coordinate position = new Coordinate(0, 0);
  private Tool tool;
  private Contour cut;

  /** A drill or a router. */
  record Tool(double diameter, boolean plated) {}

  List<DrillFile.Hit> holes() {
    return holes;
  }

  List<DrillFile.Slot> slots() {
    return slots;
  }

  Coordinate position() {
    return position;
  }

  /** The tool may be null, for none. */
  void load(Tool next) {
    lift();
    tool = next;
  }

  void move(Coordinate to) {
    lift();
    position = to;
  }

  void drill(Coordinate at) {
    move(at);
    add(new DrillFile.Hit(at.x, at.y, loaded().diameter(), tool.plated()));
  }

  /** Drills some holes again, shifted. */
  void copy(int from, int to, Vector2D shift) {
    for (int i = from; i < to; i++) {
      DrillFile.Hit hole = holes.get(i);
      add(
          new DrillFile.Hit(
              hole.x() + shift.getX(), hole.y() + shift.getY(), hole.diameter(), hole.plated()));
    }
  }

  static void requireFew(double count) {
    if (count > MOST_HOLES) {
      throw new IllegalArgumentException("the file has more holes than the limit of 2 million.");
    }
  }

  boolean isDown() {
    return cut != null;
  }

  void plunge() {
    loaded();
    cut = isDown() ? cut : new Contour().lineTo(position);
  }

  /** The cut, to which the caller adds the way to a point. */
  Contour route(Coordinate to) {
    plunge();
    position = to;
    return cut;
  }

  void lift() {
    if (isDown()) {
      LineString path = cut.line();
      cut = null;
      limits.draw(path.getNumPoints());
      if (path.getLength() == 0) {
        drill(position);
      } else {
        slots.add(new DrillFile.Slot(path, tool.diameter(), tool.plated()));
      }
    }
  }

  private void add(DrillFile.Hit hole) {
    Limits.length(Math.max(Math.abs(hole.x()), Math.abs(hole.y())));
    requireFew(holes.size() + 1);
    holes.add(hole);
  }

  private Tool loaded() {
    if (tool == null) {
      throw new IllegalArgumentException("no tool has been selected.");
    }
    return tool;
  }
}
