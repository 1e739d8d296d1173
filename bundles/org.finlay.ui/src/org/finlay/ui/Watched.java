package org.finlay.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.finlay.jobs.SolverJob;
import org.finlay.solver.Progress;

/** Shows the progress of some work in the solver's process, and lets the user cancel it. */
public final class Watched implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int ticked;

  private Watched(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  /** Empty if it was cancelled, or if it failed, which the user has then been told. */
  public static <T> Optional<T> run(String title, SolverJob<T> work) {
    List<T> result = new ArrayList<>();
    try {
      new ProgressMonitorDialog(Ide.shell())
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(title, TICKS);
                try (SolverProcess process = new SolverProcess()) {
                  result.add(process.run(work, new Watched(monitor)));
                } catch (CancellationException e) {
                  throw new InterruptedException();
                } catch (IOException | OutOfMemoryError e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      Ide.refuse(title, Ide.explain(e.getCause()));
    } catch (InterruptedException e) {
      Ide.status("Cancelled. What was solved is kept for the next time.");
    }
    return result.stream().findFirst();
  }

  @Override
  public synchronized void report(String phase, double done, OptionalDouble secondsLeft) {
    monitor.subTask(Progress.describe(phase, secondsLeft));
    monitor.worked((int) (done * TICKS) - ticked);
    ticked = (int) (done * TICKS);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
