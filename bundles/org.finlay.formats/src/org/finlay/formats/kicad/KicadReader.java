package org.finlay.formats.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.finlay.formats.Reading;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.cad.Part;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Tag;
import org.finlay.layout.artwork.Nearby;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a .kicad_pcb of KiCad 4 to 9, with its zones as they were last filled. */
public final class KicadReader {
  /**
   * From this version of the format on, a zone's fill is not drawn round with a pen unless it says
   * so.
   */
  private static final int WITHOUT_PEN = 20250210;

  private final Reading reading;
  private final CadBoard board;
  private final Map<String, String> nets = new HashMap<>();

  /** The pads that a layer has only if something on it reaches them. */
  private final Map<String, List<Mark>> optional = new LinkedHashMap<>();

  private final List<Node> classes = new ArrayList<>();
  private final Set<String> references = new HashSet<>();
  private BoardSetup setup;
  private Optional<Node> stackup = Optional.empty();
  private OptionalDouble thickness = OptionalDouble.empty();
  private double version;
  private double maskMargin;

  private KicadReader(Reading reading) {
    this.reading = reading;
    board = new CadBoard(reading);
  }

  /** The board, or an {@link org.finlay.model.InputException}. */
  public static CadBoard read(InputFile file) {
    Reading reading = new Reading(file);
    return reading.run(
        () -> new KicadReader(reading).board(new Brackets(file.text(), "kicad_pcb", reading)));
  }

  private CadBoard board(Brackets items) {
    for (Optional<Node> item = items.next(); item.isPresent(); item = items.next()) {
      reading.at(item.get().line());
      accept(item.get());
    }
    reading.at(stackup.map(Node::line).orElse(0));
    board.setStack(setup().plies(stackup), thickness);
    optional.forEach(this::addReached);
    board.dropPlaceholders();
    board.rename(setup.titles());
    return board;
  }

  private BoardSetup setup() {
    if (setup == null) {
      throw new IllegalArgumentException("the list of the board's layers is missing.");
    }
    return setup;
  }

  private void accept(Node item) {
    switch (item.name()) {
      case "version" -> {
        version = item.number(0);
        if (version < 4) {
          throw new IllegalArgumentException(
              "the board is older than KiCad 4. Open it in KiCad, and save it again.");
        }
      }
      case "general" -> thickness = item.number("thickness");
      case "layers" -> {
        setup = new BoardSetup(item);
        setup.coppers().forEach(board::addLayer);
      }
      case "setup" -> {
        stackup = item.find("stackup");
        maskMargin = item.number("pad_to_mask_clearance").orElse(0);
      }
      case "net" -> nets.put(item.word(0), item.word(1));
      case "net_class" -> classes.add(item);
      case "via" -> via(item);
      case "module", "footprint" -> footprint(item);
      default -> draw(item, new AffineTransformation(), "");
    }
  }

  /**
   * Items name their net by its number, and pads by its name too. Newer files give only the name.
   */
  private String net(Node item) {
    List<String> words = item.texts("net");
    String name =
        words.isEmpty()
            ? ""
            : words.size() > 1
                ? words.get(1)
                : nets.getOrDefault(words.get(0), words.get(0).matches("\\d+") ? "" : words.get(0));
    return name.replace("{slash}", "/");
  }

  /** A track, a drawing or a zone. A footprint's zones are in the board's coordinates. */
  private void draw(Node item, AffineTransformation placement, String part) {
    if (item.name().equals("zone")) {
      zone(item);
    } else if (Graphics.draws(item)) {
      for (String layer : setup().layersOf(item)) {
        if (layer.equals("Edge.Cuts")) {
          board.addEdge(placement.transform(Graphics.line(item)));
        } else if (isUsed(layer)) {
          add(layer, Graphics.mark(item).moved(placement).tagged(new Tag(net(item), part, "")));
        }
      }
    } else if (item.name().matches("(gr|fp)_text(_box)?|property|dimension|table|target")
        && !item.has("hide")
        && item.find("layer").isPresent()) {
      setup().layersOf(item).stream()
          .filter(this::isUsed)
          .forEach(layer -> reading.warn("text on " + layer + " is left out."));
    }
  }

  private boolean isUsed(String layer) {
    return setup().coppers().contains(layer) || isMask(layer);
  }

  private static boolean isMask(String layer) {
    return layer.equals("F.Mask") || layer.equals("B.Mask");
  }

  private void add(String layer, Mark mark) {
    if (isMask(layer)) {
      board.addOpening(layer.startsWith("F"), mark);
    } else {
      board.addCopper(layer, mark);
    }
  }

  private void zone(Node zone) {
    List<String> layers = setup().layersOf(zone).stream().filter(this::isUsed).toList();
    if (zone.find("keepout").isPresent() || layers.isEmpty()) {
      return;
    }
    Tag tag = Tag.ofNet(net(zone));
    boolean hasPen =
        zone.find("filled_areas_thickness").isPresent()
            ? zone.has("filled_areas_thickness")
            : version < WITHOUT_PEN;
    double pen = hasPen ? zone.number("min_thickness").orElse(0) : 0;
    for (Node fill : zone.all("filled_polygon")) {
      reading.at(fill.line());
      String layer = setup.layersOf(fill).stream().findFirst().orElse(layers.get(0));
      if (isUsed(layer)) {
        add(layer, Mark.of(true, PadShapes.pour(Graphics.points(fill), pen)).tagged(tag));
      }
    }
    if (zone.all("filled_polygon").isEmpty()
        && !zone.find("fill").map(fill -> fill.has("yes")).orElse(false)) {
      reading.warn(
          "a zone is not filled, and gives no copper. Fill all zones in KiCad, and save the board again.");
    }
  }

  private void via(Node via) {
    List<String> ends =
        setup().layersOf(via).stream()
            .filter(setup.coppers()::contains)
            .sorted(Comparator.comparingInt(setup.coppers()::indexOf))
            .toList();
    if (ends.size() < 2) {
      throw new IllegalArgumentException("the via names no two copper layers of the board.");
    }
    List<String> span =
        setup
            .coppers()
            .subList(
                setup.coppers().indexOf(ends.get(0)),
                setup.coppers().indexOf(ends.get(ends.size() - 1)) + 1);
    Coordinate centre = via.get("at").point();
    double drill = via.number("drill").orElseGet(() -> usualDrill(via));
    board.addHole(
        new Contour().lineTo(centre).line(), drill, true, span.get(0), span.get(span.size() - 1));
    for (String layer : span) {
      double size = Pad.on(via, layer).get("size").number(0);
      if (size > drill) {
        land(via, layer, ends.contains(layer), Mark.dot(centre, size).tagged(Tag.ofNet(net(via))));
      }
    }
  }

  /** Before KiCad 6, a via leaves out the drill that its net's class gives it. */
  private double usualDrill(Node via) {
    List<Node> candidates =
        classes.stream()
            .filter(
                one ->
                    one.all("add_net").stream().anyMatch(member -> member.word(0).equals(net(via))))
            .toList();
    return Stream.concat(candidates.stream(), classes.stream())
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the via has no drill."))
        .get(via.has("micro") ? "uvia_drill" : "via_drill")
        .number(0);
  }

  /** The copper of a via or a pad on one layer. */
  private void land(Node item, String layer, boolean isEnd, Mark mark) {
    boolean isCertain =
        !item.has("remove_unused_layers")
            || isEnd && item.has("keep_end_layers")
            || item.texts("zone_layer_connections").contains(layer);
    if (isCertain) {
      board.addCopper(layer, mark);
    } else {
      optional.computeIfAbsent(layer, key -> new ArrayList<>()).add(mark);
    }
  }

  private void addReached(String layer, List<Mark> pads) {
    Nearby<Mark> others = new Nearby<>(List.copyOf(board.coppers().get(layer)), Mark::bounds);
    for (Mark pad : pads) {
      if (others.around(pad.bounds(), 0).stream()
          .anyMatch(
              other ->
                  other.tag().net().equals(pad.tag().net())
                      && other
                          .shape()
                          .isWithinDistance(pad.shape(), (other.width() + pad.width()) / 2))) {
        board.addCopper(layer, pad);
      }
    }
  }

  private void footprint(Node footprint) {
    String given = field(footprint, "Reference").strip();
    String reference =
        given.isEmpty() || given.contains("*") ? "FP" + (board.parts().size() + 1) : given;
    for (int copy = references.size(); !references.add(reference); copy++) {
      reference = given + "-" + copy;
    }
    board.addPart(
        new Part(reference, field(footprint, "Value"), !footprint.texts("attr").contains("dnp")));
    AffineTransformation placement =
        footprint.find("at").isPresent() ? footprint.placement() : new AffineTransformation();
    for (Node item : footprint.lists()) {
      reading.at(item.line());
      if (item.name().equals("pad")) {
        // Before KiCad 9 a margin of 0 means that of the footprint, and then that of the board.
        double margin =
            Stream.of(item, footprint)
                .flatMapToDouble(owner -> owner.number("solder_mask_margin").stream())
                .filter(own -> own != 0)
                .findFirst()
                .orElse(maskMargin);
        pad(Pad.of(item, placement), new Tag(net(item), reference, item.word(0)), margin);
      } else {
        draw(item, placement, reference);
      }
    }
  }

  private static String field(Node footprint, String name) {
    return Stream.concat(footprint.all("property").stream(), footprint.all("fp_text").stream())
        .filter(field -> field.word(0).equalsIgnoreCase(name))
        .map(field -> field.word(1))
        .findFirst()
        .orElse("");
  }

  private void pad(Pad pad, Tag tag, double margin) {
    List<String> coppers = setup().coppers();
    List<String> layers = setup.layersOf(pad.item());
    Optional<Mark> hole = pad.hole();
    hole.ifPresent(
        drill ->
            board.addHole(
                (LineString) drill.shape(),
                drill.width(),
                pad.isPlated(),
                coppers.get(0),
                coppers.get(coppers.size() - 1)));
    for (String layer : layers) {
      if (isMask(layer)) {
        add(
            layer,
            PadShapes.grown(
                pad.mark(layer.replace("Mask", "Cu")),
                layers.stream().anyMatch(coppers::contains) ? margin : 0));
      } else if (coppers.contains(layer)) {
        Mark mark = pad.mark(layer).tagged(tag);
        if (hole.isEmpty()) {
          board.addCopper(layer, mark);
        } else if (pad.isPlated() || !mark.isStroke() || mark.width() > hole.get().width()) {
          land(pad.item(), layer, !layer.startsWith("In"), mark);
        }
      }
    }
  }
}
