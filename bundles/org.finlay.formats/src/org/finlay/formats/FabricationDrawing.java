package org.finlay.formats;

import static org.finlay.formats.Words.decimal;

import java.util.ArrayList;
import java.util.List;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.StackLayer;
import org.locationtech.jts.geom.Envelope;

/**
 * The drawing for the board house: the board with its dimensions and holes, the stack, the drills
 * and notes.
 */
public final class FabricationDrawing {
  /** The page is A4, and longer if the tables need it. Lengths are millimetres of paper. */
  private static final double WIDTH = 210;

  private static final double HEIGHT = 297;
  private static final double MARGIN = 15;
  private static final double LINE = 5.5;
  private static final Envelope VIEW = new Envelope(MARGIN + 12, WIDTH - MARGIN, 32, 132);
  private static final List<String> SYMBOLS =
      List.of(
          "M-1 0H1M0 -1V1",
          "M-.8 -.8L.8 .8M-.8 .8L.8 -.8",
          "M-.7 -.7H.7V.7H-.7Z",
          "M0 -1L1 0L0 1L-1 0Z",
          "M0 -1L.9 .6H-.9Z",
          "M0 1L.9 -.6H-.9Z",
          "M-.7 -.7H.7L-.7 .7H.7Z");

  private record Tool(DrillSet drills, double diameter, List<Hole> holes) {}

  private final Order order;
  private final List<Tool> tools = new ArrayList<>();
  private final Svg svg;
  private double y = VIEW.getMaxY() + 16;

  private FabricationDrawing(Order order) {
    this.order = order;
    order
        .drillSets()
        .forEach(
            drills ->
                drills
                    .tools()
                    .forEach((diameter, holes) -> tools.add(new Tool(drills, diameter, holes))));
    int lines = order.artwork().stack().layers().size() + tools.size() + notes().size() + 9;
    svg =
        new Svg(
            order.name(), new Envelope(0, WIDTH, 0, Math.max(HEIGHT, y + lines * LINE + MARGIN)));
  }

  public static String of(Order order) {
    return new FabricationDrawing(order).draw();
  }

  private String draw() {
    svg.empty("rect", "width", "100%", "height", "100%", "fill", "#fff").open("defs");
    for (int i = 0; i < tools.size(); i++) {
      svg.empty(
          "path",
          "id",
          "T" + i,
          "d",
          SYMBOLS.get(i % SYMBOLS.size()),
          "fill",
          "none",
          "stroke",
          Svg.colour(i + 1),
          "stroke-width",
          0.25);
    }
    svg.close("defs").open("g", "font-family", "sans-serif", "font-size", 3.2);
    svg.words("text", order.name(), "x", MARGIN, "y", 22, "font-size", 6);
    drawBoard();
    drawStack();
    drawDrills();
    heading("Notes");
    notes().forEach(note -> row(new double[] {0}, note));
    return svg.close("g").end();
  }

  private void drawBoard() {
    Envelope board = order.extent();
    double scale =
        Math.min(VIEW.getWidth() / board.getWidth(), VIEW.getHeight() / board.getHeight());
    double left = VIEW.centre().x - board.getWidth() * scale / 2;
    double right = left + board.getWidth() * scale;
    double top = VIEW.centre().y - board.getHeight() * scale / 2;
    double bottom = top + board.getHeight() * scale;
    double originX = left - board.getMinX() * scale;
    double originY = top + board.getMaxY() * scale;
    svg.open(
            "g",
            "transform",
            "translate(" + Svg.pair(originX, originY) + ") scale(" + decimal(scale) + ")",
            "stroke-width",
            0.3 / scale)
        .open("g", "fill", "#f0dcc4")
        .area(order.artwork().copper().get(0))
        .close("g")
        .open("g", "fill", "none", "stroke", "#000")
        .area(order.artwork().outline())
        .close("g")
        .open("g", "fill", "#fff", "stroke", "#999");
    tools.forEach(
        tool -> tool.holes().forEach(hole -> svg.circle(hole.x(), hole.y(), hole.diameter())));
    svg.close("g").close("g");
    for (int i = 0; i < tools.size(); i++) {
      for (Hole hole : tools.get(i).holes()) {
        symbol(i, originX + hole.x() * scale, originY - hole.y() * scale);
      }
    }
    dimension("translate(" + Svg.pair(left, bottom + 8) + ")", right - left, board.getWidth());
    dimension(
        "translate(" + Svg.pair(left - 6, bottom) + ") rotate(-90)",
        bottom - top,
        board.getHeight());
  }

  private void dimension(String placement, double span, double length) {
    String end = decimal(span);
    svg.open("g", "transform", placement)
        .empty(
            "path",
            "d",
            "M0 -3V3M" + end + " -3V3M2 -.7L0 0L2 .7M0 0H" + end + "m-2 -.7l2 .7l-2 .7",
            "fill",
            "none",
            "stroke",
            "#000",
            "stroke-width",
            0.2)
        .words("text", decimal(length) + " mm", "x", span / 2, "y", -1.2, "text-anchor", "middle")
        .close("g");
  }

  private void drawStack() {
    double[] columns = {0, 10, 60, 110, 137, 150, 165};
    heading("Stack, from the top");
    header(columns, "", "Layer", "Material", "Thickness, mm", "εr", "tan δ", "At");
    int coppers = 0;
    for (StackLayer layer : order.artwork().stack().layers()) {
      if (layer instanceof CopperLayer copper) {
        row(
            columns,
            "L" + ++coppers,
            layer.name(),
            copper.material().name(),
            decimal(layer.thickness()));
      } else {
        DielectricMaterial material = ((DielectricLayer) layer).material();
        row(
            columns,
            "",
            layer.name(),
            material.name(),
            decimal(layer.thickness()),
            decimal(material.permittivity()),
            decimal(material.lossTangent()),
            material.statedHertz() > 0 ? decimal(material.statedHertz() / 1e9) + " GHz" : "");
      }
    }
    row(columns, "", "Total", "", decimal(order.artwork().stack().thickness()));
  }

  private void drawDrills() {
    double[] columns = {10, 60, 85, 110, 137};
    heading(tools.isEmpty() ? "No holes" : "Drills");
    if (!tools.isEmpty()) {
      header(columns, "Diameter, mm", "Count", "Plated", "Layers", "Kind");
    }
    for (int i = 0; i < tools.size(); i++) {
      DrillSet drills = tools.get(i).drills();
      symbol(i, MARGIN + 2, y - 1.1);
      row(
          columns,
          decimal(tools.get(i).diameter()),
          Integer.toString(tools.get(i).holes().size()),
          drills.plated() ? "yes" : "no",
          "L" + (drills.upper() + 1) + " to L" + (drills.lower() + 1),
          drills.kind());
    }
  }

  private List<String> notes() {
    Envelope board = order.extent();
    List<String> notes = new ArrayList<>();
    notes.add(
        "Seen from the top, with L1 shaded. The lower left corner is at ("
            + decimal(board.getMinX())
            + ", "
            + decimal(board.getMinY())
            + ") mm.");
    notes.add("A via's diameter is that of the drill, outside its plating.");
    if (!order.artwork().cuts().isEmpty()) {
      notes.add("Cut-outs and slots are in the profile, and are not plated.");
    }
    notes.add(
        order.finish().etch() == 0
            ? "The copper files show the finished copper, with no etch compensation."
            : "Each edge in the copper files is moved outward by "
                + decimal(order.finish().etch())
                + " mm for the etch. Do not compensate again.");
    Surface.both(order)
        .forEach(
            surface ->
                notes.add(
                    (surface.isTop() ? "Top: " : "Bottom: ")
                        + (surface.isMasked()
                            ? "solder mask as in its file."
                            : "no solder mask.")));
    return notes;
  }

  private void symbol(int tool, double across, double down) {
    svg.empty("use", "xlink:href", "#T" + tool, "x", across, "y", down);
  }

  private void heading(String words) {
    svg.words("text", words, "x", MARGIN, "y", y + LINE, "font-size", 4, "font-weight", "bold");
    y += 2 * LINE;
  }

  private void header(double[] columns, String... cells) {
    svg.empty(
        "path",
        "d",
        "M" + Svg.pair(MARGIN, y + 1.5) + "H" + decimal(WIDTH - MARGIN),
        "stroke",
        "#000",
        "stroke-width",
        0.2);
    row(columns, cells);
  }

  private void row(double[] columns, String... cells) {
    for (int i = 0; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        svg.words("text", cells[i], "x", MARGIN + columns[i], "y", y);
      }
    }
    y += LINE;
  }
}
