package org.finlay.components.line;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.components.Fence;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/** A piece of line. Only a straight one, of two points, may change its width. */
public record Route(List<Position> points, double startWidth, double endWidth) {
  public Route(List<Position> points, double width) {
    this(points, width, width);
  }

  public double length() {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                Math.hypot(
                    points.get(i).x() - points.get(i - 1).x(),
                    points.get(i).y() - points.get(i - 1).y()))
        .sum();
  }

  /** Paints it, some times as wide and then wider by a margin. */
  void stroke(Pen pen, double times, double margin) {
    if (startWidth == endWidth) {
      pen.path(points, times * startWidth + margin);
    } else {
      Position[] left = edge(1, times, margin);
      Position[] right = edge(-1, times, margin);
      pen.polygon(List.of(left[0], left[1], right[1], right[0]));
    }
  }

  /** Rows of vias whose centres are further apart than its width by a margin. */
  void fence(Sketch sketch, Fence fence, double margin) {
    if (startWidth == endWidth) {
      fence.beside(sketch, points, (startWidth + margin) / 2);
      return;
    }
    // The rows stop half a pitch short, as those of the next line do.
    double inset = Math.min(0.25, fence.pitch() / 2 / length());
    for (int side = -1; side <= 1; side += 2) {
      Position[] ends = edge(side, 1, margin);
      fence.along(sketch, between(ends, inset), between(ends, 1 - inset));
    }
  }

  void startPin(Sketch sketch, String name, String role) {
    pin(sketch, name, role, points.get(0), points.get(1));
  }

  void endPin(Sketch sketch, String name, String role) {
    pin(sketch, name, role, points.get(points.size() - 1), points.get(points.size() - 2));
  }

  private static void pin(Sketch sketch, String name, String role, Position end, Position inside) {
    sketch.pin(
        name, role, end, Math.toDegrees(Math.atan2(end.y() - inside.y(), end.x() - inside.x())));
  }

  private static Position between(Position[] ends, double share) {
    return new Position(
        ends[0].x() + share * (ends[1].x() - ends[0].x()),
        ends[0].y() + share * (ends[1].y() - ends[0].y()));
  }

  private Position[] edge(int side, double times, double margin) {
    double acrossX = side * (points.get(0).y() - points.get(1).y()) / length();
    double acrossY = side * (points.get(1).x() - points.get(0).x()) / length();
    Position[] ends = new Position[2];
    for (int i = 0; i < 2; i++) {
      double half = (times * (i == 0 ? startWidth : endWidth) + margin) / 2;
      ends[i] =
          new Position(points.get(i).x() + half * acrossX, points.get(i).y() + half * acrossY);
    }
    return ends;
  }
}
