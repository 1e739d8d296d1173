package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.finlay.linalg.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.math.Vector2D;

/**
 * Cuts the linework into the sides of cells. Lines that run close beside each other are cut at the
 * same stations, so that the long cells between them have right angles.
 */
final class LineCuts {
  /** The least cosine between two lines that count as running beside each other. */
  private static final double PARALLEL = 0.95;

  /** In cell sizes: how near such a line must be, and how near to each other two cuts may be. */
  private static final double BESIDE = 0.4;

  private static final double APART = 0.3;

  /** The stretch between two stations that were taken over may be so much longer than is asked. */
  private static final double SLACK = 1.25;

  /** A point of a line that has been cut, with that line's direction. */
  private record Station(Coordinate point, Vector2D direction) {}

  private final Grading grading;
  private final Quadtree stations = new Quadtree();
  private final Map<LineSegment, List<Coordinate>> cuts = new HashMap<>();

  LineCuts(List<List<Coordinate>> lines, Grading grading, Workers workers) {
    this.grading = grading;
    List<LineSegment> segments = new ArrayList<>();
    for (List<Coordinate> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        segments.add(new LineSegment(line.get(i - 1), line.get(i)));
      }
    }
    segments.forEach(segment -> keep(segment, List.of(segment.p0, segment.p1)));
    // Short lines have least room to follow others, so they go first.
    segments.sort(Comparator.comparingDouble(LineSegment::getLength));
    for (LineSegment segment : segments) {
      workers.checkpoint();
      List<Coordinate> own = cut(segment);
      cuts.put(segment, own);
      keep(segment, own);
    }
  }

  /** The points inside one segment of the lines, from its start on. */
  List<Coordinate> of(LineSegment segment) {
    return cuts.get(segment);
  }

  private void keep(LineSegment segment, List<Coordinate> points) {
    points.forEach(
        point -> stations.insert(new Envelope(point), new Station(point, direction(segment))));
  }

  private List<Coordinate> cut(LineSegment segment) {
    double length = segment.getLength();
    DoubleUnaryOperator size = at -> grading.size(segment.pointAlong(at / length));
    double[] alone = Spacing.cuts(length, size);
    double[] fixed = alone.length == 0 ? alone : takenOver(segment, alone, size);
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 1; i < fixed.length; i++) {
      double from = fixed[i - 1];
      Arrays.stream(Spacing.cuts(fixed[i] - from, at -> SLACK * size.applyAsDouble(from + at)))
          .forEach(at -> all.add(from + at));
      if (i < fixed.length - 1) {
        all.add(fixed[i]);
      }
    }
    return (fixed.length > 2 ? all.build() : Arrays.stream(alone))
        .mapToObj(at -> segment.pointAlong(at / length))
        .toList();
  }

  /** The distances along a segment of its ends, and of the stations of the lines beside it. */
  private double[] takenOver(LineSegment segment, double[] alone, DoubleUnaryOperator size) {
    double length = segment.getLength();
    Envelope around = new Envelope(segment.p0, segment.p1);
    around.expandBy(BESIDE * Arrays.stream(alone).map(size).max().orElseThrow());
    List<Coordinate> near = new ArrayList<>();
    stations.query(
        around,
        item -> {
          Station station = (Station) item;
          if (around.contains(station.point())
              && Math.abs(station.direction().dot(direction(segment))) > PARALLEL) {
            near.add(station.point());
          }
        });
    near.sort(
        Comparator.<Coordinate>comparingDouble(point -> (float) segment.distance(point))
            .thenComparing(Comparator.naturalOrder()));
    TreeSet<Double> taken = new TreeSet<>(List.of(0.0, length));
    for (Coordinate point : near) {
      double at = length * segment.projectionFactor(point);
      if (at > 0 && at < length) {
        double own = size.applyAsDouble(at);
        if (segment.distance(point) < BESIDE * own
            && Math.min(at - taken.floor(at), taken.ceiling(at) - at) > APART * own) {
          taken.add(at);
        }
      }
    }
    return taken.stream().mapToDouble(at -> at).toArray();
  }

  private static Vector2D direction(LineSegment segment) {
    return new Vector2D(segment.p0, segment.p1).normalize();
  }
}
