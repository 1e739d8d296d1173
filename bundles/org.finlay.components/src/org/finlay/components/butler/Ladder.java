package org.finlay.components.butler;

import java.util.List;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A branch-line cell in two lanes. One square is a hybrid. Three are a crossover, of about three
 * times the band that two squares give.
 */
public final class Ladder extends Listed {
  /** The share of a lead that is straight at each of its ends, where it steps in from its lane. */
  private static final double STRAIGHT = 0.25;

  private final Lane lane;

  public Ladder(Lane lane) {
    super(lane.family(), lane.roles());
    this.lane = lane;
    declare(lane.parameters());
    declare(
        ComponentParameter.count("squares", "1", "1 for a hybrid, 3 for a crossover")
            .atLeast(1)
            .atMost(8),
        lane.size("length", 2.4, 3.6, "From pin to pin"),
        lane.size("l1", 0.9, 1.8, "Length of the outer squares, between the branches' centres"),
        lane.size("w1", 0.17, 0.52, "Width of their through arms"),
        ComponentParameter.optionalSize(
            "w2", "Width of the outer branches. Empty: that of the lines"),
        ComponentParameter.optionalSize(
            "h", "Length of the branches, between the arms' centres. Empty: p"),
        ComponentParameter.optionalSize("l2", "Length of the inner squares. Empty: l1"),
        ComponentParameter.optionalSize(
            "w3", "Width of their through arms. Empty: that of the lines"),
        ComponentParameter.optionalSize(
            "w4", "Width of the inner branches. Empty: that of the lines"));
    if (lane == Lane.FINLINE) {
      declare(ComponentParameter.size("via", "0.5 mm", "Diameter of the via in each square"));
    }
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    int squares = arguments.count("squares");
    double line = lane.width(arguments);
    double lanes = arguments.length("p") / 2;
    double half = arguments.optionalLength("h").orElse(2 * lanes) / 2;
    double end = arguments.length("length") / 2;
    double inner = arguments.optionalLength("l2").orElse(arguments.length("l1"));
    double right =
        (Math.min(squares, 2) * arguments.length("l1") + Math.max(0, squares - 2) * inner) / 2;
    double outerBranch = arguments.optionalLength("w2").orElse(line);
    double innerBranch = arguments.optionalLength("w4").orElse(line);
    require(right + outerBranch / 2 < end, "its squares are longer than it is. Raise length.");
    Pen pen = lane.pen(sketch);
    require(half <= lanes, "its branches are longer than its lanes are apart. Raise p.");
    double lead = end - right;
    for (int side = -1; side <= 1; side += 2) {
      for (int way = -1; way <= 1; way += 2) {
        pen.path(
            half == lanes
                ? segment(way * end, side * half, way * right, side * half)
                : List.of(
                    new Position(way * end, side * lanes),
                    new Position(way * (end - STRAIGHT * lead), side * lanes),
                    new Position(way * (right + STRAIGHT * lead), side * half),
                    new Position(way * right, side * half)),
            line);
      }
    }
    double left = -right;
    for (int i = 0; i < squares; i++) {
      boolean outer = i == 0 || i == squares - 1;
      double next = left + (outer ? arguments.length("l1") : inner);
      double arm = outer ? arguments.length("w1") : arguments.optionalLength("w3").orElse(line);
      double before = i == 0 ? outerBranch : innerBranch;
      double after = i == squares - 1 ? outerBranch : innerBranch;
      double room = Math.min(next - left - Math.max(before, after), 2 * half - arm);
      require(
          room > 0,
          "its lines are so wide that they fill a square. Use a thinner laminate, or a lower frequency.");
      pen.path(segment(left - before / 2, half, next + after / 2, half), arm);
      pen.path(segment(left - before / 2, -half, next + after / 2, -half), arm);
      pen.path(segment(left, -half, left, half), before);
      if (lane == Lane.FINLINE) {
        require(
            arguments.length("via") < room,
            "the via in a square cuts its slots. Make via smaller.");
        sketch.via(new Position((left + next) / 2, 0), arguments.length("via"), "top", "bottom");
      }
      left = next;
    }
    pen.path(segment(right, -half, right, half), outerBranch);
    lane.walls(arguments, sketch, 2 * lanes);
    lane.posts(arguments).stream()
        .filter(x -> Math.abs(x) > right + outerBranch / 2 + 0.8 * lane.wall(arguments))
        .forEach(x -> lane.post(arguments, sketch, x, 0));
    sketch.pin("1", lane.role(), new Position(-end, lanes), 180);
    sketch.pin("2", lane.role(), new Position(end, lanes), 0);
    sketch.pin("3", lane.role(), new Position(end, -lanes), 0);
    sketch.pin("4", lane.role(), new Position(-end, -lanes), 180);
  }
}
