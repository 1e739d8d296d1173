package org.finlay.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The holes of a board, to which fences add theirs where there is room. */
final class Drilled {
  /** The least wall between a fence's hole and another, in diameters of the smaller. */
  private static final double WALL = 0.4;

  /** A hole of a fence, and the pitch that its own row asks for. */
  record Candidate(Hole hole, double pitch) {}

  private final List<Hole> holes = new ArrayList<>();
  private final Quadtree offered = new Quadtree();
  private Nearby<Hole> placed;

  /** A hole to the nanometre. */
  private record Bore(long x, long y, long diameter, int upper, int lower) {
    Bore(Hole hole) {
      this(
          Math.round(hole.x() * 1e6),
          Math.round(hole.y() * 1e6),
          Math.round(hole.diameter() * 1e6),
          hole.upper(),
          hole.lower());
    }
  }

  /** Where two items ask for the same hole, it is drilled once. */
  Drilled(List<Hole> asked) {
    Set<Bore> seen = new HashSet<>(2 * asked.size());
    asked.stream().filter(hole -> seen.add(new Bore(hole))).forEach(holes::add);
  }

  /** Adds a hole of a fence, unless it is too near to an earlier one. */
  void offer(Candidate candidate) {
    Hole hole = candidate.hole();
    // A row that is meant to be dense is not thinned.
    double wall = Math.max(0, Math.min(WALL, (candidate.pitch() / hole.diameter() - 1) / 2));
    if (placed == null) {
      placed = new Nearby<>(List.copyOf(holes), Drilled::reach);
    }
    List<?> near = offered.query(reach(hole));
    if (Stream.concat(placed.around(reach(hole), 0).stream(), near.stream())
        .noneMatch(other -> crowd(hole, (Hole) other, wall))) {
      offered.insert(reach(hole), hole);
      holes.add(hole);
    }
  }

  List<Hole> holes() {
    return holes;
  }

  private static Envelope reach(Hole hole) {
    return new Envelope(
        hole.x() - hole.diameter(),
        hole.x() + hole.diameter(),
        hole.y() - hole.diameter(),
        hole.y() + hole.diameter());
  }

  private static boolean crowd(Hole one, Hole other, double wall) {
    return one.upper() < other.lower()
        && other.upper() < one.lower()
        && Math.hypot(one.x() - other.x(), one.y() - other.y())
            < (one.diameter() + other.diameter()) / 2
                + wall * Math.min(one.diameter(), other.diameter());
  }
}
