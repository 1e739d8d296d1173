package org.finlay.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.finlay.plot.Picture;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.Widgets;

/** A study's progress, its pictures, and beside them its words and sliders. */
final class StudyPanel {
  private static final String TUNING = "Tuning";
  private static final int TICK_MILLISECONDS = 200;

  private final StudySession session;
  private final Combo chooser;
  private final Button apply;
  private final Button cancel;
  private final ProgressBar bar;
  private final Label phase;
  private final PictureCanvas canvas;
  private final Sliders sliders;
  private final Text words;
  private final Runnable tick = this::showProgress;

  StudyPanel(Composite area, OpenDesign design) {

    session = StudySession.of(design);
    Composite top = Widgets.barAbove(area);
    chooser = Widgets.choice(top, List.of(), this::showPicture);
    chooser.setLayoutData(new RowData(230, SWT.DEFAULT));
    SashForm sash = Widgets.filling(new SashForm(top.getParent(), SWT.HORIZONTAL));
    canvas = new PictureCanvas(sash, SWT.NONE);
    Widgets.button(
        top,
        "Save…",
        null,
        () ->
            canvas.save(
                design.file().folder().resolve(design.file().name() + "-study"),
                ".png",
                ".svg",
                ".csv"));
    apply =
        Widgets.button(
            top,
            "Apply",
            null,
            () ->
                session
                    .findings()
                    .flatMap(Findings::best)
                    .ifPresent(
                        best ->
                            design.edit(
                                "Apply the Optimised Values", () -> best.accept(design.model()))));
    cancel = Widgets.button(top, "Cancel", null, session::cancel);
    bar = new ProgressBar(top, SWT.NONE);
    phase = Widgets.label(top, "");
    Stream.of(apply, cancel, bar).forEach(control -> control.setLayoutData(new RowData()));
    phase.setLayoutData(new RowData(300, SWT.DEFAULT));
    Composite sheet = Widgets.sheet(sash);
    sliders =
        new Sliders(
            sheet, session, () -> chooser.select(chooser.indexOf(TUNING)), this::showPicture);
    words = Widgets.filling(new Text(sheet, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP));
    ((GridData) words.getLayoutData()).widthHint = 100;
    words.setBackground(Icons.PAPER);
    words.setForeground(Icons.INK);
    sash.setWeights(62, 38);
    design.follow(canvas, this::refresh, OpenDesign.Aspect.RESULTS);
  }

  private void refresh() {
    Findings findings = session.findings().orElse(Findings.begun(""));
    sliders.show(findings.tuning());
    Widgets.offer(
        chooser,
        Stream.concat(
                findings.pictures().keySet().stream(),
                findings.tuning().stream().map(any -> TUNING))
            .toList(),
        0);
    words.setText(findings.title() + "\n" + String.join("\n", findings.lines()));
    include(apply, findings.best().isPresent());
    Stream.of(cancel, bar, phase)
        .forEach(control -> include(control, session.running().isPresent()));
    chooser.getParent().getParent().layout(true, true);
    Widgets.reflow(words);
    showPicture();
    showProgress();
  }

  private static void include(Control control, boolean shown) {
    ((RowData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
  }

  private void showPicture() {
    Optional<Picture> picture =
        chooser.getText().equals(TUNING)
            ? sliders.picture()
            : session.findings().map(found -> found.pictures().get(chooser.getText()));
    picture.ifPresentOrElse(
        canvas::show,
        () ->
            canvas.say(
                session.findings().isEmpty() ? "Run a study from the editor's Studies page." : ""));
  }

  private void showProgress() {
    session
        .running()
        .filter(job -> !bar.isDisposed())
        .ifPresent(
            job -> {
              phase.setText(Ide.plain(job.phase()));
              bar.setSelection((int) (100 * job.done()));
              bar.getDisplay().timerExec(TICK_MILLISECONDS, tick);
            });
  }
}
