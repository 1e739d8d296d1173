package org.finlay.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.Overlays.Step;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.DisjointSets;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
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

  private final Geometry outline;
  private final boolean full;
  private final List<Step> steps;

  /** These are indexed by step. The outline comes after the last. */
  private final Envelope[] boxes;

  private final Rim[] rims;
  private final DisjointSets clusters;

  /** The rings of each cluster, by its first step. */
  private final SortedMap<Integer, List<Contour>> contours = new TreeMap<>();

  private Geometry result;

  /** A layer that is full starts as the whole outline, and any other as nothing. */
  Etching(Geometry outline, boolean full, List<Step> steps) {
    this.outline = outline;
    this.full = full;
    this.steps = steps;
    boxes = new Envelope[steps.size() + 1];
    Arrays.setAll(boxes, i -> area(i).getEnvelopeInternal());
    rims = new Rim[boxes.length];
    clusters = new DisjointSets(boxes.length);
  }

  /**
   * What is left on the layer.
   *
   * @param earlier the same layer before an edit, whose untouched clusters are taken over
   * @param etch gives a cluster's rings
   */
  Geometry after(Optional<Etching> earlier, Function<Cluster, List<Contour>> etch) {
    Optional<Etching> like =
        earlier.filter(
            other ->
                other.result != null && other.full == full && other.outline.equalsExact(outline));
    if (like.isPresent() && like.get().steps.equals(steps)) {
      contours.putAll(like.get().contours);
      IntStream.range(0, boxes.length).forEach(i -> clusters.join(i, like.get().clusters.find(i)));
      result = like.get().result;
    } else if (steps.size() <= FEW) {
      result =
          Areas.intersection(
              Overlays.inTurn(full ? outline : Areas.FACTORY.createPolygon(), steps), outline);
    } else {
      BitSet kept =
          like.filter(other -> other.steps.size() > FEW).map(this::takeOver).orElseGet(BitSet::new);
      List<List<Integer>> groups =
          gather(IntStream.range(0, boxes.length).filter(i -> !kept.get(i)).boxed().toList());
      int[] covers = covers(groups);
      for (int i = 0; i < covers.length; i++) {
        contours.put(
            groups.get(i).get(0), cluster(groups.get(i), covers[i]).map(etch).orElse(List.of()));
      }
      result = Contour.nested(contours.values().stream().flatMap(List::stream).toList());
    }
    return result;
  }

  /** Copies the clusters that lie clear of every changed step, and tells which steps those hold. */
  private BitSet takeOver(Etching earlier) {
    int[] now = earlier.indicesIn(steps);
    BitSet found = new BitSet();
    IntStream.of(now).filter(i -> i >= 0).forEach(found::set);
    Nearby<Envelope> changes =
        new Nearby<>(
            Stream.concat(
                    IntStream.range(0, now.length)
                        .filter(i -> now[i] < 0)
                        .mapToObj(i -> earlier.boxes[i]),
                    IntStream.range(0, boxes.length)
                        .filter(i -> !found.get(i))
                        .mapToObj(i -> boxes[i]))
                .toList(),
            Function.identity());
    BitSet touched = new BitSet();
    for (int i = 0; i < now.length; i++) {
      if (!changes.around(earlier.boxes[i], APART).isEmpty()) {
        touched.set(earlier.clusters.find(i));
      }
    }
    BitSet kept = new BitSet();
    for (int i = 0; i < now.length; i++) {
      int first = earlier.clusters.find(i);
      if (!touched.get(first)) {
        kept.set(now[i]);
        clusters.join(now[i], now[first]);
        if (first == i) {
          contours.put(now[i], earlier.contours.get(i));
        }
      }
    }
    return kept;
  }

  /**
   * Where each step stands in a later list, or -1. It is sought as far from the start, or after the
   * last change as far from the end, which keeps their order.
   */
  private int[] indicesIn(List<Step> later) {
    int shift = later.size() - steps.size();
    int tail = steps.size();
    while (tail > Math.max(0, -shift) && steps.get(tail - 1).equals(later.get(tail - 1 + shift))) {
      tail--;
    }
    int[] indices = new int[boxes.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] =
          i >= tail ? i + shift : i < tail + shift && steps.get(i).equals(later.get(i)) ? i : -1;
    }
    return indices;
  }

  /** Sorts some steps into clusters. */
  private List<List<Integer>> gather(List<Integer> open) {
    Nearby<Integer> index = new Nearby<>(open, i -> boxes[i]);
    for (int i : open) {
      for (int other : index.around(boxes[i], APART)) {
        if (other < i && clusters.find(i) != clusters.find(other) && mayMeet(i, other)) {
          clusters.join(i, other);
        }
      }
    }
    return List.copyOf(
        open.stream()
            .collect(Collectors.groupingBy(clusters::find, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** The larger is asked first, since a shape that lies within it is the usual case. */
  private boolean mayMeet(int one, int other) {
    return boxes[one].getArea() > boxes[other].getArea()
        ? enters(one, other) && enters(other, one)
        : enters(other, one) && enters(one, other);
  }

  private boolean enters(int edge, int box) {
    Envelope room = new Envelope(boxes[box]);
    room.expandBy(APART);
    return rim(edge).meets(room);
  }

  /** For each cluster, the last step of any other that lies over it, or -1. */
  private int[] covers(List<List<Integer>> groups) {
    int[] covers = new int[groups.size()];
    Arrays.fill(covers, -1);
    Nearby<Integer> probes =
        new Nearby<>(
            IntStream.range(0, covers.length).boxed().toList(),
            i -> new Envelope(probe(groups.get(i))));
    for (int step = 0; step < steps.size(); step++) {
      for (int group : probes.around(boxes[step], 0)) {
        if (clusters.find(step) != groups.get(group).get(0)
            && rim(step).locate(probe(groups.get(group))) != Location.EXTERIOR) {
          covers[group] = step;
        }
      }
    }
    return covers;
  }

  /** Empty if it is off the board, or its cover hides it. */
  private Optional<Cluster> cluster(List<Integer> members, int cover) {
    int edge = steps.size();
    boolean onEdge = members.get(members.size() - 1) == edge;
    List<Step> shown =
        members.stream().filter(i -> i > cover && i != edge).map(steps::get).toList();
    return !onEdge && (shown.isEmpty() || rim(edge).locate(probe(members)) == Location.EXTERIOR)
        ? Optional.empty()
        : Optional.of(
            new Cluster(
                cover < 0 ? full : steps.get(cover).adds(),
                shown,
                onEdge ? Optional.of(outline) : Optional.empty()));
  }

  /** A point on a cluster's edges. */
  private Coordinate probe(List<Integer> members) {
    return area(members.get(0)).getCoordinate();
  }

  private Geometry area(int step) {
    return step == steps.size() ? outline : steps.get(step).area();
  }

  private Rim rim(int step) {
    if (rims[step] == null) {
      rims[step] = new Rim(area(step));
    }
    return rims[step];
  }
}
