package org.finlay.components.butler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/** A line that leaves its lane toward +y, in half a cosine between two short straights. */
public final class Jog extends Listed {
  private static final int CHORDS = 10;

  /** The share of its length that is curved. */
  private static final double CURVED = 0.8;

  private final Lane lane;

  public Jog(Lane lane) {
    super(lane.family(), lane.roles());
    this.lane = lane;
    declare(lane.parameters());
    declare(
        lane.size("length", 4.8, 8, "From pin to pin, along x"),
        lane.size("rise", 1.6, 3.5, "From pin to pin, along y"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    double end = arguments.length("length") / 2;
    double rise = arguments.length("rise");
    List<Double> posts = lane.posts(arguments);
    // A port finds a fence by two vias in line, so a finline runs straight for a step of them.
    double span = 2 * Math.min(CURVED * end, posts.isEmpty() ? end : end - 2 * end / posts.size());
    require(rise <= span, "a jog is too steep. Lengthen it.");
    DoubleUnaryOperator angle = x -> Math.PI * Math.max(-0.5, Math.min(0.5, x / span));
    DoubleUnaryOperator centre = x -> rise * (1 + Math.sin(angle.applyAsDouble(x))) / 2;
    List<Position> points = new ArrayList<>(List.of(new Position(-end, 0)));
    for (int i = 0; i <= CHORDS; i++) {
      double x = span * i / CHORDS - span / 2;
      points.add(new Position(x, centre.applyAsDouble(x)));
    }
    points.add(new Position(end, rise));
    lane.pen(sketch).path(points, lane.width(arguments));
    double half = arguments.length("p") / 2;
    for (int i = 0; i < posts.size(); i++) {
      double x = posts.get(i);
      double level = i < 2 ? -end : i >= posts.size() - 2 ? end : x;
      double across =
          half * Math.hypot(1, Math.PI * rise / (2 * span) * Math.cos(angle.applyAsDouble(level)));
      double inner = centre.applyAsDouble(level) - across;
      lane.post(arguments, sketch, x, centre.applyAsDouble(level) + across);
      // The next lane's row serves until there is room for another beside it.
      lane.post(
          arguments,
          sketch,
          x,
          inner + half < Lane.VIA_SPACING * lane.wall(arguments) ? -half : inner);
    }
    sketch.pin("1", lane.role(), new Position(-end, 0), 180);
    sketch.pin("2", lane.role(), new Position(end, rise), 0);
  }
}
