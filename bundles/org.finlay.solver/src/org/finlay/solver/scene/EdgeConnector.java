package org.finlay.solver.scene;

import java.util.List;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.PortFace;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.StackUp;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A coaxial connector on a side of the board. Layers cannot be round about a level axis, so its pin
 * is square and its bore a stepped cross. Each has the conformal radius of its circle, so the line
 * keeps its impedance.
 */
record EdgeConnector(PortSite site, Launch.Coax coax, BoardSide side, Heights heights) {
  /** The side of a square whose logarithmic capacity is that of a circle of diameter 1. */
  private static final double PIN = 0.8472;

  /**
   * The length of a cross whose conformal radius is that of such a circle, with arms of this share
   * of that.
   */
  private static final double BORE = 1.018;

  private static final double ARM = 0.6;

  /** The side of its flange, and the thickness of its legs, in outer diameters. */
  private static final double FLANGE = 2;

  private static final double LEG = 0.25;

  static List<EdgeConnector> allOf(Artwork artwork, Heights heights) {
    return artwork.ports().stream()
        .filter(site -> site.kind() == PortSite.Kind.EDGE_LAUNCH)
        .map(
            site ->
                new EdgeConnector(
                    site,
                    site.coax().orElseThrow(),
                    PortEdge.of(site, artwork, heights).side(),
                    heights))
        .toList();
  }

  /** The lowest height of its body. */
  double bottom() {
    return Math.min(axis() - FLANGE * coax.outer() / 2, -LEG * coax.outer());
  }

  double top() {
    return Math.max(axis() + FLANGE * coax.outer() / 2, heights.total() + LEG * coax.outer());
  }

  void check(Artwork artwork) {
    Geometry copper = artwork.copper().get(site.copper());
    List<Polygon> signal =
        Areas.polygons(copper).stream()
            .filter(band(PIN * coax.inner(), 0, coax.pin())::intersects)
            .toList();
    Geometry legs = legs();
    String fault = "";
    if (artwork.stack().metalAbove() || artwork.stack().metalBelow()) {
      fault = "needs room above and below the board, where the stack has a metal cover.";
    } else if (artwork.ports().stream()
        .anyMatch(other -> other.isOnSide() && Math.abs(side.depth(other.x(), other.y())) < 1e-3)) {
      fault = "shares its side with a wave port, whose line would run on through it.";
    } else if (signal.isEmpty()) {
      fault = "has no copper under its pin.";
    } else if (signal.stream().anyMatch(legs::intersects)) {
      fault = "is shorted: the copper under its pin also touches its legs. Narrow the line there.";
    } else if (!copper.intersects(legs)
        && !artwork
            .copper()
            .get(artwork.copper().size() - 1 - site.copper())
            .intersects(band(FLANGE * coax.outer(), 0, coax.pin()))) {
      fault = "has no ground under its legs, on either face of the board.";
    }
    if (!fault.isEmpty()) {
      throw new DesignException(
          site.source(), "at " + Numbers.position(site.x(), site.y()) + " it " + fault);
    }
  }

  /** Its body, its filling and its pin, each among the like ones of other connectors. */
  void addTo(List<Prisms> layers, Box box, StackUp stack) {
    double end = end(box);
    double bore = BORE * coax.outer();
    double outward = isAbove() ? 1 : -1;
    Metal metal = Media.block(stack.housing());
    layers.get(0).add(band(FLANGE * coax.outer(), end, 0), bottom(), top(), metal);
    layers.get(0).add(legs(), face(), face() + outward * LEG * coax.outer(), metal);
    double back = heights.total() - face();
    layers
        .get(0)
        .add(
            band(FLANGE * coax.outer(), 0, coax.pin()),
            back,
            back - outward * LEG * coax.outer(),
            metal);
    layers
        .get(1)
        .add(
            band(bore, end, 0),
            axis() - ARM * bore / 2,
            axis() + ARM * bore / 2,
            Media.insulator(coax.filling()));
    layers
        .get(1)
        .add(
            band(ARM * bore, end, 0),
            axis() - bore / 2,
            axis() + bore / 2,
            Media.insulator(coax.filling()));
    layers
        .get(2)
        .add(band(PIN * coax.inner(), end, coax.pin()), face(), 2 * axis() - face(), metal);
  }

  PortFace port(Box box) {
    double end = end(box);
    double along = side.along(site.x(), site.y());
    double half = BORE * coax.outer() / 2;
    Point3 floor = side.spot(end, along, axis() - half);
    return new PortFace(
        side.face(),
        new Box(
            side.spot(end, along - half, axis() - half),
            side.spot(end, along + half, axis() + half)),
        List.of(new PortFace.Line(floor, side.spot(end, along, axis() - PIN * coax.inner() / 2))),
        List.of(floor),
        1,
        site.offset() - end);
  }

  /** The two on the pin's own face of the board, beside the bore. */
  private Geometry legs() {
    return Areas.difference(
        band(FLANGE * coax.outer(), 0, coax.pin()), band(BORE * coax.outer(), -1, coax.pin() + 1));
  }

  /** The depth of the box's face, which is negative. */
  private double end(Box box) {
    return side.depth(box.position(side.face()), box.position(side.face()));
  }

  private boolean isAbove() {
    return site.copper() == 0;
  }

  /** The height of the face of the board that the pin lies on. */
  private double face() {
    return isAbove() ? heights.total() : 0;
  }

  private double axis() {
    return face() + (isAbove() ? 1 : -1) * PIN * coax.inner() / 2;
  }

  private Geometry band(double width, double fromDepth, double toDepth) {
    double along = side.along(site.x(), site.y());
    return side.rectangle(
        new BoardSide.Stretch(along - width / 2, along + width / 2), fromDepth, toDepth);
  }
}
