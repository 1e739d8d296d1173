package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.fitting.Fitting;
import org.finlay.study.fitting.Measurement;

/**
 * Fits a design's variables to a measurement.
 *
 * @param bounds MIN:MAX, by the name of each variable to move
 */
public record FitVariables(
    Design design, Map<String, String> bounds, Measurement measurement, Options options, Path cache)
    implements SolverJob<Fitting.Outcome> {
  @Override
  public Fitting.Outcome run(Workspace workspace, Progress progress) throws IOException {
    return Fitting.of(design, bounds, measurement, options, workspace.cache(cache), progress);
  }
}
