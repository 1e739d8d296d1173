package org.finlay.solver.scene;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * A coaxial line that stands on the top or the bottom of the board, and runs to its port on the
 * box.
 */
record UprightCoax(PortSite site, Launch.Coax coax, Heights heights) {
  /** Polygons of so many sides and of the circles' areas have their impedance within 0.1 %. */
  static final int SIDES = 24;

  /** Its shield's wall, where no cover holds it, in outer diameters. */
  private static final double WALL = 0.2;

  /** Points this near to one of its circles, in millimetres, lie on it. */
  private static final double NEAR = 1e-3;

  static List<UprightCoax> allOf(Artwork artwork, Heights heights) {
    return artwork.ports().stream()
        .filter(
            site ->
                site.kind() == PortSite.Kind.COAX_ABOVE || site.kind() == PortSite.Kind.COAX_BELOW)
        .map(site -> new UprightCoax(site, site.coax().orElseThrow(), heights))
        .toList();
  }

  boolean isAbove() {
    return site.kind() == PortSite.Kind.COAX_ABOVE;
  }

  boolean isOnAxis(double x, double y) {
    return Math.hypot(x - site.x(), y - site.y()) < NEAR;
  }

  /**
   * An area in which the circles that go on from its own are its polygons, so that no sliver lies
   * between.
   */
  Geometry fitted(Geometry area) {
    if (Areas.polygons(area).stream()
        .flatMap(polygon -> Areas.rings(polygon).stream())
        .allMatch(ring -> fitted(ring) == ring)) {
      return area;
    }
    return GeometryFixer.fix(
        Areas.FACTORY.buildGeometry(
            Areas.polygons(area).stream()
                .map(
                    polygon ->
                        Areas.FACTORY.createPolygon(
                            fitted(polygon.getExteriorRing()),
                            IntStream.range(0, polygon.getNumInteriorRing())
                                .mapToObj(i -> fitted(polygon.getInteriorRingN(i)))
                                .toArray(LinearRing[]::new)))
                .toList()));
  }

  /** Checks that its two conductors meet the board, and that they stay apart there. */
  void check(Artwork artwork, boolean radiation) {
    Geometry copper = artwork.copper().get(site.copper());
    boolean isCovered = artwork.stack().isCovered(isAbove());
    String fault = "";
    if (radiation && !isCovered) {
      fault =
          "would run through the free space that the far field is taken in. Give that side of the stack a metal cover.";
    } else if (!artwork.outline().buffer(NEAR).covers(disc(0.98 * coax.outer()))) {
      fault = "reaches beyond the outline.";
    } else if (!copper.intersects(disc(coax.inner()))
        && artwork.holes().stream().noneMatch(via -> isOnAxis(via.x(), via.y()))) {
      fault = "has neither copper nor a via under its inner conductor.";
    } else if (!isCovered && !copper.intersects(shield())) {
      fault = "has no ground under its shield.";
    } else if (Areas.polygons(copper).stream()
        .anyMatch(
            island ->
                island.intersects(disc(0.98 * coax.inner())) && island.intersects(shield()))) {
      fault =
          "is shorted: one piece of copper touches both its conductors. Clear a ring between them.";
    }
    if (!fault.isEmpty()) {
      throw new DesignException(
          site.source(), "at " + Numbers.position(site.x(), site.y()) + " it " + fault);
    }
  }

  /** Its shield, its filling and its inner conductor, each among the like ones of other lines. */
  void addTo(List<Prisms> layers, Box box, StackUp stack) {
    double end = box.position(Face.of(2, isAbove()));
    double mouth = isAbove() ? heights.total() : 0;
    if (!stack.isCovered(isAbove())) {
      layers.get(0).add(shield(), mouth, end, Media.block(stack.housing()));
    }
    layers.get(1).add(disc(coax.outer()), mouth, end, Media.insulator(coax.filling()));
    layers.get(2).add(disc(coax.inner()), mouth, end, Media.block(stack.housing()));
  }

  /** Its voltage is taken to both sides, so that each mirror takes the port into itself. */
  PortFace port(Box box) {
    Face face = Face.of(2, isAbove());
    double end = box.position(face);
    Envelope outer = disc(coax.outer()).getEnvelopeInternal();
    Envelope inner = disc(coax.inner()).getEnvelopeInternal();
    DoubleFunction<Point3> at = x -> new Point3(x, site.y(), end);
    return new PortFace(
        face,
        new Box(
            new Point3(outer.getMinX(), outer.getMinY(), end),
            new Point3(outer.getMaxX(), outer.getMaxY(), end)),
        List.of(
            new PortFace.Line(at.apply(outer.getMinX()), at.apply(inner.getMinX())),
            new PortFace.Line(at.apply(outer.getMaxX()), at.apply(inner.getMaxX()))),
        List.of(at.apply(outer.getMinX()), at.apply(outer.getMaxX())),
        1,
        site.offset() + (isAbove() ? end - heights.total() : -end));
  }

  private Geometry shield() {
    return Areas.difference(disc((1 + 2 * WALL) * coax.outer()), disc(coax.outer()));
  }

  private LinearRing fitted(LinearRing ring) {
    Coordinate centre = new Coordinate(site.x(), site.y());
    return DoubleStream.of(coax.inner(), coax.outer())
        .filter(
            diameter ->
                ring.getNumPoints() > SIDES
                    && Stream.of(ring.getCoordinates())
                        .allMatch(point -> Math.abs(point.distance(centre) - diameter / 2) < NEAR))
        .mapToObj(diameter -> disc(diameter).getExteriorRing())
        .findFirst()
        .orElse(ring);
  }

  private Polygon disc(double diameter) {
    return Areas.disc(site.x(), site.y(), diameter, SIDES);
  }
}
