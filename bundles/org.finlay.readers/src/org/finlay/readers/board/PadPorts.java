package org.finlay.readers.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.formats.geometry.Contour;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Hole;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Boundary;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds room for a lumped port on a pad: down to the plane under it, or else across to the ground
 * beside it.
 */
public final class PadPorts {
  /**
   * In millimetres: the largest and the smallest port, how far from a pin it may stand, and the
   * widest gap that it spans.
   */
  private static final double LARGEST = 1.5;

  private static final double SMALLEST = 0.04;
  private static final double REACH = 0.9;
  private static final double WIDEST_GAP = 2;

  /**
   * Across a gap, a port's signal is on the side of greater x or y, so its ground must lie in one
   * of these directions.
   */
  private static final int[] TO_GROUND = {180, 270, 225, 150, 300};

  /**
   * A port's place.
   *
   * @param tabs copper that must be added on its layer, so that both its ends are straight
   * @param ground a point of the copper that it returns to, on the bridge's other layer
   */
  public record Site(Bridge bridge, List<Geometry> tabs, Coordinate ground) {}

  private final List<Geometry> signal;
  private final List<Geometry> ground;
  private final List<Geometry> all;
  private final List<Hole> holes;

  /**
   * Takes for each layer the copper that is driven, the copper that may return it, and all there
   * is.
   */
  public PadPorts(
      List<Geometry> signal, List<Geometry> ground, List<Geometry> all, List<Hole> holes) {
    this.signal = signal;
    this.ground = ground;
    this.all = all;
    this.holes = holes;
  }

  /**
   * The set-up of a board that has such ports. Metal walls stand in for the rest of the board, and
   * keep the box small.
   */
  public static Setup setup() {
    Setup setup = DesignFactory.eINSTANCE.createSetup();
    setup.setStart("0.5 GHz");
    setup.setStop("6 GHz");
    setup.setPoints("221");
    setup.setAccuracy(Accuracy.DRAFT);
    setup.setLeft(Boundary.METAL);
    setup.setRight(Boundary.METAL);
    setup.setFront(Boundary.METAL);
    setup.setBack(Boundary.METAL);
    return setup;
  }

  /** Empty if there is no ground near it. */
  public Optional<Site> at(Coordinate pin, int copper) {
    Envelope box = new Envelope(pin);
    box.expandBy(LARGEST + REACH + WIDEST_GAP);
    Function<List<Geometry>, List<Geometry>> near =
        layers ->
            layers.stream()
                .map(layer -> Areas.intersection(layer, Areas.FACTORY.toGeometry(box)))
                .toList();
    PadPorts local =
        new PadPorts(
            near.apply(signal),
            near.apply(ground),
            near.apply(all),
            holes.stream().filter(hole -> box.contains(hole.x(), hole.y())).toList());
    return local
        .upright(pin, copper, 1)
        .or(() -> local.across(pin, copper))
        .or(
            () ->
                IntStream.range(2, all.size())
                    .boxed()
                    .flatMap(layers -> local.upright(pin, copper, layers).stream())
                    .findFirst());
  }

  /** To a layer that is so many away. */
  private Optional<Site> upright(Coordinate pin, int copper, int layers) {
    return IntStream.range(0, 25)
        .mapToObj(
            i -> new Vector2D(REACH / 3 * ((i + 7) / 8), 0).rotate(i * Math.PI / 4).translate(pin))
        .filter(
            centre ->
                signal
                    .get(copper)
                    .covers(new Contour().lineTo(pin).lineTo(centre).line().buffer(1e-4)))
        .flatMap(
            centre ->
                IntStream.of(copper + layers, copper - layers)
                    .filter(other -> other >= 0 && other < all.size())
                    .mapToObj(
                        other -> {
                          double side =
                              Math.floor(
                                      100
                                          * Math.min(
                                              LARGEST, Math.sqrt(2) * room(centre, copper, other)))
                                  / 100;
                          return new Bridge(centre.x, centre.y, side, side, 0, copper, other);
                        }))
        .filter(bridge -> bridge.width() >= SMALLEST)
        // A wide port has less inductance of its own, which is worth a small move.
        .max(
            Comparator.comparingDouble(
                bridge ->
                    bridge.width()
                        * (bridge.centre().distance(pin) < 1e-6 ? 3 : 1)
                        / (1 + bridge.centre().distance(pin))))
        .map(bridge -> new Site(bridge, List.of(), bridge.centre()));
  }

  /** The radius about a point that has copper at both ends, and nothing between them. */
  private double room(Coordinate centre, int copper, int other) {
    Geometry point = Areas.FACTORY.createPoint(centre);
    double room = Math.min(depth(signal.get(copper), point), depth(ground.get(other), point));
    for (int between = Math.min(copper, other) + 1; between < Math.max(copper, other); between++) {
      room =
          all.get(between).isEmpty()
              ? room
              : Math.min(room, 0.8 * all.get(between).distance(point));
    }
    for (Hole hole : holes) {
      if (hole.upper() <= Math.max(copper, other) && hole.lower() >= Math.min(copper, other)) {
        room =
            Math.min(
                room,
                0.8 * (centre.distance(new Coordinate(hole.x(), hole.y())) - hole.diameter() / 2));
      }
    }
    return room;
  }

  private Optional<Site> across(Coordinate pin, int copper) {
    return IntStream.of(TO_GROUND)
        .boxed()
        .flatMap(degrees -> across(pin, copper, degrees).stream())
        .min(Comparator.comparingDouble(site -> site.ground().distance(pin)));
  }

  private Optional<Site> across(Coordinate pin, int copper, int degrees) {
    Geometry point = Areas.FACTORY.createPoint(pin);
    DoubleFunction<Coordinate> at =
        distance -> new Vector2D(distance, 0).rotate(Math.toRadians(degrees)).translate(pin);
    Geometry ray = new Contour().lineTo(pin).lineTo(at.apply(LARGEST + WIDEST_GAP)).line();
    Geometry beyond = OverlayNGRobust.overlay(ray, signal.get(copper), OverlayNG.DIFFERENCE);
    Geometry landed = OverlayNGRobust.overlay(ray, ground.get(copper), OverlayNG.INTERSECTION);
    if (beyond.isEmpty() || landed.isEmpty()) {
      return Optional.empty();
    }
    double from = beyond.distance(point);
    double gap = landed.distance(point) - from;
    double width = Math.min(from, gap);
    BiFunction<Double, Double, Bridge> strip =
        (start, end) ->
            new Bridge(
                at.apply((start + end) / 2).x,
                at.apply((start + end) / 2).y,
                end - start,
                width,
                degrees,
                copper,
                copper);
    Bridge bridge = strip.apply(from + gap / 10, from + 0.9 * gap);
    if (width < SMALLEST || gap > WIDEST_GAP || all.get(copper).intersects(bridge.footprint())) {
      return Optional.empty();
    }
    return Optional.of(
        new Site(
            bridge,
            List.of(
                strip.apply(from - width / 4, from + gap / 10).footprint(),
                strip.apply(from + 0.9 * gap, from + gap + width / 4).footprint()),
            at.apply(from + gap + 1e-3)));
  }

  /** How far inside an area a point lies; 0 if it is outside. */
  private static double depth(Geometry area, Geometry point) {
    return area.intersects(point) ? area.getBoundary().distance(point) : 0;
  }
}
