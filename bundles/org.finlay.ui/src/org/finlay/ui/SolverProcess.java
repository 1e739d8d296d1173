package org.finlay.ui;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.finlay.jobs.SolverJob;
import org.finlay.solver.Progress;
import org.finlay.ui.process.Child;
import org.finlay.ui.process.Spare;

/**
 * A second Java in which the IDE solves, so that running out of memory or a crash in native code
 * costs only that solve. The first call takes the one that an earlier solve has left warm, or
 * starts one, as does a call after it has died. Nobody else uses it until this is closed.
 *
 * <p>What a job throws there is thrown here, and the death of the process is an {@link
 * IOException}. Calls block, and take turns.
 */
public final class SolverProcess implements AutoCloseable {
  private Child child;
  private boolean closed;
  private int calls;
  private boolean starved;

  public <T> T run(SolverJob<T> job, Progress progress) throws IOException {
    Child own = enter();
    try {
      return own.run(job, progress);
    } catch (OutOfMemoryError e) {
      starve();
      throw e;
    } finally {
      leave();
    }
  }

  /**
   * Calls that are under way, or come later, are cancelled. The process is ended at once if it is
   * at work, and else forgets what it holds and waits for the next solve.
   */
  @Override
  public synchronized void close() {
    closed = true;
    if (child != null && (calls > 0 || starved)) {
      child.end();
    } else if (child != null) {
      Spare.giveBack(child);
    }
    child = null;
  }

  private synchronized Child enter() throws IOException {
    if (closed) {
      throw new CancellationException();
    }
    if (child == null || !child.isAlive()) {
      child = Spare.take();
    }
    calls++;
    return child;
  }

  private synchronized void leave() {
    calls--;
  }

  /** A Java that has run out of memory may have been left in any state. */
  private synchronized void starve() {
    starved = true;
  }
}
