package org.finlay.ui.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.Lengths;
import org.finlay.jobs.FieldJobs;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.plot.FieldPlot;
import org.finlay.results.Slice;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Shown;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** A picture of a cut through the fields, with the controls that choose it. */
final class FieldPanel {
  private static final List<String> UPRIGHT = List.of("Cut at x", "Cut at y");
  private static final int FRAME_MILLISECONDS = 60;
  private static final int DEGREES_PER_FRAME = 10;

  private final OpenDesign design;
  private final Results results;
  private final Combo kept;
  private final Combo shown;
  private final Combo cut;
  private final Text position;
  private final Combo frequency;
  private final Combo port;
  private final Button decibels;
  private final Button animate;
  private final PictureCanvas canvas;
  private final Latest<Runnable> slicing = new Latest<>(Runnable::run);
  private final Runnable frame = this::nextFrame;
  private KeptFields fields;
  private FieldPlot plot;
  private int phase;

  FieldPanel(Composite area, OpenDesign design) {
    this.design = design;
    results = Results.of(design);
    Composite bar = Widgets.barAbove(area);
    kept = Widgets.choice(bar, List.of(), this::refresh);
    kept.setToolTipText("The cuts that you looked at last. Simulate (F5) to make others.");
    shown =
        Widgets.choice(bar, Stream.of(Shown.values()).map(Shown::title).toList(), this::refresh);
    cut = Widgets.choice(bar, UPRIGHT, this::refresh);
    position = new Text(bar, SWT.BORDER);
    position.setText("0");
    position.setToolTipText("Where the upright cut lies");
    position.setLayoutData(new RowData(40, SWT.DEFAULT));
    position.addListener(SWT.Modify, event -> refresh());
    frequency = Widgets.choice(bar, List.of("Frequency"), this::refresh);
    port = Widgets.choice(bar, List.of("Port 1"), this::refresh);
    decibels = Widgets.check(bar, "dB", this::refresh);
    decibels.setSelection(true);
    animate = Widgets.check(bar, "Animate", frame);
    Widgets.button(bar, "Save…", null, this::save)
        .setToolTipText("The picture as PNG or SVG, or the whole field as VTK for ParaView");
    new StatusStrip(bar.getParent(), design, results::areFieldsStale);
    canvas = Widgets.filling(new PictureCanvas(bar.getParent(), SWT.NONE));
    canvas.say("Simulate (F5) to see the mesh and the fields.");
    design.follow(canvas, this::adopt, OpenDesign.Aspect.RESULTS);
  }

  private void adopt() {
    Stream.of(shown, cut, frequency, port)
        .forEach(choice -> choice.setEnabled(results.fields().isPresent()));
    offerKeptCuts();
    if (results.fields().isEmpty() && plot == null) {
      refresh();
    }
    if (results.fields().isPresent() && results.fields().get() != fields) {
      boolean wasSolved = fields != null && fields.isSolved();
      List<String> cuts = new ArrayList<>(UPRIGHT);
      if (fields == null) {
        cut.deselectAll();
        canvas.say("Working out the picture…");
      }
      fields = results.fields().get();
      cuts.addAll(0, fields.layers());
      Widgets.offer(cut, cuts, cuts.indexOf(fields.busiestLayer()));
      Widgets.offer(
          frequency,
          Arrays.stream(fields.hertz()).mapToObj(Numbers::frequency).toList(),
          fields.hertz().length / 2);
      Widgets.offer(
          port,
          IntStream.rangeClosed(1, fields.portCount())
              .mapToObj(number -> "Port " + number)
              .toList(),
          0);
      if (!wasSolved || !fields.isSolved()) {
        shown.select((fields.isSolved() ? Shown.E : Shown.MESH).ordinal());
      }
      canvas.getParent().layout(true, true);
      refresh();
    }
  }

  /** Without the whole field, a list of the cuts stands in place of the controls that make one. */
  private void offerKeptCuts() {
    List<String> titles = results.keptCuts().stream().map(Slice::title).toList();
    boolean isListed = results.fields().isEmpty() && !titles.isEmpty();
    Widgets.offer(kept, titles, 0);
    for (Control control : List.of(kept, shown, cut, position, frequency, port)) {
      RowData room = control.getLayoutData() instanceof RowData own ? own : new RowData();
      room.exclude = isListed != (control == kept);
      control.setLayoutData(room);
      control.setVisible(!room.exclude);
    }
    canvas.getParent().layout(true, true);
  }

  private void refresh() {
    int axis = cut.getSelectionIndex() - cut.getItemCount() + UPRIGHT.size();
    Shown what = Shown.values()[shown.getSelectionIndex()];
    position.setEnabled(fields != null && axis >= 0);
    boolean logarithmic = decibels.getSelection();
    if (fields == null) {
      results.keptCuts().stream()
          .filter(slice -> slice.title().equals(kept.getText()))
          .findFirst()
          .ifPresent(
              slice ->
                  slicing.request(
                      () -> {
                        FieldPlot fresh = new FieldPlot(slice, logarithmic);
                        return () -> show(fresh, "");
                      }));
      return;
    }
    try {
      Cut where =
          axis < 0
              ? Cut.through(cut.getText())
              : Cut.upright(axis, new Lengths(design.model()).of(position.getText()));

      if (what.isField() && !fields.isSolved()) {
        throw new DesignException(
            Place.DESIGN, "this mesh has not been solved. Simulate (F5) does that.");
      }
      KeptFields source = fields;
      int point = frequency.getSelectionIndex();
      int driven = port.getSelectionIndex();
      slicing.request(
          () -> {
            try {
              Slice slice = source.ask(new FieldJobs.CutThrough(what, where, point, driven));
              FieldPlot fresh = new FieldPlot(slice, logarithmic);
              return () -> {
                if (what.isField() && results.fields().orElse(null) == source) {
                  results.keep(slice);
                }
                show(fresh, "");
              };
            } catch (CancellationException e) {
              return () -> {};
            } catch (IOException | DesignException e) {
              return () -> show(null, Ide.explain(e));
            }
          });
    } catch (DesignException e) {
      slicing.request(() -> () -> show(null, Ide.explain(e)));
    }
  }

  private void show(FieldPlot fresh, String otherwise) {
    plot = fresh;
    if (canvas.isDisposed()) {
      return;
    }
    if (fresh == null) {
      canvas.say(otherwise);
    }
    nextFrame();
  }

  private void nextFrame() {
    if (canvas.isDisposed() || plot == null) {
      return;
    }
    if (!animate.getSelection()) {
      canvas.show(plot);
      return;
    }
    if (canvas.isVisible() && (canvas.isDrawn() || canvas.picture().isEmpty())) {
      phase = (phase + DEGREES_PER_FRAME) % 360;
      canvas.show(plot.atPhase(phase));
    }
    canvas.getDisplay().timerExec(FRAME_MILLISECONDS, frame);
  }

  private void save() {
    KeptFields source = fields;
    int point = frequency.getSelectionIndex();
    int driven = port.getSelectionIndex();
    canvas
        .picture()
        .ifPresent(
            picture ->
                Ide.chooseOutput(
                        "Save Field",
                        design.file().folder().resolve(design.file().name() + "-field"),
                        source != null && source.isSolved()
                            ? new String[] {".png", ".svg", ".vtk"}
                            : new String[] {".png", ".svg"})
                    .ifPresent(
                        file -> {
                          if (file.toString().toLowerCase(Locale.ROOT).endsWith(".vtk")) {
                            Ide.inBackground(
                                "Save",
                                () ->
                                    source.ask(
                                        new FieldJobs.SaveVtk(
                                            point, driven, file.toAbsolutePath())),
                                written -> Ide.status("Wrote " + written));
                          } else {
                            PictureCanvas.write(file, () -> picture.bytes(file));
                          }
                        }));
  }
}
