package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;

/** Pairs each straight edge of one structure's solids with what it has become in another's. */
final class Outlines {
  /** A point that is nearer than this to the line through its neighbours is no corner. */
  private static final double STRAIGHT = 3e-6;

  /** In radians: an edge that bends by less at some point is still the same edge. */
  private static final double KINK = 0.05;

  /** A corner that is nearer than this to one of the other ring's has only moved. */
  private static final double SAME_CORNER = 0.012;

  /** An edge before and after. */
  record Shift(LineSegment from, LineSegment to) {}

  private Outlines() {}

  /** Empty unless both have the same solids, with the same rings and corners. */
  static Optional<List<Shift>> of(Structure from, Structure to) {
    List<Geometry> before = footprints(from);
    List<Geometry> after = footprints(to);
    if (before.size() != after.size()) {
      return Optional.empty();
    }
    List<Shift> shifts = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      List<Coordinate[]> left = rings(after.get(i));
      for (Coordinate[] ring : rings(before.get(i))) {
        Envelope extent = CoordinateArrays.envelope(ring);
        Optional<Coordinate[]> image =
            left.stream()
                .min(
                    Comparator.comparingDouble(
                        other -> distance(extent, CoordinateArrays.envelope(other))));
        if (image.isEmpty()) {
          return Optional.empty();
        }
        left.remove(image.get());
        boolean differ = ring.length != image.get().length;
        Coordinate[] own = differ ? withKinks(ring, image.get()) : ring;
        Coordinate[] other = differ ? withKinks(image.get(), ring) : image.get();
        if (own.length != other.length) {
          return Optional.empty();
        }
        pair(own, other, shifts);
      }
      if (!left.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(shifts);
  }

  private static List<Geometry> footprints(Structure structure) {
    return Stream.of(
            Stream.of(new GeometryFactory().toGeometry(structure.box().footprint())),
            structure.gaps().stream().map(Gap::footprint),
            structure.solids().stream().map(Solid::footprint))
        .flatMap(footprints -> footprints)
        .toList();
  }

  /**
   * The corners of each ring, without the closing one. Shells and holes each have one direction.
   */
  private static List<Coordinate[]> rings(Geometry footprint) {
    List<Coordinate[]> rings = new ArrayList<>();
    footprint
        .norm()
        .apply(
            (GeometryComponentFilter)
                part -> {
                  if (part instanceof LinearRing ring && !ring.isEmpty()) {
                    rings.add(corners(ring.getCoordinates()));
                  }
                });
    return rings;
  }

  private static Coordinate[] corners(Coordinate[] closed) {
    List<Coordinate> corners = new ArrayList<>(Arrays.asList(closed).subList(1, closed.length));
    for (int i = corners.size() - 1; i >= 0 && corners.size() > 3; i--) {
      LineSegment chord =
          new LineSegment(
              corners.get(Math.floorMod(i - 1, corners.size())),
              corners.get((i + 1) % corners.size()));
      if (chord.distance(corners.get(i)) < STRAIGHT) {
        corners.remove(i);
      }
    }
    return corners.toArray(Coordinate[]::new);
  }

  /**
   * A ring with a corner wherever another, which nearly covers it, bends slightly and it does not.
   */
  private static Coordinate[] withKinks(Coordinate[] ring, Coordinate[] other) {
    List<Coordinate> kinks =
        IntStream.range(0, other.length)
            .filter(
                i ->
                    Angle.angleBetween(
                            other[Math.floorMod(i - 1, other.length)],
                            other[i],
                            other[(i + 1) % other.length])
                        > Math.PI - KINK)
            .mapToObj(i -> other[i])
            .filter(kink -> Stream.of(ring).allMatch(corner -> corner.distance(kink) > SAME_CORNER))
            .toList();
    List<Coordinate> corners = new ArrayList<>();
    for (int i = 0; i < ring.length; i++) {
      LineSegment side = new LineSegment(ring[i], ring[(i + 1) % ring.length]);
      corners.add(ring[i]);
      kinks.stream()
          .filter(kink -> side.distance(kink) < SAME_CORNER)
          .map(side::closestPoint)
          .sorted(Comparator.comparingDouble(ring[i]::distance))
          .forEach(corners::add);
    }
    return corners.toArray(Coordinate[]::new);
  }

  private static double distance(Envelope one, Envelope other) {
    return Math.abs(one.getMinX() - other.getMinX())
        + Math.abs(one.getMaxX() - other.getMaxX())
        + Math.abs(one.getMinY() - other.getMinY())
        + Math.abs(one.getMaxY() - other.getMaxY());
  }

  /** The rings may start at different corners. They are turned so that the corners move least. */
  private static void pair(Coordinate[] ring, Coordinate[] image, List<Shift> shifts) {
    int count = ring.length;
    double[] travels =
        IntStream.range(0, count)
            .mapToDouble(
                turn ->
                    IntStream.range(0, count)
                        .mapToDouble(i -> Math.pow(ring[i].distance(image[(i + turn) % count]), 2))
                        .sum())
            .toArray();
    int best =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(turn -> travels[turn]))
            .orElseThrow();
    for (int i = 0; i < count; i++) {
      shifts.add(
          new Shift(
              new LineSegment(ring[i], ring[(i + 1) % count]),
              new LineSegment(image[(i + best) % count], image[(i + best + 1) % count])));
    }
  }
}
