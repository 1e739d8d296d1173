package org.finlay.jobs;

import java.util.Optional;
import org.finlay.model.design.Design;
import org.finlay.solver.PairCalculator;
import org.finlay.solver.Progress;

/**
 * The two modes of a coupled pair on a design's stack. With a goal, the sizes are a first guess.
 */
public record SolvePair(
    Design design,
    String layer,
    double width,
    double gap,
    double hertz,
    Optional<PairCalculator.Impedances> goal,
    SolveLine.Definition definition)
    implements SolverJob<PairCalculator.Result> {
  @Override
  public PairCalculator.Result run(Workspace workspace, Progress progress) {
    PairCalculator calculator = new PairCalculator(design, layer, hertz, progress);
    return goal.isPresent()
        ? calculator.sizesFor(goal.get(), definition::of, width, gap)
        : calculator.at(width, gap);
  }
}
