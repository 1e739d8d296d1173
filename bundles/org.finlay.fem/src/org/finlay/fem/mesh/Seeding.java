package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.finlay.fem.structure.StructureException;
import org.finlay.linalg.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;

/** Scatters points between the lines, front by front, at the spacing that the grading asks for. */
final class Seeding {
  private static final double FROM_POINTS = 0.75;
  private static final double FROM_LINES = 0.5;

  /**
   * Where a line proposes points, in its own size. Where sizes grow fast, only the further ones
   * have room.
   */
  private static final double[] HEIGHTS = {0.9, 1.5, 2.2, 3};

  private static final int MOST_POINTS = 500_000;

  private record Candidate(Coordinate point, double size, int order) {}

  private final Grading grading;
  private final Envelope bounds;
  private final STRtree segments = new STRtree();
  private final Quadtree points = new Quadtree();
  private final PriorityQueue<Candidate> candidates =
      new PriorityQueue<>(
          Comparator.comparingDouble(Candidate::size).thenComparingInt(Candidate::order));
  private int proposed;

  Seeding(Grading grading, Envelope bounds) {
    this.grading = grading;
    this.bounds = bounds;
  }

  List<Coordinate> between(List<List<Coordinate>> lines, Workers workers) {
    for (List<Coordinate> line : lines) {
      workers.checkpoint();
      for (int i = 1; i < line.size(); i++) {
        LineSegment segment = new LineSegment(line.get(i - 1), line.get(i));
        segments.insert(new Envelope(segment.p0, segment.p1), segment);
        points.insert(new Envelope(segment.p0), segment.p0);
        double size = grading.size(segment.midPoint());
        for (double height : HEIGHTS) {
          propose(segment.pointAlongOffset(0.5, height * size));
          propose(segment.pointAlongOffset(0.5, -height * size));
        }
      }
    }
    List<Coordinate> accepted = new ArrayList<>();
    while (!candidates.isEmpty()) {
      workers.checkpoint();
      Candidate next = candidates.poll();
      if (hasRoom(next)) {
        accepted.add(next.point());
        points.insert(new Envelope(next.point()), next.point());
        for (int i = 0; i < 6; i++) {
          propose(
              new Coordinate(
                  next.point().x + next.size() * Math.cos(i * Math.PI / 3),
                  next.point().y + next.size() * Math.sin(i * Math.PI / 3)));
        }
      }
      if (accepted.size() > MOST_POINTS) {
        throw new StructureException(
            "the layout needs over a million triangles. Simulate a part of the board.");
      }
    }
    return accepted;
  }

  private void propose(Coordinate point) {
    if (bounds.contains(point)) {
      candidates.add(new Candidate(point, grading.size(point), proposed++));
    }
  }

  private boolean hasRoom(Candidate candidate) {
    Envelope near = new Envelope(candidate.point());
    near.expandBy(FROM_POINTS * candidate.size());
    boolean[] room = {true};
    segments.query(
        near,
        item ->
            room[0] &=
                ((LineSegment) item).distance(candidate.point()) > FROM_LINES * candidate.size());
    points.query(
        near,
        item ->
            room[0] &=
                ((Coordinate) item).distance(candidate.point()) > FROM_POINTS * candidate.size());
    return room[0];
  }
}
