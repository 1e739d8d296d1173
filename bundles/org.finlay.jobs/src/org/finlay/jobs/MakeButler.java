package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.synthesis.Brief;
import org.finlay.synthesis.ButlerSynthesis;

/** Makes a tuned Butler matrix on the stack of a design. */
public record MakeButler(Design design, Brief brief, Options options, Path cache)
    implements SolverJob<ButlerSynthesis.Outcome> {
  @Override
  public ButlerSynthesis.Outcome run(Workspace workspace, Progress progress) throws IOException {
    return ButlerSynthesis.of(design, brief, workspace.cache(cache), options, progress);
  }
}
