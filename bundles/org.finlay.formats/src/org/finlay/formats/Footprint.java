package org.finlay.formats;

import static org.finlay.formats.Words.decimal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Cut;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.PortSite;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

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

  /** The widest ring that a via's pad is given, within the copper that is there anyway. */
  private static final double WIDEST_RING = 0.15;

  private final Order order;
  private final Artwork artwork;

  /** Through the vias that a footprint can hold. */
  private final Connectivity connectivity;

  /** The number of the pads of each conductor that is made of pads. */
  private final Map<Integer, String> numbers = new HashMap<>();

  private final StringBuilder text = new StringBuilder();

  private Footprint(Order order) {
    this.order = order;
    artwork = order.artwork();
    connectivity =
        new Connectivity(
            artwork.withHoles(
                artwork.holes().stream()
                    .filter(via -> via.upper() == 0 && via.lower() == artwork.copper().size() - 1)
                    .toList()));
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
    copper();
    for (Surface surface : Surface.both(order)) {
      String side = surface.isTop() ? "F." : "B.";
      fill(surface.openings(), side + "Mask");
      surface.paste().ifPresent(paste -> fill(paste, side + "Paste"));
      fill(Legend.of(surface), side + "SilkS");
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
    artwork
        .additions()
        .parts()
        .forEach(part -> outline(part.place().footprint(), part.copper() == 0 ? "F.Fab" : "B.Fab"));
    for (int i = 0; i < artwork.ports().size(); i++) {
      port(artwork.ports().get(i), i + 1);
    }
    holes();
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

  /**
   * KiCad sees no connection through a drawing. So the ground, which is the largest conductor, and
   * each other one that has vias, is made of pads with one number: G, and V1, V2 and so on.
   */
  private void copper() {
    IntStream.range(0, order.copper().size())
        .boxed()
        .flatMap(
            layer ->
                Areas.polygons(order.copper().get(layer)).stream()
                    .map(island -> Map.entry(layer, island)))
        .max(Comparator.comparingDouble(island -> island.getValue().getArea()))
        .ifPresent(
            ground ->
                conductor(ground.getKey(), ground.getValue())
                    .ifPresent(conductor -> numbers.put(conductor, "G")));
    artwork
        .holes()
        .forEach(
            via ->
                conductor(via)
                    .ifPresent(conductor -> numbers.putIfAbsent(conductor, "V" + numbers.size())));
    for (int layer = 0; layer < order.copper().size(); layer++) {
      for (Polygon island : Areas.polygons(order.copper().get(layer))) {
        String number = numbers.get(conductor(layer, island).orElse(-1));
        if (number == null) {
          fill(island, layer(layer));
        } else {
          shapedPad(number, island, layer(layer));
        }
      }
    }
  }

  private void shapedPad(String number, Polygon island, String layer) {
    Coordinate anchor = island.getInteriorPoint().getCoordinate();
    item(
        "pad \""
            + number
            + "\" smd custom (at "
            + pair(anchor.x, anchor.y)
            + ") (size 0.001 0.001) (layers \""
            + layer
            + "\") (options (clearance outline) (anchor circle)) (primitives"
            + Tiles.of(
                    AffineTransformation.translationInstance(-anchor.x, -anchor.y)
                        .transform(island),
                    MOST_POINTS)
                .stream()
                .map(ring -> " (gr_poly " + points(ring) + " (width 0) (fill yes))")
                .collect(Collectors.joining())
            + ")");
  }

  private OptionalInt conductor(int layer, Polygon island) {
    return connectivity.conductorAt(
        layer, island.getInteriorPoint().getCoordinate(), 2 * order.finish().etch());
  }

  private OptionalInt conductor(Hole via) {
    return IntStream.rangeClosed(via.upper(), via.lower())
        .flatMap(
            layer ->
                connectivity
                    .conductorAt(layer, new Coordinate(via.x(), via.y()), via.diameter() / 2 - 1e-6)
                    .stream())
        .findFirst();
  }

  private void holes() {
    List<PreparedGeometry> layers =
        order.copper().stream().map(PreparedGeometryFactory::prepare).toList();
    List<IndexedFacetDistance> edges =
        order.copper().stream().map(IndexedFacetDistance::new).toList();
    for (DrillSet drills : order.drillSets()) {
      if (!drills.isThrough()) {
        order
            .warnings()
            .accept(
                "a footprint cannot hold the vias "
                    + drills.label()
                    + ". They are marked on the layer User.Comments: place them on the board.");
      }
      for (Hole hole : drills.holes().toList()) {
        String at = pair(hole.x(), hole.y());
        Geometry centre = Areas.point(hole.x(), hole.y());
        if (!drills.isThrough()) {
          item(
              "fp_circle (center "
                  + at
                  + ") (end "
                  + pair(hole.x() + hole.diameter() / 2, hole.y())
                  + ") (layer \"Cmts.User\") (width 0.01) (fill none)");
        } else if (!drills.plated()) {
          hole("\"\" np_thru_hole", at, hole.diameter(), hole.diameter(), "");
        } else {
          double room =
              IntStream.range(0, layers.size())
                  .filter(layer -> layers.get(layer).contains(centre))
                  .mapToDouble(layer -> 2 * edges.get(layer).distance(centre))
                  .reduce(hole.diameter() + 2 * WIDEST_RING, Math::min);
          hole(
              '"' + numbers.getOrDefault(conductor(hole).orElse(-1), "") + "\" thru_hole",
              at,
              Math.max(hole.diameter(), Math.rint(room * 1e3) / 1e3),
              hole.diameter(),
              " (remove_unused_layers)");
        }
      }
    }
  }

  private void hole(String kind, String at, double size, double drill, String options) {
    item(
        "pad "
            + kind
            + " circle (at "
            + at
            + ") (size "
            + decimal(size)
            + " "
            + decimal(size)
            + ") (drill "
            + decimal(drill)
            + ") (layers *.Cu)"
            + options);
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
