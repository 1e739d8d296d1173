package org.finlay.solver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.fem.field.CellColumn;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.Place;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** Charges each column of cells to the feature whose edge it is nearest to. */
final class FeatureCosts {
  private static final int MOST_LISTED = 5;
  private static final double LEAST_LISTED = 0.02;
  private static final Place MARGIN = new Place(0, "the leads and the space around the board");
  private static final Place BARE = new Place(0, "the board itself");

  private record Side(LineSegment segment, Place owner) {}

  /** The edges that the mesh follows, and those that were drawn, of which some are covered. */
  private final STRtree meshed = new STRtree();

  private final STRtree drawn = new STRtree();

  /** Holes with the same label count together, since there are often hundreds. */
  private final Map<Place, Place> groups = new HashMap<>();

  private FeatureCosts(Artwork artwork) {
    List<Hole> holes =
        Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream()).toList();
    holes.stream()
        .map(Hole::source)
        .distinct()
        .collect(Collectors.groupingBy(Place::label))
        .forEach(
            (label, places) ->
                places.forEach(
                    place ->
                        groups.put(
                            place,
                            places.size() == 1
                                ? place
                                : new Place(0, places.size() + " × " + label))));
    for (Hole hole : holes) {
      Geometry centre = Areas.FACTORY.createPoint(new Coordinate(hole.x(), hole.y()));
      addBoth(centre.buffer(hole.diameter() / 2, 2), hole.source());
    }
    for (Guide guide : artwork.guides()) {
      addBoth(Areas.FACTORY.toGeometry(guide.aperture()), guide.source());
    }
    artwork.copper().forEach(copper -> add(meshed, copper, BARE));
    for (Piece piece : artwork.pieces()) {
      add(drawn, piece.area(), piece.source());
    }
    add(meshed, artwork.outline(), BARE);
    add(drawn, artwork.outline(), BARE);
  }

  /** The dearest features, from the dearest down. */
  static List<FeatureCost> of(Artwork artwork, List<CellColumn> columns) {
    FeatureCosts costs = new FeatureCosts(artwork);
    IndexedPointInAreaLocator board = new IndexedPointInAreaLocator(artwork.outline());
    double all = columns.stream().mapToDouble(CellColumn::unknowns).sum();
    Map<Place, Double> shares = new LinkedHashMap<>();
    for (CellColumn column : columns) {
      shares.merge(
          board.locate(column.centre()) == Location.EXTERIOR
              ? MARGIN
              : costs.owner(column.centre()),
          column.unknowns() / all,
          Double::sum);
    }
    return shares.entrySet().stream()
        .map(
            entry ->
                new FeatureCost(entry.getKey().label(), entry.getKey().line(), entry.getValue()))
        .filter(cost -> cost.share() >= LEAST_LISTED)
        .sorted(Comparator.comparingDouble(FeatureCost::share).reversed())
        .limit(MOST_LISTED)
        .toList();
  }

  private Place owner(Coordinate point) {
    Place owner = nearest(drawn, nearest(meshed, point).segment().closestPoint(point)).owner();
    return groups.getOrDefault(owner, owner);
  }

  private void addBoth(Geometry area, Place owner) {
    add(meshed, area, owner);
    add(drawn, area, owner);
  }

  private static void add(STRtree index, Geometry area, Place owner) {
    Geometry rings = LinearComponentExtracter.getGeometry(area);
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] corners = rings.getGeometryN(ring).getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        index.insert(
            new Envelope(corners[i - 1], corners[i]),
            new Side(new LineSegment(corners[i - 1], corners[i]), owner));
      }
    }
  }

  private static Side nearest(STRtree index, Coordinate point) {
    return (Side)
        index.nearestNeighbour(
            new Envelope(point),
            point,
            (side, unused) -> ((Side) side.getItem()).segment().distance(point));
  }
}
