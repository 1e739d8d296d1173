package org.finlay.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.design.Bends;
import org.finlay.model.design.Component;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * How a line between two pins turns its corners, and how it meanders to a length.
 *
 * @param swing the furthest that a meander may reach to the line's left; negative for its right
 */
record Bending(double radius, boolean isMitred, OptionalDouble length, OptionalDouble swing) {
  /** A turn of less than this is a chord of an arc. */
  private static final double CORNER = Math.toRadians(1);

  /** A mitre starts at this share of the distance from the corner at which the arc would. */
  private static final double MITRE = 0.6;

  private static final int MOST_LOBES = 500;
  private static final double ON = 1e-7;

  /** Empty for a line that asks for none of this. */
  static Optional<Bending> of(Component line, Scope scope) {
    if (line.getBendRadius() == null) {
      if (line.getLength() != null || line.getBends() == Bends.MITRED) {
        throw new DesignException(line, "give it a bendRadius, for its mitres or its meander.");
      }
      return Optional.empty();
    }
    return Optional.of(
        new Bending(
            scope.field(line, "bendRadius", line.getBendRadius()).positive().millimetres(),
            line.getBends() == Bends.MITRED,
            line.getLength() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                    scope.field(line, "length", line.getLength()).positive().millimetres()),
            line.getSwing() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(scope.field(line, "swing", line.getSwing()).millimetres())));
  }

  /** From a path with sharp corners. */
  List<Coordinate> apply(List<Coordinate> sharp) {
    List<Coordinate> path =
        List.of(DouglasPeuckerSimplifier.simplify(Shapes.line(sharp), ON).getCoordinates());
    double shortest = lengthOf(bent(path));
    double wanted = length.orElse(shortest);
    if (wanted < shortest - 1e-4) {
      throw new IllegalArgumentException(
          "its length is "
              + Numbers.brief(wanted)
              + " mm, but its way is "
              + Numbers.brief(shortest)
              + " mm long without a meander.");
    }
    return wanted < shortest + 1e-4 ? bent(path) : meandered(path, wanted, wanted - shortest);
  }

  /** The meander lies in the middle of the longest side. */
  private List<Coordinate> meandered(List<Coordinate> path, double wanted, double extra) {
    int side =
        Collections.max(
            IntStream.range(1, path.size()).boxed().toList(),
            Comparator.comparingLong(i -> Math.round(1e6 * path.get(i).distance(path.get(i - 1)))));
    int room =
        (int)
            Math.min(
                MOST_LOBES,
                (path.get(side).distance(path.get(side - 1)) - 2 * radius) / (4 * radius) + 1e-9);
    if (room < 1) {
      throw new IllegalArgumentException(
          "a meander needs a straight side of six times its bendRadius, which is "
              + Numbers.brief(6 * radius)
              + " mm.");
    }
    double most = Math.abs(swing.orElse(wanted));
    int lobes = swing.isPresent() ? 1 : (int) Math.max(1, Math.min(room, extra / (4 * radius)));
    while (lengthOf(lobed(path, side, lobes, most)) < wanted) {
      if (++lobes > room) {
        throw new IllegalArgumentException(
            "within its swing it can be at most "
                + Numbers.brief(lengthOf(lobed(path, side, room, most)))
                + " mm long.");
      }
    }
    double least = 0;
    while (most - least > ON) {
      double middle = (least + most) / 2;
      if (lengthOf(lobed(path, side, lobes, middle)) < wanted) {
        least = middle;
      } else {
        most = middle;
      }
    }
    return lobed(path, side, lobes, most);
  }

  /**
   * Each lobe is two radii wide. A shallow one has slanted flanks, so that its bends keep their
   * radius.
   */
  private List<Coordinate> lobed(List<Coordinate> path, int side, int lobes, double depth) {
    LineSegment line = new LineSegment(path.get(side - 1), path.get(side));
    double slant = 0.5 * Math.max(0, radius - depth / 2);
    double left = swing.orElse(1) < 0 ? -depth : depth;
    List<Coordinate> corners = new ArrayList<>(path.subList(0, side));
    for (int flank = 0; flank < 2 * lobes; flank++) {
      double along = line.getLength() / 2 + (2 * flank - 2 * lobes + 1) * radius;
      corners.add(
          line.pointAlongOffset((along - slant) / line.getLength(), flank % 2 == 0 ? 0 : left));
      corners.add(
          line.pointAlongOffset((along + slant) / line.getLength(), flank % 2 == 0 ? left : 0));
    }
    corners.addAll(path.subList(side, path.size()));
    return bent(Corners.distinct(corners, false));
  }

  /** A bend takes at most half of each of its sides. */
  private List<Coordinate> bent(List<Coordinate> path) {
    List<Coordinate> result = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      Coordinate corner = path.get(i);
      Vector2D back = new Vector2D(corner, path.get(i - 1));
      Vector2D out = new Vector2D(corner, path.get(i + 1));
      double turn = Math.abs(back.negate().angleTo(out));
      double reach =
          Math.min(radius * Math.tan(turn / 2), Math.min(back.length(), out.length()) / 2);
      if (turn < CORNER) {
        result.add(corner);
      } else if (isMitred) {
        Stream.of(back, out)
            .forEach(way -> result.add(way.normalize().multiply(MITRE * reach).translate(corner)));
      } else {
        result.addAll(
            Corners.fillet(path.get(i - 1), corner, path.get(i + 1), reach / Math.tan(turn / 2)));
      }
    }
    result.add(path.get(path.size() - 1));
    return Corners.distinct(result, false);
  }

  private static double lengthOf(List<Coordinate> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(i -> path.get(i).distance(path.get(i - 1)))
        .sum();
  }
}
