package org.finlay.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.Print;
import org.finlay.layout.artwork.StackUp;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The top or the bottom of a board, and the solder mask on it. */
public record Surface(Order order, boolean isTop) {
  /** The bare room about a port, for a connector or a probe. */
  private static final double LANDING = 1;

  /** What a mask needs to miss a hole. */
  private static final double REGISTER = 0.1;

  /** How far the field reaches from an edge, in thicknesses of the board. */
  private static final double FIELD = 3;

  public static List<Surface> both(Order order) {
    return List.of(new Surface(order, true), new Surface(order, false));
  }

  /** The copper layer nearest to it. */
  int copper() {
    return isTop ? 0 : order.copper().size() - 1;
  }

  /** A cover must touch the copper, so the side that has one stays bare. */
  public boolean isMasked() {
    return (order.finish().mask() != Finish.Mask.NONE || drawn(Print.Kind.MASK).isPresent())
        && !isCovered();
  }

  /** Where the design's own mask, paste or legend lies on it, if it has that layer. */
  public Optional<Geometry> drawn(Print.Kind kind) {
    return order.artwork().print(kind, isTop).map(Print::area);
  }

  /** The parts that are mounted on it. */
  List<MountedPart> parts() {
    return order.artwork().additions().parts().stream()
        .filter(part -> (part.copper() == 0) == isTop)
        .toList();
  }

  /** What is drawn in paste, and the pads of its parts; empty if there is neither. */
  public Optional<Geometry> paste() {
    List<Geometry> areas =
        Stream.concat(
                drawn(Print.Kind.PASTE).stream(),
                parts().stream().flatMap(part -> part.pads().stream()).map(Bridge::footprint))
            .toList();
    return Optional.of(areas)
        .filter(all -> !all.isEmpty())
        .map(all -> all.size() == 1 ? all.get(0) : Areas.union(all));
  }

  /**
   * Where ink would spoil a joint: the openings of its mask, or without one the pads of its parts.
   */
  Geometry soldered() {
    return isMasked()
        ? openings()
        : Areas.union(
            parts().stream().flatMap(part -> part.pads().stream()).map(Bridge::footprint).toList());
  }

  boolean isCovered() {
    StackUp stack = order.artwork().stack();
    return isTop ? stack.metalAbove() : stack.metalBelow();
  }

  /** Where there is no mask: what the design opens, and what the finish does. */
  public Geometry openings() {
    Artwork artwork = order.artwork();
    if (!isMasked()) {
      return artwork.outline();
    }
    Optional<Geometry> own =
        drawn(Print.Kind.MASK).map(mask -> Areas.difference(artwork.outline(), mask));
    if (order.finish().mask() == Finish.Mask.NONE) {
      return own.orElseThrow();
    }
    List<Geometry> openings = new ArrayList<>(landings());
    own.ifPresent(openings::add);
    parts().forEach(part -> part.pads().forEach(pad -> openings.add(pad.footprint())));
    artwork.ports().stream()
        .filter(port -> port.isOnSide() || port.launch().isPresent())
        .forEach(
            port ->
                openings.add(
                    Areas.FACTORY.toGeometry(
                        new Envelope(
                            port.x() - LANDING,
                            port.x() + LANDING,
                            port.y() - LANDING,
                            port.y() + LANDING))));
    artwork
        .unplatedHoles()
        .forEach(
            hole ->
                openings.add(Areas.disc(hole.x(), hole.y(), hole.diameter() + 2 * REGISTER, 256)));
    if (order.finish().mask() == Finish.Mask.PLANES) {
      openings.add(
          Areas.grown(
              Areas.difference(artwork.outline(), artwork.copper().get(copper())),
              FIELD * artwork.stack().thickness()));
    }
    return Areas.intersection(Areas.union(openings), artwork.outline());
  }

  /** The room in which each lumped part or port on this side is soldered. */
  List<Geometry> landings() {
    return order.artwork().bridges().stream()
        .filter(
            bridge -> parts().stream().noneMatch(part -> part.gap().equals(Optional.of(bridge))))
        .filter(bridge -> bridge.copper() == copper() || bridge.other() == copper())
        .map(bridge -> bridge.footprint(Math.max(bridge.width(), bridge.height())))
        .toList();
  }
}
