package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.jobs.SolveTrial;
import org.finlay.solver.Progress;
import org.finlay.ui.SolverProcess;

/** Solves through a cache in a process of its own. If that dies, the next solve starts another. */
final class ProcessSolving implements Solving, AutoCloseable {
  private final SolverProcess process = new SolverProcess();
  private final Path cache;

  ProcessSolving(Path cache) {
    this.cache = cache;
  }

  @Override
  public SolveCache.Result solve(Trial trial, Progress progress) throws IOException {
    return process.run(new SolveTrial(trial, cache), progress);
  }

  @Override
  public void close() {
    process.close();
  }
}
