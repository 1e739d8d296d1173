package org.finlay.jobs;

import java.io.IOException;
import java.nio.file.Path;
import org.finlay.model.design.Design;
import org.finlay.report.DesignReport;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/** Solves a design and its usual studies, and gives its report's HTML. */
public record MakeReport(Design design, String name, Options options, Path cache)
    implements SolverJob<String> {
  @Override
  public String run(Workspace workspace, Progress progress) throws IOException {
    return new DesignReport(design, options, workspace.cache(cache), progress)
        .page(name, DesignReport.usualStudies(design));
  }
}
