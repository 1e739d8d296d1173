package org.finlay.jobs;

import java.io.IOException;
import java.util.List;
import org.finlay.solver.Progress;

/**
 * Something that a {@link Worker} can be asked to do. A job is a record of plain values, as its
 * result is, so both have a form in JSON.
 */
public interface SolverJob<T> {
  /** The jobs of the IDE and of a cluster's tasks, which are not promised to other programs. */
  List<Class<? extends SolverJob<?>>> KINDS =
      List.of(
          SimulationJobs.Prepare.class,
          SimulationJobs.Solve.class,
          FieldJobs.Keep.class,
          FieldJobs.CutThrough.class,
          FieldJobs.Radiate.class,
          FieldJobs.Scattering.class,
          FieldJobs.SaveVtk.class,
          Forget.class,
          SolveTrial.class,
          SolveByBlocks.class,
          SolveLine.class,
          SolvePair.class,
          MakeButler.class,
          MakeFilter.class,
          FindResonances.class,
          FindEdgeSlopes.class,
          FitVariables.class,
          MakeReport.class);

  T run(Workspace workspace, Progress progress) throws IOException;
}
