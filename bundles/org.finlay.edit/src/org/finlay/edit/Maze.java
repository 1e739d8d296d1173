package org.finlay.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;

/** Finds the shortest way with few bends between two places, along x and y and outside an area. */
final class Maze {
  private static final int MOST_LINES = 120;
  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  /** A crossing of the grid, and the way in which it was entered. */
  private record State(int column, int row, int heading) {}

  private record Reached(State state, double cost, double hope, Reached from) {}

  private final PreparedGeometry blocked;
  private final Envelope window;
  private final double radius;

  /** A bend costs as much as four radii of line. */
  Maze(Geometry blocked, Envelope window, double radius) {
    this.blocked = PreparedGeometryFactory.prepare(blocked);
    this.window = window;
    this.radius = radius;
  }

  boolean isFree(Coordinate place) {
    return !blocked.intersects(Areas.point(place.x, place.y));
  }

  /**
   * Its points, from a start that is left in one direction to an end that is left in another; none
   * if there is no way.
   */
  List<Coordinate> way(Coordinate start, Vector2D out, Coordinate end, Vector2D back) {
    double[] xs =
        lines(
            start.x,
            end.x,
            window.getMinX(),
            window.getMaxX(),
            Envelope::getMinX,
            Envelope::getMaxX);
    double[] ys =
        lines(
            start.y,
            end.y,
            window.getMinY(),
            window.getMaxY(),
            Envelope::getMinY,
            Envelope::getMaxY);
    Function<State, Coordinate> at = state -> new Coordinate(xs[state.column], ys[state.row]);
    PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::hope));
    open.add(
        new Reached(
            new State(nearest(xs, start.x), nearest(ys, start.y), heading(out)), 0, 0, null));
    Set<State> done = new HashSet<>();
    State goal = new State(nearest(xs, end.x), nearest(ys, end.y), heading(back));
    while (!open.isEmpty()) {
      Reached here = open.poll();
      State state = here.state;
      if (state.column == goal.column && state.row == goal.row && state.heading != goal.heading) {
        List<Coordinate> points = new ArrayList<>();
        Stream.iterate(here, Objects::nonNull, Reached::from)
            .forEach(step -> points.add(0, at.apply(step.state)));
        return points;
      }
      for (int turn = done.add(state) ? -1 : 2; turn <= 1; turn++) {
        int heading = Math.floorMod(state.heading + turn, 4);
        State next =
            new State(state.column + STEPS[heading][0], state.row + STEPS[heading][1], heading);
        if (next.column >= 0
            && next.column < xs.length
            && next.row >= 0
            && next.row < ys.length
            && !done.contains(next)
            && !blocked.intersects(
                new LineSegment(at.apply(state), at.apply(next)).toGeometry(Areas.FACTORY))) {
          Coordinate there = at.apply(next);
          boolean bendsAtEnd =
              next.column == goal.column
                  && next.row == goal.row
                  && (heading + goal.heading) % 2 == 1;
          double cost =
              here.cost
                  + there.distance(at.apply(state))
                  + 4 * radius * (Math.abs(turn) + (bendsAtEnd ? 1 : 0));
          open.add(
              new Reached(
                  next, cost, cost + Math.abs(there.x - end.x) + Math.abs(there.y - end.y), here));
        }
      }
    }
    return List.of();
  }

  /** Through both ends, past each obstacle, and evenly between. */
  private double[] lines(
      double start,
      double end,
      double least,
      double most,
      ToDoubleFunction<Envelope> low,
      ToDoubleFunction<Envelope> high) {
    double step = Math.max(radius, (most - least) / MOST_LINES);
    TreeSet<Double> lines = new TreeSet<>();
    DoubleStream.of(start, end)
        .filter(at -> lines.subSet(at - 1e-7, at + 1e-7).isEmpty())
        .forEach(lines::add);
    DoubleStream beside =
        Areas.polygons(blocked.getGeometry()).stream()
            .flatMap(area -> Areas.rings(area).stream())
            .map(Geometry::getEnvelopeInternal)
            .flatMapToDouble(
                box ->
                    DoubleStream.of(
                        Math.floor(100 * low.applyAsDouble(box) - 0.1) / 100,
                        Math.ceil(100 * high.applyAsDouble(box) + 0.1) / 100));
    DoubleStream.concat(
            beside,
            DoubleStream.iterate(least, at -> at < most, at -> at + step)
                .map(at -> Math.rint(100 * at) / 100))
        .filter(
            at -> at > least && at < most && lines.subSet(at - step / 2, at + step / 2).isEmpty())
        .forEach(lines::add);
    return lines.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static int nearest(double[] lines, double at) {
    return Collections.min(
        IntStream.range(0, lines.length).boxed().toList(),
        Comparator.comparingDouble(i -> Math.abs(lines[i] - at)));
  }

  private static int heading(Vector2D direction) {
    return Math.floorMod(Math.round(direction.angle() / (Math.PI / 2)), 4);
  }
}
