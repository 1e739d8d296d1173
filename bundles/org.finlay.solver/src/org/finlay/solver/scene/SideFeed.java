package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.PortSite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A port on a side of the board, with its voltage lines and its grounds found from the copper. In
 * each of their points, x is the place along the side, and y the height.
 *
 * @param strips its signal's, if that has strips of its own
 * @param references the copper at which its voltage lines start
 * @param grounds points on the conductors that are joined at its reference plane
 */
record SideFeed(
    PortSite site,
    BoardSide side,
    List<LineSegment> lines,
    List<CopperEnd> strips,
    List<CopperEnd> references,
    List<Coordinate> grounds) {
  /** The feeds of all ports on the sides of a board. */
  static List<SideFeed> allOf(Artwork artwork, Heights heights, Connectivity connectivity) {
    List<PortEdge> edges =
        artwork.ports().stream()
            .filter(PortSite::isOnSide)
            .map(site -> PortEdge.of(site, artwork, heights))
            .toList();
    Set<CopperEnd> signals =
        edges.stream()
            .flatMap(edge -> edge.strips().stream())
            .filter(strip -> !strip.isPlane())
            .collect(Collectors.toSet());
    return edges.stream().map(edge -> of(edge, signals, connectivity)).toList();
  }

  /** The port on the face of a box. */
  PortFace on(Box box) {
    double depth = side.depth(box.position(side.face()), box.position(side.face()));
    Function<Coordinate, Point3> onFace = point -> side.spot(depth, point.x, point.y);
    return new PortFace(
        side.face(),
        box,
        lines.stream()
            .map(line -> new PortFace.Line(onFace.apply(line.p0), onFace.apply(line.p1)))
            .toList(),
        grounds.stream().map(onFace).toList(),
        site.mode(),
        site.offset() - depth);
  }

  private static SideFeed of(PortEdge edge, Set<CopperEnd> signals, Connectivity connectivity) {
    PortSite site = edge.site();
    List<CopperEnd> strips = edge.strips();
    List<PortEdge.Way> ways = new ArrayList<>();
    List<CopperEnd> grounds = new ArrayList<>();
    List<LineSegment> lines;
    if (site.kind() == PortSite.Kind.LINE || site.kind() == PortSite.Kind.COMMON) {
      strips.forEach(strip -> ways.addAll(edge.toGround(strip, signals)));
      lines = ways.stream().map(PortEdge.Way::line).toList();
      ways.forEach(way -> way.ground().ifPresent(grounds::add));
    } else {
      List<CopperEnd> ends = site.kind() == PortSite.Kind.PAIR ? strips : edge.slot();
      lines = List.of(edge.across(ends.get(0), ends.get(1)));
      grounds.addAll(coplanarGrounds(edge, ends, signals));
    }
    List<CopperEnd> references = List.copyOf(grounds);
    edge.everyEnd().stream()
        .filter(end -> !signals.contains(end) && !grounds.contains(end))
        .filter(
            end ->
                references.stream()
                    .anyMatch(
                        ground ->
                            connectivity.areJoinedByVias(
                                ground.copper(), ground.place(), end.copper(), end.place())))
        .forEach(grounds::add);
    return new SideFeed(
        site,
        edge.side(),
        lines,
        strips,
        references,
        Stream.concat(
                ways.stream().map(way -> way.line().p0), grounds.stream().flatMap(edge::faces))
            .toList());
  }

  /**
   * Copper without a port to both sides of a pair is its ground, unless a plane lies behind. So is
   * that to both sides of a strip whose port stands in one of its slots.
   */
  private static List<CopperEnd> coplanarGrounds(
      PortEdge edge, List<CopperEnd> ends, Set<CopperEnd> signals) {
    Optional<CopperEnd> before =
        edge.next(ends.get(0), false).filter(end -> !signals.contains(end));
    Optional<CopperEnd> after = edge.next(ends.get(1), true).filter(end -> !signals.contains(end));
    if (before.isPresent() && after.isPresent()) {
      return edge.facing(ends.get(0), signals).isPresent()
          ? List.of()
          : List.of(before.get(), after.get());
    }
    if (edge.site().kind() == PortSite.Kind.PAIR || before.isEmpty() && after.isEmpty()) {
      return List.of();
    }
    return List.of(before.orElse(ends.get(0)), after.orElse(ends.get(1)));
  }
}
