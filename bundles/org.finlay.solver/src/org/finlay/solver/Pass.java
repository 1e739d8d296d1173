package org.finlay.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.Forecast;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Folding;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.SweepRecord;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Workers;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.results.Slice;
import org.finlay.solver.field.Edges;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Sampling;
import org.finlay.solver.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/** The solve of an artwork on one mesh. */
final class Pass {
  private final Artwork artwork;
  private final Plan plan;
  private final Options options;
  private final Phases phases;
  private final Workers workers;
  private final Scene scene;
  private final Box box;
  private final Folding folding;
  private final FieldProblem problem;
  private final Terminations terminations;
  private final MemoryPlan memory;
  private final List<PowerBudget> directBudgets = new ArrayList<>();
  private List<Terminal> ports;
  private Superposition solutions;
  private SweepRecord sweep;

  /** Meshes the artwork. */
  Pass(
      Artwork artwork,
      Plan plan,
      Options options,
      Meshes meshes,
      Phases phases,
      Workers workers,
      Consumer<Problem> warnings) {
    this.artwork = artwork;
    this.plan = plan;
    this.options = options;
    this.phases = phases;
    this.workers = workers;
    phases.preparing("Meshing", 0);
    scene = new Scene(artwork, plan.sides(), plan.middle(), plan.radiation());
    Structure whole = located(scene::structure);
    box = whole.box();
    folding = plan.useSymmetry() ? Folding.of(whole) : Folding.none(whole);
    problem =
        located(
            () ->
                new FieldProblem(
                    folding,
                    plan.density(),
                    Plan.last(plan.meshBand()),
                    plan.hertz(),
                    meshes,
                    workers));
    scene.warnings(plan.hertz()[0]).forEach(warnings);
    terminations = new Terminations(artwork, plan, scene, problem, warnings);
    memory = MemoryPlan.of(options.memoryBytes(), problem.unknownCount());
  }

  FieldProblem problem() {
    return problem;
  }

  int unknownCount() {
    return problem.unknownCount();
  }

  MemoryPlan memory() {
    return memory;
  }

  Forecast forecast() {
    return problem.forecast(artwork.ports().size(), options.direct());
  }

  Optional<String> shortage() {
    try {
      memory.requireHope();
      memory.require(forecast());
      return Optional.empty();
    } catch (NotEnoughMemoryException e) {
      return Optional.of(e.getMessage());
    }
  }

  ModeBand modes(int port) {
    return located(() -> terminations(port).modes(port));
  }

  List<Terminal> ports() {
    if (ports == null) {
      ports =
          located(
              () ->
                  IntStream.range(0, artwork.ports().size())
                      .mapToObj(port -> terminations(port).port(port))
                      .toList());
    }
    return ports;
  }

  /** Where the mesh errs, after a fast sweep. */
  MeshErrors errors() {
    return problem.errors(solutions, artwork.ports().size());
  }

  Network solve() {
    return solve(options.direct());
  }

  Network solve(boolean direct) {
    memory.requireHope();
    ports();
    phases.preparing("Ordering", 0.7);
    memory.require(forecast());
    return located(() -> new Network(direct ? sweepDirectly() : sweepFast()));
  }

  SweepRecord sweep() {
    return sweep;
  }

  /** After a solve: the largest error of any complex S entry, at each of the plan's frequencies. */
  double[] estimatedErrors() {
    double[] errors = new double[plan.hertz().length];
    Arrays.fill(errors, sweep.error());
    return errors;
  }

  /** After a fast sweep. */
  Superposition solutions() {
    return solutions;
  }

  Fields fields() {
    return new Fields(
        artwork,
        problem.volume(box),
        plan.hertz(),
        solutions,
        scene.radiator(),
        (point, port) -> terminations.incident(solutions, point, plan.hertz()[point], port, ports));
  }

  Slice modeSlice(int port, Envelope window) {
    modes(port);
    return new Slice(
        "|E| for 1 V",
        "V/m",
        0,
        window,
        Optional.of(Sampling.raster(problem.modeField(port, box), 0, 0, box.low().x(), window)),
        List.of(),
        Edges.across(artwork, 0, 0));
  }

  List<PowerBudget> budgets(boolean everywhere) {
    double[] hertz = plan.hertz();
    if (options.direct()) {
      return directBudgets.stream()
          .filter(budget -> everywhere || budget.hertz() == Sweep.centre(hertz))
          .toList();
    }
    return IntStream.range(0, hertz.length)
        .filter(i -> everywhere || hertz[i] == Sweep.centre(hertz))
        .boxed()
        .flatMap(i -> budgets(solutions, i, hertz[i], ports).stream())
        .toList();
  }

  void dropFields() {
    if (solutions != null) {
      solutions.dropFields();
    }
  }

  private Terminations terminations(int port) {
    phases.preparing("Solving the ports", 0.3 + 0.4 * port / artwork.ports().size());
    return terminations;
  }

  private List<Sample> sweepFast() {
    double[] hertz = plan.hertz();
    solutions =
        problem.sweep(
            ports,
            terminations.parts(),
            memory.budgetBytes(),
            part -> phases.solve(part, problem.partCount(), hertz.length == 1 ? 0.7 : 0.5));
    sweep = solutions.record();
    return workers.map(
        hertz.length, i -> terminations.sample(hertz[i], solutions.scattering(i), ports));
  }

  private List<Sample> sweepDirectly() {
    double[] hertz = plan.hertz();
    List<Terminal> parts = terminations.parts();
    List<Sample> samples = new ArrayList<>();
    directBudgets.clear();
    for (double frequency : hertz) {
      List<Terminal> exact =
          workers.map(
              ports.size(),
              port ->
                  ports.get(port) instanceof ModeBand band
                      ? band.solvedAt(frequency)
                      : ports.get(port));
      Superposition solved =
          problem.solveDirectly(
              frequency,
              exact,
              parts,
              memory.budgetBytes(),
              part ->
                  phases.solve(
                      samples.size() * problem.partCount() + part,
                      hertz.length * problem.partCount(),
                      0.7));
      sweep = samples.isEmpty() ? solved.record() : sweep.and(solved.record());
      samples.add(terminations.sample(frequency, solved.scattering(0), exact));
      directBudgets.addAll(budgets(solved, 0, frequency, exact));
      solved.dropFields();
    }
    return samples;
  }

  private List<PowerBudget> budgets(
      Superposition solved, int point, double hertz, List<Terminal> driven) {
    return workers.map(
        driven.size(), port -> terminations.budget(solved, point, hertz, port, driven));
  }

  /** Gives a fault that the field solver finds its place in the design. */
  private <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (StructureException e) {
      throw new DesignException(
          e.port().isPresent()
              ? scene.waveSites().get(folding.partPorts().indexOf(e.port().getAsInt())).source()
              : Place.DESIGN,
          e.getMessage());
    }
  }
}
