package org.finlay.readers.extraction;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Additions;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The part of a board that lies within a margin of a signal, between the planes that shield it.
 * Layers count as on the whole board.
 */
final class Window {
  /**
   * In millimetres: how far the edges of the signal's copper may move when it is simplified, and
   * those of other copper.
   */
  private static final double OWN_TOLERANCE = 0.004;

  private static final double TOLERANCE = 0.025;

  /**
   * Copper and gaps that are narrower than this, in millimetres, are left by the cut and by no
   * designer.
   */
  private static final double SLIVER = 0.04;

  /** The widest gap that is closed far from the signal, in millimetres. */
  private static final double CLOSED = 0.7;

  /** A region that fills more of its box is not worth its further edges. */
  private static final double FULL = 0.7;

  private final Artwork artwork;
  private final Signal signal;
  private final Geometry shadow;
  private final double margin;
  private final Polygon outline;
  private final Geometry region;
  private final int first;
  private final int last;

  Window(Artwork artwork, Signal signal, List<Geometry> returns, double margin) {
    this.artwork = artwork;
    this.signal = signal;
    this.margin = margin;
    shadow = signal.shadow();
    Envelope box = new Envelope(shadow.getEnvelopeInternal());
    box.expandBy(margin);
    outline =
        Areas.polygons(Areas.intersection(artwork.outline(), Areas.FACTORY.toGeometry(box)))
            .stream()
            .filter(shadow::intersects)
            .max(Comparator.comparingDouble(Polygon::getArea))
            .orElseThrow();
    Geometry near =
        Areas.intersection(
            outline,
            Areas.union(
                Areas.polygons(
                        grown(
                            DouglasPeuckerSimplifier.simplify(
                                shadow.buffer(margin / 2, 2), margin / 8),
                            margin * 0.625))
                    .stream()
                    .<Geometry>map(area -> Areas.FACTORY.createPolygon(area.getExteriorRing()))
                    .toList()));
    region =
        near.getArea() > FULL * outline.getArea() || near.getNumGeometries() > 1 ? outline : near;
    IntSummaryStatistics used =
        IntStream.concat(
                IntStream.range(0, returns.size())
                    .filter(copper -> !signal.copper().get(copper).isEmpty()),
                artwork.holes().stream()
                    .filter(hole -> !signal.isTied() && isOnSignal(hole))
                    .flatMapToInt(hole -> IntStream.of(hole.upper(), hole.lower())))
            .summaryStatistics();
    first = shield(returns, used.getMin(), -1);
    last = shield(returns, used.getMax(), 1);
  }

  Polygon outline() {
    return outline;
  }

  /** The uppermost layer that is kept. */
  int first() {
    return first;
  }

  /** The lowest. */
  int last() {
    return last;
  }

  /**
   * Of each layer, what lies in the region, as it is on the board. None on those that are left out.
   */
  List<Geometry> within(List<Geometry> layers) {
    return IntStream.range(0, layers.size())
        .mapToObj(
            copper ->
                copper < first || copper > last
                    ? Areas.FACTORY.createPolygon()
                    : Areas.intersection(layers.get(copper), region))
        .toList();
  }

  /** The signal's copper on each layer, with fewer corners. */
  List<Geometry> own() {
    return within(signal.copper()).stream()
        .map(layer -> TopologyPreservingSimplifier.simplify(layer, OWN_TOLERANCE))
        .toList();
  }

  /**
   * All other copper, with far fewer. In the outer half of the margin its narrow gaps are closed,
   * and a layer that is mostly copper is solid beyond the region.
   */
  List<Geometry> others() {
    List<Geometry> kept = within(artwork.copper());
    Geometry beyond = Areas.difference(outline, region);
    Geometry far =
        Areas.difference(
            outline,
            grown(
                DouglasPeuckerSimplifier.simplify(shadow.buffer(margin / 4, 2), margin / 16),
                margin * 0.3));
    return IntStream.range(0, kept.size())
        .<Geometry>mapToObj(
            copper -> {
              Geometry rest =
                  Areas.difference(
                      grown(
                          grown(Areas.difference(kept.get(copper), lonePads(copper)), SLIVER / 4),
                          -SLIVER / 4),
                      signal.copper().get(copper));
              if (copper == first && first > 0 || copper == last && last < kept.size() - 1) {
                // Its cover would close its holes anyway.
                return outline;
              }
              Geometry filled =
                  rest.getArea() > region.getArea() / 2 ? Areas.union(rest, beyond) : rest;
              if (!signal.isTied()) {
                filled =
                    Areas.union(
                        filled,
                        Areas.intersection(far, grown(grown(filled, CLOSED / 2), -CLOSED / 2)));
              }
              // Where the signal is tied to a ground, the two must go on touching.
              Geometry tie =
                  signal.isTied()
                      ? Areas.intersection(
                          withoutSlivers(rest),
                          signal.copper().get(copper).buffer(2 * TOLERANCE, 1))
                      : Areas.FACTORY.createPolygon();
              return Areas.intersection(
                  Areas.union(
                      TopologyPreservingSimplifier.simplify(withoutSlivers(filled), TOLERANCE),
                      tie),
                  outline);
            })
        .toList();
  }

  /** The vias in the region, cut to the layers that are kept. */
  List<Hole> holes() {
    return artwork.holes().stream()
        .filter(
            hole -> Math.min(last, hole.lower()) > Math.max(first, hole.upper()) && isInside(hole))
        .map(
            hole ->
                new Hole(
                    hole.x(),
                    hole.y(),
                    hole.diameter(),
                    Math.max(first, hole.upper()),
                    Math.min(last, hole.lower()),
                    hole.source()))
        .toList();
  }

  List<Hole> unplatedHoles() {
    return artwork.unplatedHoles().stream().filter(this::isInside).toList();
  }

  /** What is joined within the region, without the help of the walls. */
  Connectivity connectivity() {
    return new Connectivity(
        Artwork.plain(
            artwork.stack(),
            outline,
            within(artwork.copper()),
            holes(),
            List.of(),
            Additions.NONE));
  }

  /**
   * The pads that lead nowhere, on other vias than the signal's. They cost the mesh far more than
   * they change S.
   */
  private Geometry lonePads(int copper) {
    Nearby<Hole> vias =
        new Nearby<>(artwork.holes(), hole -> new Envelope(new Coordinate(hole.x(), hole.y())));
    return Areas.union(
        Areas.polygons(artwork.copper().get(copper)).stream()
            .filter(
                island ->
                    island.getEnvelopeInternal().intersects(region.getEnvelopeInternal())
                        && 4 * Math.PI * island.getArea() > 0.95 * Math.pow(island.getLength(), 2))
            .filter(
                island ->
                    vias.around(island.getCentroid().getCoordinate(), TOLERANCE).stream()
                        .anyMatch(
                            via ->
                                island.getEnvelopeInternal().getWidth() < 4 * via.diameter()
                                    && (signal.isTied() || !isOnSignal(via))))
            .<Geometry>map(island -> island)
            .toList());
  }

  private boolean isInside(Hole hole) {
    Geometry centre = Areas.point(hole.x(), hole.y());
    return region.intersects(centre)
        && (isOnSignal(hole)
            || outline.getBoundary().distance(centre) > 0.6 * hole.diameter() + SLIVER);
  }

  private boolean isOnSignal(Hole hole) {
    Geometry centre = Areas.point(hole.x(), hole.y());
    return IntStream.rangeClosed(hole.upper(), hole.lower())
        .anyMatch(copper -> signal.copper().get(copper).intersects(centre));
  }

  /**
   * The first plane above or below a layer that is whole under the signal, and nearly so beside it;
   * else the outermost layer.
   */
  private int shield(List<Geometry> returns, int from, int step) {
    List<CopperLayer> coppers = artwork.stack().coppers();
    int copper = from;
    while (copper + step >= 0 && copper + step < coppers.size()) {
      copper += step;
      Geometry beside =
          Areas.intersection(
              shadow.buffer(2 * Math.abs(coppers.get(copper).top() - coppers.get(from).top()), 2),
              outline);
      Geometry bare = withoutSlivers(Areas.difference(beside, returns.get(copper)));
      if (bare.getArea() < 0.1 * beside.getArea()
          && Areas.intersection(bare, shadow).getArea() < 1e-3 * shadow.getArea()) {
        break;
      }
    }
    return copper;
  }

  /** With sharp corners, which cost the mesh less than round ones. */
  private static Geometry grown(Geometry area, double distance) {
    return BufferOp.bufferOp(
        area,
        distance,
        new BufferParameters(2, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2));
  }

  private static Geometry withoutSlivers(Geometry area) {
    return Areas.FACTORY
        .createMultiPolygon(
            Areas.polygons(area).stream()
                .filter(Window::isWide)
                .map(
                    island ->
                        Areas.FACTORY.createPolygon(
                            island.getExteriorRing(),
                            Areas.rings(island).stream()
                                .skip(1)
                                .filter(ring -> isWide(Areas.FACTORY.createPolygon(ring)))
                                .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new))
        .buffer(0);
  }

  private static boolean isWide(Polygon area) {
    return 2 * area.getArea() > SLIVER * area.getLength();
  }
}
