package org.finlay.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Finds the path of a line that runs between two pins, and leaves each in its direction. */
final class Routing {
  /** Pins this near to being in line, in millimetres, are joined straight. */
  private static final double IN_LINE = 1e-7;

  /** A line does not turn back on itself more sharply than this. */
  private static final double SHARPEST = Math.toRadians(136);

  private Routing() {}

  /**
   * Straight if the pins face each other, with one corner where their directions cross, and else
   * with two. With points to pass through, it goes straight on from each pin until it is abreast of
   * the nearest. Unless the line says how it bends, the corners that are added are rounded over
   * half of their shorter side.
   */
  static List<Coordinate> between(
      Pin from, List<Coordinate> through, Pin to, Optional<Bending> bending) {
    Coordinate start = new Coordinate(from.x(), from.y());
    Coordinate end = new Coordinate(to.x(), to.y());
    List<Coordinate> added =
        through.isEmpty()
            ? corners(start, direction(from), end, direction(to))
            : List.of(abreast(from, through.get(0)), abreast(to, through.get(through.size() - 1)));
    List<Coordinate> path = new ArrayList<>(List.of(start));
    path.addAll(added);
    path.addAll(through.isEmpty() ? 1 : 2, through);
    path.add(end);
    if (bending.isPresent()) {
      return bending.get().apply(rounded(Corners.distinct(path, false), List.of()));
    }
    return rounded(
        Corners.distinct(path, false),
        added.stream()
            .filter(corner -> through.stream().noneMatch(own -> own.distance(corner) < IN_LINE))
            .toList());
  }

  static Vector2D direction(Pin pin) {
    return new Vector2D(1, 0).rotate(Math.toRadians(pin.degrees()));
  }

  private static List<Coordinate> corners(
      Coordinate start, Vector2D out, Coordinate end, Vector2D back) {
    Vector2D span = new Vector2D(start, end);
    double distance = span.length();
    if (distance < Connections.TOUCHING) {
      throw new IllegalArgumentException(
          "its two pins are at the same place, so it has no length.");
    }
    if (out.dot(span) > 0
        && back.dot(span) < 0
        && Math.abs(cross(out, span)) < IN_LINE
        && Math.abs(cross(back, span)) < IN_LINE) {
      return List.of();
    }
    double ahead = cross(span, back) / cross(out, back);
    double behind = cross(span, out) / cross(out, back);
    if (Math.min(ahead, behind) > Connections.TOUCHING
        && Math.abs(out.angleTo(back.negate())) < SHARPEST) {
      return List.of(out.multiply(ahead).translate(start));
    }
    // Pins that point the same way are joined by a U that reaches beyond both.
    boolean alike = out.dot(back) > Math.cos(Math.PI - SHARPEST);
    double lead = alike ? Math.abs(cross(out, span)) : distance / 4;
    double further = alike ? out.dot(span) : 0;
    if (lead < Connections.TOUCHING) {
      throw noWay();
    }
    return List.of(
        out.multiply(lead + Math.max(0, further)).translate(start),
        back.multiply(lead + Math.max(0, -further)).translate(end));
  }

  private static Coordinate abreast(Pin pin, Coordinate point) {
    Coordinate at = new Coordinate(pin.x(), pin.y());
    double ahead = direction(pin).dot(new Vector2D(at, point));
    if (ahead < Connections.TOUCHING) {
      throw new IllegalArgumentException(
          "its point at "
              + Numbers.position(point.x, point.y)
              + " must lie ahead of the pin at "
              + Numbers.position(at.x, at.y)
              + ".");
    }
    return direction(pin).multiply(ahead).translate(at);
  }

  private static List<Coordinate> rounded(List<Coordinate> path, List<Coordinate> added) {
    List<Coordinate> result = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      Vector2D in = new Vector2D(path.get(i - 1), path.get(i));
      Vector2D out = new Vector2D(path.get(i), path.get(i + 1));
      double turn = Math.abs(in.angleTo(out));
      if (turn > SHARPEST) {
        throw noWay();
      }
      boolean rounds = added.contains(path.get(i)) && turn > 1e-6;
      result.addAll(
          Corners.fillet(
              path.get(i - 1),
              path.get(i),
              path.get(i + 1),
              rounds ? Math.min(in.length(), out.length()) / 2 / Math.tan(turn / 2) : 0));
    }
    result.add(path.get(path.size() - 1));
    return Corners.distinct(result, false);
  }

  private static IllegalArgumentException noWay() {
    return new IllegalArgumentException(
        "it would have to turn back on itself to join its pins. Give it points to pass through.");
  }

  private static double cross(Vector2D one, Vector2D other) {
    return one.getX() * other.getY() - one.getY() * other.getX();
  }
}
