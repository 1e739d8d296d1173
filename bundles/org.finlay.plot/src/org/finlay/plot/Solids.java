package org.finlay.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.Guide;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.layout.artwork.StackUp;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * The faces of a board as triangles: its copper, laminates, vias, fittings, parts and waveguides.
 */
public final class Solids {
  private static final int LAMINATE = 0x3870B098;
  private static final int VIA = 0xFFB07A50;
  private static final int FITTING = 0xC0A8B0B8;
  private static final int PART = 0xFF44505C;
  private static final int GUIDE = 0x407890B0;
  private static final int VIA_SIDES = 12;

  /**
   * How a board is shown.
   *
   * @param colours the RGB of each copper that is shown, by its index
   * @param stretch by which heights in the stack are multiplied
   * @param kept the part of the plan that a section leaves; empty for all
   */
  public record Style(Map<Integer, Integer> colours, double stretch, Optional<Envelope> kept) {}

  /** Three corners of x, y and z, in millimetres. */
  record Triangle(double[] corners, int colour) {}

  private final StackUp stack;
  private final Style style;
  private final Envelope plan;
  private final List<Triangle> triangles = new ArrayList<>();

  public Solids(Artwork artwork, Style style) {
    stack = artwork.stack();
    this.style = style;
    plan = artwork.outline().getEnvelopeInternal();
    style
        .colours()
        .forEach(
            (index, colour) ->
                add(
                    artwork.copper().get(index),
                    stack.coppers().get(index).bottom(),
                    stack.coppers().get(index).top(),
                    0xFF000000 | colour));
    for (Hole via : artwork.holes()) {
      add(
          Areas.disc(via.x(), via.y(), via.diameter(), VIA_SIDES),
          stack.coppers().get(via.end(false)).bottom() - 1e-3,
          stack.coppers().get(via.end(true)).top() + 1e-3,
          VIA);
    }
    List<Body> bodies = artwork.additions().bodies();
    bodies.stream()
        .filter(body -> body.kind() == Body.Kind.FITTING || body.kind() == Body.Kind.EDGE)
        .forEach(body -> add(body.footprint(), body.bottom(stack), body.top(stack), FITTING));
    for (MountedPart part : artwork.additions().parts()) {
      double thickness = Math.min(part.place().width(), part.place().height()) / 2;
      add(
          part.place().footprint(-thickness / 4),
          part.copper() == 0 ? stack.thickness() : -thickness,
          part.copper() == 0 ? stack.thickness() + thickness : 0,
          PART);
    }
    for (Guide guide : artwork.guides()) {
      double length = guide.length().orElse(guide.height());
      add(
          Areas.FACTORY.toGeometry(guide.aperture()),
          guide.above() ? stack.thickness() : -length,
          guide.above() ? stack.thickness() + length : 0,
          GUIDE);
    }
    for (StackLayer layer :
        stack.layers().stream().filter(DielectricLayer.class::isInstance).toList()) {
      Geometry milled =
          Areas.union(
              Stream.concat(
                      bodies.stream()
                          .filter(
                              body ->
                                  body.kind() == Body.Kind.CAVITY
                                      && body.bottom(stack) < layer.top() - 1e-6
                                      && body.top(stack) > layer.bottom() + 1e-6)
                          .map(Body::footprint),
                      artwork.unplatedHoles().stream()
                          .map(
                              hole ->
                                  Areas.disc(hole.x(), hole.y(), hole.diameter(), 2 * VIA_SIDES)))
                  .toList());
      add(
          Areas.difference(artwork.outline(), milled),
          layer.bottom() + 1e-4,
          layer.top() - 1e-4,
          LAMINATE);
    }
  }

  List<Triangle> triangles() {
    return triangles;
  }

  Envelope plan() {
    return plan;
  }

  Optional<Envelope> kept() {
    return style.kept();
  }

  double thickness() {
    return height(stack.thickness());
  }

  /** What lies above or below the stack keeps its true size. */
  double height(double z) {
    return z + (style.stretch() - 1) * Math.max(0, Math.min(stack.thickness(), z));
  }

  private void add(Geometry whole, double bottom, double top, int colour) {
    Geometry area =
        style
            .kept()
            .filter(kept -> !kept.contains(whole.getEnvelopeInternal()))
            .map(kept -> Areas.intersection(whole, Areas.FACTORY.toGeometry(kept)))
            .orElse(whole);
    double low = height(bottom);
    double high = height(top);
    for (Polygon polygon : Areas.polygons(area)) {
      for (Polygon face : Areas.polygons(PolygonTriangulator.triangulate(polygon))) {
        Coordinate[] at = face.getCoordinates();
        for (double z : new double[] {low, high}) {
          triangles.add(
              new Triangle(
                  new double[] {at[0].x, at[0].y, z, at[1].x, at[1].y, z, at[2].x, at[2].y, z},
                  colour));
        }
      }
      for (LinearRing ring : Areas.rings(polygon)) {
        Coordinate[] at = ring.getCoordinates();
        for (int i = 1; i < at.length; i++) {
          triangles.add(
              new Triangle(
                  new double[] {
                    at[i - 1].x, at[i - 1].y, low, at[i].x, at[i].y, low, at[i].x, at[i].y, high
                  },
                  colour));
          triangles.add(
              new Triangle(
                  new double[] {
                    at[i - 1].x,
                    at[i - 1].y,
                    low,
                    at[i].x,
                    at[i].y,
                    high,
                    at[i - 1].x,
                    at[i - 1].y,
                    high
                  },
                  colour));
        }
      }
    }
  }
}
