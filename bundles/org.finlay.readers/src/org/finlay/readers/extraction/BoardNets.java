package org.finlay.readers.extraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Group;
import org.finlay.model.file.InputFile;
import org.finlay.readers.board.Footprints;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A board's copper by its nets. */
public final class BoardNets {
  /**
   * A conductor returns the current of others if it covers this share of a layer, or has so many
   * pads.
   */
  private static final double PLANE = 0.15;

  private static final int RAIL_PADS = 10;
  private static final int MOST_OFFERED = 12;
  private static final Pattern GROUND =
      Pattern.compile("(?i)(.*/)?([ad]?gnd[ad]?\\d?|ground|vss|earth)");
  private static final List<String> PAIR_ENDINGS = List.of("P", "N", "+", "-", "p", "n");

  private final Artwork artwork;
  private final Connectivity connectivity;
  private final Map<Integer, Set<String>> names;
  private final Set<Integer> returns = new HashSet<>();

  public BoardNets(Artwork artwork) {
    this.artwork = artwork;
    connectivity = new Connectivity(artwork);
    names = connectivity.namesByConductor();
    for (int copper = 0; copper < artwork.copper().size(); copper++) {
      List<Polygon> islands = Areas.polygons(artwork.copper().get(copper));
      for (int i = 0; i < islands.size(); i++) {
        // A pour may hug its line, so what counts is how wide it is.
        Polygon island = islands.get(i);
        if (island.getArea() > PLANE * artwork.outline().getArea()
            && island.getEnvelopeInternal().minExtent()
                > artwork.outline().getEnvelopeInternal().minExtent() / 2) {
          returns.add(connectivity.joinedByVias(copper, i));
        }
      }
    }
    names.forEach(
        (conductor, nets) -> {
          if (nets.stream().anyMatch(GROUND.asMatchPredicate())) {
            returns.add(conductor);
          }
        });
    pads().stream()
        .collect(
            Collectors.groupingBy(
                pin -> conductorAt(pin.copper(), new Coordinate(pin.x(), pin.y())),
                Collectors.counting()))
        .forEach(
            (conductor, count) -> {
              if (count >= RAIL_PADS) {
                returns.add(conductor);
              }
            });
  }

  Artwork artwork() {
    return artwork;
  }

  Connectivity connectivity() {
    return connectivity;
  }

  /** The net that a user means, who may leave out its sheet's path and its letter case. */
  String find(String wanted) {
    List<String> all = artwork.nets();
    List<String> like =
        all.stream()
            .filter(
                net ->
                    net.equalsIgnoreCase(wanted)
                        || net.substring(net.lastIndexOf('/') + 1).equalsIgnoreCase(wanted))
            .toList();
    if (all.contains(wanted) || like.size() == 1) {
      return all.contains(wanted) ? wanted : like.get(0);
    }
    List<String> near =
        all.stream()
            .filter(net -> net.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)))
            .toList();
    List<String> offered = near.isEmpty() ? all : near;
    throw new DesignException(
        Place.DESIGN,
        "there is no one net "
            + InputFile.quote(wanted)
            + ". "
            + (all.isEmpty()
                ? "The design names no nets."
                : "Choose from: "
                    + String.join(", ", offered.subList(0, Math.min(MOST_OFFERED, offered.size())))
                    + (offered.size() > MOST_OFFERED
                        ? ", and the others that finlay inspect lists."
                        : ".")));
  }

  /** The other half of a differential pair, by the last letter of its name. */
  Optional<String> partner(String net) {
    int ending = PAIR_ENDINGS.indexOf(net.substring(net.length() - 1));
    return ending < 0 || net.length() < 2
        ? Optional.empty()
        : Optional.of(net.substring(0, net.length() - 1) + PAIR_ENDINGS.get(ending ^ 1))
            .filter(artwork.nets()::contains);
  }

  static boolean isPositive(String net) {
    return PAIR_ENDINGS.indexOf(net.substring(net.length() - 1)) % 2 == 0;
  }

  /**
   * Whether a net is a ground or a supply. A filter may have a plane of its own, but it has few
   * pads.
   */
  boolean isReturn(String net) {
    Set<Integer> own = conductors(Set.of(net));
    long pads =
        pads().stream()
            .filter(
                pin -> own.contains(conductorAt(pin.copper(), new Coordinate(pin.x(), pin.y()))))
            .count();
    return GROUND.matcher(net).matches()
        || (pads == 0 || pads >= RAIL_PADS)
            && own.stream()
                .anyMatch(
                    conductor -> returns.contains(conductor) && names.get(conductor).size() == 1);
  }

  /**
   * Whether a net is joined by copper to a ground or a supply, as the feed of an interdigital
   * filter is.
   */
  boolean isTied(String net) {
    return conductors(Set.of(net)).stream().anyMatch(returns::contains);
  }

  /** The uppermost net at a place that is no ground and no supply. */
  public Optional<String> signalAt(Coordinate place, double reach) {
    return DoubleStream.of(0, reach)
        .boxed()
        .flatMap(
            distance ->
                IntStream.range(0, artwork.copper().size())
                    .flatMap(copper -> connectivity.conductorAt(copper, place, distance).stream())
                    .boxed())
        .flatMap(conductor -> names.getOrDefault(conductor, Set.of()).stream())
        .filter(net -> !isReturn(net))
        .findFirst();
  }

  /** Those that are named on the copper at a place. */
  Set<String> at(int copper, Coordinate place) {
    return names.getOrDefault(conductorAt(copper, place), Set.of());
  }

  /**
   * For each layer, the copper of some nets. Of one that is tied to a ground, that is only what its
   * own shapes draw on the uppermost layer that has any.
   */
  public List<Geometry> copper(Set<String> nets) {
    Set<Integer> whole = conductors(nets);
    whole.removeAll(returns);
    List<Geometry> islands = new ArrayList<>(islands(whole::contains));
    Set<String> tied = nets.stream().filter(this::isTied).collect(Collectors.toSet());
    List<Piece> drawn =
        artwork.pieces().stream().filter(piece -> tied.contains(piece.net())).toList();
    drawn.stream()
        .mapToInt(Piece::copper)
        .min()
        .ifPresent(
            copper ->
                islands.set(
                    copper,
                    Areas.union(
                        islands.get(copper),
                        Areas.intersection(
                            artwork.copper().get(copper),
                            Areas.union(
                                drawn.stream()
                                    .filter(piece -> piece.copper() == copper)
                                    .map(Piece::area)
                                    .toList())))));
    return islands;
  }

  /** For each layer, the copper of the grounds and the supplies. */
  List<Geometry> returns() {
    return islands(returns::contains);
  }

  /** The pins of the board's parts, without those that only name a net. */
  List<Pin> pads() {
    return artwork.pins().stream()
        .filter(
            pin ->
                pin.source().origin() != null
                    && pin.source().origin().eContainer() instanceof Group group
                    && !Footprints.NETLIST.equals(group.getName()))
        .toList();
  }

  private int conductorAt(int copper, Coordinate place) {
    return connectivity.conductorAt(copper, place, 1e-3).orElse(-1);
  }

  private Set<Integer> conductors(Set<String> nets) {
    return names.keySet().stream()
        .filter(conductor -> !Collections.disjoint(names.get(conductor), nets))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private List<Geometry> islands(IntPredicate conductors) {
    return IntStream.range(0, artwork.copper().size())
        .<Geometry>mapToObj(
            copper -> {
              List<Polygon> all = Areas.polygons(artwork.copper().get(copper));
              return Areas.FACTORY.createMultiPolygon(
                  IntStream.range(0, all.size())
                      .filter(i -> conductors.test(connectivity.joinedByVias(copper, i)))
                      .mapToObj(all::get)
                      .toArray(Polygon[]::new));
            })
        .toList();
  }
}
