package org.finlay.jobs;

import org.finlay.solver.Memory;
import org.finlay.solver.Progress;

/**
 * Drops all that a worker has kept, so that it can serve another caller. The result is the most
 * memory that its process has held, in bytes, which Java is slow to give back.
 */
public record Forget() implements SolverJob<Long> {
  @Override
  public Long run(Workspace workspace, Progress progress) {
    long held = Memory.peakBytes().orElse(Runtime.getRuntime().totalMemory());
    workspace.clear();
    System.gc();
    return held;
  }
}
