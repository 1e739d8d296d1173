package org.finlay.jobs;

import java.util.List;
import java.util.stream.IntStream;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.results.Resonance;
import org.finlay.results.Slice;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Resonances;
import org.finlay.solver.field.Cut;
import org.finlay.solver.field.Shown;

/** Finds some resonances of a design near a frequency. */
public record FindResonances(Design design, double near, int count, Options options)
    implements SolverJob<FindResonances.Found> {
  /** The modes, each with its electric field on the copper that has most pattern. */
  public record Found(List<Resonance> modes, List<Slice> fields, List<Problem> warnings) {}

  @Override
  public Found run(Workspace workspace, Progress progress) {
    Resonances found = new Resonances(design, near, count, options, progress);
    return new Found(
        found.modes(),
        IntStream.range(0, found.modes().size())
            .mapToObj(mode -> found.slice(mode, Shown.E, Cut.busiest(found.artwork())))
            .toList(),
        found.warnings());
  }
}
