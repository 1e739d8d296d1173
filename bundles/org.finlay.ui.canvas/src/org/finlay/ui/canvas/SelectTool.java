package org.finlay.ui.canvas;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.finlay.edit.Arranging;
import org.finlay.edit.Attaching;
import org.finlay.edit.Attributes;
import org.finlay.edit.Rerouting;
import org.finlay.edit.Reshaping;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.draft.Mark;
import org.finlay.edit.draft.Snaps;
import org.finlay.edit.property.Captions;
import org.finlay.layout.Blueprint;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.DesignException;
import org.finlay.model.Traversal;
import org.finlay.model.design.Component;
import org.finlay.model.design.Cutout;
import org.finlay.model.design.Element;
import org.finlay.model.design.Group;
import org.finlay.model.design.Item;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Port;
import org.finlay.model.design.Pour;
import org.finlay.model.design.Stitching;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Selects, moves and reshapes. The design follows a drag at once, or on a large board a ghost does,
 * and the whole drag is one step.
 */
final class SelectTool extends BoardTool {
  /** A larger selection moves only when it is dropped, and only its frame follows the pointer. */
  private static final int MOST_LIVE = 200;

  /** On a board with more marks, only a ghost follows the pointer. */
  private static final int MOST_REDRAWN = 2000;

  private static final int MOST_SNAPPING = 40;
  private static final int MOST_HANDLES = 2000;

  private enum Mode {
    MARQUEE,
    MOVE,
    RESHAPE
  }

  private Mode mode = Mode.MARQUEE;
  private Object gesture;
  private Coordinate start;
  private Coordinate now;
  private int handle;
  private List<Snaps.Target> grips = List.of();
  private Element hit;

  /**
   * Those at the press. What a drag pulls along must not draw it back, and they cost time to list.
   */
  private Snaps snaps = Draft.NONE.snaps();

  /** Where a pin of what is dragged lies on another's; null if none does. */
  private Coordinate joint;

  private boolean wasSelected;

  /** Null but while something is dragged over a large board. */
  private DragGhost ghost;

  SelectTool(LayoutCanvas canvas) {
    super(canvas);
  }

  @Override
  void press(Coordinate at) {
    start = at;
    snaps = design.draft().snaps();
    gesture = new Object();
    ghost = null;
    List<Reshaping.Handle> handles = handles();
    handle =
        IntStream.range(0, handles.size())
            .boxed()
            .filter(i -> handles.get(i).position().distance(at) <= canvas.reach())
            .min(Comparator.comparingDouble(i -> handles.get(i).position().distance(at)))
            .orElse(-1);
    List<Element> under = under(at);
    hit =
        under.stream()
            .filter(design.selection()::contains)
            .findFirst()
            .orElse(under.isEmpty() ? null : under.get(0));
    wasSelected = hit != null && design.selection().contains(hit);
    boolean adding = isHeld(SWT.SHIFT);
    mode =
        adding ? Mode.MARQUEE : handle >= 0 ? Mode.RESHAPE : hit != null ? Mode.MOVE : Mode.MARQUEE;
    if (mode == Mode.MOVE) {
      design.select(wasSelected ? design.selection() : List.of(hit));
      grips =
          snaps.on(new HashSet<>(design.selection())).stream()
              .sorted(
                  Comparator.comparing(Snaps.Target::kind)
                      .thenComparingDouble(grip -> grip.position().distance(at)))
              .limit(MOST_SNAPPING)
              .toList();
    }
  }

  @Override
  void aim(Coordinate at) {
    List<Element> under = under(at);
    if (!under.isEmpty() && under.stream().noneMatch(design.selection()::contains)) {
      design.select(under.subList(0, 1));
    }
  }

  @Override
  void move(Coordinate at) {
    now = at;
    Coordinate snapped =
        (isDragging()
                ? canvas.snap(snaps, at, isFree(), moving())
                : canvas.snap(at, isFree(), Set.of()))
            .position();
    String hint = "";
    if (isDragging() && mode == Mode.RESHAPE) {
      amend(
          "Reshape",
          () ->
              new Reshaping(design.model(), design.selection().get(0))
                  .handles()
                  .get(handle)
                  .drag()
                  .accept(snapped));
    } else if (isDragging() && mode == Mode.MOVE) {
      Coordinate shift = shift();
      hint =
          "Moving by "
              + canvas.number(shift.x)
              + ", "
              + canvas.length(shift.y)
              + ". Ctrl moves freely, and Esc puts it back.";
      if (design.selection().size() <= MOST_LIVE) {
        follow(shift);
      }
    }
    canvas.point(snapped, hint);
  }

  @Override
  void release(Coordinate at) {
    now = at;
    if (isDragging() && mode == Mode.MOVE) {
      drop(shift());
    } else if (mode == Mode.MARQUEE) {
      Set<Element> selection =
          new LinkedHashSet<>(isHeld(SWT.SHIFT) ? design.selection() : List.of());
      if (isDragging()) {
        selection.addAll(
            design.draft().marks().within(new Envelope(start, at), design.layers().pickable()));
      } else {
        under(at).stream()
            .findFirst()
            .filter(element -> !selection.remove(element))
            .ifPresent(selection::add);
      }
      design.select(selection);
    } else if (mode == Mode.MOVE && wasSelected) {
      // Another click on the selection goes on to what lies behind it.
      List<Element> under = under(at);
      design.select(
          under.isEmpty() || design.selection().size() > 1
              ? List.of(hit)
              : List.of(under.get((under.indexOf(hit) + 1) % under.size())));
    }
  }

  @Override
  void doubleClick(Coordinate at) {
    Element element =
        mode == Mode.RESHAPE && design.selection().size() == 1 ? design.selection().get(0) : hit;
    if (element instanceof Group group && design.holds(group)) {
      new EnteredGroup(design, group)
          .under(at, canvas.reach() / 2).stream()
              .findFirst()
              .ifPresent(part -> design.select(List.of(part)));
    } else if (element instanceof Component placed && Blueprint.isDesign(placed)) {
      Designs.open(Blueprint.file(placed));
    } else if (element != null && design.holds(element)) {
      design.select(List.of(element));
      design.edit(
          "Change a Corner",
          () ->
              new Reshaping(design.model(), element)
                  .toggleCorner(at, canvas.reach(), canvas.grid()));
    }
  }

  @Override
  void key(int code) {
    int right = code == SWT.ARROW_RIGHT ? 1 : code == SWT.ARROW_LEFT ? -1 : 0;
    int up = code == SWT.ARROW_UP ? 1 : code == SWT.ARROW_DOWN ? -1 : 0;
    if (code == SWT.ESC && isDragging()) {
      amend("", () -> {});
      abandon();
    } else if (code == SWT.ESC) {
      design.select(EnteredGroup.of(design).map(EnteredGroup::group).stream().toList());
    } else if ((right != 0 || up != 0) && placed().isEmpty()) {
      canvas.camera().pan(-60 * right, 60 * up);
    } else if (right != 0 || up != 0) {
      gesture = new Object();
      moveBy(new Coordinate(right * canvas.grid(), up * canvas.grid()));
    }
  }

  @Override
  void paint(Brush brush) {
    EnteredGroup.of(design).ifPresent(entered -> entered.paint(brush));
    ghost().ifPresent(own -> own.paint(brush));
    for (Reshaping.Handle own : handles()) {
      brush.with(Brush.BACKGROUND, 255, 1).square(own.position(), 9, true);
      brush.with(Brush.BRIGHT, 255, 1).square(own.position(), 7, true);
    }
    if (isDragging() && mode == Mode.MARQUEE) {
      Geometry box = Areas.FACTORY.toGeometry(new Envelope(start, now));
      brush.with(Brush.ACCENT, 40, 1).fill(box);
      brush.with(Brush.ACCENT, 255, 1).stroke(box);
    } else if (isDragging() && design.selection().size() > MOST_LIVE) {
      Envelope frame = design.draft().marks().extent(design.selection());
      frame.translate(shift().x, shift().y);
      brush.with(Brush.ACCENT, 255, 1).stroke(Areas.FACTORY.toGeometry(frame));
    }
  }

  Optional<DragGhost> ghost() {
    return Optional.ofNullable(ghost).filter(any -> isDragging());
  }

  /** The items of the entered group if any is there, and else those of the board. */
  private List<Element> under(Coordinate at) {
    List<Element> inside =
        EnteredGroup.of(design)
            .map(entered -> entered.under(at, canvas.reach() / 2))
            .orElse(List.of());
    return !inside.isEmpty()
        ? inside
        : design
            .draft()
            .marks()
            .at(at, canvas.reach() / 2, design.layers().pickable(), design.layers().active());
  }

  private List<Element> placed() {
    return design.selection().stream()
        .filter(
            element ->
                element instanceof Item || element instanceof Port || element instanceof Outline)
        .toList();
  }

  /** None where a value is at fault, which the Problems view shows. */
  private List<Reshaping.Handle> handles() {
    List<Element> selection = design.selection();
    if (selection.size() != 1
        || placed().isEmpty()
        || Attributes.points(selection.get(0)).size() > MOST_HANDLES) {
      return List.of();
    }
    List<Mark> marks = design.draft().marks().of(selection.get(0));
    try {
      boolean locked = !marks.isEmpty() && marks.stream().noneMatch(design.layers().pickable());
      // On something tiny, the handles would leave nothing to move it by.
      boolean tiny =
          !marks.isEmpty()
              && design.draft().marks().extent(selection).maxExtent() < 4 * canvas.reach()
              && !isDragging();
      return locked || tiny ? List.of() : new Reshaping(design.model(), selection.get(0)).handles();
    } catch (DesignException e) {
      return List.of();
    }
  }

  /**
   * A pin or vertex of the selection snaps to another's; otherwise it moves by whole steps of the
   * grid.
   */
  private Coordinate shift() {
    Coordinate raw = new Coordinate(now.x - start.x, now.y - start.y);
    Set<Element> moving = moving();
    joint = null;
    for (Snaps.Target grip : isFree() ? List.<Snaps.Target>of() : grips) {
      Snaps.Target target =
          canvas.snap(
              snaps,
              new Coordinate(grip.position().x + raw.x, grip.position().y + raw.y),
              false,
              moving);
      if (target.kind() == Snaps.Kind.PIN || target.kind() == Snaps.Kind.VERTEX) {
        joint =
            target.kind() == Snaps.Kind.PIN && grip.kind() == Snaps.Kind.PIN
                ? target.position()
                : null;
        return new Coordinate(
            target.position().x - grip.position().x, target.position().y - grip.position().y);
      }
    }
    return isFree()
        ? canvas.snap(raw, true, moving).position()
        : new Coordinate(
            Math.rint(raw.x / canvas.grid()) * canvas.grid(),
            Math.rint(raw.y / canvas.grid()) * canvas.grid());
  }

  /** What nothing may snap to. The points on a group's items are known by the group. */
  private Set<Element> moving() {
    return design.selection().stream().map(Traversal::outermost).collect(Collectors.toSet());
  }

  private void follow(Coordinate shift) {
    if (ghost == null
        && design.draft().marks().all().size() > MOST_REDRAWN
        && placed().stream().allMatch(this::hasGhost)) {
      ghost = new DragGhost(canvas, placed());
    }
    if (ghost == null) {
      moveBy(shift);
    } else {
      ghost.moveTo(shift);
    }
  }

  /** A ghost is made of the board's own items, and shows their copper and holes. */
  private boolean hasGhost(Element element) {
    return element instanceof Item
        && element.eContainer() == design.model()
        && !(element instanceof Pour || element instanceof Stitching || element instanceof Cutout)
        && design.draft().marks().of(element).stream()
            .anyMatch(mark -> mark.kind() == Mark.Kind.AREA || mark.kind() == Mark.Kind.HOLE);
  }

  private void drop(Coordinate shift) {
    ghost = null;
    amend(
        "Move",
        () -> {
          Rerouting rerouting = new Rerouting(design.model());
          arrange(shift);
          if (joint != null && placed().size() == 1) {
            Attaching.settle(design.model(), placed().get(0), joint);
          }
          rerouting.after(placed()).stream()
              .findFirst()
              .ifPresent(stuck -> Ide.status(Captions.capitalised(stuck.toString())));
        });
  }

  private void moveBy(Coordinate shift) {
    amend("Move", () -> arrange(shift));
  }

  private void arrange(Coordinate shift) {
    Arranging arranging = new Arranging(design.model());
    EnteredGroup.of(design)
        .map(entered -> entered.along(shift))
        .ifPresentOrElse(
            own -> arranging.moveInGroup(placed(), own.x, own.y),
            () -> arranging.move(placed(), shift.x, shift.y));
  }

  private void amend(String label, Runnable change) {
    try {
      design.history().amend(gesture, label, change);
    } catch (DesignException e) {
      abandon();
      Ide.status(Ide.explain(e));
    }
  }
}
