package org.finlay.ui;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.finlay.jobs.SolverJob;
import org.finlay.solver.Progress;
import org.finlay.ui.process.Child;

/**
 * A second Java in which the IDE solves, so that running out of memory or a crash in native code
 * costs only that solve. It starts on the first call, and again on a call after it has died.
 *
 * <p>What a job throws there is thrown here, and the death of the process is an {@link
 * IOException}. Calls block, and take turns.
 */
public final class SolverProcess implements AutoCloseable {
  private Child child;
  private boolean closed;

  public <T> T run(SolverJob<T> job, Progress progress) throws IOException {
    return child().run(job, progress);
  }

  /** Ends the process at once. Calls that are under way, or come later, are cancelled. */
  @Override
  public synchronized void close() {
    closed = true;
    if (child != null) {
      child.end();
    }
  }

  private synchronized Child child() throws IOException {
    if (closed) {
      throw new CancellationException();
    }
    if (child == null || !child.isAlive()) {
      child = new Child();
    }
    return child;
  }
}
