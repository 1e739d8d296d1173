package org.finlay.rules;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Checks the holes: their sizes, and their distances to each other, the copper and the outline. */
final class HoleRules {
  /** Holes within so many diameters of each other are in a row. */
  private static final int ROW = 4;

  private record Tool(Place source, double diameter, int upper, int lower) {}

  private final Inspection board;
  private final List<CopperLayer> coppers;
  private final Set<Tool> tools = new HashSet<>();
  private final Set<Hole> checked = Collections.newSetFromMap(new IdentityHashMap<>());

  HoleRules(Inspection board) {
    this.board = board;
    coppers = board.artwork().stack().coppers();
  }

  void check() {
    board.artwork().holes().forEach(hole -> check(hole, true));
    board.artwork().unplatedHoles().forEach(hole -> check(hole, false));
  }

  private void check(Hole hole, boolean plated) {
    if (tools.add(new Tool(hole.source(), hole.diameter(), hole.upper(), hole.lower()))) {
      checkSize(hole, plated);
    }
    checkNeighbours(hole);
    checked.add(hole);
    for (Foil foil : board.foils().subList(hole.upper(), hole.lower() + 1)) {
      checkCopper(hole, plated, foil);
    }
    checkOutline(hole);
  }

  private void checkSize(Hole hole, boolean plated) {
    if (hole.diameter() < board.limit(Rule.DRILL) - 1e-6) {
      report(
          Rule.DRILL,
          hole.upper(),
          hole,
          "the drill is " + Inspection.mm(hole.diameter()) + board.beside(Rule.DRILL));
    }
    double ratio =
        (coppers.get(hole.upper()).top() - coppers.get(hole.lower()).bottom()) / hole.diameter();
    if (plated && ratio > board.limit(Rule.ASPECT_RATIO) + 1e-6) {
      report(
          Rule.ASPECT_RATIO,
          hole.upper(),
          hole,
          "the via is "
              + Numbers.brief(Math.ceil(ratio * 100 - 1e-6) / 100)
              + " times as deep as it is wide; the most is "
              + Numbers.brief(board.limit(Rule.ASPECT_RATIO))
              + ".");
    }
  }

  /** Of the holes before it, only the nearest that is too near is reported. */
  private void checkNeighbours(Hole hole) {
    Coordinate centre = Inspection.centre(hole);
    Hole nearest = null;
    for (Hole other :
        board.holesAround(
            new Envelope(centre),
            Math.max(
                board.limit(Rule.VIA_PITCH),
                hole.diameter() / 2 + board.limit(Rule.HOLE_TO_COPPER)))) {
      if (Inspection.shareDielectric(hole, other)
          && centre.distance(Inspection.centre(other)) < leastPitch(hole, other) - Foil.TOUCHING
          && checked.contains(other)
          && (nearest == null || Inspection.wall(hole, other) < Inspection.wall(hole, nearest))) {
        nearest = other;
      }
    }
    if (nearest == null) {
      return;
    }
    String name = "the hole at " + Numbers.position(nearest.x(), nearest.y());
    if (Inspection.wall(hole, nearest) < 0) {
      report(Rule.HOLE_OVERLAP, hole.upper(), hole, "the hole runs into " + name + ".");
    } else {
      report(
          Rule.VIA_PITCH,
          hole.upper(),
          hole,
          "the pitch to "
              + name
              + " is "
              + Inspection.mm(centre.distance(Inspection.centre(nearest)))
              + "; the least is "
              + Inspection.mm(leastPitch(hole, nearest))
              + ".");
    }
  }

  /** Large holes need more than the pitch, to leave a wall between them. */
  private double leastPitch(Hole one, Hole other) {
    return Math.max(
        board.limit(Rule.VIA_PITCH),
        (one.diameter() + other.diameter()) / 2 + board.limit(Rule.HOLE_TO_COPPER));
  }

  private void checkCopper(Hole hole, boolean plated, Foil foil) {
    Coordinate centre = Inspection.centre(hole);
    boolean lands = plated && foil.islandAt(centre).isPresent();
    Rule rule = lands ? Rule.ANNULAR_RING : Rule.HOLE_TO_COPPER;
    double radius = hole.diameter() / 2;
    double room =
        foil.nearestEdge(centre, radius + board.limit(rule))
            .map(edge -> edge.segment().distance(centre) - radius)
            .orElse(Double.POSITIVE_INFINITY);
    if (Inspection.isUnder(room, board.limit(rule))) {
      String message =
          room < 0
              ? "the hole cuts the copper's edge by " + Inspection.mm(-room) + "."
              : (lands
                      ? "the ring round the via is " + Inspection.mm(room) + " wide"
                      : "the hole is " + Inspection.mm(room) + " from the copper's edge")
                  + board.beside(rule);
      report(rule, foil.copper(), hole, message);
    } else if (plated
        && !lands
        && (foil.copper() == hole.end(true) || foil.copper() == hole.end(false))) {
      report(
          Rule.ANNULAR_RING,
          foil.copper(),
          hole,
          "the via ends on no copper. Draw a pad, or end it on another layer.");
    }
  }

  private void checkOutline(Hole hole) {
    Coordinate centre = Inspection.centre(hole);
    double radius = hole.diameter() / 2;
    for (Edge rim : board.outline().edges().around(centre, radius + board.limit(Rule.TO_OUTLINE))) {
      double room = rim.segment().distance(centre) - radius;
      if (room < -Foil.TOUCHING) {
        report(Rule.TO_OUTLINE, hole.upper(), hole, "the hole breaks through the outline.");
        return;
      }
      if (Inspection.isUnder(room, board.limit(Rule.TO_OUTLINE))
          && !runsOutAtPort(hole, rim.segment())) {
        report(
            Rule.TO_OUTLINE,
            hole.upper(),
            hole,
            "the hole is "
                + Inspection.mm(room)
                + " from the outline"
                + board.beside(Rule.TO_OUTLINE));
        return;
      }
    }
  }

  /** A line's fence goes with it up to the edge that its port or pin is on. */
  private boolean runsOutAtPort(Hole hole, LineSegment rim) {
    Coordinate centre = Inspection.centre(hole);
    Stream<Coordinate> ends =
        Stream.concat(
            board.artwork().ports().stream()
                .filter(PortSite::isOnSide)
                .map(port -> new Coordinate(port.x(), port.y())),
            board.artwork().pins().stream().map(pin -> new Coordinate(pin.x(), pin.y())));
    return ends.anyMatch(end -> rim.distance(end) < LoosePorts.ON_SIDE)
        && board.vias().around(centre, ROW * hole.diameter()).stream()
            .anyMatch(
                other ->
                    rim.distance(Inspection.centre(other))
                        > rim.distance(centre) + hole.diameter());
  }

  private void report(Rule rule, int copper, Hole hole, String message) {
    board.report(rule, copper, Inspection.centre(hole), hole.source(), message);
  }
}
