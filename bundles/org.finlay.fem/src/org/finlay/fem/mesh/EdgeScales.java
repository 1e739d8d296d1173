package org.finlay.fem.mesh;

import java.util.BitSet;
import java.util.List;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Wall;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Measures the scale of a metal edge: the length over which the field near it changes. */
final class EdgeScales {
  /** The least cosine between two edges that count as facing each other. */
  private static final double FACING = 0.85;

  /** Something that an edge can face. A wall of the box mirrors it, at twice the distance. */
  private record Target(LineSegment segment, BitSet levels, double factor) {}

  private final Structure structure;
  private final Slabs slabs;
  private final double largest;
  private final STRtree targets = new STRtree();

  EdgeScales(
      Structure structure, Slabs slabs, PlaneMesh mesh, List<SharpEdge> edges, double largest) {
    this.structure = structure;
    this.slabs = slabs;
    this.largest = largest;
    edges.forEach(sharp -> add(new Target(mesh.segment(sharp.edge()), sharp.levels(), 1)));
    BitSet everyLevel = new BitSet();
    everyLevel.set(0, slabs.count() + 1);
    Coordinate[] corners =
        new GeometryFactory().toGeometry(structure.box().footprint()).getCoordinates();
    for (int i = 1; i < corners.length; i++) {
      add(new Target(new LineSegment(corners[i - 1], corners[i]), everyLevel, 2));
    }
  }

  /** The scale at the middle of a piece of an edge. */
  double of(SharpEdge sharp, LineSegment piece) {
    double scale = largest;
    for (int level : sharp.levels().stream().toArray()) {
      for (int direction = -1; direction <= 1; direction += 2) {
        scale = Math.min(scale, clearance(sharp.oneSide(), sharp.otherSide(), level, direction));
        scale = Math.min(scale, clearance(sharp.otherSide(), sharp.oneSide(), level, direction));
      }
    }
    LineSegment ray =
        new LineSegment(piece.pointAlongOffset(0.5, -scale), piece.pointAlongOffset(0.5, scale));
    double[] nearest = {scale};
    targets.query(
        new Envelope(ray.p0, ray.p1),
        item -> {
          Target target = (Target) item;
          Coordinate hit = target.segment().intersection(ray);
          if (hit != null
              && target.levels().intersects(sharp.levels())
              && Math.abs(Math.cos(target.segment().angle() - piece.angle())) > FACING) {
            double distance = hit.distance(piece.midPoint());
            if (distance > Structure.GRID / 10) {
              nearest[0] = Math.min(nearest[0], target.factor() * distance);
            }
          }
        });
    return nearest[0];
  }

  /**
   * How far the dielectric reaches up or down from a level before it meets other metal. What the
   * column beside it joins to the edge is no other: the edge is then only a step.
   */
  private double clearance(Medium[] column, Medium[] beside, int level, int direction) {
    boolean isJoined = true;
    for (int at = level; ; at += direction) {
      int slab = direction > 0 ? at : at - 1;
      double distance = Math.abs(slabs.height(at) - slabs.height(level));
      if (slab < 0 || slab >= column.length) {
        return isJoined || structure.walls().get(Face.of(2, direction > 0)) == Wall.OPEN
            ? largest
            : distance;
      }
      // The foot of an etched side is part of the same edge.
      boolean isFoot =
          at != level
              && isJoined
              && column[slab] instanceof Metal metal
              && metal.form() == Metal.Form.FOIL
              && metal.equals(beside[direction > 0 ? level : level - 1]);
      if (column[slab] instanceof Metal && !isFoot) {
        return at == level ? largest : distance;
      }
      isJoined &= beside[slab] instanceof Metal;
    }
  }

  private void add(Target target) {
    targets.insert(new Envelope(target.segment().p0, target.segment().p1), target);
  }
}
