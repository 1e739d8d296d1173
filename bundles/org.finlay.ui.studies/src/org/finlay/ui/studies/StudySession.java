package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.finlay.cache.Solving;
import org.finlay.model.file.OutputFiles;
import org.finlay.solver.Progress;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;

/**
 * The studies of one open design: the one job that may be running, and what was last found. It
 * belongs to the UI thread.
 */
final class StudySession {
  /** Something that solves, in the background. */
  interface Work {
    void run(Solving solving, Progress progress) throws IOException;
  }

  /** A job, and how far it has come. */
  final class Running extends Job implements Progress {
    private final Work work;
    private final Path cache = folder().resolve("cache");
    private volatile String phase = "Starting";
    private volatile double done;
    private volatile boolean cancelled;

    private Running(String title, Work work) {
      super(title);
      this.work = work;
    }

    String phase() {
      return phase;
    }

    double done() {
      return done;
    }

    @Override
    public void report(String now, double share, OptionalDouble secondsLeft) {
      phase = Progress.describe(now, secondsLeft);
      done = share;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    protected void canceling() {
      cancelled = true;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      Ide.later(() -> Ide.status(""));
      try (ProcessSolving solving = new ProcessSolving(cache)) {
        OutputFiles.requireWritable(cache);
        work.run(solving, this);
      } catch (CancellationException e) {
        Ide.later(
            () ->
                Ide.status(
                    "Cancelled. What is solved is kept, so the next run goes on from there."));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        String message = Ide.explain(e);
        Ide.later(() -> Ide.refuse(getName(), message));
      }
      return Status.OK_STATUS;
    }
  }

  private final OpenDesign design;
  private Optional<Findings> findings = Optional.empty();
  private Optional<Running> running = Optional.empty();
  private volatile boolean closed;

  private StudySession(OpenDesign design) {
    this.design = design;
    design.whenClosed(
        () -> {
          closed = true;
          cancel();
        });
  }

  static StudySession of(OpenDesign design) {
    return design.attachment(StudySession.class, StudySession::new);
  }

  /** Any thread may ask. */
  boolean isClosed() {
    return closed;
  }

  OpenDesign design() {
    return design;
  }

  /** Where the solves are kept: beside the design's file, or until it has one, for this session. */
  Path folder() {
    return design
        .file()
        .path()
        .map(file -> file.resolveSibling(design.file().name() + ".results"))
        .orElseGet(
            () ->
                Platform.getStateLocation(Platform.getBundle(StudySession.class.getPackageName()))
                    .toPath());
  }

  Optional<Findings> findings() {
    return findings;
  }

  Optional<Running> running() {
    return running;
  }

  void show(Findings found) {
    findings = Optional.of(found);
    design.changed(OpenDesign.Aspect.RESULTS);
  }

  void start(String title, Work work) {
    Running job = new Running(title, work);
    running = Optional.of(job);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event ->
                Ide.later(
                    () -> {
                      running = Optional.empty();
                      design.changed(OpenDesign.Aspect.RESULTS);
                    })));
    job.schedule();
    Ide.showView("finlay.study");
    design.changed(OpenDesign.Aspect.RESULTS);
  }

  void cancel() {
    running.ifPresent(Job::cancel);
  }
}
