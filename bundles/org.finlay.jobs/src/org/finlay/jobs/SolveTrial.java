package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Trial;
import org.finlay.solver.Progress;

/** One solve of a study, unless a cache's folder has it. */
public record SolveTrial(Trial trial, Path cache) implements SolverJob<SolveCache.Result> {
  @Override
  public SolveCache.Result run(Workspace workspace, Progress progress) throws IOException {
    return workspace.cache(cache).solve(trial, progress);
  }
}
