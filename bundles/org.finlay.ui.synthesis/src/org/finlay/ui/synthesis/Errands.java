package org.finlay.ui.synthesis;

import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.SolverVersion;
import org.finlay.study.SolveCache;
import org.finlay.synthesis.Brief;
import org.finlay.synthesis.ButlerSynthesis;
import org.finlay.synthesis.blocks.Assembly;
import org.finlay.ui.SolverProcess;

/**
 * The work that the solver's process does for these commands. It loads nothing of the workbench
 * there.
 */
final class Errands {
  private Errands() {}

  static SolverProcess.Work<Assembly.Solution> byBlocks(Design design) {
    return progress -> new Assembly(design).solve(Options.defaults(), cache(), progress);
  }

  static SolverProcess.Work<ButlerSynthesis.Outcome> butler(Design design, Brief brief) {
    return progress -> ButlerSynthesis.of(design, brief, cache(), Options.defaults(), progress);
  }

  private static SolveCache cache() {
    return new SolveCache(Assembly.usualCache(), SolverVersion.NUMBER);
  }
}
