package org.finlay.formats;

import static org.finlay.formats.Words.decimal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Writes a footprint for KiCad 6 and later. It is a net tie, since a passive circuit's copper joins
 * pads of different nets. KiCad's y points down.
 */
final class Footprint {
  private static final int MOST_POINTS = 4000;
  private static final int MOST_COPPERS = 32;
  private static final double WIDEST_PAD = 1;

  /** A port's pad only marks the end of its line, and so is short. */
  private static final double PAD_DEPTH = 0.02;

  private final Order order;
  private final Artwork artwork;
  private final StringBuilder text = new StringBuilder();

  private Footprint(Order order) {
    this.order = order;
    artwork = order.artwork();
  }

  static String of(Order order) {
    order.requireWithin(1000, "KiCad");
    if (order.copper().size() > MOST_COPPERS) {
      throw new IllegalArgumentException("KiCad has at most " + MOST_COPPERS + " copper layers.");
    }
    return new Footprint(order).write();
  }

  private String write() {
    String name =
        '"' + order.name().replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cc}", " ") + '"';
    Envelope board = order.extent();
    text.append("(footprint " + name + " (version 20211014) (generator finlay) (layer \"F.Cu\")\n");
    item("tags \"net tie\"");
    item("attr exclude_from_pos_files exclude_from_bom");
    label("reference \"REF**\"", board.getMaxY() + 1);
    label("value " + name, board.getMinY() - 1);
    for (int i = 0; i < order.copper().size(); i++) {
      fill(order.copper().get(i), layer(i));
    }
    for (Surface surface : Surface.both(order)) {
      String side = surface.isTop() ? "F." : "B.";
      fill(surface.openings(), side + "Mask");
      surface.drawn(Print.Kind.PASTE).ifPresent(paste -> fill(paste, side + "Paste"));
      surface.drawn(Print.Kind.LEGEND).ifPresent(ink -> fill(ink, side + "SilkS"));
    }
    outline(Areas.union(artwork.cuts().stream().map(Cut::area).toList()), "Edge.Cuts");
    outline(artwork.outline(), "F.CrtYd");
    artwork
        .guides()
        .forEach(
            guide ->
                outline(
                    Areas.FACTORY.toGeometry(guide.aperture()), guide.above() ? "F.Fab" : "B.Fab"));
    artwork.lumps().forEach(lump -> outline(lump.bridge().footprint(), "F.Fab"));
    for (int i = 0; i < artwork.ports().size(); i++) {
      port(artwork.ports().get(i), i + 1);
    }
    groundAndHoles();
    // The board's own pours would fill the circuit's gaps.
    Areas.polygons(artwork.outline())
        .forEach(
            polygon ->
                item(
                    "zone (net 0) (net_name \"\") (layers *.Cu) (hatch edge 0.5)"
                        + " (keepout (tracks allowed) (vias not_allowed) (pads allowed) (copperpour not_allowed) (footprints allowed)) (polygon "
                        + points(polygon.getExteriorRing().getCoordinates())
                        + ")"));
    return text.append(")\n").toString();
  }

  /** A pad on a line's end, or one on each side of a gap. */
  private void port(PortSite port, int number) {
    if (!port.isOnSide()) {
      port.bridge().ifPresent(bridge -> outline(bridge.footprint(), "F.Fab"));
      return;
    }
    Envelope board = order.extent();
    boolean onEnd =
        Math.min(port.x() - board.getMinX(), board.getMaxX() - port.x())
            < Math.min(port.y() - board.getMinY(), board.getMaxY() - port.y());
    Envelope at = new Envelope(new Coordinate(port.x(), port.y()));
    Envelope rim = new Envelope(at);
    rim.expandBy(onEnd ? PAD_DEPTH : board.getWidth(), onEnd ? board.getHeight() : PAD_DEPTH);
    boolean line = port.kind() == PortSite.Kind.LINE;
    List<Envelope> ends =
        Areas.polygons(
                Areas.intersection(
                    order.copper().get(port.copper()), Areas.FACTORY.toGeometry(rim)))
            .stream()
            .map(Polygon::getEnvelopeInternal)
            .filter(end -> line || !end.intersects(at))
            .sorted(Comparator.comparingDouble(at::distance))
            .limit(line ? 1 : 2)
            .sorted()
            .toList();
    for (int i = 0; i < ends.size(); i++) {
      Envelope near = new Envelope(at);
      near.expandBy(ends.get(i).distance(at) + (line ? WIDEST_PAD / 2 : WIDEST_PAD));
      Envelope pad = ends.get(i).intersection(near);
      smd(number + (line ? "" : i == 0 ? "A" : "B"), pad, port.copper());
    }
  }

  /** The largest area of copper is the ground. Its pads, and the vias in it, are called G. */
  private void groundAndHoles() {
    int layer =
        IntStream.range(0, order.copper().size())
            .boxed()
            .max(Comparator.comparingDouble(i -> largest(i).getArea()))
            .orElseThrow();
    PreparedGeometry ground = PreparedGeometryFactory.prepare(largest(layer));
    if (!ground.getGeometry().isEmpty()) {
      Envelope pad = ground.getGeometry().getInteriorPoint().getEnvelopeInternal();
      pad.expandBy(PAD_DEPTH / 2);
      smd("G", pad, layer);
    }
    for (DrillSet drills : order.drillSets()) {
      if (!drills.isThrough()) {
        order
            .warnings()
            .accept(
                "a footprint cannot hold the vias "
                    + drills.label()
                    + ". They are marked on the layer User.Comments: place them on the board.");
      }
      drills
          .holes()
          .forEach(
              hole -> {
                Point centre = Areas.FACTORY.createPoint(new Coordinate(hole.x(), hole.y()));
                String size = decimal(hole.diameter());
                if (drills.isThrough()) {
                  item(
                      "pad \""
                          + (drills.plated() && ground.contains(centre) ? "G" : "")
                          + "\" "
                          + (drills.plated() ? "" : "np_")
                          + "thru_hole circle (at "
                          + pair(hole.x(), hole.y())
                          + ") (size "
                          + size
                          + " "
                          + size
                          + ") (drill "
                          + size
                          + ") (layers *.Cu)");
                } else {
                  item(
                      "fp_circle (center "
                          + pair(hole.x(), hole.y())
                          + ") (end "
                          + pair(hole.x() + hole.diameter() / 2, hole.y())
                          + ") (layer \"Cmts.User\") (width 0.01) (fill none)");
                }
              });
    }
  }

  private Geometry largest(int layer) {
    return Areas.polygons(order.copper().get(layer)).stream()
        .max(Comparator.comparingDouble(Polygon::getArea))
        .orElseGet(Areas.FACTORY::createPolygon);
  }

  private void smd(String number, Envelope pad, int copper) {
    item(
        "pad \""
            + number
            + "\" smd rect (at "
            + pair(pad.centre().x, pad.centre().y)
            + ") (size "
            + decimal(pad.getWidth())
            + " "
            + decimal(pad.getHeight())
            + ") (layers \""
            + layer(copper)
            + "\")");
  }

  private void label(String words, double y) {
    item(
        "fp_text "
            + words
            + " (at "
            + pair(order.extent().centre().x, y)
            + ") (layer \"F.Fab\") (effects (font (size 1 1) (thickness 0.15)))");
  }

  private void fill(Geometry area, String layer) {
    Tiles.of(area, MOST_POINTS)
        .forEach(
            ring ->
                item(
                    "fp_poly "
                        + points(ring)
                        + " (layer \""
                        + layer
                        + "\") (width 0) (fill solid)"));
  }

  private void outline(Geometry area, String layer) {
    Areas.polygons(area)
        .forEach(
            polygon ->
                item(
                    "fp_poly "
                        + points(polygon.getExteriorRing().getCoordinates())
                        + " (layer \""
                        + layer
                        + "\") (width 0.05) (fill none)"));
  }

  private String layer(int copper) {
    return copper == 0
        ? "F.Cu"
        : copper == order.copper().size() - 1 ? "B.Cu" : "In" + copper + ".Cu";
  }

  private void item(String item) {
    text.append("  (").append(item).append(")\n");
  }

  private static String points(Coordinate[] ring) {
    return Stream.of(ring)
        .skip(1)
        .map(point -> "\n    (xy " + pair(point.x, point.y) + ")")
        .collect(Collectors.joining("", "(pts", ")"));
  }

  private static String pair(double x, double y) {
    return decimal(x) + " " + decimal(-y);
  }
}
