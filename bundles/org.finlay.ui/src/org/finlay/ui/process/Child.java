package org.finlay.ui.process;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.finlay.jobs.Connection;
import org.finlay.jobs.SolverJob;
import org.finlay.solver.Progress;

/** The IDE's end of a child process. */
public final class Child {

  /** That of a process which got SIGKILL, as Linux sends it when memory runs out. */
  private static final int KILLED = 128 + 9;

  private final Process process;
  private final Connection connection;
  private final List<String> plugins;
  private volatile boolean dismissed;

  /** The plug-ins' files are described as they are now, before the child loads them. */
  Child(List<String> plugins) throws IOException {
    this.plugins = plugins;
    process = Launch.start();
    connection = new Connection(process.getInputStream(), process.getOutputStream());
  }

  public boolean isAlive() {
    return !dismissed && process.isAlive();
  }

  List<String> plugins() {
    return plugins;
  }

  public void end() {
    dismissed = true;
    process.destroyForcibly();
  }

  /** Runs a job in the child, and gives its result or throws its failure. */
  public <T> T run(SolverJob<T> job, Progress progress) throws IOException {
    try {
      try {
        return connection.run(job, progress);
      } catch (Connection.Lost e) {
        throw death();
      }
    } catch (InterruptedException e) {
      // Its result would be taken for that of the next job.
      end();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private IOException death() throws InterruptedException {
    if (!process.waitFor(5, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    int status = process.waitFor();
    if (dismissed) {
      throw new CancellationException();
    }
    return new IOException(
        (status == KILLED
                ? "the solver's process was killed, most likely for lack of memory. Try a lower accuracy."
                : "the solver's process ended unexpectedly, with status " + status + ".")
            + " The design is unharmed.");
  }
}
