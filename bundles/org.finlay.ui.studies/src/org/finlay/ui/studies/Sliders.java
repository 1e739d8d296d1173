package org.finlay.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.finlay.edit.StudyEdits;
import org.finlay.edit.draft.Snapshot;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.plot.Picture;
import org.finlay.study.Fit;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/**
 * A slider for each variable of a fitted model. They edit the design, and the model's estimate
 * follows that.
 */
final class Sliders {
  private static final int STEPS = 200;
  private static final Color ESTIMATE = Icons.colour(0xFFF0C2);

  private record Row(Fit.Span span, Scale slider, Label value) {}

  private final StudySession session;
  private final OpenDesign design;
  private final Composite grid;
  private final Runnable moved;
  private final Runnable pictureChanged;
  private final List<Row> rows = new ArrayList<>();
  private final Latest<Tuning.Reading> reading = new Latest<>(this::accept);
  private Optional<Tuning> tuning = Optional.empty();
  private Optional<Tuning.Reading> last = Optional.empty();
  private Label verdict;
  private Button confirm;
  private Object gesture = new Object();

  Sliders(Composite sheet, StudySession session, Runnable moved, Runnable pictureChanged) {
    this.session = session;
    this.moved = moved;
    this.pictureChanged = pictureChanged;
    design = session.design();
    grid = new Composite(sheet, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    design.follow(grid, this::read, OpenDesign.Aspect.MODEL);
  }

  Optional<Picture> picture() {
    return last.flatMap(
        shown ->
            shown
                .network()
                .flatMap(network -> tuning.map(own -> own.picture(network, shown.isEstimate()))));
  }

  void show(Optional<Tuning> wanted) {
    tuning = wanted;
    List<Fit.Span> spans = wanted.map(Tuning::spans).orElse(List.of());
    if (!spans.equals(rows.stream().map(Row::span).toList())) {
      Stream.of(grid.getChildren()).forEach(Control::dispose);
      rows.clear();
      last = Optional.empty();
      spans.forEach(this::addRow);
      wanted.ifPresent(any -> addVerdict());
    }
    Widgets.include(grid, wanted.isPresent());
    read();
  }

  private void addRow(Fit.Span span) {
    Widgets.label(grid, span.name()).setForeground(Icons.INK);
    Scale slider = new Scale(grid, SWT.HORIZONTAL);
    slider.setMaximum(STEPS);
    slider.setPageIncrement(STEPS / 10);
    slider.setData(span.name());
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> move(span, (double) slider.getSelection() / STEPS));
    Stream.of(SWT.MouseDown, SWT.FocusIn)
        .forEach(type -> slider.addListener(type, event -> gesture = new Object()));
    Label value = Widgets.note(grid, "");
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(value);
    rows.add(new Row(span, slider, value));
  }

  private void addVerdict() {
    verdict = Widgets.paragraph(grid, "");
    verdict.setForeground(Icons.INK);
    ((GridData) verdict.getLayoutData()).horizontalSpan = 2;
    confirm =
        Widgets.button(
            grid,
            "Confirm",
            null,
            () -> {
              Tuning before = tuning.orElseThrow();
              Map<String, Quantity> values = last.orElseThrow().values();
              moved.run();
              session.start(
                  "Confirm",
                  (solving, progress) -> {
                    Tuning after = before.confirmed(values, solving, progress);
                    Ide.later(
                        () ->
                            session.findings().ifPresent(found -> session.show(found.with(after))));
                  });
            });
    confirm.setToolTipText("Solve these values");
    confirm.setEnabled(false);
  }

  /** A drag is one step to undo. */
  private void move(Fit.Span span, double share) {
    moved.run();
    try {
      design
          .history()
          .amend(
              gesture,
              "Tune " + span.name(),
              () ->
                  StudyEdits.assign(
                      design.model(), tuning.orElseThrow().moved(design.model(), span, share)));
    } catch (DesignException e) {
      Ide.status(Ide.explain(e));
    }
  }

  private void read() {
    tuning.ifPresent(
        own ->
            reading.prepare(
                () -> {
                  Design copy = new Snapshot(design.model()).design();
                  return () -> own.read(copy);
                }));
  }

  private void accept(Tuning.Reading fresh) {
    if (grid.isDisposed() || rows.isEmpty()) {
      return;
    }
    last = Optional.of(fresh);
    for (Row row : rows) {
      Optional<Quantity> value = Optional.ofNullable(fresh.values().get(row.span.name()));
      row.slider.setEnabled(value.isPresent());
      row.value.setText(value.map(own -> own.literal(design.model().getUnit())).orElse(""));
      // While more readings are on their way, the slider is ahead of this one.
      value
          .filter(any -> reading.isIdle())
          .ifPresent(
              own ->
                  row.slider.setSelection((int) Math.round(STEPS * row.span.share(own.value()))));
    }
    verdict.setText(Ide.plain(fresh.words()));
    verdict.setBackground(fresh.isEstimate() ? ESTIMATE : null);
    confirm.setEnabled(fresh.isEstimate() && session.running().isEmpty());
    Widgets.reflow(grid);
    pictureChanged.run();
  }
}
