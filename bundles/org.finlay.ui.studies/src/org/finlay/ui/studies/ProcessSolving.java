package org.finlay.ui.studies;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.solver.Progress;
import org.finlay.solver.SolverVersion;
import org.finlay.study.SolveCache;
import org.finlay.study.Solving;
import org.finlay.study.Trial;
import org.finlay.ui.SolverProcess;

/** Solves through a cache in a process of its own. If that dies, the next solve starts another. */
final class ProcessSolving implements Solving, AutoCloseable {
  /** What stays in the process, so that an anchor's mesh serves many solves. */
  private record Held(SolveCache cache, Progress progress) {}

  private final SolverProcess process = new SolverProcess();
  private final Path cache;
  private SolverProcess.Kept<Held> held;

  ProcessSolving(Path cache) {
    this.cache = cache;
  }

  @Override
  public SolveCache.Result solve(Trial trial, Progress progress) throws IOException {
    String folder = cache.toString();
    if (held == null) {
      held =
          process.keep(
              there -> new Held(new SolveCache(Path.of(folder), SolverVersion.NUMBER), there),
              progress);
    }
    try {
      return held.ask(own -> own.cache().solve(trial, own.progress()), progress);
    } catch (IOException e) {
      held = null;
      throw e;
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
