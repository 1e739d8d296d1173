package org.finlay.ui.results;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** A strip above a result that shows a run's progress, or that the result is out of date. */
public final class StatusStrip extends Composite {
  private static final Color STALE = Icons.colour(Icons.IS_DARK ? 0x5A4A18 : 0xFFF0C2);
  private static final int TICK_MILLISECONDS = 200;

  private final Results results;
  private final BooleanSupplier stale;
  private final Label text;
  private final ProgressBar bar;
  private final Button cancel;
  private final Runnable tick = this::refresh;

  public StatusStrip(Composite parent, OpenDesign design, BooleanSupplier stale) {
    super(parent, SWT.NONE);
    this.stale = stale;
    results = Results.of(design);
    setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(this);
    GridDataFactory.fillDefaults().applyTo(this);
    text = Widgets.label(this, "");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    bar = new ProgressBar(this, SWT.NONE);
    GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(bar);
    cancel = Widgets.button(this, "Cancel", null, results::cancel);
    GridDataFactory.swtDefaults().applyTo(cancel);
    design.follow(this, tick, OpenDesign.Aspect.RESULTS, OpenDesign.Aspect.DRAFT);
  }

  private void refresh() {
    if (isDisposed()) {
      return;
    }
    Optional<SimulationJob> job = results.running();
    text.setText(
        job.map(SimulationJob::phase)
            .orElse(
                "Stale: the design has changed since it was solved. Simulate (F5) brings this up to date."));
    text.setForeground(job.isPresent() ? null : Icons.INK);
    setBackground(job.isPresent() ? null : STALE);
    boolean shown = job.isPresent() || stale.getAsBoolean();
    if (shown != getVisible() || job.isPresent() != bar.getVisible()) {
      Widgets.include(bar, job.isPresent());
      Widgets.include(cancel, job.isPresent());
      Widgets.include(this, shown);
      getParent().layout(true, true);
    }
    job.ifPresent(
        running -> {
          bar.setSelection((int) (100 * running.done()));
          getDisplay().timerExec(TICK_MILLISECONDS, tick);
        });
  }
}
