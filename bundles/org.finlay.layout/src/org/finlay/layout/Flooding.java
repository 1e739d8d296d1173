package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.KeepOut;
import org.finlay.layout.artwork.Nearby;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.expression.Scope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Works out pours and stitching, which fill the room that all else leaves on a board. */
final class Flooding {
  /** In place of corners, for one that fills the board. */
  private static final Geometry EVERYWHERE = Shapes.rectangle(0, 0, 1e5, 1e5);

  /** Copper that is asked for, as a piece that still covers all its area. */
  record Pour(Piece piece, double clearance) {}

  /** Vias that are asked for. */
  record Stitching(Geometry area, double pitch, double clearance, Drill drill) {}

  private final Artwork artwork;
  private final Connectivity connectivity;
  private final String net;

  /** The conductors without a name that count as ground. */
  private final Set<Integer> grounds = new HashSet<>();

  /**
   * For one net on a board. Without a name that is ground: the first plane's net, and all planes
   * and pours that have none.
   */
  Flooding(Artwork artwork, String name, List<Piece> poured) {
    this.artwork = artwork;
    connectivity = new Connectivity(artwork);
    List<Piece> planes =
        IntStream.range(0, artwork.copper().size())
            .filter(copper -> artwork.stack().coppers().get(copper).plane())
            .mapToObj(copper -> new Piece(copper, true, artwork.copper().get(copper), Place.DESIGN))
            .toList();
    net =
        name.isEmpty()
            ? planes.stream()
                .limit(1)
                .flatMap(
                    plane ->
                        Areas.polygons(plane.area()).stream()
                            .max(Comparator.comparingDouble(Polygon::getArea))
                            .flatMap(
                                island -> connectivity.netAt(plane.copper(), inside(island), 0))
                            .stream())
                .findFirst()
                .orElse("")
            : name;
    if (name.isEmpty()) {
      for (Piece plane : planes) {
        // A small island in a plane is a line or a pad.
        Areas.polygons(plane.area()).stream()
            .filter(island -> 10 * island.getArea() > plane.area().getArea())
            .forEach(island -> addGround(plane.copper(), island));
      }
      poured.forEach(
          piece ->
              Areas.polygons(piece.area()).forEach(island -> addGround(piece.copper(), island)));
    }
  }

  static Geometry area(List<org.finlay.model.design.Point> corners, Scope scope) {
    return corners.isEmpty()
        ? EVERYWHERE
        : Shapes.visible(Shapes.polygon(Corners.of(corners, true, scope)));
  }

  /** It has no part that is narrower than its clearance, and fills nothing that was cleared. */
  Piece fill(Pour pour) {
    int copper = pour.piece().copper();
    Stream<Geometry> holes =
        Stream.concat(
                artwork.unplatedHoles().stream(),
                artwork.holes().stream()
                    .filter(via -> via.upper() <= copper && copper <= via.lower() && !isOwn(via)))
            .map(hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 16));
    Geometry others =
        Areas.union(
            Stream.of(
                    islands(copper, false).stream(),
                    holes,
                    artwork.bridges().stream()
                        .filter(bridge -> bridge.copper() == copper && bridge.other() == copper)
                        .map(Bridge::footprint))
                .<Geometry>flatMap(areas -> areas)
                .toList());
    List<Geometry> kept = new ArrayList<>(List.of(Areas.grown(others, pour.clearance())));
    artwork.keepOuts().stream()
        .filter(zone -> zone.copper() == copper)
        .map(KeepOut::area)
        .forEach(kept::add);
    artwork.pieces().stream()
        .filter(piece -> piece.copper() == copper && !piece.adds())
        .map(Piece::area)
        .forEach(kept::add);
    artwork.guides().stream()
        .filter(guide -> copper == (guide.above() ? 0 : artwork.copper().size() - 1))
        .forEach(guide -> kept.add(Areas.FACTORY.toGeometry(guide.aperture())));
    Geometry room =
        Areas.difference(
            Areas.intersection(pour.piece().area(), artwork.outline()), Areas.union(kept));
    double half = 0.499 * pour.clearance();
    return new Piece(
        copper,
        true,
        Areas.intersection(Areas.grown(Areas.grown(room, -half), half), room),
        pour.piece().source(),
        net);
  }

  /**
   * Without its islands that nothing joins to the rest of its net. One that is joined nowhere stays
   * whole, for the rules to find.
   */
  Piece withoutOrphans(Piece poured, Geometry drawn) {
    List<Geometry> joined =
        Areas.polygons(poured.area()).stream()
            .map(Geometry.class::cast)
            .filter(
                island ->
                    !connectivity.viasOn(poured.copper(), inside(island)).isEmpty()
                        || island.intersects(drawn))
            .toList();
    return joined.isEmpty() ? poured : poured.with(Areas.union(joined));
  }

  /** The grid is centred on the area, so a symmetric board stays so. */
  List<Hole> stitch(Stitching stitching) {
    Geometry area =
        Areas.intersection(
            stitching.area(),
            Areas.grown(
                artwork.outline(), -stitching.drill().diameter() / 2 - stitching.clearance()));
    if (area.isEmpty()) {
      return List.of();
    }
    Envelope box = area.getEnvelopeInternal();
    double pitch = stitching.pitch();
    if (pitch <= stitching.drill().diameter()
        || (box.getWidth() / pitch + 1) * (box.getHeight() / pitch + 1) > Fences.MOST_HOLES) {
      throw new DesignException(
          stitching.drill().source(),
          "its pitch must be over its diameter, and give at most " + Fences.MOST_HOLES + " holes.");
    }
    Predicate<Coordinate> fits = fits(stitching);
    Rim rim = new Rim(area);
    Nearby<Hole> drilled =
        new Nearby<>(
            Stream.concat(artwork.holes().stream(), artwork.unplatedHoles().stream()).toList(),
            hole -> Areas.disc(hole.x(), hole.y(), hole.diameter(), 8).getEnvelopeInternal());
    double apart = stitching.drill().diameter() / 2 + stitching.clearance();
    return Repetition.grid(
            box.centre(),
            (int) (box.getWidth() / pitch + 1e-9) + 1,
            (int) (box.getHeight() / pitch + 1e-9) + 1,
            pitch,
            pitch)
        .stream()
        .filter(at -> rim.locate(at) != Location.EXTERIOR && fits.test(at))
        .filter(
            at ->
                drilled.around(at, Math.max(apart, pitch)).stream()
                    .allMatch(
                        hole ->
                            Math.hypot(hole.x() - at.x, hole.y() - at.y)
                                >= Math.max(0.7 * pitch, apart + hole.diameter() / 2)))
        .map(stitching.drill()::at)
        .toList();
  }

  /**
   * A via lands at both its ends, joins at least two layers, and passes all other copper at its
   * clearance.
   */
  private Predicate<Coordinate> fits(Stitching stitching) {
    Drill drill = stitching.drill();
    Predicate<Coordinate> fits = at -> true;
    List<Rim> lands = new ArrayList<>();
    for (int copper = drill.upper(); copper <= drill.lower(); copper++) {
      int layer = copper;
      double pad = drill.lands().pads().getOrDefault(copper, 0.0);
      double reach = Math.max(pad, drill.diameter()) / 2 + stitching.clearance();
      double antipad =
          artwork.stack().coppers().get(copper).plane()
              ? drill.lands().antipads().getOrDefault(copper, 0.0)
              : 0;
      Rim within =
          new Rim(
              Areas.grown(
                  antipad > 0 ? artwork.copper().get(copper) : Areas.union(islands(copper, true)),
                  -Math.max(reach, antipad / 2)));
      Rim near = new Rim(Areas.grown(artwork.copper().get(copper), reach));
      Rim barred =
          new Rim(
              Areas.grown(
                  Areas.union(
                      Stream.of(
                              artwork.keepOuts().stream()
                                  .filter(zone -> zone.copper() == layer)
                                  .map(KeepOut::area),
                              artwork.guides().stream()
                                  .map(guide -> Areas.FACTORY.toGeometry(guide.aperture())),
                              artwork.additions().parts().stream()
                                  .map(part -> part.place().footprint()))
                          .flatMap(areas -> areas)
                          .toList()),
                  reach));
      boolean mayPass = pad > 0 || copper > drill.upper() && copper < drill.lower();
      fits =
          fits.and(at -> !holds(barred, at) && (holds(within, at) || mayPass && !holds(near, at)));
      if (antipad == 0) {
        lands.add(within);
      }
    }
    return fits.and(at -> lands.stream().filter(land -> holds(land, at)).count() > 1);
  }

  private static boolean holds(Rim area, Coordinate point) {
    return area.locate(point) != Location.EXTERIOR;
  }

  private List<Geometry> islands(int copper, boolean own) {
    return Areas.polygons(artwork.copper().get(copper)).stream()
        .filter(island -> isOwn(copper, inside(island), 0) == own)
        .map(Geometry.class::cast)
        .toList();
  }

  /** A via that meets no copper yet is there for the pour, unless it has another net. */
  private boolean isOwn(Hole via) {
    Coordinate centre = new Coordinate(via.x(), via.y());
    double reach = via.diameter() / 2 - 1e-6;
    return IntStream.rangeClosed(via.upper(), via.lower())
        .filter(copper -> connectivity.conductorAt(copper, centre, reach).isPresent())
        .mapToObj(copper -> isOwn(copper, centre, reach))
        .findFirst()
        .orElse(via.net().isEmpty() || via.net().equals(net));
  }

  private boolean isOwn(int copper, Coordinate point, double reach) {
    return connectivity
        .netAt(copper, point, reach)
        .map(net::equals)
        .orElseGet(
            () -> grounds.contains(connectivity.conductorAt(copper, point, reach).orElse(-1)));
  }

  private void addGround(int copper, Geometry island) {
    connectivity.conductorAt(copper, inside(island), 0).ifPresent(grounds::add);
  }

  private static Coordinate inside(Geometry island) {
    return island.getInteriorPoint().getCoordinate();
  }
}
