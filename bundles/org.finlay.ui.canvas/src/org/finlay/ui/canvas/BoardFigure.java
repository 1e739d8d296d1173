package org.finlay.ui.canvas;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.finlay.edit.draft.Mark;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Body;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.MountedPart;
import org.finlay.layout.artwork.Piece;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.PortSite;
import org.finlay.layout.artwork.Print;
import org.finlay.model.Traversal;
import org.finlay.ui.EdgeColours;
import org.finlay.ui.LayerStates;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Preference;
import org.finlay.ui.widget.Icons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The board itself: its grid, copper, holes, ports and selection. */
final class BoardFigure extends Figure {
  private static final Color LAMINATE = Icons.colour(0x1F2B29);
  private static final Color HOLE = Icons.colour(0xDDE3EA);
  private static final Color PORT = Icons.colour(0xFF6B63);
  private static final Color GUIDE = Icons.colour(0xB7A6FF);
  private static final Color SELECTED = Icons.colour(0xFFEE55);

  private static final Color PART = Icons.colour(0x6FE3C1);
  private static final Color MASK = Icons.colour(0x3FBF5F);
  private static final Color PASTE = Icons.colour(0x9AA4B0);
  private static final Color VIOLATION = Icons.colour(0xFF3DDB);

  /** More would only hide the board. */
  private static final int MOST_VIOLATIONS = 300;

  private static final int MOST_NAMED_PINS = 40;

  /** A name ahead of a pin that is this near to a port would lie on the port's arrow. */
  private static final int PORT_PIXELS = 30;

  /** In millimetres. */
  private static final double TOUCHING = 1e-5;

  /** Layers other than the active one are this much fainter. */
  private static final double BEHIND = 0.3;

  private final LayoutCanvas canvas;
  private final OpenDesign design;
  private final Discs holes;
  private final Discs selectedHoles;
  private Coordinate shownSpot;
  private Artwork overhangsOf;
  private List<Piece> overhangs = List.of();

  BoardFigure(LayoutCanvas canvas) {
    this.canvas = canvas;
    design = canvas.design();
    holes = new Discs(HOLE, canvas);
    selectedHoles = new Discs(SELECTED, canvas);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    canvas
        .control()
        .addListener(SWT.Dispose, event -> Stream.of(holes, selectedHoles).forEach(Discs::dispose));
    design.follow(canvas.control(), this::showViolations, OpenDesign.Aspect.VIOLATIONS);
  }

  /** Brings the one that is pointed at into view. */
  private void showViolations() {
    Camera camera = canvas.camera();
    design
        .pointedAt()
        .filter(spot -> spot != shownSpot && !camera.window(0).contains(spot))
        .ifPresent(
            spot ->
                camera.pan(
                    bounds.width / 2.0 - camera.x(spot.x), bounds.height / 2.0 - camera.y(spot.y)));
    shownSpot = design.pointedAt().orElse(null);
    repaint();
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    graphics.setBackgroundColor(Brush.BACKGROUND);
    graphics.fillRectangle(bounds);
    design
        .artwork()
        .ifPresent(artwork -> paintBoard(new Brush(graphics, canvas.camera()), artwork));
  }

  private void paintBoard(Brush brush, Artwork artwork) {
    LayerStates layers = design.layers();
    brush.with(LAMINATE, 255, 1).fill(artwork.outline());
    int active = layers.active();
    BitSet visible = new BitSet();
    IntStream.range(0, artwork.copper().size()).filter(layers::isVisible).forEach(visible::set);
    double behind = BEHIND / Math.sqrt(Math.max(1, visible.cardinality() - 1));
    visible.stream()
        .boxed()
        .sorted(
            Comparator.comparing((Integer layer) -> layer == active)
                .thenComparing(Comparator.reverseOrder()))
        .forEach(
            layer -> {
              brush
                  .with(
                      layers.colour(layer),
                      (int) (2.55 * layers.opacity(layer) * (layer == active ? 1 : behind)),
                      1)
                  .fill(artwork.copper().get(layer));
              brush.with(layers.colour(layer), 255, 1).stroke(artwork.copper().get(layer));
            });
    artwork.prints().forEach(print -> paintPrint(brush, artwork, print, visible));
    paintOverhangs(brush, artwork, visible);
    if (Preference.GRID.isOn()) {
      paintGrid(brush);
    }
    brush.with(Brush.QUIET, 255, 1).stroke(artwork.outline());
    List<Mark> marks = design.draft().marks().all();
    holes.paint(
        brush,
        marks.stream()
            .filter(
                mark ->
                    mark.kind() == Mark.Kind.HOLE
                        && visible.nextSetBit(mark.upper()) >= 0
                        && visible.nextSetBit(mark.upper()) <= mark.lower())
            .toList());
    for (Mark mark : marks) {
      if (mark.kind() == Mark.Kind.GUIDE) {
        brush.with(GUIDE, 255, 2).stroke(mark.shape());
      } else if (mark.kind() == Mark.Kind.DIMENSION) {
        Coordinate[] ends = mark.shape().getCoordinates();
        brush
            .with(Brush.BRIGHT, 255, 1)
            .dimension(ends[0], ends[1], canvas.length(ends[0].distance(ends[1])));
      }
    }
    paintEdgeColours(brush, artwork);
    paintParts(brush, artwork, visible);
    paintPins(brush, artwork);

    for (int port = 0; port < artwork.ports().size(); port++) {
      paintPort(brush, artwork, port);
    }
    paintSelection(brush);
    // They are found once the design stands still, so a drag has left them behind.
    if (canvas.tool().filter(BoardTool::isDragging).isEmpty()) {
      paintViolations(brush);
    }
  }

  /** What is drawn beyond the outline is no copper, but must be found to be moved. */
  private void paintOverhangs(Brush brush, Artwork artwork, BitSet visible) {
    if (artwork != overhangsOf) {
      PreparedGeometry board =
          PreparedGeometryFactory.prepare(Areas.grown(artwork.outline(), 1e-4));
      overhangs =
          artwork.pieces().stream()
              .filter(piece -> !board.covers(piece.area()))
              .limit(MOST_VIOLATIONS)
              .map(piece -> piece.with(Areas.difference(piece.area(), artwork.outline())))
              .toList();
      overhangsOf = artwork;
    }
    overhangs.stream()
        .filter(piece -> visible.get(piece.copper()))
        .forEach(
            piece ->
                brush.with(design.layers().colour(piece.copper()), 110, 1).stroke(piece.area()));
  }

  /**
   * Those of the selection have their names, and so do the free ones while few are in sight and
   * something is being drawn.
   */
  private void paintPins(Brush brush, Artwork artwork) {
    Envelope window = canvas.camera().window(0);
    List<Pin> seen =
        artwork.pins().stream().filter(pin -> window.contains(pin.x(), pin.y())).toList();
    boolean isDrawing =
        canvas.tool().filter(DrawTool.class::isInstance).isPresent()
            && seen.size() <= MOST_NAMED_PINS;
    brush.with(Brush.BRIGHT, 255, 1);
    for (Pin pin : seen) {
      Coordinate at = new Coordinate(pin.x(), pin.y());
      brush.square(at, 6, false);
      if (isSelected(pin) || isDrawing && isFree(pin, seen)) {
        // A port's arrow and number stand ahead of its pin, so the name goes to the side.
        boolean hasPort =
            artwork.ports().stream()
                .anyMatch(
                    port ->
                        Math.hypot(port.x() - pin.x(), port.y() - pin.y()) * canvas.camera().scale()
                            < PORT_PIXELS);
        brush.labelBeside(pin.name(), at, pin.degrees() + (hasPort ? 90 : 0), hasPort ? 11 : 6);
      }
    }
  }

  private void paintEdgeColours(Brush brush, Artwork artwork) {
    String active =
        artwork.stack().coppers().stream()
            .skip(design.layers().active())
            .findFirst()
            .map(CopperLayer::name)
            .orElse("");
    EdgeColours.of(design).shown().stream()
        .filter(edge -> edge.layer().equals(active))
        .forEach(
            edge ->
                brush
                    .with(Icons.colour(edge.colour()), 255, 4)
                    .line(List.of(edge.line().p0, edge.line().p1)));
  }

  private boolean isSelected(Pin pin) {
    return design.selection().size() == 1
        && design.selection().get(0)
            == design.draft().original().apply(Traversal.outermost(pin.source().origin()));
  }

  private static boolean isFree(Pin pin, List<Pin> all) {
    return all.stream()
        .noneMatch(
            other ->
                other.copper() == pin.copper()
                    && Math.hypot(other.x() - pin.x(), other.y() - pin.y()) < TOUCHING
                    && Math.cos(Math.toRadians(other.degrees() - pin.degrees())) < 0);
  }

  /**
   * A print shows with the copper that it lies on. Of the mask, only the openings' edges are drawn.
   */
  private void paintPrint(Brush brush, Artwork artwork, Print print, BitSet visible) {
    int copper = print.above() ? 0 : artwork.copper().size() - 1;
    int opacity = copper == design.layers().active() ? 220 : 70;
    if (visible.get(copper) && print.kind() == Print.Kind.MASK) {
      brush.with(MASK, opacity, 2).stroke(print.area());
    } else if (visible.get(copper)) {
      brush
          .with(print.kind() == Print.Kind.PASTE ? PASTE : Brush.BRIGHT, opacity, 1)
          .fill(print.area());
    }
  }

  private void paintGrid(Brush brush) {
    Camera camera = canvas.camera();
    double step = canvas.grid() * Math.ceil(6 / (canvas.grid() * camera.scale()));
    Envelope window = camera.window(0);
    Graphics graphics = brush.graphics();
    graphics.setAntialias(SWT.OFF);
    for (long i = (long) Math.ceil(window.getMinX() / step); i * step < window.getMaxX(); i++) {
      brush.with(Brush.BRIGHT, i == 0 ? 60 : i % 5 == 0 ? 26 : 11, 1);
      graphics.fillRectangle((int) camera.x(i * step), 0, 1, bounds.height);
    }
    for (long i = (long) Math.ceil(window.getMinY() / step); i * step < window.getMaxY(); i++) {
      brush.with(Brush.BRIGHT, i == 0 ? 60 : i % 5 == 0 ? 26 : 11, 1);
      graphics.fillRectangle(0, (int) camera.y(i * step), bounds.width, 1);
    }
    graphics.setAntialias(SWT.ON);
  }

  /** An arrow that points into the board, or a square in a waveguide. */
  private void paintPort(Brush brush, Artwork artwork, int index) {
    PortSite port = artwork.ports().get(index);
    Coordinate at = new Coordinate(port.x(), port.y());
    Envelope board = artwork.outline().getEnvelopeInternal();
    boolean onEnd =
        Math.min(Math.abs(at.x - board.getMinX()), Math.abs(at.x - board.getMaxX()))
            <= Math.min(Math.abs(at.y - board.getMinY()), Math.abs(at.y - board.getMaxY()));
    double outX = port.isOnSide() && onEnd ? Math.signum(at.x - board.centre().x) : 0;
    double outY = !port.isOnSide() ? 1 : onEnd ? 0 : Math.signum(at.y - board.centre().y);
    double size = 7 / canvas.camera().scale();
    brush.with(PORT, 255, 1);
    if (port.isOnSide()) {
      brush.fill(
          Areas.FACTORY.createPolygon(
              new Coordinate[] {
                at,
                new Coordinate(at.x + (2 * outX - outY) * size, at.y + (2 * outY + outX) * size),
                new Coordinate(at.x + (2 * outX + outY) * size, at.y + (2 * outY - outX) * size),
                at
              }));
    } else {
      brush.square(at, 9, true);
    }
    brush.label("P" + (index + 1), at, 28 * outX, (port.isOnSide() ? -25 : -16) * outY);
  }

  private void paintSelection(Brush brush) {
    List<Mark> marks =
        design.selection().stream()
            .flatMap(element -> design.draft().marks().of(element).stream())
            .toList();
    selectedHoles.paint(
        brush, marks.stream().filter(mark -> mark.kind() == Mark.Kind.HOLE).toList());
    brush.with(SELECTED, 255, 2);
    for (Mark mark : marks) {
      if (mark.kind() == Mark.Kind.PORT) {
        brush.square(mark.shape().getCoordinate(), 16, false);
      } else if (mark.kind() != Mark.Kind.HOLE && mark.kind() != Mark.Kind.SPINE) {
        brush.stroke(mark.shape());
      }
    }
  }

  /** Keep-outs, unplated holes, and what lumped parts and ports span. */
  private void paintParts(Brush brush, Artwork artwork, BitSet visible) {
    brush.graphics().setLineStyle(SWT.LINE_DASH);
    artwork.keepOuts().stream()
        .filter(zone -> visible.get(zone.copper()))
        .forEach(zone -> brush.with(Brush.QUIET, 255, 1).stroke(zone.area()));
    brush.graphics().setLineStyle(SWT.LINE_SOLID);
    for (Hole hole : artwork.unplatedHoles()) {
      Geometry disc = Areas.disc(hole.x(), hole.y(), hole.diameter(), 128);
      brush.with(Brush.BACKGROUND, 255, 1).fill(disc);
      brush.with(HOLE, 255, 1).stroke(disc);
    }
    artwork
        .ports()
        .forEach(port -> port.bridge().ifPresent(bridge -> paintBridge(brush, bridge, PORT)));
    for (Body body : artwork.additions().bodies()) {
      if (body.metal().isPresent() && body.kind() != Body.Kind.FITTING) {
        brush.with(HOLE, 160, 1).stroke(body.footprint());
      }
    }
    for (MountedPart part : artwork.additions().parts()) {
      paintBridge(brush, part.place(), PART);
      Envelope area = part.place().footprint().getEnvelopeInternal();
      brush.label(
          (part.name() + " " + part.valueInWords()).strip(),
          new Coordinate(area.centre().x, area.getMaxY()),
          0,
          -12);
    }
    for (PortSite port : artwork.ports()) {
      if (port.launch().orElse(null) instanceof Launch.Probe probe) {
        Stream.of(-1, 1)
            .forEach(
                side -> paintBridge(brush, probe.ground(port.bridge().orElseThrow(), side), PORT));
      }
      port.coax()
          .ifPresent(
              coax ->
                  Stream.of(coax.inner(), coax.outer())
                      .forEach(
                          size ->
                              brush
                                  .with(PORT, 255, 1)
                                  .stroke(Areas.disc(port.x(), port.y(), size, 128))));
    }
    for (Lump lump : artwork.lumps()) {
      paintBridge(brush, lump.bridge(), PART);
      Envelope area = lump.bridge().footprint().getEnvelopeInternal();
      brush.label(
          (lump.ohms().isPresent() ? "R" : "")
              + (lump.henries().isPresent() ? "L" : "")
              + (lump.farads().isPresent() ? "C" : ""),
          new Coordinate(area.centre().x, area.getMaxY()),
          0,
          -12);
    }
  }

  private static void paintBridge(Brush brush, Bridge bridge, Color colour) {
    Geometry area = bridge.footprint();
    brush.with(colour, 110, 1).fill(area);
    brush.with(colour, 255, 1).stroke(area);
  }

  private void paintViolations(Brush brush) {
    Envelope window = canvas.camera().window(0);
    double pixel = 1 / canvas.camera().scale();
    brush.with(VIOLATION, 255, 2);
    Set<List<Long>> ringed = new HashSet<>();
    design.violations().stream()
        .flatMap(finding -> finding.spot().stream())
        .filter(window::contains)
        .limit(MOST_VIOLATIONS)
        // Rings that would lie on each other are drawn once.
        .filter(
            spot ->
                ringed.add(
                    List.of(Math.round(spot.x / pixel / 18), Math.round(spot.y / pixel / 18))))
        .forEach(spot -> brush.stroke(Areas.disc(spot.x, spot.y, 18 * pixel, 16)));
    design
        .pointedAt()
        .ifPresent(
            spot ->
                brush.with(VIOLATION, 255, 3).stroke(Areas.disc(spot.x, spot.y, 40 * pixel, 32)));
  }
}
