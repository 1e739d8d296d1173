package org.finlay.formats;

import static org.finlay.formats.Words.decimal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.DielectricLayer;
import org.finlay.layout.artwork.DielectricMaterial;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.StackLayer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The drawing for the board house: the board with its dimensions and holes, the stack, the drills,
 * the impedances and notes.
 */
public final class FabricationDrawing {
  /** The page is A4, and longer if the tables need it. Lengths are millimetres of paper. */
  private static final double WIDTH = 210;

  private static final double HEIGHT = 297;
  private static final double MARGIN = 15;
  private static final double LINE = 5.5;
  private static final Envelope VIEW = new Envelope(MARGIN + 12, WIDTH - MARGIN, 32, 132);
  private static final String BLACK = "#000000";
  private static final Page.Type PLAIN = new Page.Type(3.2, false, false, false);

  /** Each drill's mark, as the x and y of the corners of one stroke. */
  private static final double[][] SYMBOLS = {
    {-1, 0, 1, 0, 0, 0, 0, -1, 0, 1},
    {-0.8, -0.8, 0.8, 0.8, 0, 0, -0.8, 0.8, 0.8, -0.8},
    {-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7, -0.7, -0.7},
    {0, -1, 1, 0, 0, 1, -1, 0, 0, -1},
    {0, -1, 0.9, 0.6, -0.9, 0.6, 0, -1},
    {0, 1, 0.9, -0.6, -0.9, -0.6, 0, 1},
    {-0.7, -0.7, 0.7, -0.7, -0.7, 0.7, 0.7, 0.7, -0.7, -0.7}
  };

  private record Tool(DrillSet drills, double diameter, List<Hole> holes) {}

  private final Order order;
  private final List<Tool> tools = new ArrayList<>();

  /** What is drawn is kept until the page's length is known. */
  private final List<Consumer<Page>> marks = new ArrayList<>();

  private double y = VIEW.getMaxY() + 16;

  private FabricationDrawing(Order order) {
    this.order = order;
    Stream.concat(order.drillSets().stream(), DrillSet.backDrills(order.artwork()).stream())
        .forEach(
            drills ->
                drills
                    .tools()
                    .forEach((diameter, holes) -> tools.add(new Tool(drills, diameter, holes))));
    text(order.name(), MARGIN, 22, new Page.Type(6, false, false, false));
    drawBoard();
    drawStack();
    drawDrills();
    drawImpedances();
    heading("Notes");
    row(
        new double[] {0},
        "Seen from the top, with L1 shaded. The lower left corner is at ("
            + decimal(order.extent().getMinX())
            + ", "
            + decimal(order.extent().getMinY())
            + ") mm.");
    FabricationNotes.of(order).forEach(note -> row(new double[] {0}, note));
  }

  /** As SVG and as PDF, by their files' endings. */
  public static Map<String, byte[]> of(Order order) {
    FabricationDrawing drawing = new FabricationDrawing(order);
    double height = Math.max(HEIGHT, drawing.y + MARGIN);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(".svg", drawing.on(new SvgPage(order.name(), WIDTH, height)));
    files.put(".pdf", drawing.on(new PdfPage(order.name(), WIDTH, height)));
    return files;
  }

  private byte[] on(Page page) {
    marks.forEach(mark -> mark.accept(page));
    return page.bytes();
  }

  private void drawBoard() {
    Envelope board = order.extent();
    double scale =
        Math.min(VIEW.getWidth() / board.getWidth(), VIEW.getHeight() / board.getHeight());
    AffineTransformation toPaper =
        AffineTransformation.translationInstance(-board.centre().x, -board.centre().y)
            .scale(scale, -scale)
            .translate(VIEW.centre().x, VIEW.centre().y);
    Function<Geometry, List<Coordinate[]>> rings =
        area ->
            Areas.polygons(toPaper.transform(area)).stream()
                .flatMap(polygon -> Areas.rings(polygon).stream())
                .map(Geometry::getCoordinates)
                .toList();
    List<Coordinate[]> copper = rings.apply(order.artwork().copper().get(0));
    marks.add(page -> page.fill(copper, "#f0dcc4"));
    stroke(rings.apply(order.artwork().outline()), BLACK, 0.3);
    Cavity.allOf(order.artwork())
        .forEach(cavity -> stroke(rings.apply(cavity.area()), "#2f7fbf", 0.3));
    for (int i = 0; i < tools.size(); i++) {
      Tool tool = tools.get(i);
      List<Coordinate> centres =
          tool.holes().stream()
              .map(hole -> toPaper.transform(new Coordinate(hole.x(), hole.y()), new Coordinate()))
              .toList();
      // A hole that is smaller on paper than its mark needs no circle.
      if (tool.diameter() * scale > 2) {
        stroke(
            centres.stream()
                .map(at -> Areas.disc(at.x, at.y, tool.diameter() * scale, 48).getCoordinates())
                .toList(),
            "#999999",
            0.3);
      }
      symbols(i, centres);
    }
    Envelope drawn = toPaper.transform(Areas.FACTORY.toGeometry(board)).getEnvelopeInternal();
    dimension(
        new LineSegment(drawn.getMinX(), drawn.getMaxY() + 8, drawn.getMaxX(), drawn.getMaxY() + 8),
        board.getWidth());
    dimension(
        new LineSegment(drawn.getMinX() - 6, drawn.getMaxY(), drawn.getMinX() - 6, drawn.getMinY()),
        board.getHeight());
  }

  private void dimension(LineSegment span, double length) {
    double arrow = 2 / span.getLength();
    stroke(
        List.of(
            new Coordinate[] {span.p0, span.p1},
            new Coordinate[] {span.pointAlongOffset(0, -3), span.pointAlongOffset(0, 3)},
            new Coordinate[] {span.pointAlongOffset(1, -3), span.pointAlongOffset(1, 3)},
            new Coordinate[] {
              span.pointAlongOffset(arrow, -0.7), span.p0, span.pointAlongOffset(arrow, 0.7)
            },
            new Coordinate[] {
              span.pointAlongOffset(1 - arrow, -0.7), span.p1, span.pointAlongOffset(1 - arrow, 0.7)
            }),
        BLACK,
        0.2);
    Coordinate at = span.pointAlongOffset(0.5, -1.2);
    text(
        decimal(length) + " mm",
        at.x,
        at.y,
        new Page.Type(PLAIN.size(), false, true, span.isVertical()));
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
      symbols(i, List.of(new Coordinate(MARGIN + 2, y - 1.1)));
      row(
          columns,
          decimal(tools.get(i).diameter()),
          Integer.toString(tools.get(i).holes().size()),
          drills.plated() ? "yes" : "no",
          "L" + (drills.upper() + 1) + " to L" + (drills.lower() + 1),
          drills.plated() || drills.isThrough() ? drills.kind() : "Back-drill");
    }
  }

  private void drawImpedances() {
    double[] columns = {0, 10, 60, 85, 110, 137};
    if (!order.specification().impedances().isEmpty()) {
      heading("Controlled impedances, at 1 GHz");
      header(columns, "", "Line", "Width, mm", "Gap, mm", "Impedance, Ω", "Tolerance");
    }
    for (Specification.Impedance line : order.specification().impedances()) {
      row(
          columns,
          "L" + (line.copper() + 1),
          line.kind(),
          decimal(line.width()),
          line.gap().isPresent() ? decimal(line.gap().getAsDouble()) : "",
          decimal(line.ohms()),
          "±" + decimal(100 * order.specification().tolerances().impedance()) + " %");
    }
  }

  private void symbols(int tool, List<Coordinate> places) {
    double[] shape = SYMBOLS[tool % SYMBOLS.length];
    stroke(
        places.stream()
            .map(
                at ->
                    IntStream.range(0, shape.length / 2)
                        .mapToObj(i -> new Coordinate(at.x + shape[2 * i], at.y + shape[2 * i + 1]))
                        .toArray(Coordinate[]::new))
            .toList(),
        Svg.colour(tool + 1),
        0.25);
  }

  private void heading(String words) {
    text(words, MARGIN, y + LINE, new Page.Type(4, true, false, false));
    y += 2 * LINE;
  }

  private void header(double[] columns, String... cells) {
    stroke(
        List.<Coordinate[]>of(
            new Coordinate[] {
              new Coordinate(MARGIN, y + 1.5), new Coordinate(WIDTH - MARGIN, y + 1.5)
            }),
        BLACK,
        0.2);
    row(columns, cells);
  }

  private void row(double[] columns, String... cells) {
    for (int i = 0; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        text(cells[i], MARGIN + columns[i], y, PLAIN);
      }
    }
    y += LINE;
  }

  private void stroke(List<Coordinate[]> lines, String colour, double width) {
    marks.add(page -> page.stroke(lines, colour, width));
  }

  private void text(String words, double across, double down, Page.Type type) {
    marks.add(page -> page.text(words, across, down, type));
  }
}
