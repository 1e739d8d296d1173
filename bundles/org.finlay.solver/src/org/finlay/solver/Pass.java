package org.finlay.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.fem.BandProblem;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.Forecast;
import org.finlay.fem.field.Probe;
import org.finlay.fem.mesh.MeshErrors;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.port.PortMode;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Symmetry;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.fem.sweep.SweepRecord;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.PortSite;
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
import org.finlay.solver.parts.Assembly;
import org.finlay.solver.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/** The solve of a bare board on one mesh. */
final class Pass {
  private final Assembly assembly;
  private final Artwork artwork;

  /** How many of its ports are the design's own. */
  private final int ports;

  private final Plan plan;
  private final Options options;
  private final Phases phases;
  private final Workers workers;
  private final Consumer<Problem> warnings;
  private final Scene scene;
  private final SymmetryReduction reduction;
  private final FieldProblem problem;
  private final Terminations terminations;
  private final MemoryPlan memory;
  private final List<PowerBudget> directBudgets = new ArrayList<>();

  /** Of a fast sweep, one for each band. */
  private final List<Superposition> solutions = new ArrayList<>();

  private final Set<Problem> doubts = new LinkedHashSet<>();
  private final ResultChecks checks;

  private boolean portsChecked;
  private SweepRecord sweep;
  private double[] estimatedErrors;

  /** Meshes the artwork. */
  Pass(
      Assembly assembly,
      Plan plan,
      Options options,
      Meshes meshes,
      Phases phases,
      Workers workers,
      Consumer<Problem> warnings) {
    this.assembly = assembly;
    artwork = assembly.bare();
    ports = assembly.portCount();
    this.plan = plan;
    this.options = options;
    this.phases = phases;
    this.workers = workers;
    this.warnings = warnings;
    phases.preparing("Meshing", 0);
    scene = plan.scene(artwork);
    Structure whole = located(scene::structure);
    reduction = plan.reduction(whole);
    problem =
        located(
            () ->
                new FieldProblem(
                    reduction,
                    plan.density(),
                    Plan.last(plan.meshBand()),
                    plan.hertz(),
                    meshes,
                    workers));
    scene.warnings(plan.hertz()[0]).forEach(warnings);
    terminations =
        new Terminations(
            assembly, plan, scene, plan.useSymmetry() ? Symmetry.allOf(whole) : List.of());
    checks = new ResultChecks(artwork, scene, doubts::add);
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
    return located(() -> problem.forecast(options.direct()));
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

  /** The mode of one of the design's ports at each frequency. */
  List<PortMode> modes(int port) {
    int own = checked(port);
    return problem.bands().stream()
        .flatMap(band -> band.band().points().mapToObj(point -> band.mode(own, point)))
        .toList();
  }

  /** Solves the wave ports' lines, and checks them. */
  void checkPorts() {
    for (int port = 0; port < artwork.ports().size() && !portsChecked; port++) {
      if (artwork.ports().get(port).bridge().isEmpty()) {
        checked(port);
      }
    }
    portsChecked = true;
  }

  /** Where the mesh errs, after a fast sweep. */
  MeshErrors errors() {
    return problem.errors(solutions, point -> terminations.incident(at(point), point));
  }

  Network solve() {
    return solve(options.direct());
  }

  Network solve(boolean direct) {
    memory.requireHope();
    checkPorts();
    phases.preparing("Ordering", 0.7);
    memory.require(forecast());
    estimatedErrors = new double[plan.hertz().length];
    doubts.clear();
    Network network = located(() -> new Network(direct ? sweepDirectly() : sweepFast()));
    checks.check(network);
    return network;
  }

  /** After a solve: what is wrong with its result. */
  List<Problem> doubts() {
    return List.copyOf(doubts);
  }

  SweepRecord sweep() {
    return sweep;
  }

  /** After a solve: at each frequency, the largest error of any complex S entry. */
  double[] estimatedErrors() {
    return estimatedErrors.clone();
  }

  /** Takes the artwork with its parts. */
  Fields fields(Artwork populated) {
    return new Fields(
        populated,
        plan.hertz(),
        point -> problem.at(point).volume(),
        List.copyOf(solutions),
        scene.radiator(),
        (point, port) -> terminations.incident(at(point), point).pickedColumn(port),
        (point, port) -> terminations.losses(at(point), point, port));
  }

  /** After a fast sweep: works out something from the slopes of its S. */
  <T> T sensing(Function<Sensitivity, T> work) {
    return located(
        () -> work.apply(new Sensitivity(assembly, plan, scene, problem, solutions, workers)));
  }

  Slice modeSlice(int port, Envelope window) {
    Probe field = problem.at(0).modeField(checked(port));
    return new Slice(
        "|E| for 1 V",
        "V/m",
        0,
        window,
        Optional.of(Sampling.raster(field, 0, 0, reduction.whole().box().low().x(), window)),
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
        .flatMap(i -> budgets(at(i), i).stream())
        .toList();
  }

  void dropFields() {
    solutions.forEach(Superposition::dropFields);
  }

  /** Checks the line of one of the design's ports, and gives its number in the structure. */
  private int checked(int port) {
    PortSite site = artwork.ports().get(port);
    if (site.bridge().isPresent()) {
      throw new DesignException(
          site.source(), "it is a lumped port, which has no line and no mode.");
    }
    phases.preparing("Solving the ports", 0.3 + 0.4 * port / artwork.ports().size());
    return located(
        () -> {
          int own = terminations.inStructure(port);
          new LineChecks(problem, workers, warnings).check(own, site);
          return own;
        });
  }

  private Superposition at(int point) {
    return solutions.stream()
        .filter(solved -> solved.band().holds(point))
        .findFirst()
        .orElseThrow();
  }

  private List<Sample> sweepFast() {
    int parts = problem.partCount();
    solutions.clear();
    for (BandProblem band : problem.bands()) {
      int done = solutions.size() * parts;
      solutions.add(
          band.sweep(
              memory.budgetBytes() - solutions.stream().mapToLong(Superposition::bytes).sum(),
              part ->
                  phases.solve(
                      done + part,
                      problem.bands().size() * parts,
                      band.band().hertz().length == 1 ? 0.7 : 0.5)));
    }
    sweep = solutions.stream().map(Superposition::record).reduce(SweepRecord::and).orElseThrow();
    solutions.forEach(checks::check);
    workers.forEach(estimatedErrors.length, i -> estimatedErrors[i] = terminations.error(at(i), i));
    return workers.map(plan.hertz().length, i -> terminations.sample(at(i), i));
  }

  private List<Sample> sweepDirectly() {
    int points = plan.hertz().length;
    int parts = problem.partCount();
    List<Sample> samples = new ArrayList<>();
    directBudgets.clear();
    for (int point = 0; point < points; point++) {
      int done = point * parts;
      Superposition solved =
          problem
              .at(point)
              .solveDirectly(
                  point,
                  memory.budgetBytes(),
                  part -> phases.solve(done + part, points * parts, 0.7));
      sweep = point == 0 ? solved.record() : sweep.and(solved.record());
      samples.add(terminations.sample(solved, point));
      estimatedErrors[point] = terminations.error(solved, point);
      directBudgets.addAll(budgets(solved, point));
      if (doubts.isEmpty()) {
        checks.check(solved);
      }
      solved.dropFields();
    }
    return samples;
  }

  private List<PowerBudget> budgets(Superposition solved, int point) {
    return workers.map(ports, port -> terminations.budget(solved, point, port));
  }

  /** Gives a fault that the field solver finds its place in the design. */
  private <T> T located(Supplier<T> work) {
    try {
      return work.get();
    } catch (StructureException e) {
      throw new DesignException(
          e.port().isPresent()
              ? scene.sites().get(reduction.partTerminals().indexOf(e.port().getAsInt())).source()
              : Place.DESIGN,
          e.getMessage());
    }
  }
}
