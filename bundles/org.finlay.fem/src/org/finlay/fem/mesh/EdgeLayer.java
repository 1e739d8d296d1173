package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.fem.structure.Insulator;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Inserts a row of long thin triangles on each side of every sharp edge. The triangles around a
 * vertex of such edges fall into sectors; each sector gets its own copy of the vertex, moved a
 * little way into it, and the gaps that open along the edges are filled. A thin shell on the metal
 * leaves the rows no room, so they go on outside it.
 */
final class EdgeLayer {
  /** A copy crosses at most this share of any triangle that it belongs to. */
  private static final double FARTHEST = 0.35;

  private static final int MOST_RETREATS = 40;

  /** How thick the row is to be at a point, given how far the present cells reach; 0 for none. */
  interface Thickness {
    double at(Coordinate point, double room);
  }

  private final PlaneMesh old;
  private final PlaneMesh mesh;
  private final Map<Edge, List<Integer>> beside;
  private final Set<Edge> sharp = new LinkedHashSet<>();
  private final List<Integer> originals = new ArrayList<>();

  private EdgeLayer(PlaneMesh old) {
    this.old = old;
    beside = old.trianglesByEdge();
    SharpEdge.in(old).forEach(found -> sharp.add(found.edge()));
    beside.forEach(
        (edge, pair) -> {
          if (hasShell(pair.get(0)) != hasShell(pair.get(pair.size() - 1))) {
            sharp.add(edge);
          }
        });
    mesh =
        new PlaneMesh(
            new ArrayList<>(old.points()),
            new ArrayList<>(old.triangles().stream().map(int[]::clone).toList()),
            new ArrayList<>(old.columns()),
            Set.of());
  }

  static PlaneMesh insert(PlaneMesh mesh, Thickness thickness) {
    EdgeLayer layer = new EdgeLayer(mesh);
    for (Edge edge : layer.sharp) {
      for (int t : layer.beside.get(edge)) {
        if (layer.needsRow(t, edge)) {
          layer.openSector(t, layer.firstCorner(t, edge), thickness);
        }
      }
    }
    layer.sharp.forEach(
        edge -> layer.beside.get(edge).forEach(t -> layer.fill(t, layer.firstCorner(t, edge))));
    layer.untangle();
    return layer.mesh;
  }

  private boolean hasShell(int t) {
    return Stream.of(old.columns().get(t))
        .anyMatch(medium -> medium instanceof Insulator insulator && insulator.isShell());
  }

  /** Each side of an edge does, but for the inside of a shell's outer face. */
  private boolean needsRow(int t, Edge edge) {
    return !hasShell(t) || beside.get(edge).stream().allMatch(this::hasShell);
  }

  /** The corner of a triangle at which one of its edges starts, going anticlockwise. */
  private int firstCorner(int t, Edge edge) {
    int[] corners = old.triangles().get(t);
    int i = cornerOf(t, edge.low());
    return corners[(i + 1) % 3] == edge.high() ? i : (i + 2) % 3;
  }

  private int cornerOf(int t, int vertex) {
    int[] corners = old.triangles().get(t);
    return corners[0] == vertex ? 0 : corners[1] == vertex ? 1 : 2;
  }

  private void openSector(int t, int corner, Thickness thickness) {
    int[] corners = old.triangles().get(t);
    open(sector(t, corners[corner], 1), thickness);
    // A sector that begins at the box's side is reached only from its other end.
    Sector backward = sector(t, corners[(corner + 1) % 3], -1);
    if (!backward.endsSharp()) {
      open(backward, thickness);
    }
  }

  /**
   * The triangles around a vertex from one sharp edge to the next, or to the box's side.
   *
   * @param start the direction of the first edge
   * @param angle the turn from there to the last edge
   * @param rails the turns to the edges that a copy must not leave: those between two media
   */
  private record Sector(
      int vertex,
      List<Integer> triangles,
      Vector2D start,
      double angle,
      List<Double> rails,
      boolean endsSharp) {}

  private Sector sector(int first, int vertex, int turn) {
    Coordinate centre = old.points().get(vertex);
    int spoke = old.triangles().get(first)[(cornerOf(first, vertex) + 3 + turn) % 3];
    Vector2D start = new Vector2D(centre, old.points().get(spoke)).normalize();
    List<Integer> triangles = new ArrayList<>();
    List<Double> rails = new ArrayList<>();
    double angle = 0;
    for (int t = first; ; ) {
      triangles.add(t);
      int next = old.triangles().get(t)[(cornerOf(t, vertex) + 3 - turn) % 3];
      angle += turn * Angle.angleBetween(old.points().get(spoke), centre, old.points().get(next));
      Edge edge = Edge.of(vertex, next);
      List<Integer> pair = beside.get(edge);
      if (sharp.contains(edge)) {
        return new Sector(vertex, triangles, start, angle, rails, true);
      }
      if (pair.size() == 1) {
        rails.add(angle);
        return new Sector(vertex, triangles, start, angle, rails, false);
      }
      if (!Arrays.equals(old.columns().get(pair.get(0)), old.columns().get(pair.get(1)))) {
        rails.add(angle);
      }
      t = pair.get(0) + pair.get(1) - t;
      spoke = next;
    }
  }

  private void open(Sector sector, Thickness thickness) {
    double turn = sector.rails().isEmpty() ? sector.angle() / 2 : sector.rails().get(0);
    double rest = sector.endsSharp() ? sector.angle() - turn : turn;
    Coordinate centre = old.points().get(sector.vertex());
    if (sector.rails().size() > 1 || Math.max(Math.abs(turn), Math.abs(rest)) > 0.95 * Math.PI) {
      return;
    }
    Vector2D direction = sector.start().rotate(turn);
    double slope = Math.max(0.4, Math.abs(Math.sin(turn)));
    double room = room(sector, direction);
    double distance = Math.min(FARTHEST * room, thickness.at(centre, room * slope) / slope);
    if (distance > 0) {
      for (int t : sector.triangles()) {
        mesh.triangles().get(t)[cornerOf(t, sector.vertex())] = mesh.points().size();
      }
      mesh.points().add(direction.multiply(distance).translate(centre));
      originals.add(sector.vertex());
    }
  }

  /** How far a sector's vertex can move in a direction before one of its triangles is flat. */
  private double room(Sector sector, Vector2D direction) {
    double room = Double.POSITIVE_INFINITY;
    for (int t : sector.triangles()) {
      int corner = cornerOf(t, sector.vertex());
      int[] corners = old.triangles().get(t);
      Vector2D base =
          new Vector2D(
              old.points().get(corners[(corner + 1) % 3]),
              old.points().get(corners[(corner + 2) % 3]));
      double areaLostPerLength =
          (direction.getX() * base.getY() - direction.getY() * base.getX()) / 2;
      if (areaLostPerLength > 0) {
        room = Math.min(room, old.area(corners) / areaLostPerLength);
      }
    }
    return room;
  }

  /** Fills the gap between a sharp edge and the triangle that has drawn back from it. */
  private void fill(int t, int corner) {
    int a = old.triangles().get(t)[corner];
    int b = old.triangles().get(t)[(corner + 1) % 3];
    int movedA = mesh.triangles().get(t)[corner];
    int movedB = mesh.triangles().get(t)[(corner + 1) % 3];
    List<Coordinate> points = mesh.points();
    boolean fromA =
        points.get(a).distance(points.get(movedB)) <= points.get(b).distance(points.get(movedA));
    int[][] halves =
        fromA
            ? new int[][] {{a, b, movedB}, {a, movedB, movedA}}
            : new int[][] {{a, b, movedA}, {b, movedB, movedA}};
    if (a == movedA || b == movedB) {
      halves = new int[][] {{a, b, a == movedA ? movedB : movedA}};
    }
    for (int[] half : halves) {
      if (half[2] != a && half[2] != b) {
        mesh.triangles().add(half);
        mesh.columns().add(old.columns().get(t));
      }
    }
  }

  /** Draws the copies back where, moving together, they have crushed or folded a triangle. */
  private void untangle() {
    int firstCopy = old.points().size();
    for (int retreat = 0; retreat < MOST_RETREATS; retreat++) {
      BitSet culprits = new BitSet();
      for (int t = 0; t < mesh.triangles().size(); t++) {
        int[] corners = mesh.triangles().get(t);
        double least = t < old.triangles().size() ? 0.15 * old.area(old.triangles().get(t)) : 0;
        if (mesh.area(corners) <= least) {
          Arrays.stream(corners).forEach(culprits::set);
        }
      }
      if (culprits.isEmpty()) {
        return;
      }
      culprits.stream()
          .filter(v -> v >= firstCopy)
          .forEach(
              v -> {
                LineSegment way =
                    new LineSegment(
                        old.points().get(originals.get(v - firstCopy)), mesh.points().get(v));
                mesh.points().set(v, way.pointAlong(0.7));
              });
    }
    int[] worst =
        mesh.triangles().stream().min(Comparator.comparingDouble(mesh::area)).orElseThrow();
    throw new IllegalStateException("The mesh folds over at " + mesh.points().get(worst[0]) + ".");
  }
}
