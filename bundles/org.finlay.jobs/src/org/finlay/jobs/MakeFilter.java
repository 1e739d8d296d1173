package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.synthesis.FilterBrief;
import org.finlay.synthesis.FilterSynthesis;

/** Makes a tuned band-pass filter on the stack of a design. */
public record MakeFilter(Design design, FilterBrief brief, Options options, Path cache)
    implements SolverJob<FilterSynthesis.Outcome> {
  @Override
  public FilterSynthesis.Outcome run(Workspace workspace, Progress progress) throws IOException {
    return FilterSynthesis.of(design, brief, workspace.cache(cache), options, progress);
  }
}
