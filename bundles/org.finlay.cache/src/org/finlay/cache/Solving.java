package org.finlay.cache;

import java.io.IOException;
import org.finlay.solver.Progress;

/** What a study's solves go through. */
public interface Solving {
  SolveCache.Result solve(Trial trial, Progress progress) throws IOException;
}
