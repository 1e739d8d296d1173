package org.finlay.cache;

import java.io.IOException;
import java.util.List;
import org.finlay.solver.Progress;

/** What a study's solves go through. */
public interface Solving {
  SolveCache.Result solve(Trial trial, Progress progress) throws IOException;

  /** Tells of trials that are about to be asked for, and that may be solved side by side. */
  default void expect(List<Trial> trials, Progress progress) throws IOException {}
}
