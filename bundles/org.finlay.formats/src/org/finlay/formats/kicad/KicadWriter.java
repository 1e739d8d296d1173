package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.DrillSet;
import org.finlay.formats.Legend;
import org.finlay.formats.Order;
import org.finlay.formats.PartsList;
import org.finlay.formats.Surface;
import org.finlay.formats.Words;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Connectivity;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;

/**
 * Writes a board for KiCad 6 and later. Each island of copper is a filled zone, and each conductor
 * has a net.
 */
public final class KicadWriter {
  /** A pad only marks where a part is soldered, and so is short. */
  private static final double PAD_DEPTH = 0.02;

  /**
   * The design's own rules have the limits. These leave KiCad to check the nets and the outline,
   * and keep a refill from moving an edge.
   */
  private static final String PROJECT =
      """
      {
        "board": {"design_settings": {"meta": {"version": 2}, "rules": {
          "allow_blind_buried_vias": true, "min_clearance": 0, "min_copper_edge_clearance": 0, "min_hole_clearance": 0, "min_hole_to_hole": 0,
          "min_through_hole_diameter": 0.01, "min_track_width": 0.01, "min_via_diameter": 0.01}}},
        "meta": {"version": 1},
        "net_settings": {"meta": {"version": 2}, "classes": [{"name": "Default", "clearance": 0}]}
      }
      """;

  /**
   * A via's pads are part of the zones, so it has no ring of its own. The project cannot allow
   * that.
   */
  private static final String RULES =
      "(version 1)\n(rule pads_in_zones (constraint annular_width (min 0mm)))\n";

  private final Order order;
  private final Artwork artwork;
  private final KicadStack stack;
  private final Connectivity connectivity;
  private final StringBuilder items = new StringBuilder();

  /** The name of each conductor that has been written, in the order of their numbers. */
  private final Map<Integer, String> names = new LinkedHashMap<>();

  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>(Map.of("", 0));

  private KicadWriter(Order order) {
    this.order = order;
    artwork = order.artwork();
    stack = new KicadStack(artwork.stack());
    connectivity = new Connectivity(artwork);
  }

  /** The board, its project and its rules, by their names. */
  public static Map<String, String> of(Order order) {
    order.requireWithin(1000, "KiCad");
    return new TreeMap<>(
        Map.of(
            order.name() + ".kicad_pcb",
            new KicadWriter(order).board(),
            order.name() + ".kicad_pro",
            PROJECT,
            order.name() + ".kicad_dru",
            RULES));
  }

  static String quoted(String text) {
    return '"' + text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cc}", " ") + '"';
  }

  private String board() {
    for (int copper = 0; copper < order.copper().size(); copper++) {
      for (Polygon island : Areas.polygons(order.copper().get(copper))) {
        zone(island, copper);
      }
    }
    artwork.holes().forEach(this::via);
    artwork
        .unplatedHoles()
        .forEach(
            hole ->
                footprint(
                    next("H"),
                    "",
                    new Coordinate(hole.x(), hole.y()),
                    "F",
                    "(pad \"\" np_thru_hole circle (at 0 0) (size %1$s %1$s) (drill %1$s) (layers *.Cu *.Mask))"
                        .formatted(Words.decimal(hole.diameter()))));
    artwork.lumps().forEach(this::part);
    PartsList.references(artwork).forEach(this::part);
    if (!artwork.additions().bodies().isEmpty() || !DrillSet.backDrills(artwork).isEmpty()) {
      order
          .warnings()
          .accept("cavities, plated walls, back-drills, cans, wires and bumps are left out.");
    }
    Areas.polygons(artwork.outline()).stream()
        .flatMap(area -> Areas.rings(area).stream())
        .forEach(ring -> polygon(ring, "Edge.Cuts", "(width 0.05) (fill none)"));
    for (Surface surface : Surface.both(order)) {
      String side = surface.isTop() ? "F." : "B.";
      fill(surface.openings(), side + "Mask");
      surface.paste().ifPresent(paste -> fill(paste, side + "Paste"));
      fill(Legend.of(surface), side + "SilkS");
    }
    if (stack.hasPlaceholders()) {
      order
          .warnings()
          .accept(
              "KiCad needs an even number of copper layers, two of them outermost. The layers called Unused make that up, and are empty.");
    }
    return head() + items + ")\n";
  }

  private String head() {
    return """
        (kicad_pcb (version 20211014) (generator finlay)
          (general (thickness %s))
          (layers
            %s
            (34 "B.Paste" user) (35 "F.Paste" user) (36 "B.SilkS" user) (37 "F.SilkS" user) (38 "B.Mask" user) (39 "F.Mask" user)
            (44 "Edge.Cuts" user) (48 "B.Fab" user) (49 "F.Fab" user))
          (setup (pad_to_mask_clearance 0) (stackup
            %s))
          %s
        """
        .formatted(
            Words.decimal(artwork.stack().thickness()),
            String.join("\n    ", stack.entries()),
            String.join("\n    ", stack.stackup()),
            numbers.entrySet().stream()
                .map(net -> "(net " + net.getValue() + " " + quoted(net.getKey()) + ")")
                .collect(Collectors.joining("\n  ")));
  }

  /**
   * That of the copper at a place; empty if there is none. KiCad would call a name on two
   * conductors unconnected.
   */
  private String net(int copper, Coordinate place, double reach) {
    OptionalInt conductor = connectivity.conductorAt(copper, place, reach);
    return conductor.isEmpty()
        ? ""
        : names.computeIfAbsent(
            conductor.getAsInt(),
            key -> {
              String wanted = connectivity.netAt(copper, place, reach).orElse("Net");
              String name = wanted;
              for (int copy = numbers.size();
                  numbers.containsKey(name) || name.equals("Net");
                  copy++) {
                name = wanted + "-" + copy;
              }
              numbers.put(name, numbers.size());
              return name;
            });
  }

  private void zone(Polygon island, int copper) {
    Coordinate inside = island.getInteriorPoint().getCoordinate();
    int known = numbers.size();
    String net = net(copper, inside, order.finish().etch());
    if (numbers.size() > known) {
      // KiCad takes a zone whose net has no pad for a mistake.
      footprint(
          next("NET"),
          "",
          inside,
          "F",
          "(pad 1 smd circle (at 0 0) (size 0.001 0.001) (layers %s) (net %s %s))"
              .formatted(quoted(stack.name(copper)), numbers.get(net), quoted(net)));
    }
    String layer = "(layer " + quoted(stack.name(copper)) + ")";
    item(
        "zone (net "
            + numbers.get(net)
            + ") (net_name "
            + quoted(net)
            + ") "
            + layer
            + " (hatch edge 0.5) (connect_pads yes (clearance 0)) (min_thickness 0.001) (filled_areas_thickness no) (fill yes (thermal_gap 0.1) (thermal_bridge_width 0.1) (island_removal_mode 1))"
            + Areas.rings(island).stream()
                .map(ring -> "\n    (polygon " + points(ring) + ")")
                .collect(Collectors.joining())
            + "\n    (filled_polygon "
            + layer
            + " "
            + points(slit(island))
            + ")");
  }

  private void via(Hole hole) {
    Coordinate centre = new Coordinate(hole.x(), hole.y());
    String net =
        IntStream.rangeClosed(hole.upper(), hole.lower())
            .mapToObj(copper -> net(copper, centre, hole.diameter() / 2 - 1e-6))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    boolean isThrough =
        stack.name(hole.upper()).equals(BoardSetup.FRONT)
            && stack.name(hole.lower()).equals(BoardSetup.BACK);

    item(
        "via%s (at %s) (size %3$s) (drill %3$s) (layers %4$s %5$s) (net %6$s)"
            .formatted(
                isThrough ? "" : " blind",
                pair(centre),
                Words.decimal(hole.diameter()),
                quoted(stack.name(hole.upper())),
                quoted(stack.name(hole.lower())),
                numbers.get(net)));
  }

  /** A resistor, an inductor or a capacitor across a gap in an outer layer. */
  private void part(Lump lump) {
    Bridge bridge = lump.bridge().alongCopper(artwork.copper().get(lump.bridge().copper()));
    String layer = stack.name(bridge.copper());
    if (bridge.copper() != bridge.other()
        || layer.startsWith("In")
        || Stream.of(lump.ohms(), lump.henries(), lump.farads())
                .filter(OptionalDouble::isPresent)
                .count()
            != 1) {
      order
          .warnings()
          .accept(
              "the part at "
                  + Numbers.position(bridge.x(), bridge.y())
                  + " is no single chip on an outer layer, and is left out.");
      return;
    }
    List<Bridge> pads = new ArrayList<>();
    for (int end = 0; end < 2; end++) {
      Vector2D step =
          new Vector2D((end - 0.5) * (bridge.width() + PAD_DEPTH), 0)
              .rotate(Math.toRadians(bridge.degrees()));
      Coordinate at = step.translate(bridge.centre());
      pads.add(
          new Bridge(
              at.x,
              at.y,
              PAD_DEPTH,
              bridge.height(),
              bridge.degrees(),
              bridge.copper(),
              bridge.copper()));
    }
    footprint(
        next(lump.ohms().isPresent() ? "R" : lump.henries().isPresent() ? "L" : "C"),
        lump.ohms().isPresent()
            ? Words.decimal(lump.ohms().getAsDouble()) + "R"
            : lump.henries().isPresent()
                ? Words.decimal(1e9 * lump.henries().getAsDouble()) + "nH"
                : Words.decimal(1e12 * lump.farads().getAsDouble()) + "pF",
        bridge.centre(),
        layer.substring(0, 1),
        pads(pads, bridge.centre()));
  }

  private void part(MountedPart part, String reference) {
    footprint(
        reference,
        part.valueInWords(),
        part.place().centre(),
        stack.name(part.copper()).substring(0, 1),
        pads(part.pads(), part.place().centre()));
  }

  /** Numbered from 1, about a footprint's origin. */
  private String pads(List<Bridge> pads, Coordinate origin) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pads.size(); i++) {
      Bridge pad = pads.get(i);
      String net = net(pad.copper(), pad.centre(), 0);
      text.append(
          "(pad \"%s\" smd rect (at %s %s) (size %s %s) (layers %s) (net %s %s)) "
              .formatted(
                  i + 1,
                  pair(new Coordinate(pad.x() - origin.x, pad.y() - origin.y)),
                  Words.decimal(pad.degrees()),
                  Words.decimal(pad.width()),
                  Words.decimal(pad.height()),
                  quoted(stack.name(pad.copper())),
                  numbers.get(net),
                  quoted(net)));
    }
    return text.toString();
  }

  /** A reference with some letters that no mounted part has. */
  private String next(String letters) {
    String reference = letters + counts.merge(letters, 1, Integer::sum);
    return artwork.additions().parts().isEmpty()
            || !PartsList.references(artwork).containsValue(reference)
        ? reference
        : next(letters);
  }

  private void footprint(String reference, String value, Coordinate at, String side, String pads) {
    String label =
        "(at 0 0) (layer \"" + side + ".Fab\") hide (effects (font (size 1 1) (thickness 0.15))))";
    item(
        "footprint \"\" (layer \"%s.Cu\") (at %s) (attr board_only) (fp_text reference \"%s\" %s (fp_text value %s %s %s"
            .formatted(side, pair(at), reference, label, quoted(value), label, pads));
  }

  private void fill(Geometry area, String layer) {
    Areas.polygons(area).forEach(part -> polygon(slit(part), layer, "(width 0) (fill solid)"));
  }

  private void polygon(LineString ring, String layer, String style) {
    item("gr_poly " + points(ring) + " (layer " + quoted(layer) + ") " + style);
  }

  private void item(String item) {
    items.append("  (").append(item).append(")\n");
  }

  /** One ring, which reaches the holes along slits of no width. */
  private static LineString slit(Polygon area) {
    return PolygonHoleJoiner.joinAsPolygon(area).getExteriorRing();
  }

  private static String points(LineString ring) {
    return Stream.of(ring.getCoordinates())
        .skip(1)
        .map(point -> "\n      (xy " + pair(point) + ")")
        .collect(Collectors.joining("", "(pts", ")"));
  }

  private static String pair(Coordinate point) {
    return Words.decimal(point.x) + " " + Words.decimal(-point.y);
  }
}
