package org.finlay.layout.artwork;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * Which islands of copper are joined, what their nets are called, and where nets are open or
 * shorted.
 */
public final class Connectivity {
  /**
   * A label this near to copper, in millimetres, is on it: pins and ports stand on its very edge.
   */
  private static final double REACH = 1e-4;

  /** A net that is in pieces, or joined to another, with the label by which that shows. */
  public record Fault(int copper, Coordinate at, Place source, String message) {}

  /** A name on one conductor, or on none if that is -1. */
  private record Claim(String net, int conductor, int copper, Coordinate at, Place source) {}

  /** One connected area of a layer. Its indexes are made when it is first asked. */
  private static final class Island {
    private final int number;
    private final Polygon area;
    private final IndexedPointInAreaLocator inside;
    private IndexedFacetDistance edges;

    Island(int number, Polygon area) {
      this.number = number;
      this.area = area;
      inside = new IndexedPointInAreaLocator(area);
    }

    boolean isWithin(Coordinate point, double reach) {
      if (inside.locate(point) != Location.EXTERIOR) {
        return true;
      }
      if (edges == null) {
        edges = new IndexedFacetDistance(area);
      }
      return edges.isWithinDistance(Areas.FACTORY.createPoint(point), reach);
    }
  }

  private final Artwork artwork;
  private final List<Nearby<Island>> layers = new ArrayList<>();
  private final int islandCount;
  private final PreparedGeometry onBoard;

  /** Of the islands, and after them the holes. */
  private final DisjointSets conductors;

  /** The same, but before covers and stacked vias have joined any. */
  private final int[] byVias;

  private final List<Claim> claims = new ArrayList<>();
  private final Map<Integer, Claim> names = new HashMap<>();

  public Connectivity(Artwork artwork) {
    this.artwork = artwork;
    onBoard = PreparedGeometryFactory.prepare(artwork.outline());
    int count = 0;
    for (Geometry copper : artwork.copper()) {
      List<Island> islands = new ArrayList<>();
      for (Polygon polygon : Areas.polygons(copper)) {
        islands.add(new Island(count++, polygon));
      }
      layers.add(new Nearby<>(islands, island -> island.area.getEnvelopeInternal()));
    }
    islandCount = count;
    conductors = new DisjointSets(count + artwork.holes().size());
    for (int i = 0; i < artwork.holes().size(); i++) {
      Hole via = artwork.holes().get(i);
      for (int copper = via.upper(); copper <= via.lower(); copper++) {
        for (Island island :
            at(copper, new Coordinate(via.x(), via.y()), via.diameter() / 2 - 1e-6)) {
          conductors.join(islandCount + i, island.number);
        }
      }
    }
    joinBodies();
    byVias = IntStream.range(0, count).map(conductors::find).toArray();
    if (!artwork.nets().isEmpty()) {
      joinCovers();
      joinTouchingVias();
      claimAll();
      claims.forEach(claim -> names.putIfAbsent(claim.conductor(), claim));
    }
  }

  /**
   * A number that is the same for all islands that vias join.
   *
   * @param polygon the island's index among its layer's polygons
   */
  public int joinedByVias(int copper, int polygon) {
    return byVias[layers.get(copper).all().get(polygon).number];
  }

  /** Those numbers, from that of the conductor with the most copper to that with the least. */
  public List<Integer> largestFirst() {
    Map<Integer, Double> areas = new TreeMap<>();
    layers.forEach(
        layer ->
            layer
                .all()
                .forEach(
                    island ->
                        areas.merge(byVias[island.number], island.area.getArea(), Double::sum)));
    return areas.keySet().stream()
        .sorted(Comparator.comparingDouble(conductor -> -areas.get(conductor)))
        .toList();
  }

  /**
   * The net of the copper at a point, or else within a reach of it; the first name, if it has
   * several.
   */
  public Optional<String> netAt(int copper, Coordinate point, double reach) {
    return DoubleStream.of(0, reach)
        .mapToObj(distance -> at(copper, point, distance))
        .flatMap(List::stream)
        .findFirst()
        .map(island -> names.get(conductors.find(island.number)))
        .map(Claim::net);
  }

  /**
   * A number that is the same for all copper that vias join, at a point or else within a reach of
   * it.
   */
  public OptionalInt conductorAt(int copper, Coordinate point, double reach) {
    return DoubleStream.of(0, reach)
        .mapToObj(distance -> at(copper, point, distance))
        .flatMap(List::stream)
        .mapToInt(island -> byVias[island.number])
        .findFirst();
  }

  /** For each such number, the nets that are named on its copper. */
  public Map<Integer, Set<String>> namesByConductor() {
    Map<Integer, Set<String>> found = new HashMap<>();
    for (Claim claim : claims) {
      conductorAt(claim.copper(), claim.at(), REACH)
          .ifPresent(
              conductor ->
                  found.computeIfAbsent(conductor, key -> new LinkedHashSet<>()).add(claim.net()));
    }
    return found;
  }

  /** Whether the copper at two places is one island, or two that vias join. */
  public boolean areJoinedByVias(
      int copper, Coordinate place, int otherCopper, Coordinate otherPlace) {
    return at(copper, place, REACH).stream()
        .anyMatch(
            one ->
                at(otherCopper, otherPlace, REACH).stream()
                    .anyMatch(other -> byVias[one.number] == byVias[other.number]));
  }

  /** The vias that touch the very island at a place. */
  public List<Hole> viasOn(int copper, Coordinate place) {
    List<Island> own = at(copper, place, REACH);
    return artwork.holes().stream()
        .filter(via -> via.upper() <= copper && copper <= via.lower())
        .filter(
            via ->
                at(copper, new Coordinate(via.x(), via.y()), via.diameter() / 2 - 1e-6).stream()
                    .anyMatch(own::contains))
        .toList();
  }

  /** Each further piece of a net, and each label that is on no copper. */
  public List<Fault> opens() {
    Map<String, Claim> firsts = new HashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    List<Fault> opens = new ArrayList<>();
    for (Claim claim : claims) {
      if (claim.conductor() < 0) {
        opens.add(fault(claim, "the net " + claim.net() + " is named where there is no copper."));
      } else if (seen.add(List.of(claim.net(), claim.conductor()))
          && firsts.putIfAbsent(claim.net(), claim) != null) {
        opens.add(
            fault(
                claim,
                "the net "
                    + claim.net()
                    + " is open: this part is not joined to "
                    + describe(firsts.get(claim.net()))
                    + "."));
      }
    }
    return opens;
  }

  /** Each further net on one conductor. */
  public List<Fault> shorts() {
    Set<List<Object>> seen = new HashSet<>();
    return claims.stream()
        .filter(
            claim ->
                claim.conductor() >= 0
                    && !names.get(claim.conductor()).net().equals(claim.net())
                    && seen.add(List.of(claim.net(), claim.conductor())))
        .map(
            claim ->
                fault(
                    claim,
                    "the net "
                        + claim.net()
                        + " is shorted to the net "
                        + names.get(claim.conductor()).net()
                        + " of "
                        + describe(names.get(claim.conductor()))
                        + "."))
        .toList();
  }

  private static Fault fault(Claim claim, String message) {
    return new Fault(claim.copper(), claim.at(), claim.source(), message);
  }

  private String describe(Claim claim) {
    return claim.source().label()
        + " at "
        + Numbers.position(claim.at().x, claim.at().y)
        + " on "
        + artwork.stack().coppers().get(claim.copper()).name();
  }

  private List<Island> at(int copper, Coordinate point, double reach) {
    List<Island> near = layers.get(copper).around(point, reach);
    near.removeIf(island -> !island.isWithin(point, reach));
    return near;
  }

  /** A metal cover joins all copper that it lies on, but for what is inside its waveguides. */
  private void joinCovers() {
    StackUp stack = artwork.stack();
    for (boolean above : List.of(true, false)) {
      if ((above ? stack.metalAbove() : stack.metalBelow())
          && stack.layers().get(above ? 0 : stack.layers().size() - 1) instanceof CopperLayer) {
        Geometry pockets =
            Areas.union(
                artwork.guides().stream()
                    .filter(guide -> guide.above() == above)
                    .map(guide -> Areas.FACTORY.toGeometry(guide.aperture()))
                    .toList());
        List<Island> covered =
            layers.get(above ? 0 : layers.size() - 1).all().stream()
                .filter(island -> !pockets.covers(island.area))
                .toList();
        covered.forEach(island -> conductors.join(island.number, covered.get(0).number));
      }
    }
  }

  /** A plated wall, a can, a wire or a bump joins all copper that any of its pieces touches. */
  private void joinBodies() {
    Map<Geometry, Island> firsts = new HashMap<>();
    for (Body body : artwork.additions().bodies()) {
      for (int copper = 0; copper < layers.size(); copper++) {
        if (body.metal().isPresent() && body.meets(artwork.stack(), copper, true)) {
          for (Island island :
              layers.get(copper).around(body.footprint().getEnvelopeInternal(), REACH)) {
            if (island.area.isWithinDistance(body.footprint(), REACH)) {
              conductors.join(
                  island.number, firsts.computeIfAbsent(body.whole(), whole -> island).number);
            }
          }
        }
      }
    }
  }

  /** Stacked vias meet without a pad between them. */
  private void joinTouchingVias() {
    List<Hole> holes = artwork.holes();
    Nearby<Integer> index =
        new Nearby<>(
            IntStream.range(0, holes.size()).boxed().toList(),
            i -> new Envelope(new Coordinate(holes.get(i).x(), holes.get(i).y())));
    for (int i = 0; i < holes.size(); i++) {
      Hole via = holes.get(i);
      // The larger of two finds the smaller.
      for (int near : index.around(new Coordinate(via.x(), via.y()), via.diameter())) {
        Hole other = holes.get(near);
        if (via.upper() <= other.lower()
            && other.upper() <= via.lower()
            && Math.hypot(via.x() - other.x(), via.y() - other.y())
                < (via.diameter() + other.diameter()) / 2) {
          conductors.join(islandCount + i, islandCount + near);
        }
      }
    }
  }

  private void claimAll() {
    List<Piece> pieces = artwork.pieces();
    Nearby<Integer> clearings =
        new Nearby<>(
            IntStream.range(0, pieces.size()).filter(i -> !pieces.get(i).adds()).boxed().toList(),
            i -> pieces.get(i).area().getEnvelopeInternal());
    for (NetLabel label : artwork.labels()) {
      if (label.where().getDimension() == 0) {
        Coordinate point = label.where().getCoordinate();
        int conductor =
            at(label.copper(), point, REACH).stream()
                .mapToInt(island -> conductors.find(island.number))
                .findFirst()
                .orElse(-1);
        claims.add(new Claim(label.net(), conductor, label.copper(), point, label.source()));
      } else {
        claim(
            new Piece(label.copper(), true, label.where(), label.source(), label.net()),
            -1,
            clearings);
      }
    }
    IntStream.range(0, pieces.size())
        .filter(i -> !pieces.get(i).net().isEmpty())
        .forEach(i -> claim(pieces.get(i), i, clearings));
    for (int i = 0; i < artwork.holes().size(); i++) {
      Hole via = artwork.holes().get(i);
      if (!via.net().isEmpty()) {
        claims.add(
            new Claim(
                via.net(),
                conductors.find(islandCount + i),
                via.upper(),
                new Coordinate(via.x(), via.y()),
                via.source()));
      }
    }
  }

  /** A shape names only what later clearings leave of it, and not what is drawn into those. */
  private void claim(Piece piece, int order, Nearby<Integer> clearings) {
    List<Geometry> later =
        clearings.around(piece.area().getEnvelopeInternal(), 0).stream()
            .filter(i -> i > order)
            .map(artwork.pieces()::get)
            .filter(other -> other.copper() == piece.copper())
            .map(Piece::area)
            .toList();
    Geometry left =
        later.isEmpty() ? piece.area() : Areas.difference(piece.area(), Areas.union(later));
    for (Polygon part :
        Areas.polygons(onBoard.covers(left) ? left : Areas.intersection(left, artwork.outline()))) {
      // Rounding may leave a sliver that is in no island, or in its neighbour's.
      if (part.getArea() > 1e-6 * part.getLength()) {
        Coordinate point = part.getInteriorPoint().getCoordinate();
        at(piece.copper(), point, 0)
            .forEach(
                island ->
                    claims.add(
                        new Claim(
                            piece.net(),
                            conductors.find(island.number),
                            piece.copper(),
                            point,
                            piece.source())));
      }
    }
  }
}
