package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The copper that ends on the side where a port stands. In its points, x is the place along the
 * side, and y the height.
 */
record PortEdge(PortSite site, BoardSide side, Artwork artwork, Heights heights) {
  /**
   * A voltage line from a ground to a strip.
   *
   * @param ground empty for a cover
   */
  record Way(LineSegment line, Optional<CopperEnd> ground) {}

  static PortEdge of(PortSite site, Artwork artwork, Heights heights) {
    BoardSide side =
        BoardSide.around(artwork.outline().getEnvelopeInternal()).stream()
            .filter(
                candidate ->
                    Math.abs(candidate.depth(site.x(), site.y())) < 1e-3
                        && candidate.whole().contains(candidate.along(site.x(), site.y())))
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        site,
                        "is not on the left, right, front or back edge of the board. Move it there, onto the end of a line."));
    return new PortEdge(site, side, artwork, heights);
  }

  /** The copper that carries the port's signal: a strip, a pair's two, or none for a slot. */
  List<CopperEnd> strips() {
    if (site.kind() == PortSite.Kind.GAP) {
      return List.of();
    }
    if (site.kind() == PortSite.Kind.LINE) {
      return List.of(
          ends(site.copper()).stream()
              .filter(end -> end.stretch().contains(along()))
              .findFirst()
              .orElseThrow(
                  () ->
                      fault(
                          site,
                          "touches no copper on layer "
                              + layer(site.copper()).name()
                              + ". Move it onto the end of a line.")));
    }
    return Stream.of(false, true)
        .map(
            after ->
                beside(site.copper(), after)
                    .orElseThrow(
                        () ->
                            fault(
                                site,
                                "has no strip to each side on layer "
                                    + layer(site.copper()).name()
                                    + ". Move it between the ends of a pair.")))
        .toList();
  }

  /** The two sides of the gap in its own layer, or else one and the facing fin on another. */
  List<CopperEnd> slot() {
    int own = site.copper();
    boolean onCopper =
        ends(own).stream()
            .map(CopperEnd::stretch)
            .anyMatch(
                stretch ->
                    stretch.from() + BoardSide.TOUCHING < along()
                        && along() < stretch.to() - BoardSide.TOUCHING);
    List<CopperEnd> fins = new ArrayList<>();
    for (boolean after : List.of(false, true)) {
      IntStream.range(0, artwork.copper().size())
          .boxed()
          .sorted(Comparator.comparingInt(copper -> Math.abs(copper - own)))
          .flatMap(copper -> beside(copper, after).stream())
          .findFirst()
          .ifPresent(fins::add);
    }
    if (onCopper || fins.size() < 2 || fins.stream().noneMatch(fin -> fin.copper() == own)) {
      throw fault(
          site,
          "is in no gap between copper on layer "
              + layer(own).name()
              + ". Move it onto the end of a slot.");
    }
    return fins;
  }

  /** From the edge of some copper to the facing edge of copper further along. */
  LineSegment across(CopperEnd before, CopperEnd after) {
    return new LineSegment(
        inside(before.copper(), before.stretch().to()),
        inside(after.copper(), after.stretch().from()));
  }

  /**
   * To a strip from the ground that faces it, or else from the grounds beside it. Other ports'
   * signals are no ground.
   */
  List<Way> toGround(CopperEnd strip, Set<CopperEnd> signals) {
    Optional<Way> upright = facing(strip, signals);
    if (upright.isPresent()) {
      return List.of(upright.get());
    }
    List<Way> ways = new ArrayList<>();
    for (boolean after : List.of(false, true)) {
      next(strip, after)
          .filter(end -> !signals.contains(end))
          .ifPresent(ground -> ways.add(sideways(ground, strip)));
    }
    if (ways.isEmpty()) {
      everyEnd().stream()
          .filter(end -> !signals.contains(end) && !end.equals(strip))
          .map(ground -> sideways(ground, strip))
          .min(Comparator.comparingDouble(way -> way.line().getLength()))
          .ifPresent(ways::add);
    }
    if (ways.isEmpty()) {
      throw fault(
          site,
          "has no ground above, below or beside its line. For a slot or a pair, put it in the gap with kind=\"slot\" or \"pair\".");
    }
    return ways;
  }

  /** To a strip from the nearest copper or cover above or below it; of two as near, the lower. */
  Optional<Way> facing(CopperEnd strip, Set<CopperEnd> signals) {
    StackUp stack = artwork.stack();
    CopperLayer own = layer(strip.copper());
    double at =
        strip.isPlane() && site.kind() == PortSite.Kind.LINE ? along() : strip.stretch().middle();
    List<Way> ways = new ArrayList<>();
    if (stack.metalBelow()) {
      ways.add(new Way(new LineSegment(at, 0, at, heights.bottom(own)), Optional.empty()));
    }
    for (int i = stack.coppers().size() - 1; i >= 0; i--) {
      boolean below = i > strip.copper();
      LineSegment line =
          new LineSegment(
              at,
              below ? heights.top(layer(i)) : heights.bottom(layer(i)),
              at,
              below ? heights.bottom(own) : heights.top(own));
      ends(i).stream()
          .filter(
              end ->
                  end.copper() != strip.copper()
                      && end.stretch().contains(at)
                      && !signals.contains(end))
          .forEach(end -> ways.add(new Way(line, Optional.of(end))));
    }
    if (stack.metalAbove()) {
      ways.add(
          new Way(new LineSegment(at, heights.total(), at, heights.top(own)), Optional.empty()));
    }
    return ways.stream()
        .filter(way -> way.line().getLength() > 0)
        .min(
            Comparator.comparingDouble(
                way -> Math.round(way.line().getLength() / BoardSide.TOUCHING)));
  }

  /** The copper next to some other in its layer. */
  Optional<CopperEnd> next(CopperEnd end, boolean after) {
    List<CopperEnd> all = ends(end.copper());
    int index = all.indexOf(end) + (after ? 1 : -1);
    return index < 0 || index == all.size() ? Optional.empty() : Optional.of(all.get(index));
  }

  List<CopperEnd> everyEnd() {
    return IntStream.range(0, artwork.copper().size())
        .boxed()
        .flatMap(copper -> ends(copper).stream())
        .toList();
  }

  /** The middles of some copper's upper and lower faces. */
  Stream<Coordinate> faces(CopperEnd end) {
    return Stream.of(heights.top(layer(end.copper())), heights.bottom(layer(end.copper())))
        .map(height -> new Coordinate(end.stretch().middle(), height));
  }

  private Way sideways(CopperEnd ground, CopperEnd strip) {
    boolean before = ground.stretch().middle() < strip.stretch().middle();
    LineSegment line = before ? across(ground, strip) : across(strip, ground);
    return new Way(before ? line : new LineSegment(line.p1, line.p0), Optional.of(ground));
  }

  /** The nearest copper that lies wholly before the port, or wholly after it. */
  private Optional<CopperEnd> beside(int copper, boolean after) {
    return ends(copper).stream()
        .filter(
            end ->
                after
                    ? end.stretch().from() > along() - BoardSide.TOUCHING
                    : end.stretch().to() < along() + BoardSide.TOUCHING)
        .min(Comparator.comparingDouble(end -> Math.abs(end.stretch().middle() - along())));
  }

  private double along() {
    return side.along(site.x(), site.y());
  }

  private CopperLayer layer(int copper) {
    return artwork.stack().coppers().get(copper);
  }

  private List<CopperEnd> ends(int copper) {
    return CopperEnd.on(side, copper, artwork);
  }

  private Coordinate inside(int copper, double along) {
    return new Coordinate(along, Laminates.fullWidth(layer(copper), heights));
  }

  private static DesignException fault(PortSite site, String cause) {
    return new DesignException(
        site.source(), "at " + Numbers.position(site.x(), site.y()) + " it " + cause);
  }
}
