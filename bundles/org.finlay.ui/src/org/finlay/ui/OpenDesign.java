package org.finlay.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.finlay.edit.History;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.solver.Simulation;
import org.locationtech.jts.geom.Coordinate;

/** A design in an editor, with all that its pages and views share. It belongs to the UI thread. */
public final class OpenDesign {
  /** What can change. */
  public enum Aspect {
    MODEL,
    /** What is worked out from the model in the background, a moment after it changes. */
    DRAFT,
    /** What the design rules find, a moment after the draft; and which of it is pointed at. */
    VIOLATIONS,
    SELECTION,
    LAYERS,
    FILE,
    RESULTS,
    /** A plug-in was installed or removed. */
    PLUGINS,
    CLOSED
  }

  /** The rules are checked once the picture has stood this long, so they never hold it up. */
  private static final int CHECK_DELAY_MS = 150;

  private record Hearer(Set<Aspect> aspects, Runnable action) {}

  private final Design model;
  private final History history;
  private final StoredFile file;
  private final LayerStates layers = new LayerStates(this);
  private final List<Hearer> hearers = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> attachments = new HashMap<>();
  private final FlatteningCache flattened = new FlatteningCache();
  private final Latest<Draft> drafting = new Latest<>(this::accept);
  private final Latest<List<Draft.Finding>> checking = new Latest<>(this::checked);
  private final Runnable startCheck = this::check;
  private List<Draft.Finding> violations = List.of();
  private Optional<Coordinate> pointedAt = Optional.empty();
  private Draft draft = Draft.NONE;
  private Optional<Artwork> artwork = Optional.empty();
  private List<Element> selection = List.of();

  /** The path is null for a design that has no file yet. */
  OpenDesign(Design model, String name, Path path) {
    this.model = model;
    history = new History(model, this::modelChanged);
    file = new StoredFile(this, name, path);
    redraft();
  }

  public Design model() {
    return model;
  }

  public History history() {
    return history;
  }

  public StoredFile file() {
    return file;
  }

  public LayerStates layers() {
    return layers;
  }

  public Draft draft() {
    return draft;
  }

  /** Whether the draft has caught up with the model. */
  public boolean isDrafted() {
    return drafting.isIdle();
  }

  /** The last artwork that could be made. */
  public Optional<Artwork> artwork() {
    return artwork;
  }

  /** What the solver's review and the design rules found when they were last checked. */
  public List<Draft.Finding> violations() {
    return violations;
  }

  /** The place of the violation that the user picked, while it stands. */
  public Optional<Coordinate> pointedAt() {
    return pointedAt;
  }

  public void pointAt(Optional<Coordinate> spot) {
    pointedAt = spot;
    changed(Aspect.VIOLATIONS);
  }

  /** Whether an element is still part of the design. */
  public boolean holds(Element element) {
    return EcoreUtil.isAncestor(model, element);
  }

  /** In the order in which they were picked. */
  public List<Element> selection() {
    return selection;
  }

  public void select(Collection<? extends Element> elements) {
    if (!selection.equals(List.copyOf(elements))) {
      selection = List.copyOf(elements);
      changed(Aspect.SELECTION);
    }
  }

  /** Makes a change as one step that can be undone, or tells the user why it cannot be made. */
  public void edit(String label, Runnable change) {
    try {
      history.apply(label, change);
    } catch (DesignException e) {
      Ide.refuse(label, e.getMessage());
    }
  }

  /** Makes a change that adds elements, and selects them. */
  public void add(String label, Supplier<List<? extends Element>> change) {
    List<Element> added = new ArrayList<>();
    edit(label, () -> added.addAll(change.get()));
    if (!added.isEmpty()) {
      select(added);
    }
  }

  /** Runs an action now, and again after each change to some aspects while a widget lives. */
  public void follow(Widget owner, Runnable action, Aspect... aspects) {
    Hearer hearer =
        new Hearer(
            Set.of(aspects),
            () -> {
              if (!owner.isDisposed()) {
                action.run();
              }
            });
    hearers.add(hearer);
    owner.addListener(SWT.Dispose, event -> hearers.remove(hearer));
    action.run();
  }

  public void changed(Aspect aspect) {
    hearers.stream()
        .filter(hearer -> hearer.aspects().contains(aspect))
        .forEach(hearer -> hearer.action().run());
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation("finlay.design");
  }

  /** Draws the design again, after a plug-in was installed or removed. */
  public void pluginsChanged() {
    modelChanged();
    changed(Aspect.PLUGINS);
  }

  void whenEdited(Runnable action) {
    hearers.add(new Hearer(Set.of(Aspect.MODEL), action));
  }

  public void whenSaved(Runnable action) {
    hearers.add(new Hearer(Set.of(Aspect.FILE), action));
  }

  public void whenClosed(Runnable action) {
    hearers.add(new Hearer(Set.of(Aspect.CLOSED), action));
  }

  /** The one object of some class that another bundle keeps with this design. */
  public <T> T attachment(Class<T> type, Function<OpenDesign, T> maker) {
    if (!attachments.containsKey(type)) {
      attachments.put(type, maker.apply(this));
    }
    return type.cast(attachments.get(type));
  }

  private void modelChanged() {
    redraft();
    select(selection.stream().filter(this::holds).toList());
    changed(Aspect.MODEL);
  }

  private void redraft() {
    drafting.prepare(
        () -> {
          Snapshot snapshot = new Snapshot(model);
          return () -> Draft.of(snapshot, flattened, Simulation::review);
        });
  }

  private void accept(Draft fresh) {
    draft = fresh;
    if (artwork.isEmpty()) {
      fresh.artwork().ifPresent(layers::start);
    }
    artwork = fresh.artwork().or(() -> artwork);
    changed(Aspect.DRAFT);
    PlatformUI.getWorkbench().getDisplay().timerExec(CHECK_DELAY_MS, startCheck);
  }

  /** A draft that is on its way will ask again. */
  private void check() {
    if (isDrafted()) {
      checking.request(draft.check());
    }
  }

  private void checked(List<Draft.Finding> found) {
    if (!found.isEmpty() || !violations.isEmpty()) {
      violations = found;
      pointAt(
          pointedAt.filter(
              spot -> found.stream().anyMatch(finding -> finding.spot().equals(pointedAt))));
    }
  }
}
