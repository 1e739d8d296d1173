package org.finlay.solver.scene;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.model.Numbers;

/** Finds the vias that join a port's strip to its ground. */
record Shorts(Artwork artwork, Connectivity connectivity) {

  /** How a port's strip is joined to its ground, in words that follow "it"; empty if it is not. */
  Optional<String> of(SideFeed feed) {
    return feed.references().stream()
        .filter(
            ground ->
                strips(feed)
                    .anyMatch(
                        strip ->
                            connectivity.areJoinedByVias(
                                strip.copper(), strip.place(), ground.copper(), ground.place())))
        .findFirst()
        .map(
            ground ->
                "is shorted to its ground on "
                    + name(ground)
                    + shorting(feed).stream()
                        .findFirst()
                        .map(via -> " by the via at " + Numbers.position(via.x(), via.y()))
                        .orElse(""));
  }

  /** The vias that touch both a port's strip and its ground. */
  private List<Hole> shorting(SideFeed feed) {
    List<Hole> vias =
        strips(feed)
            .flatMap(strip -> connectivity.viasOn(strip.copper(), strip.place()).stream())
            .toList();
    return vias.isEmpty()
        ? vias
        : feed.references().stream()
            .flatMap(ground -> connectivity.viasOn(ground.copper(), ground.place()).stream())
            .filter(vias::contains)
            .toList();
  }

  private static Stream<CopperEnd> strips(SideFeed feed) {
    return feed.strips().stream().filter(strip -> !strip.isPlane());
  }

  private String name(CopperEnd end) {
    return artwork.stack().coppers().get(end.copper()).name();
  }
}
