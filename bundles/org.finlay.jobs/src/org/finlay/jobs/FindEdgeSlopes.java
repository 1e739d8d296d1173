package org.finlay.jobs;

import org.finlay.model.design.Design;
import org.finlay.results.EdgeSlopes;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.SlopeStudy;

/** Finds how much moving each edge of the copper helps a goal. */
public record FindEdgeSlopes(Design design, String goal, Options options)
    implements SolverJob<EdgeSlopes> {
  @Override
  public EdgeSlopes run(Workspace workspace, Progress progress) {
    return SlopeStudy.byEdges(design, goal, options, progress).found();
  }
}
