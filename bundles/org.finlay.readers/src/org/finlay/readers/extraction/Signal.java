package org.finlay.readers.extraction;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Lump;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Group;
import org.locationtech.jts.geom.Geometry;

/**
 * The nets to be solved.
 *
 * @param nets those asked for, the other halves of their pairs, and those beyond their series parts
 * @param copper theirs, on each layer
 * @param isTied whether copper joins some to a ground, which is then part of the circuit
 * @param parts the lumped parts that touch them, each with its width running from pad to pad
 */
record Signal(List<String> nets, List<Geometry> copper, boolean isTied, List<Lump> parts) {
  private static final int MOST_NETS = 32;

  static Signal of(Artwork artwork, BoardNets board, List<String> wanted, Consumer<String> notes) {
    List<String> nets = new ArrayList<>(wanted.stream().map(board::find).distinct().toList());
    Set<Lump> parts = new LinkedHashSet<>();
    for (int next = 0; next < nets.size(); next++) {
      String net = nets.get(next);
      if (board.isReturn(net) || next == MOST_NETS) {
        throw new DesignException(
            Place.DESIGN,
            next == MOST_NETS
                ? "with their pairs and series parts, the nets are over the limit of "
                    + MOST_NETS
                    + "."
                : "the net "
                    + net
                    + " is a ground or a supply. Name the signal; its return comes along.");
      }
      board
          .partner(net)
          .filter(other -> !nets.contains(other))
          .ifPresent(
              other -> {
                nets.add(other);
                notes.accept(other + " is the other half of the pair, and comes along.");
              });
      for (Lump lump : artwork.lumps()) {
        Bridge bridge = lump.bridge();
        // Only the few parts near the net are worth turning.
        Set<String> near = new LinkedHashSet<>();
        for (Bridge way :
            List.of(
                bridge,
                new Bridge(
                    bridge.x(),
                    bridge.y(),
                    bridge.height(),
                    bridge.width(),
                    bridge.degrees() + 90,
                    bridge.copper(),
                    bridge.other()))) {
          near.addAll(ends(board, way));
        }
        if (near.contains(net)) {
          Bridge along =
              bridge.copper() == bridge.other()
                  ? bridge.alongCopper(artwork.copper().get(bridge.copper()))
                  : bridge;
          Set<String> ends = ends(board, along);
          if (ends.contains(net)) {
            parts.add(
                new Lump(
                    along,
                    lump.ohms(),
                    lump.henries(),
                    lump.farads(),
                    lump.series(),
                    lump.source()));
            ends.stream()
                .filter(other -> !nets.contains(other) && !board.isTied(other))
                .forEach(
                    other -> {
                      nets.add(other);
                      notes.accept(other + " lies beyond " + name(lump) + ", and comes along.");
                    });
          }
        }
      }
    }
    return new Signal(
        nets,
        board.copper(Set.copyOf(nets)),
        nets.stream().anyMatch(board::isTied),
        List.copyOf(parts));
  }

  /** That of its footprint, or else its own. */
  static String name(Lump lump) {
    return lump.source().origin().eContainer() instanceof Group group && group.getName() != null
        ? group.getName()
        : lump.source().label();
  }

  /** All of it, seen from above. */
  Geometry shadow() {
    return Areas.union(
        Stream.concat(copper.stream(), parts.stream().map(part -> part.bridge().footprint()))
            .toList());
  }

  private static Set<String> ends(BoardNets board, Bridge bridge) {
    boolean isFlat = bridge.copper() == bridge.other();
    Set<String> nets =
        new LinkedHashSet<>(
            board.at(bridge.copper(), isFlat ? bridge.end(-1, 1e-3) : bridge.centre()));
    nets.addAll(board.at(bridge.other(), isFlat ? bridge.end(1, 1e-3) : bridge.centre()));
    return nets;
  }
}
