package org.finlay.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Cursors;
import org.eclipse.swt.SWT;
import org.finlay.edit.Lengths;
import org.finlay.edit.draft.Snaps;
import org.finlay.ui.Ide;
import org.locationtech.jts.geom.Coordinate;

/** Collects the points of one gesture, clicked or typed, and makes something of them. */
final class DrawTool extends BoardTool {
  private final Gesture gesture;
  private final Consumer<List<Coordinate>> maker;
  private final boolean repeats;
  private final List<Coordinate> points = new ArrayList<>();
  private List<Coordinate> finished = List.of();
  private Snaps.Target target;
  private Optional<ComponentGuide> guide = Optional.empty();

  /** A tool that repeats stays active, and shows a span until the next begins. */
  DrawTool(
      LayoutCanvas canvas, Gesture gesture, boolean repeats, Consumer<List<Coordinate>> maker) {
    super(canvas);
    this.gesture = gesture;
    this.repeats = repeats;
    this.maker = maker;
    setDefaultCursor(Cursors.CROSS);
  }

  /** For a component. A line of it ends on the first pin that it reaches. */
  DrawTool guidedBy(ComponentGuide own) {
    guide = Optional.of(own);
    return this;
  }

  @Override
  public void activate() {
    super.activate();
    guide.ifPresent(own -> own.lineInWords(0));
    Ide.status(gesture.hint());
    canvas.control().setFocus();
    canvas.repaint();
  }

  /** Takes "x, y", or "@dx, dy" from the last point. Each may be an expression. */
  void type(String entry) {
    Coordinate origin = points.isEmpty() ? new Coordinate(0, 0) : points.get(points.size() - 1);
    add(new Lengths(design.model()).typedPoint(entry, origin));
  }

  @Override
  void press(Coordinate at) {
    move(at);
    add(target.position());
    if (guide.isPresent() && target.kind() == Snaps.Kind.PIN && points.size() > 1) {
      finish();
    }
  }

  @Override
  void move(Coordinate at) {
    target = canvas.snap(at, isFree(), Set.of());
    String step = "";
    if (!points.isEmpty() || !finished.isEmpty()) {
      Coordinate last = points.isEmpty() ? finished.get(0) : points.get(points.size() - 1);
      if (isHeld(SWT.SHIFT) && gesture != Gesture.BOX) {
        target = new Snaps.Target(octant(last, target.position()), Snaps.Kind.GRID, null);
      }
      Coordinate end = points.isEmpty() ? finished.get(1) : target.position();
      step =
          "dx "
              + canvas.number(end.x - last.x)
              + "   dy "
              + canvas.number(end.y - last.y)
              + "   length "
              + canvas.length(last.distance(end))
              + "      ";
      if (guide.isPresent()) {
        double whole =
            last.distance(end)
                + IntStream.range(1, points.size())
                    .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                    .sum();
        step = "length " + canvas.length(whole) + "   " + guide.get().lineInWords(whole) + "      ";
      }
    }
    canvas.point(target.position(), step + gesture.hint());
  }

  @Override
  void release(Coordinate at) {
    if (isDragging() && !points.isEmpty()) {
      press(at);
    }
  }

  @Override
  void doubleClick(Coordinate at) {
    finish();
  }

  @Override
  void key(int code) {
    if (code == SWT.CR) {
      finish();
    } else if (code == SWT.BS && !points.isEmpty()) {
      points.remove(points.size() - 1);
    } else if (code == SWT.ESC && points.isEmpty()) {
      Ide.status("");
      canvas.domain().loadDefaultTool();
    } else if (code == SWT.ESC) {
      points.clear();
    }
  }

  @Override
  void paint(Brush brush) {
    if (target != null && gesture == Gesture.POINT) {
      guide.ifPresent(own -> own.paintGhost(brush, target.position()));
    }
    brush.with(Brush.ACCENT, 255, 2);
    List<Coordinate> shown = new ArrayList<>(points.isEmpty() ? finished : points);
    if (target != null) {
      brush.square(
          target.position(),
          target.kind() == Snaps.Kind.GRID ? 5 : 11,
          target.kind() == Snaps.Kind.GRID);
      if (!points.isEmpty()) {
        shown.add(target.position());
      }
    }
    if (shown.size() > 1) {
      gesture.preview(brush, shown, canvas);
    }
    points.forEach(point -> brush.square(point, 5, true));
  }

  private void add(Coordinate point) {
    if (points.isEmpty() || !point.equals2D(points.get(points.size() - 1), 1e-7)) {
      points.add(point);
    }
    if (points.size() == gesture.most()) {
      finish();
    }
    canvas.repaint();
  }

  private void finish() {
    if (points.size() >= gesture.least()) {
      List<Coordinate> all = List.copyOf(points);
      points.clear();
      finished = repeats && gesture == Gesture.SPAN ? all : List.of();
      abandon();
      if (!repeats) {
        // The hint goes first, so that what the maker has to say stays.
        Ide.status("");
      }
      maker.accept(all);
      if (!repeats) {
        canvas.domain().loadDefaultTool();
      }
    }
  }

  /** The nearest point that is level, upright or at 45 degrees from another. */
  private static Coordinate octant(Coordinate from, Coordinate to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double longer = Math.max(Math.abs(dx), Math.abs(dy));
    return new Coordinate(
        from.x + (Math.abs(dx) > 0.41 * longer ? Math.copySign(longer, dx) : 0),
        from.y + (Math.abs(dy) > 0.41 * longer ? Math.copySign(longer, dy) : 0));
  }
}
