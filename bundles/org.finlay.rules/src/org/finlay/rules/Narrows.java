package org.finlay.rules;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Checks one layer's widths, gaps and slots, and its distance to the outline. */
final class Narrows {
  private record Facing(Rule rule, Set<Edge> edges) {
    Facing(Rule rule, Edge one, Edge other) {
      this(rule, Set.copyOf(List.of(one, other)));
    }
  }

  private final Inspection board;
  private final Foil foil;
  private final Nets nets;
  private final Map<Facing, Throat> found = new LinkedHashMap<>();
  private final Set<Contour> reported = new HashSet<>();

  Narrows(Inspection board, Foil foil, Nets nets) {
    this.board = board;
    this.foil = foil;
    this.nets = nets;
  }

  void check() {
    double reach =
        Stream.of(Rule.WIDTH, Rule.GAP, Rule.SLOT).mapToDouble(board::limit).max().orElseThrow();
    double margin = board.limit(Rule.TO_OUTLINE);
    for (Edge edge : foil.edges().all()) {
      List<Edge> near = foil.edges().around(edge.extent(), reach);
      for (Edge other : near) {
        // Each pair is met twice.
        if (edge.segment().compareTo(other.segment()) < 0) {
          Throat.between(edge, other, reach)
              .filter(throat -> throat.isClearOf(near))
              .ifPresent(throat -> note(ruleOf(throat), throat));
        }
      }
      for (Edge rim : board.outline().edges().around(edge.extent(), margin)) {
        // Copper that reaches the outline is meant to: a plane, or a line at its port.
        Throat.between(edge, rim, margin)
            .filter(throat -> edge.segment().distance(rim.segment()) > Foil.TOUCHING)
            .filter(throat -> throat.isClearOf(foil.edges().around(edge.extent(), margin)))
            .ifPresent(throat -> note(throat.inside() ? Rule.WIDTH : Rule.TO_OUTLINE, throat));
      }
    }
    Comparator<Throat> order =
        Comparator.comparingLong((Throat throat) -> Math.round(throat.length() * 1e4))
            .thenComparingDouble(throat -> -throat.run());
    List<Facing> narrowestFirst =
        found.keySet().stream().sorted(Comparator.comparing(found::get, order)).toList();
    for (Facing facing : narrowestFirst) {
      Throat throat = found.get(facing);
      if (throat != null) {
        report(facing.rule(), throat.length(), throat.middle(), throat.from(), throat.to());
        forgetStretch(facing);
      }
    }
    foil.contours().filter(contour -> !reported.contains(contour)).forEach(this::checkSpeck);
  }

  private Rule ruleOf(Throat throat) {
    if (throat.inside()) {
      return Rule.WIDTH;
    }
    return nets.of(throat.one().island()) == nets.of(throat.other().island())
        ? Rule.SLOT
        : Rule.GAP;
  }

  private void note(Rule rule, Throat throat) {
    if (Inspection.isUnder(throat.length(), board.limit(rule))) {
      found.put(new Facing(rule, throat.one(), throat.other()), throat);
      reported.add(throat.one().contour());
      reported.add(throat.other().contour());
    }
  }

  /** A narrow stretch is one violation, however many edges it has. */
  private void forgetStretch(Facing start) {
    Deque<Throat> open = new ArrayDeque<>(List.of(found.remove(start)));
    while (!open.isEmpty()) {
      Throat throat = open.pop();
      for (int i = -2; i <= 2; i++) {
        for (int j = -2; j <= 2; j++) {
          Throat next =
              found.remove(
                  new Facing(start.rule(), throat.one().after(i), throat.other().after(j)));
          if (next != null) {
            open.push(next);
          }
        }
      }
    }
  }

  /** A dot or a pinhole is too small as a whole, without any throat. */
  private void checkSpeck(Contour contour) {
    Rule rule = contour.isOuter() ? Rule.WIDTH : Rule.SLOT;
    Polygon whole = Areas.FACTORY.createPolygon(contour.ring());
    if (whole.getArea() < board.limit(rule) * whole.getLength() / 2) {
      double across = new MinimumDiameter(whole).getLength();
      if (Inspection.isUnder(across, board.limit(rule))) {
        report(rule, across, whole.getCentroid().getCoordinate(), whole.getCoordinates());
      }
    }
  }

  private void report(Rule rule, double length, Coordinate at, Coordinate... onEdges) {
    String size = Inspection.mm(length);
    String message =
        rule == Rule.WIDTH || rule == Rule.GAP || rule == Rule.SLOT
            ? "the " + (rule == Rule.WIDTH ? "copper" : rule.key()) + " is " + size + " wide"
            : "the copper is " + size + " from the outline";
    board.report(
        rule,
        foil.copper(),
        at,
        board.drawnAt(foil.copper(), onEdges),
        message + board.beside(rule));
  }
}
