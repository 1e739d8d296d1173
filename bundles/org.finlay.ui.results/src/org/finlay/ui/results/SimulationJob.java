package org.finlay.ui.results;

import java.io.IOException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.finlay.edit.draft.Fingerprint;
import org.finlay.edit.draft.Snapshot;
import org.finlay.edit.property.Captions;
import org.finlay.jobs.SimulationJobs;
import org.finlay.jobs.SimulationJobs.Forecast;
import org.finlay.jobs.SimulationJobs.Outcome;
import org.finlay.model.DesignException;
import org.finlay.model.design.Element;
import org.finlay.solver.Memory;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.SolverProcess;

/** Meshes a design, shows what the solve will take, and solves it if the user agrees. */
public final class SimulationJob extends Job {
  private static final int SOLVE = 0;
  private static final int SHOW_MESH = 1;

  private final Results results;
  private final Snapshot snapshot;
  private volatile String phase = "Starting";
  private volatile double done;

  SimulationJob(OpenDesign design, Results results) {
    super("Simulate " + design.file().name());
    this.results = results;
    snapshot = new Snapshot(design.model());
  }

  /** What is under way, and the time left. */
  public String phase() {
    return phase;
  }

  double done() {
    return done;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SolverProcess process = new SolverProcess();
    KeptFields fields = null;
    try {
      String fingerprint = Fingerprint.of(snapshot.design());
      Progress progress = progress(monitor);
      int answer =
          ask(
              process.run(
                  new SimulationJobs.Prepare(snapshot.design(), Options.defaults()), progress));
      if (answer == SOLVE) {
        Outcome outcome = process.run(new SimulationJobs.Solve(), progress);
        Ide.later(
            () ->
                results.add(
                    outcome.network(),
                    fingerprint,
                    outcome.warnings(),
                    outcome.budget(),
                    outcome.record()));
        if (outcome.record().convergence().isPresent()) {
          Ide.later(() -> Ide.showView("finlay.accuracy"));
        }
      }
      if (answer == SOLVE || answer == SHOW_MESH) {
        fields = new KeptFields(process);
        KeptFields kept = fields;
        Ide.later(() -> results.setFields(kept, fingerprint));
      }
      if (answer == SHOW_MESH) {
        Ide.later(() -> Ide.showView("finlay.fields"));
      }
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (IOException | RuntimeException | Error e) {
      String message = Ide.explain(e);
      Element culprit =
          e instanceof DesignException fault
              ? snapshot.original(fault.problem().place().origin())
              : null;
      Ide.later(
          () -> {
            Ide.activeEditor()
                .filter(editor -> culprit != null && editor.design().holds(culprit))
                .ifPresent(editor -> editor.reveal(culprit));
            Ide.refuse("Simulate", message);
          });
      return Status.CANCEL_STATUS;
    } finally {
      if (fields == null) {
        process.close();
      }
    }
  }

  private int ask(Forecast forecast) {
    String question =
        String.format(Locale.ROOT, "%,d unknowns", forecast.unknowns()).replace(',', '\u202F')
            + ", which need about "
            + Memory.describe(forecast.bytes())
            + " of the "
            + Memory.describe(Memory.installedBytes())
            + " installed, and about "
            + Math.max(1, Math.round(forecast.seconds()))
            + " s."
            + (forecast.refines() ? " That is the first pass of the refinement." : "")
            + "\n\nThey go to these features. Show the Mesh, and choose Unknowns, to see where."
            + forecast.costs().stream()
                .map(cost -> "\n" + cost.describe())
                .collect(Collectors.joining())
            + forecast.warnings().stream()
                .limit(6)
                .map(warning -> "\n\n" + Captions.capitalised(warning.toString()))
                .collect(Collectors.joining());
    int kind = forecast.warnings().isEmpty() ? MessageDialog.QUESTION : MessageDialog.WARNING;
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () ->
                MessageDialog.open(
                    kind,
                    Ide.shell(),
                    "Simulate",
                    Ide.plain(question),
                    SWT.NONE,
                    "&Solve",
                    "Show the &Mesh",
                    "Cancel"));
  }

  private Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public void report(String now, double share, OptionalDouble secondsLeft) {
        phase = Progress.describe(now, secondsLeft);
        done = share;
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
