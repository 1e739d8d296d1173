package org.finlay.jobs;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.solver.FeatureCost;
import org.finlay.solver.Options;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.SolveRecord;

/** A solve in two steps, between which the user may turn it down. */
public final class SimulationJobs {
  private SimulationJobs() {}

  /**
   * What a solve will take.
   *
   * @param refines whether that is only the first pass of a refinement
   */
  public record Forecast(
      int unknowns,
      long bytes,
      double seconds,
      boolean refines,
      List<FeatureCost> costs,
      List<Problem> warnings) {}

  /** What it gave, with the budget of port 1 at the middle frequency. */
  public record Outcome(
      Network network, List<Problem> warnings, PowerBudget budget, SolveRecord record) {}

  /** Meshes a design and finds its ports' modes, in place of any earlier one. */
  public record Prepare(Design design, Options options) implements SolverJob<Forecast> {
    @Override
    public Forecast run(Workspace workspace, Progress progress) {
      Simulation simulation = new Simulation(design, options, progress);
      workspace.begin(simulation);
      simulation.check();
      return new Forecast(
          simulation.unknownCount(),
          simulation.forecastBytes(),
          simulation.forecastSeconds(),
          simulation.refines(),
          simulation.costs(),
          Stream.concat(
                  simulation.shortage().stream().map(reason -> new Problem(Place.DESIGN, reason)),
                  simulation.warnings().stream())
              .toList());
    }
  }

  /** Solves the design that was prepared. */
  public record Solve() implements SolverJob<Outcome> {
    @Override
    public Outcome run(Workspace workspace, Progress progress) throws IOException {
      Simulation simulation = workspace.simulation();
      return new Outcome(
          simulation.solve(),
          simulation.warnings(),
          simulation.budgets(false).get(0),
          simulation.record());
    }
  }
}
