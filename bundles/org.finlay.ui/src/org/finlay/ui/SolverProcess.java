package org.finlay.ui;

import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.finlay.solver.Progress;
import org.finlay.ui.process.Child;
import org.finlay.ui.process.Errand;

/**
 * A second Java in which the IDE solves, so that running out of memory or a crash in native code
 * costs only that solve. It starts on the first call, and again on a call after it has died.
 *
 * <p>Work is a lambda, which runs there. It may capture and return records, collections, designs
 * and whatever is serializable. Its class is initialised there, without a display. What it throws
 * is thrown here, and the death of the process is an {@link IOException}. Calls block, and take
 * turns.
 */
public final class SolverProcess implements AutoCloseable {
  /** Something to do in the process. */
  public interface Work<T> extends Serializable {
    T run(Progress progress) throws IOException;
  }

  /** Something to find out from a value in the process. */
  public interface Question<S, T> extends Serializable {
    T ask(S subject) throws IOException;
  }

  /** A value that stays in the process, because it is too large to fetch. */
  public static final class Kept<S> {
    private final Child child;
    private final int index;

    private Kept(Child child, int index) {
      this.child = child;
      this.index = index;
    }

    public <T> T ask(Question<S, T> question) throws IOException {
      return ask(question, Progress.NONE);
    }

    /** The progress hears what the value reports to the one that it was made with. */
    public <T> T ask(Question<S, T> question, Progress progress) throws IOException {
      return child.run(errand(question), progress);
    }

    /** Leaves the answer in the process too. */
    public <T> Kept<T> keep(Question<S, T> question) throws IOException {
      return shelve(child, errand(question), Progress.NONE);
    }

    private <T> Errand<T> errand(Question<S, T> question) {
      int place = index;
      return (shelf, progress) -> question.ask(shelf.get(place));
    }
  }

  private Child child;
  private boolean closed;

  public <T> T call(Work<T> work, Progress progress) throws IOException {
    return child().run((shelf, there) -> work.run(there), progress);
  }

  /** Like {@link #call}, but leaves the result in the process. */
  public <S> Kept<S> keep(Work<S> work, Progress progress) throws IOException {
    return shelve(child(), (shelf, there) -> work.run(there), progress);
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

  private static <S> Kept<S> shelve(Child child, Errand<S> maker, Progress progress)
      throws IOException {
    return new Kept<>(
        child, child.run((shelf, there) -> shelf.put(maker.run(shelf, there)), progress));
  }
}
