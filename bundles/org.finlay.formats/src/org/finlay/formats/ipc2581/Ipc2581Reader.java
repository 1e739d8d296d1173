package org.finlay.formats.ipc2581;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.finlay.formats.Reading;
import org.finlay.formats.cad.CadBoard;
import org.finlay.formats.cad.PadShapes;
import org.finlay.formats.cad.Part;
import org.finlay.formats.geometry.Contour;
import org.finlay.formats.geometry.Limits;
import org.finlay.formats.geometry.Mark;
import org.finlay.formats.geometry.Merging;
import org.finlay.formats.geometry.Tag;
import org.finlay.formats.gerber.JobFile;
import org.finlay.model.file.InputFile;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;

/**
 * Reads the first board of an IPC-2581 file, of revision B or C. It follows no entity and no
 * schema, so it fetches nothing.
 */
public final class Ipc2581Reader {
  private final Reading reading;
  private final CadBoard board;
  private final Features features;
  private final LayerTable layers = new LayerTable();
  private final AtomicInteger held = new AtomicInteger();
  private final Map<String, String> netsOfPins = new HashMap<>();
  private double unit = Double.NaN;
  private String layer = "";
  private boolean hasProfile;

  private Ipc2581Reader(Reading reading) {
    this.reading = reading;
    board = new CadBoard(reading);
    features = new Features(reading);
  }

  /** The board, or an {@link org.finlay.model.InputException}. */
  public static CadBoard read(InputFile file) {
    Reading reading = new Reading(file);
    return reading.run(
        () -> {
          XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
          factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
          factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
          try {
            return new Ipc2581Reader(reading)
                .board(factory.createXMLStreamReader(new StringReader(file.text().stripLeading())));
          } catch (XMLStreamException e) {
            throw file.fault(
                e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber()),
                "the XML is not well formed: "
                    + e.getMessage()
                        .replaceFirst("(?s).*Message: ", "")
                        .replaceFirst("\\.?$", "."));
          }
        });
  }

  private CadBoard board(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      reading.at(Math.max(0, xml.getLocation().getLineNumber()));
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (xml.getLocalName().equals("Step")
            && board.coppers().values().stream().anyMatch(marks -> !marks.isEmpty())) {
          reading.warn("only the first step that has copper is read.");
          break;
        }
        accept(xml);
      }
      depth += xml.isStartElement() ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      Limits.requireShallow(depth);
    }
    if (board.coppers().values().stream().allMatch(List::isEmpty)) {
      reading.at(0);
      throw new IllegalArgumentException(
          "the file holds no copper. Export it again, with the layers' features.");
    }
    return board;
  }

  private void accept(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "DictionaryStandard", "DictionaryUser", "DictionaryLineDesc", "DictionaryFillDesc" ->
          features.define(Tree.whole(xml, held));
      case "CadHeader" -> unit = Features.unit(Tree.head(xml));
      case "Layer", "Spec", "Stackup" -> layers.add(Tree.whole(xml, held));
      case "BomItem" -> parts(passing(xml));
      case "Step" -> stack();
      case "LogicalNet" -> {
        Tree net = Tree.whole(xml, held);
        net.all("PinRef")
            .forEach(
                pin ->
                    netsOfPins.put(
                        pin.text("componentRef") + " " + pin.text("pin"), net.text("name")));
      }
      case "Profile" -> {
        hasProfile = true;
        passing(xml)
            .children()
            .forEach(ring -> board.addEdge(features.contour(ring, unit).closed()));
      }
      case "LayerFeature" -> layer = Tree.head(xml).text("layerRef");
      case "Set" -> set(passing(xml));
      case "StepRepeat" -> reading.warn("steps that are repeated in a panel are left out.");
      default -> {}
    }
  }

  /** An element that is dropped once it has been used. */
  private Tree passing(XMLStreamReader xml) throws XMLStreamException {
    return Tree.whole(xml, new AtomicInteger(held.get()));
  }

  private void stack() {
    if (Double.isNaN(unit)) {
      throw new IllegalArgumentException("the file has no CadHeader, which gives its unit.");
    }
    List<JobFile.Ply> plies = layers.plies(unit);
    board.setStack(plies, layers.thickness(unit));
    plies.stream().filter(JobFile.Ply::copper).map(JobFile.Ply::name).forEach(board::addLayer);
  }

  private void parts(Tree item) {
    String value =
        item.all("Characteristics")
            .flatMap(all -> all.all("Textual"))
            .filter(text -> text.text("textualCharacteristicName").equalsIgnoreCase("Value"))
            .map(text -> text.text("textualCharacteristicValue"))
            .findFirst()
            .orElse("");
    item.all("RefDes")
        .forEach(
            part ->
                board.addPart(
                    new Part(
                        part.text("name"),
                        value,
                        part.text("populate").isEmpty() || part.is("populate"))));
  }

  private void set(Tree set) {
    for (Tree item : set.children()) {
      reading.at(item.line());
      if (item.name().equals("Hole") || item.name().equals("SlotCavity")) {
        hole(item);
      } else if (item.name().equals("Pad") || item.name().equals("Features")) {
        draw(set, item);
      }
    }
  }

  private void draw(Tree set, Tree item) {
    boolean isCopper = board.coppers().containsKey(layer);
    boolean isEdge = !hasProfile && layers.function(layer).equals("BOARD_OUTLINE");
    if (!isCopper && !isEdge && !layers.function(layer).equals("SOLDERMASK")) {
      return;
    }
    if (isCopper && layers.text(layer, "polarity").equals("NEGATIVE")) {
      throw new IllegalArgumentException(
          "the layer "
              + InputFile.quote(layer)
              + " is negative. Export the board with positive planes.");
    }
    String part =
        item.find("PinRef").map(pin -> pin.text("componentRef")).orElse(set.text("componentRef"));
    String pad = item.text("PinRef", "pin");
    String net =
        set.text("net").isEmpty() ? netsOfPins.getOrDefault(part + " " + pad, "") : set.text("net");
    Tag tag = new Tag(net.equalsIgnoreCase("no net") ? "" : net, part, pad);
    List<Mark> marks = features.placed(item, unit);
    // A void takes from its own shape alone.
    for (Mark mark :
        marks.stream().allMatch(Mark::dark)
            ? marks
            : List.of(Mark.of(true, Merging.image(marks)))) {
      Mark drawn =
          new Mark(!set.text("polarity").equals("NEGATIVE"), mark.shape(), mark.width(), tag);
      if (isCopper) {
        board.addCopper(layer, drawn);
      } else if (isEdge) {
        board.addEdge(mark.shape());
      } else {
        board.addOpening(!layers.text(layer, "side").equals("BOTTOM"), drawn);
      }
    }
  }

  private void hole(Tree hole) {
    List<String> coppers = List.copyOf(board.coppers().keySet());
    if (coppers.isEmpty()) {
      throw new IllegalArgumentException("the board has no copper layer.");
    }
    String from =
        coppers.contains(layers.end(layer, true)) ? layers.end(layer, true) : coppers.get(0);
    String to =
        coppers.contains(layers.end(layer, false))
            ? layers.end(layer, false)
            : coppers.get(coppers.size() - 1);
    boolean plated = !hole.text("platingStatus").equals("NONPLATED");
    if (hole.name().equals("Hole")) {
      board.addHole(
          new Contour().lineTo(Features.point(hole, "x", "y", unit)).line(),
          hole.number("diameter") * unit,
          plated,
          from,
          to);
      return;
    }
    for (Mark slot : features.placed(hole, unit)) {
      if (plated) {
        Mark path =
            slot.isStroke() && !((LineString) slot.shape()).isRing()
                ? slot
                : centreLine(slot.shape());
        board.addHole((LineString) path.shape(), path.width(), true, from, to);
      } else {
        board.addEdge(
            slot.isStroke() && ((LineString) slot.shape()).isRing() ? slot.shape() : slot.area());
      }
    }
  }

  /** The stroke that fills the narrowest rectangle round a shape. */
  private static Mark centreLine(Geometry shape) {
    Coordinate[] box = new MinimumDiameter(shape).getMinimumRectangle().getCoordinates();
    if (box.length < 5) {
      throw new IllegalArgumentException("the slot has no width.");
    }
    Coordinate middle = LineSegment.midPoint(box[0], box[2]);
    return PadShapes.oval(box[0].distance(box[1]), box[1].distance(box[2]))
        .moved(
            AffineTransformation.rotationInstance(new Vector2D(box[0], box[1]).angle())
                .translate(middle.x, middle.y));
  }
}
