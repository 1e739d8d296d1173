package org.finlay.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.Place;
import org.finlay.model.design.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds copper that is joined to nothing, and is neither a patch in a waveguide nor a coupled
 * resonator.
 */
final class FloatingCopper {
  /** Copper that covers this share of the board is a plane. */
  private static final double PLANE = 0.25;

  /**
   * The least half perimeter of a resonator, in wavelengths: a half, less what loading can save.
   */
  private static final double RESONANT = 1 / 3.0;

  /** How far an edge's field reaches, in thicknesses of the board. */
  private static final double COUPLING = 5;

  private final Inspection board;
  private final Artwork artwork;
  private final Nets nets;
  private final Map<Island, List<Island>> members;
  private final Map<Island, List<Island>> soldered = new HashMap<>();

  FloatingCopper(Inspection board, Nets nets) {
    this.board = board;
    this.nets = nets;
    artwork = board.artwork();
    members =
        board.foils().stream()
            .flatMap(foil -> foil.islands().all().stream())
            .collect(Collectors.groupingBy(nets::of, LinkedHashMap::new, Collectors.toList()));
    Stream.concat(
            artwork.lumps().stream().map(lump -> List.of(lump.bridge())),
            artwork.additions().parts().stream().map(MountedPart::pads))
        .map(lands -> lands.stream().flatMap(this::touching).toList())
        .forEach(
            ends ->
                ends.forEach(
                    end -> soldered.computeIfAbsent(end, key -> new ArrayList<>()).addAll(ends)));
  }

  void check() {
    Set<Island> floating = new LinkedHashSet<>(members.keySet());
    Deque<Island> live = new ArrayDeque<>();
    artwork
        .ports()
        .forEach(port -> port.bridge().ifPresent(bridge -> touching(bridge).forEach(live::add)));
    for (PortSite port : artwork.ports()) {
      port.coax()
          .ifPresent(
              coax ->
                  touching(
                          new Bridge(
                              port.x(),
                              port.y(),
                              2 * coax.pin(),
                              2 * coax.pin(),
                              0,
                              port.copper(),
                              port.copper()))
                      .forEach(live::add));
    }
    // Before it has ports, nothing on a board is driven, and only its size tells a resonator.
    members.keySet().stream()
        .filter(
            net ->
                members.get(net).stream().anyMatch(this::isHeld)
                    || artwork.ports().isEmpty() && resonates(net))
        .forEach(live::add);
    live.forEach(floating::remove);
    Set<Island> resonators =
        floating.stream().filter(this::resonates).collect(Collectors.toCollection(HashSet::new));
    while (!live.isEmpty() && !floating.isEmpty()) {
      Island net = live.pop();
      resonators.remove(net);
      Stream.concat(soldered.getOrDefault(net, List.of()).stream(), coupled(net, resonators))
          .filter(floating::remove)
          .forEach(live::add);
    }
    for (Island net : floating) {
      Island island = members.get(net).get(0);
      Place source =
          board.drawnAt(island.copper(), island.area().getExteriorRing().getCoordinates());
      Coordinate inside = island.area().getInteriorPoint().getCoordinate();
      // Lettering is meant to float, and so is a pad whose net says what will be soldered to it.
      if (source.origin() instanceof Text
          || board.connectivity().netAt(island.copper(), inside, 0).isPresent()) {
        continue;
      }
      board.report(
          Rule.FLOATING_COPPER,
          island.copper(),
          inside,
          source,
          "the copper is joined to nothing, and is "
              + (resonators.contains(net)
                  ? "too far from any line to couple to it."
                  : "too small to be a resonator."));
    }
  }

  /** A plane, what runs to the outline, and what a cover touches or a waveguide feeds. */
  private boolean isHeld(Island island) {
    StackUp stack = artwork.stack();
    CopperLayer layer = stack.coppers().get(island.copper());
    return island.area().getArea() >= PLANE * artwork.outline().getArea()
        || stack.metalAbove() && layer.equals(stack.layers().get(0))
        || stack.metalBelow() && layer.equals(stack.layers().get(stack.layers().size() - 1))
        || island.contours().get(0).edges().anyMatch(board::isOnOutline)
        || artwork.guides().stream()
            .anyMatch(
                guide -> island.area().intersects(Areas.FACTORY.toGeometry(guide.aperture())));
  }

  private boolean resonates(Island net) {
    return board.topHertz() == 0
        || members.get(net).stream().mapToDouble(island -> island.area().getLength() / 2).sum()
            >= RESONANT * board.wavelength(board.dielectrics());
  }

  /** Those of some nets that the field of a net's edges reaches. */
  private Stream<Island> coupled(Island net, Set<Island> candidates) {
    double reach = COUPLING * artwork.stack().thickness();
    Set<Island> reached = new LinkedHashSet<>();
    members.get(net).stream()
        .flatMap(island -> island.contours().stream())
        .flatMap(Contour::edges)
        .takeWhile(edge -> reached.size() < candidates.size())
        .filter(edge -> !board.isOnOutline(edge))
        .forEach(
            edge -> {
              Geometry line = edge.segment().toGeometry(Areas.FACTORY);
              for (Foil foil : board.foils()) {
                for (Island near : foil.islands().around(edge.extent(), reach)) {
                  Island other = nets.of(near);
                  if (candidates.contains(other)
                      && !reached.contains(other)
                      && near.area().isWithinDistance(line, reach)) {
                    reached.add(other);
                  }
                }
              }
            });
    return reached.stream();
  }

  private Stream<Island> touching(Bridge bridge) {
    Geometry area = bridge.footprint();
    return IntStream.of(bridge.copper(), bridge.other())
        .distinct()
        .boxed()
        .flatMap(
            copper ->
                board
                    .foils()
                    .get(copper)
                    .islands()
                    .around(area.getEnvelopeInternal(), Foil.TOUCHING)
                    .stream())
        .filter(island -> island.area().isWithinDistance(area, Foil.TOUCHING))
        .map(nets::of);
  }
}
