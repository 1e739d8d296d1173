package org.finlay.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.PortSite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds ports and lumped parts that stand on nothing. */
final class LoosePorts {
  /** How near a port must be to the board's side. */
  static final double ON_SIDE = 1e-3;

  private final Inspection board;
  private final Artwork artwork;

  LoosePorts(Inspection board) {
    this.board = board;
    artwork = board.artwork();
  }

  void check() {
    for (PortSite port : artwork.ports()) {
      Coordinate at = new Coordinate(port.x(), port.y());
      Optional<String> fault =
          port.isOnSide()
              ? onSide(port, at)
              : port.launch().isPresent()
                  ? landing(port, at)
                  : port.bridge().isPresent() ? across(port.bridge().get()) : inGuide(port, at);
      fault.ifPresent(
          text ->
              board.report(
                  Rule.PORT_ON_NOTHING, port.copper(), at, port.source(), "the port " + text));
    }
    for (Lump lump : artwork.lumps()) {
      Bridge bridge = lump.bridge();
      across(bridge)
          .ifPresent(
              text ->
                  board.report(
                      Rule.PORT_ON_NOTHING,
                      bridge.copper(),
                      bridge.centre(),
                      lump.source(),
                      "the part " + text));
    }
  }

  private Optional<String> onSide(PortSite port, Coordinate at) {
    Coordinate[] corners =
        Areas.FACTORY.toGeometry(artwork.outline().getEnvelopeInternal()).getCoordinates();
    Optional<LineSegment> side =
        IntStream.range(1, corners.length)
            .mapToObj(i -> new LineSegment(corners[i - 1], corners[i]))
            .filter(segment -> segment.distance(at) < ON_SIDE)
            .findFirst();
    if (side.isEmpty()) {
      return Optional.of("is not on a side of the board.");
    }
    Coordinate foot = side.get().closestPoint(at);
    boolean onCopper = patches(port.copper(), new Envelope(foot)) > 0;
    if (port.kind() == PortSite.Kind.LINE) {
      return unless(onCopper, "touches no copper.");
    }
    List<Envelope> halves =
        List.of(new Envelope(foot, side.get().p0), new Envelope(foot, side.get().p1));
    if (port.kind() != PortSite.Kind.GAP) {
      // A ground may lie between the strips.
      return unless(
          halves.stream().allMatch(half -> patches(port.copper(), half) > (onCopper ? 1 : 0)),
          "has no strip to each side.");
    }
    // The fins of an antipodal line are on two layers.
    return unless(
        !onCopper
            && halves.stream().anyMatch(half -> patches(port.copper(), half) > 0)
            && halves.stream()
                .allMatch(
                    half ->
                        board.foils().stream()
                            .anyMatch(
                                foil ->
                                    patches(foil.copper(), half)
                                        > (patches(foil.copper(), new Envelope(foot)) > 0
                                            ? 1
                                            : 0))),
        "is in no gap between copper.");
  }

  /**
   * A connector's pin or a probe's tip. A pin may also go on as a via, or reach a line that stops
   * short of the edge.
   */
  private Optional<String> landing(PortSite port, Coordinate at) {
    Envelope reach = new Envelope(at);
    reach.expandBy(port.kind() == PortSite.Kind.EDGE_LAUNCH ? port.coax().orElseThrow().pin() : 0);
    return unless(
        patches(port.copper(), reach) > 0
            || artwork.holes().stream()
                .anyMatch(via -> Inspection.centre(via).distance(at) < ON_SIDE),
        "touches no copper.");
  }

  private Optional<String> inGuide(PortSite port, Coordinate at) {
    Optional<Guide> guide =
        artwork.guides().stream()
            .filter(
                one ->
                    one.above() == (port.kind() == PortSite.Kind.GUIDE_ABOVE)
                        && one.length().isEmpty()
                        && one.aperture().contains(at))
            .findFirst();
    if (guide.isEmpty()) {
      return Optional.of("is in no open waveguide.");
    }
    return unless(
        !Areas.difference(
                Areas.FACTORY.toGeometry(guide.get().aperture()),
                artwork.copper().get(port.copper()))
            .isEmpty(),
        "faces solid copper. Clear an aperture.");
  }

  private Optional<String> across(Bridge bridge) {
    Geometry room = bridge.footprint(Foil.TOUCHING);
    int near = patches(bridge.copper(), room);
    return unless(
        bridge.copper() == bridge.other()
            ? near > 1
            : near > 0 && patches(bridge.other(), room) > 0,
        "does not join two separate ends of copper.");
  }

  /** How many separate patches of a layer's copper touch a rectangle. */
  private int patches(int copper, Envelope area) {
    Envelope wider = new Envelope(area);
    wider.expandBy(Foil.TOUCHING);
    return patches(copper, Areas.FACTORY.toGeometry(wider));
  }

  private int patches(int copper, Geometry wider) {
    return board.foils().get(copper).islands().around(wider.getEnvelopeInternal(), 0).stream()
        .mapToInt(island -> Areas.polygons(Areas.intersection(island.area(), wider)).size())
        .sum();
  }

  private static Optional<String> unless(boolean sound, String fault) {
    return sound ? Optional.empty() : Optional.of(fault);
  }
}
