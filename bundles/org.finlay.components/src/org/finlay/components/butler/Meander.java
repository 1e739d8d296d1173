package org.finlay.components.butler;

import java.util.ArrayList;
import java.util.List;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A phase shifter that stays within its lane: the line swings from side to side, first toward +y.
 */
public final class Meander extends Listed {
  /**
   * The level part of a crest, and the straight at each end, as shares of the step between crests.
   */
  private static final double LEVEL = 0.35;

  private static final double LEAD = 0.5;

  private final Lane lane;

  public Meander(Lane lane) {
    super(lane.family(), lane.roles());
    this.lane = lane;
    declare(lane.parameters());
    declare(
        lane.size("length", 4.2, 7.5, "From pin to pin"),
        ComponentParameter.count("crests", "7", "How often it swings out").atLeast(1).atMost(999),
        lane.swing("swing", 0.2, 0.4, "How far, from the lane's centre to the line's"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    double end = arguments.length("length") / 2;
    double swing = arguments.length("swing");
    double line = lane.width(arguments);
    int crests = arguments.count("crests");
    double step = 2 * end / (crests + 2 * LEAD);
    require(
        2 * swing + line + lane.wall(arguments) < arguments.length("p"),
        "a meander swings out of its lane. Make its swing smaller, or raise p.");
    require(
        step > 1.5 * line, "a meander's crests run into each other. Use fewer, or lengthen it.");
    List<Position> points =
        new ArrayList<>(List.of(new Position(-end, 0), new Position(LEAD * step - end, 0)));
    for (int i = 0; i < crests; i++) {
      double x = (i - (crests - 1) / 2.0) * step;
      double y = i % 2 == 0 ? swing : -swing;
      points.addAll(segment(x - LEVEL * step / 2, y, x + LEVEL * step / 2, y));
    }
    points.addAll(segment(end - LEAD * step, 0, end, 0));
    lane.pen(sketch).path(points, line);
    lane.walls(arguments, sketch, arguments.length("p") / 2);
    sketch.pin("1", lane.role(), new Position(-end, 0), 180);
    sketch.pin("2", lane.role(), new Position(end, 0), 0);
  }
}
