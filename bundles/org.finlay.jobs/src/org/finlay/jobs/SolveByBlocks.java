package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.circuit.BlockModel;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/** Solves each component of a design alone, and joins their networks. */
public record SolveByBlocks(Design design, Options options, Path cache)
    implements SolverJob<BlockModel.Solution> {
  @Override
  public BlockModel.Solution run(Workspace workspace, Progress progress) throws IOException {
    return new BlockModel(design).solve(options, workspace.cache(cache), progress);
  }
}
