package org.finlay.ui.stack;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.jobs.SolveLine;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.plot.FieldPlot;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;
import org.finlay.ui.Ide;
import org.finlay.ui.Latest;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.SolverProcess;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.finlay.ui.widget.PropertyForm;
import org.finlay.ui.widget.Widgets;

/** The line calculator's controls, and its work in the background. */
final class Calculator {
  /** One serves all designs, since starting it takes longer than a line does. */
  private static final SolverProcess PROCESS = new SolverProcess();

  private final OpenDesign design;
  private final LineEntries entries;
  private final PropertyForm lineForm;
  private final PropertyForm goalForm;
  private final Label figures;
  private final PictureCanvas picture;
  private final Latest<Runnable> solving = new Latest<>(Runnable::run);
  private final AtomicInteger requests = new AtomicInteger();
  private LineEntries.Line solved;

  Calculator(Composite area, OpenDesign design) {
    this.design = design;
    entries = design.attachment(LineEntries.class, LineEntries::new);
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    lineForm = new PropertyForm(Widgets.sheet(sash), design);
    Composite middle = Widgets.sheet(sash);
    figures = Widgets.paragraph(middle, "");
    figures.setForeground(Icons.INK);
    goalForm = new PropertyForm(middle, design);
    Widgets.button(middle, "Find the Width", "calculator", () -> solve(true));
    picture = new PictureCanvas(sash, SWT.NONE);
    sash.setWeights(31, 31, 38);
    picture.addListener(SWT.Paint, event -> solve(false));
    picture.addListener(SWT.Dispose, event -> requests.incrementAndGet());
    design.follow(
        sash,
        () -> {
          showEntries();
          picture.redraw();
        },
        OpenDesign.Aspect.DRAFT);
  }

  private void showEntries() {
    lineForm.show(entries, entries.ofLine());
    goalForm.show(entries, entries.ofGoal());
  }

  /** It is called from painting, so a calculator that is out of sight costs nothing. */
  private void solve(boolean forWidth) {
    try {
      Optional<LineEntries.Line> line =
          design.artwork().map(artwork -> entries.line(artwork.stack()));
      if (line.isPresent() && (forWidth || !line.get().equals(solved))) {
        solved = line.get();
        request(solved, forWidth ? entries.goalOhms() : 0);
      }
    } catch (DesignException e) {
      say(Ide.explain(e));
    }
  }

  private void request(LineEntries.Line line, double goalOhms) {
    int number = requests.incrementAndGet();
    Design copy = new Snapshot(design.model()).design();
    Optional<SolveLine.Goal> goal =
        goalOhms > 0
            ? Optional.of(new SolveLine.Goal(goalOhms, entries.definition()))
            : Optional.empty();
    SolveLine job =
        new SolveLine(
            copy, line.kind(), line.layer(), line.width(), line.gap(), line.hertz(), goal);
    say("Solving…\n\n\n\n");
    solving.request(
        () -> {
          try {
            LineCalculator.Result result =
                PROCESS.run(job, Progress.until(() -> requests.get() != number));
            FieldPlot plot = new FieldPlot(result.picture(), true);
            return ifCurrent(number, () -> show(result, plot, goalOhms > 0));
          } catch (CancellationException e) {
            return () -> {};
          } catch (IOException | DesignException | ArithmeticException e) {
            return ifCurrent(
                number,
                () -> {
                  say(Captions.capitalised(e.getMessage().replaceFirst("^port 1: (its )?", "")));
                  picture.say("");
                });
          }
        });
  }

  private Runnable ifCurrent(int number, Runnable action) {
    return () -> {
      if (requests.get() == number) {
        action.run();
      }
    };
  }

  private void show(LineCalculator.Result result, FieldPlot plot, boolean newWidth) {
    if (newWidth) {
      entries.setWidth(result.width());
      solved = entries.line(solved.stack());
      showEntries();
    }
    LinePoint mode = result.mode();
    say(
        String.format(
            Locale.ROOT,
            "Zpi %.1f, Zvi %.1f, Zpv %.1f Ω%nWavelength %.4f mm%nEffective permittivity %.3f%nLoss %.3f dB/cm%n",
            mode.zpiOhm(),
            mode.zviOhm(),
            mode.zpvOhm(),
            mode.wavelengthMm(),
            mode.epsEff(),
            mode.lossDbPerCm()));
    picture.show(plot);
  }

  private void say(String text) {
    if (!figures.getText().equals(text)) {
      figures.setText(text);
      Widgets.reflow(figures);
    }
  }
}
