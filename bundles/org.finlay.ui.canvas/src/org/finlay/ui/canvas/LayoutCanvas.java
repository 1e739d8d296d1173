package org.finlay.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.finlay.edit.Lengths;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.draft.Snaps;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.design.Element;
import org.finlay.model.expression.Rewriting;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.Preference;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The GEF viewer of a design, with its camera and what its tools share. */
public final class LayoutCanvas {
  /** How near the pointer must come to something, in pixels. */
  private static final int REACH = 6;

  private static final double WHEEL_ZOOM = 1.25;
  private static final int WHEEL_PAN = 60;

  private final OpenDesign design;
  private final GraphicalViewer viewer = new FramedViewer();
  private final EditDomain domain = new EditDomain();
  private final BoardFigure board;
  private final Camera camera;
  private Optional<Coordinate> pointer = Optional.empty();
  private Point panGrip;
  private double fixedGrid;
  private boolean snapping = Preference.SNAP.isOn();
  private boolean fittedOnce;
  private double unit = 1;

  LayoutCanvas(Composite parent, OpenDesign design) {
    this.design = design;
    board = new BoardFigure(this);
    camera = new Camera(board::repaint);
    Figure feedback =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            tool().ifPresent(tool -> tool.paint(new Brush(graphics, camera)));
          }
        };
    viewer.setRootEditPart(new SimpleRootEditPart());
    Control control = viewer.createControl(parent);
    viewer.setContents(new BoardPart(design, List.of(board, feedback, new Rulers(this))));
    domain.addViewer(viewer);
    control.addListener(
        SWT.Resize, event -> camera.resize(control.getSize().x, control.getSize().y));
    control.addListener(SWT.MouseVerticalWheel, this::wheel);
    control.addListener(
        SWT.MouseHorizontalWheel, event -> camera.pan(Math.signum(event.count) * WHEEL_PAN, 0));
    control.addListener(SWT.MouseDown, event -> panGrip = new Point(event.x, event.y));
    control.addListener(SWT.MouseMove, this::panWithMiddleButton);
    design.follow(
        control,
        () -> {
          unit = new Lengths(design.model()).millimetresPerUnit();
          if (!fittedOnce && design.artwork().isPresent()) {
            fittedOnce = true;
            fit();
          }
          board.repaint();
        },
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.LAYERS,
        OpenDesign.Aspect.SELECTION);
  }

  public Control control() {
    return viewer.getControl();
  }

  public Camera camera() {
    return camera;
  }

  /** What is being dragged over a large board, once it has caught up with the pointer. */
  public Optional<Artwork> ghost() {
    return domain.getActiveTool() instanceof SelectTool tool
        ? tool.ghost().flatMap(DragGhost::settled)
        : Optional.empty();
  }

  OpenDesign design() {
    return design;
  }

  EditDomain domain() {
    return domain;
  }

  Optional<BoardTool> tool() {
    return domain.getActiveTool() instanceof BoardTool tool ? Optional.of(tool) : Optional.empty();
  }

  void fit() {
    camera.fit(
        () ->
            design
                .artwork()
                .map(artwork -> artwork.outline().getEnvelopeInternal())
                .orElseGet(Envelope::new));
  }

  /** Has the canvas painted again. */
  void repaint() {
    board.repaint();
  }

  Optional<Coordinate> pointer() {
    return pointer;
  }

  /** Shows where the pointer is, and what the tool expects. */
  void point(Coordinate at, String hint) {
    pointer = Optional.of(at);
    Ide.status(
        "x "
            + number(at.x)
            + "   y "
            + length(at.y)
            + "   grid "
            + number(grid())
            + "      "
            + hint);
    repaint();
  }

  /** The design's unit in millimetres. */
  double unit() {
    return unit;
  }

  /** A length in the design's unit, to a tenth of a micrometre or to what the zoom can tell. */
  String number(double millimetres) {
    double resolution =
        Math.pow(10, Math.floor(Math.log10(Math.min(1e-4, 1 / camera.scale()) / unit) + 1e-9));
    return Rewriting.literal(Math.rint(millimetres / unit / resolution) * resolution);
  }

  String length(double millimetres) {
    return number(millimetres) + " " + design.model().getUnit();
  }

  /** In millimetres; zero lets it follow the zoom. */
  void setGrid(double millimetres) {
    fixedGrid = millimetres;
    board.repaint();
  }

  double grid() {
    return fixedGrid > 0 ? fixedGrid : camera.step(9, unit);
  }

  void setSnapping(boolean on) {
    snapping = on;
  }

  boolean isSnapping() {
    return snapping;
  }

  double reach() {
    return REACH / camera.scale();
  }

  /** Without snapping, a point is only rounded to what a pixel can tell. */
  Snaps.Target snap(Coordinate at, boolean free, Set<Element> ignored) {
    return snap(design.draft().snaps(), at, free, ignored);
  }

  /** The same, to the points of some earlier draft. */
  Snaps.Target snap(Snaps snaps, Coordinate at, boolean free, Set<Element> ignored) {
    return free
        ? Draft.NONE.snaps().near(at, 0, camera.step(0.3, unit), ignored)
        : snaps.near(at, reach(), grid(), ignored);
  }

  private void wheel(Event event) {
    double notches = Math.signum(event.count);
    if ((event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0) {
      camera.zoom(
          Math.pow(WHEEL_ZOOM, Preference.REVERSE_WHEEL.isOn() ? -notches : notches),
          event.x,
          event.y);
    } else if ((event.stateMask & SWT.SHIFT) != 0) {
      camera.pan(0, notches * WHEEL_PAN);
    } else {
      camera.pan(notches * WHEEL_PAN, 0);
    }
  }

  private void panWithMiddleButton(Event event) {
    if ((event.stateMask & SWT.BUTTON2) != 0 && panGrip != null) {
      camera.pan(event.x - panGrip.x, event.y - panGrip.y);
      panGrip = new Point(event.x, event.y);
    }
  }
}
