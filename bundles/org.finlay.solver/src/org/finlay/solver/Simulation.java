package org.finlay.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.finlay.fem.FieldProblem;
import org.finlay.fem.field.Probe;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Folding;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.sweep.Superposition;
import org.finlay.fem.sweep.Sweep;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.solver.field.Edges;
import org.finlay.solver.field.Fields;
import org.finlay.solver.field.Raster;
import org.finlay.solver.field.Slice;
import org.finlay.solver.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/**
 * One run of the solver on a design. Its methods throw a {@link DesignException} for bad input, and
 * a {@link java.util.concurrent.CancellationException} once the progress asks for it.
 */
public final class Simulation implements AutoCloseable {
  /** What Java, the libraries and the mesh take, at no unknowns and for each. */
  private static final long BASE_BYTES = 400_000_000;

  private static final long BYTES_PER_UNKNOWN = 500;

  private final Artwork artwork;
  private final Anchor anchor;
  private final Options options;
  private final Plan plan;
  private final Phases phases;
  private final Workers workers;
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private Scene scene;
  private FieldProblem problem;
  private Box box;
  private Folding folding;
  private Terminations terminations;
  private List<Terminal> ports;
  private Superposition solutions;
  private final List<PowerBudget> directBudgets = new ArrayList<>();

  /** Checks and flattens the design, which may change afterwards without harm. */
  public Simulation(Design design, Options options, Progress progress) {
    this(design, Flattening.of(design), Anchor.NONE, options, progress);
  }

  /** Solves an artwork that may depart from the design's, on an anchor's mesh if that fits. */
  public Simulation(
      Design design, Artwork artwork, Anchor anchor, Options options, Progress progress) {
    this.options = options;
    this.artwork = artwork;
    this.anchor = anchor;
    plan = Plan.of(design, options);
    if (artwork.ports().isEmpty()) {
      throw new DesignException(
          Place.DESIGN, "there is no port. Put one on the end of a line, or in a waveguide.");
    }
    warnings.addAll(artwork.warnings());
    phases = new Phases(progress);
    workers = new Workers(options.threads(), progress::isCancelled);
  }

  /** Throws the first of the faults in the set-up and the ports that show without a mesh. */
  public static void review(Design design, Artwork artwork) {
    Plan plan = Plan.of(design, Options.defaults());
    new Scene(artwork, plan.sides(), plan.middle(), plan.radiation());
  }

  /** The middle one of the frequencies that a run would solve. */
  public static double middleFrequency(Design design, Options options) {
    return Sweep.centre(Plan.of(design, options).hertz());
  }

  /** A text that is the same for any two runs that must give the same network. */
  public String content() {
    return Content.of(artwork, plan, options.direct());
  }

  public int portCount() {
    return artwork.ports().size();
  }

  public int unknownCount() {
    return located(() -> problem().unknownCount());
  }

  /** What the user should know about the work done so far. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** The peak memory of a process that does this solve. */
  public long forecastBytes() {
    return located(
        () ->
            BASE_BYTES
                + BYTES_PER_UNKNOWN * problem().unknownCount()
                + problem().forecastBytes(options.direct()));
  }

  /** The mode of a port, numbered from 1, at each frequency. */
  public List<LinePoint> line(int port) {
    if (port < 1 || port > portCount()) {
      throw new DesignException(
          Place.DESIGN, "there is no port " + port + ". The ports are 1 to " + portCount() + ".");
    }
    return located(
        () -> {
          ModeBand band = terminations(port - 1).modes(port - 1);
          return Arrays.stream(plan.hertz()).mapToObj(band::mode).map(LinePoint::of).toList();
        });
  }

  /** The mesh, and the fields if a fast sweep has been solved. */
  public Fields fields() {
    return located(
        () ->
            new Fields(
                artwork,
                problem().volume(box),
                plan.hertz(),
                solutions,
                scene.radiator(),
                this::incident));
  }

  /** The field of a port on the left side, at the first frequency, within a window of y and z. */
  Slice modeSlice(int port, Envelope window) {
    terminations(port - 1).modes(port - 1);
    Probe probe = problem.modeField(port - 1, box);
    return new Slice(
        "|E| for 1 V",
        "V/m",
        0,
        window,
        Optional.of(Raster.of(probe, 0, 0, box.low().x(), window)),
        List.of(),
        Edges.across(artwork, 0, 0));
  }

  /** Does all that comes before the factorisation, and so finds every fault in the input. */
  public void check() {
    located(this::portModes);
  }

  public Network solve() {
    return located(
        () -> {
          ports = portModes();
          phases.preparing("Ordering", 0.7);
          if (forecastBytes() > options.memoryBytes()) {
            throw new NotEnoughMemoryException(forecastBytes(), options.memoryBytes());
          }
          Kernels.fallbackReason()
              .ifPresent(
                  reason ->
                      warnings.add(
                          new Problem(
                              Place.DESIGN,
                              "OpenBLAS is not in use ("
                                  + reason
                                  + "), so the solve is several times slower.")));
          return new Network(options.direct() ? sweepDirectly() : sweepFast());
        });
  }

  /**
   * After {@link #solve}: the budget of each port at every frequency, or at the middle one alone.
   */
  public List<PowerBudget> budgets(boolean everywhere) {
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

  @Override
  public void close() {
    workers.close();
  }

  private FieldProblem problem() {
    if (problem == null) {
      phases.preparing("Meshing", 0);
      scene = new Scene(artwork, plan.sides(), plan.middle(), plan.radiation());
      Structure whole = scene.structure();
      folding = plan.useSymmetry() ? Folding.of(whole) : Folding.none(whole);
      box = whole.box();
      problem =
          new FieldProblem(
              folding,
              plan.density(),
              Plan.last(plan.meshBand()),
              plan.hertz(),
              anchor.meshes(),
              workers);
      warnings.addAll(scene.warnings(plan.hertz()[0]));
      terminations = new Terminations(artwork, plan, scene, problem, warnings::add);
    }
    return problem;
  }

  private SmallMatrix incident(int point, int port) {
    return terminations.incident(solutions, point, plan.hertz()[point], port, ports);
  }

  private List<Terminal> portModes() {
    return IntStream.range(0, portCount()).mapToObj(port -> terminations(port).port(port)).toList();
  }

  private Terminations terminations(int port) {
    problem();
    phases.preparing("Solving the ports", 0.3 + 0.4 * port / portCount());
    return terminations;
  }

  private List<Sample> sweepFast() {
    double[] hertz = plan.hertz();
    solutions =
        problem.sweep(
            ports,
            terminations.parts(),
            part -> phases.solve(part, problem.partCount(), hertz.length == 1 ? 0.7 : 0.5));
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
              portCount(),
              port ->
                  ports.get(port) instanceof ModeBand band
                      ? band.solvedAt(frequency)
                      : ports.get(port));
      Superposition solved =
          problem.solveDirectly(
              frequency,
              exact,
              parts,
              part ->
                  phases.solve(
                      samples.size() * problem.partCount() + part,
                      hertz.length * problem.partCount(),
                      0.7));
      samples.add(terminations.sample(frequency, solved.scattering(0), exact));
      directBudgets.addAll(budgets(solved, 0, frequency, exact));
    }
    return samples;
  }

  private List<PowerBudget> budgets(
      Superposition solved, int point, double hertz, List<Terminal> driven) {
    return workers.map(
        portCount(), port -> terminations.budget(solved, point, hertz, port, driven));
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
