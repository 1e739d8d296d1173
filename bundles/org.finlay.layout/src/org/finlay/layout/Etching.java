package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.layout.Overlays.Step;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.DisjointSets;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Works out what is left on one layer when areas are added and cleared in order, and the outline
 * cuts all.
 *
 * <p>Shapes whose edges may meet form a cluster. Any other shape covers either all of a cluster's
 * edges or none, so each cluster lies on a plain background of metal or of nothing, and can be
 * etched alone. The rings of all clusters are then nested into polygons. So the cost grows with the
 * number of shapes, whatever their order, and an edit etches only the cluster that it touches.
 */
final class Etching {
  /** Edges further apart than this, in millimetres, do not affect each other's rounding. */
  static final double APART = 1e-5;

  /** A layer of so few shapes is etched whole. */
  private static final int FEW = 32;

  /** A ring, with the metal inside it or outside. */
  record Contour(Polygon inside, double area, boolean isShell) {
    LinearRing ring() {
      return inside.getExteriorRing();
    }
  }

  /**
   * Steps whose edges may meet.
   *
   * @param full whether they lie on metal
   * @param outline present if they may meet its edge
   */
  record Cluster(boolean full, List<Step> steps, Optional<Geometry> outline) {
    List<Contour> contours() {
      Envelope frame = outline.map(Geometry::getEnvelopeInternal).orElseGet(Envelope::new);
      steps.forEach(step -> frame.expandToInclude(step.area().getEnvelopeInternal()));
      frame.expandBy(1);
      Geometry etched =
          Overlays.apply(
              full ? Areas.FACTORY.toGeometry(frame) : Areas.FACTORY.createPolygon(), steps);
      List<Contour> contours = new ArrayList<>();
      for (Polygon polygon :
          Areas.polygons(outline.map(edge -> Areas.intersection(etched, edge)).orElse(etched))) {
        for (LinearRing ring : Areas.rings(polygon)) {
          // The frame only stood for the metal round about.
          if (ring.getEnvelopeInternal().getWidth() < frame.getWidth() - 1) {
            Polygon inside = Areas.FACTORY.createPolygon(ring);
            contours.add(new Contour(inside, inside.getArea(), ring == polygon.getExteriorRing()));
          }
        }
      }
      return contours;
    }
  }

  /** The steps, and after them the outline. */
  private final List<Geometry> areas = new ArrayList<>();

  private final List<Step> steps;
  private final boolean full;
  private final List<Rim> rims;
  private final Nearby<Integer> index;
  private final DisjointSets clusters;

  private Etching(Geometry outline, boolean full, List<Step> steps) {
    this.steps = steps;
    this.full = full;
    steps.forEach(step -> areas.add(step.area()));
    areas.add(outline);
    rims = areas.stream().map(Rim::new).toList();
    index =
        new Nearby<>(
            IntStream.range(0, areas.size()).boxed().toList(),
            i -> areas.get(i).getEnvelopeInternal());
    clusters = new DisjointSets(areas.size());
  }

  /** A layer that is full starts as the whole outline, and any other as nothing. */
  static Geometry of(Geometry outline, boolean full, List<Step> steps, FlatteningCache cache) {
    if (steps.size() <= FEW) {
      return cache.layer(
          List.of(outline, full, steps),
          () ->
              Areas.intersection(
                  Overlays.inTurn(full ? outline : Areas.FACTORY.createPolygon(), steps), outline));
    }
    return nested(
        new Etching(outline, full, steps)
            .clusters().stream().flatMap(cluster -> cache.contours(cluster).stream()).toList());
  }

  private List<Cluster> clusters() {
    for (int i = 0; i < areas.size(); i++) {
      for (int other : index.around(areas.get(i).getEnvelopeInternal(), APART)) {
        if (other < i && clusters.find(i) != clusters.find(other) && mayMeet(i, other)) {
          clusters.join(i, other);
        }
      }
    }
    Map<Integer, List<Integer>> members =
        IntStream.range(0, areas.size())
            .boxed()
            .collect(
                Collectors.groupingBy(clusters::find, LinkedHashMap::new, Collectors.toList()));
    return members.values().stream().map(this::cluster).flatMap(Optional::stream).toList();
  }

  /** The larger is asked first, since a shape that lies within it is the usual case. */
  private boolean mayMeet(int one, int other) {
    boolean larger =
        areas.get(one).getEnvelopeInternal().getArea()
            > areas.get(other).getEnvelopeInternal().getArea();
    return larger
        ? enters(one, other) && enters(other, one)
        : enters(other, one) && enters(one, other);
  }

  private boolean enters(int edge, int box) {
    Envelope room = areas.get(box).getEnvelopeInternal();
    room.expandBy(APART);
    return rims.get(edge).meets(room);
  }

  /** Empty if it is off the board, or later shapes hide it. */
  private Optional<Cluster> cluster(List<Integer> members) {
    int outline = steps.size();
    boolean onEdge = members.get(members.size() - 1) == outline;
    Coordinate probe = areas.get(members.get(0)).getCoordinate();
    if (!onEdge && rims.get(outline).locate(probe) == Location.EXTERIOR) {
      return Optional.empty();
    }
    int cover = -1;
    for (int other : index.around(probe, 0)) {
      if (other > cover
          && other != outline
          && clusters.find(other) != members.get(0)
          && rims.get(other).locate(probe) != Location.EXTERIOR) {
        cover = other;
      }
    }
    int hidden = cover;
    List<Step> shown =
        members.stream().filter(i -> i > hidden && i != outline).map(steps::get).toList();
    return shown.isEmpty() && !onEdge
        ? Optional.empty()
        : Optional.of(
            new Cluster(
                cover < 0 ? full : steps.get(cover).adds(),
                shown,
                onEdge ? Optional.of(areas.get(outline)) : Optional.empty()));
  }

  /** Each hole belongs to the smallest shell round it. */
  private static Geometry nested(List<Contour> contours) {
    List<Contour> shells = contours.stream().filter(Contour::isShell).toList();
    List<Rim> rims = shells.stream().map(shell -> new Rim(shell.inside())).toList();
    Nearby<Integer> index =
        new Nearby<>(
            IntStream.range(0, shells.size()).boxed().toList(),
            i -> shells.get(i).ring().getEnvelopeInternal());
    Map<Integer, List<LinearRing>> holes = new HashMap<>();
    for (Contour hole : contours) {
      if (!hole.isShell()) {
        int owner =
            index.around(hole.ring().getCoordinate(), 0).stream()
                .filter(i -> shells.get(i).area() > hole.area())
                .sorted(Comparator.comparingDouble(i -> shells.get(i).area()))
                .filter(i -> surrounds(rims.get(i), hole.ring()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalStateException(
                            "No metal lies round the opening at " + hole.ring().getCoordinate()));
        holes.computeIfAbsent(owner, key -> new ArrayList<>()).add(hole.ring());
      }
    }
    return Areas.FACTORY.createMultiPolygon(
        IntStream.range(0, shells.size())
            .mapToObj(
                i ->
                    holes.containsKey(i)
                        ? Areas.FACTORY.createPolygon(
                            shells.get(i).ring(), holes.get(i).toArray(LinearRing[]::new))
                        : shells.get(i).inside())
            .toArray(Polygon[]::new));
  }

  /** Rings never cross, but they may touch at corners, so the middle of a side decides. */
  private static boolean surrounds(Rim shell, LinearRing hole) {
    return shell.locate(LineSegment.midPoint(hole.getCoordinateN(0), hole.getCoordinateN(1)))
        == Location.INTERIOR;
  }
}
