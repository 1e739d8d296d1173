package org.finlay.ui.stack;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.jobs.SolveLine;
import org.finlay.jobs.SolvePair;
import org.finlay.jobs.SolverJob;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.plot.FieldPlot;
import org.finlay.results.Slice;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.PairCalculator;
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
  private final Button find;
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
    find = Widgets.button(middle, "Find the Width", "calculator", () -> solve(true));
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
    String action = entries.isPair() ? "Find the Width and Gap" : "Find the Width";
    if (!find.getText().equals(action)) {
      find.setText(action);
      Widgets.reflow(find);
    }
  }

  /** It is called from painting, so a calculator that is out of sight costs nothing. */
  private void solve(boolean forWidth) {
    try {
      Optional<LineEntries.Line> line =
          design.artwork().map(artwork -> entries.line(artwork.stack()));
      if (line.isPresent() && (forWidth || !line.get().equals(solved))) {
        solved = line.get();
        Design copy = new Snapshot(design.model()).design();
        if (entries.isPair()) {
          solvePair(copy, solved, forWidth);
        } else {
          solveLine(copy, solved, forWidth);
        }
      }
    } catch (DesignException e) {
      say(Ide.explain(e));
    }
  }

  private void solveLine(Design copy, LineEntries.Line line, boolean search) {
    Optional<SolveLine.Goal> goal =
        search
            ? Optional.of(new SolveLine.Goal(entries.goalOhms(), entries.definition()))
            : Optional.empty();
    request(
        new SolveLine(
            copy, line.kind(), line.layer(), line.width(), line.gap(), line.hertz(), goal),
        LineCalculator.Result::picture,
        result -> {
          if (search) {
            adopt(result.width());
          }
          say(figures(result.mode()));
        });
  }

  private void solvePair(Design copy, LineEntries.Line line, boolean search) {
    Optional<PairCalculator.Impedances> goal =
        search ? Optional.of(entries.pairGoal()) : Optional.empty();
    request(
        new SolvePair(
            copy, line.layer(), line.width(), line.gap(), line.hertz(), goal, entries.definition()),
        PairCalculator.Result::picture,
        result -> {
          if (search) {
            entries.setGap(result.gap());
            adopt(result.width());
          }
          say(figures("Even", result.even()) + figures("Odd", result.odd()));
        });
  }

  private <T> void request(SolverJob<T> job, Function<T, Slice> field, Consumer<T> show) {
    int number = requests.incrementAndGet();
    say("Solving…\n\n\n\n");
    solving.request(
        () -> {
          try {
            T result = PROCESS.run(job, Progress.until(() -> requests.get() != number));
            FieldPlot plot = new FieldPlot(field.apply(result), true);
            return ifCurrent(
                number,
                () -> {
                  show.accept(result);
                  picture.show(plot);
                });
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

  private void adopt(double width) {
    entries.setWidth(width);
    solved = entries.line(solved.stack());
    showEntries();
  }

  private static String figures(LinePoint mode) {
    return String.format(
        Locale.ROOT,
        "Zpi %.1f, Zvi %.1f, Zpv %.1f Ω%nWavelength %.4f mm%nEffective permittivity %.3f%nLoss %.3f dB/cm%n",
        mode.zpiOhm(),
        mode.zviOhm(),
        mode.zpvOhm(),
        mode.wavelengthMm(),
        mode.epsEff(),
        mode.lossDbPerCm());
  }

  private static String figures(String name, LinePoint mode) {
    return String.format(
        Locale.ROOT,
        "%s: Zpi %.1f, Zvi %.1f, Zpv %.1f Ω%nλ %.4f mm, εeff %.3f, %.3f dB/cm%n",
        name,
        mode.zpiOhm(),
        mode.zviOhm(),
        mode.zpvOhm(),
        mode.wavelengthMm(),
        mode.epsEff(),
        mode.lossDbPerCm());
  }

  private void say(String text) {
    if (!figures.getText().equals(text)) {
      figures.setText(text);
      Widgets.reflow(figures);
    }
  }
}
