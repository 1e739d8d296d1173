package org.finlay.solver;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.finlay.fem.mesh.Meshes;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.Sweep;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.SolveDigest;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.network.Network;
import org.finlay.network.SolvedNetwork;
import org.finlay.results.Convergence;
import org.finlay.results.Slice;
import org.finlay.solver.field.Fields;
import org.finlay.solver.parts.Assembly;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * One run of the solver on a design. Its methods throw a {@link DesignException} for bad input, and
 * a {@link java.util.concurrent.CancellationException} once the progress asks for it.
 */
public final class Simulation implements AutoCloseable {
  private final Artwork artwork;
  private final Assembly assembly;
  private final Anchor anchor;
  private final Options options;
  private Plan plan;
  private final Phases phases;
  private final Workers workers;
  private final Set<Problem> warnings = new LinkedHashSet<>();
  private Pass pass;
  private SolveRecord record;
  private SolvedNetwork board;
  private boolean fieldsLent;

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
    assembly = new Assembly(artwork, plan.hertz(), warnings::add);
    phases = new Phases(progress);
    workers = new Workers(options.threads(), progress::isCancelled);
  }

  /** Throws the first of the faults in the set-up and the ports that show without a mesh. */
  public static void review(Design design, Artwork artwork) {
    Plan plan = Plan.of(design, Options.defaults());
    plan.scene(new Assembly(artwork, plan.hertz(), warning -> {}).bare());
  }

  /** The frequencies that a run would solve. */
  public static double[] frequencies(Design design, Options options) {
    return Plan.of(design, options).hertz().clone();
  }

  /** The middle one of the frequencies that a run would solve. */
  public static double middleFrequency(Design design, Options options) {
    return Sweep.centre(Plan.of(design, options).hertz());
  }

  /**
   * A text that is the same for any two runs that must give the same {@link #board}. No value of a
   * part changes it.
   */
  public String content() {
    return SolveDigest.of(assembly.bare(), plan, options.direct());
  }

  /** The result with this design's parts, from any of its bare board. */
  public SolvedNetwork populated(SolvedNetwork board) {
    return assembly.populated(board);
  }

  /**
   * After {@link #solve}: the bare board's result, which has a further port for each terminal of a
   * part.
   */
  public SolvedNetwork board() {
    return board;
  }

  public int portCount() {
    return artwork.ports().size();
  }

  public int boardPortCount() {
    return assembly.bare().ports().size();
  }

  public int unknownCount() {
    return pass().unknownCount();
  }

  /** What the user should know about the work done so far. */
  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  /** The peak memory of a process that does this solve. */
  public long forecastBytes() {
    return pass().memory().peakBytes(pass().forecast());
  }

  /** What the solve would put on disk, for want of memory. */
  public long forecastDiskBytes() {
    return pass().memory().diskBytes(pass().forecast());
  }

  /**
   * The time of the factorisation and the sweep, on this machine when it has nothing else to do.
   */
  public double forecastSeconds() {
    return pass().forecast().seconds().getAsDouble();
  }

  /** The features that cost most unknowns, from the dearest down. */
  public List<FeatureCost> costs() {
    return FeatureCosts.of(artwork, pass().problem().largestVolume().columns());
  }

  /** Why the solve would be refused, if it cannot fit in memory even with its factors on disk. */
  public Optional<String> shortage() {
    return pass().shortage();
  }

  /** The mode of a port, numbered from 1, at each frequency. */
  public List<LinePoint> line(int port) {
    if (port < 1 || port > portCount()) {
      throw new DesignException(
          Place.DESIGN, "there is no port " + port + ". The ports are 1 to " + portCount() + ".");
    }
    if (plan.hertz()[0] == 0) {
      throw new DesignException(
          Place.DESIGN, "a line has no wavelength and no impedance at 0 Hz. Start higher.");
    }
    return pass().modes(port - 1).stream().map(LinePoint::of).toList();
  }

  /** The mesh, and the fields if a fast sweep has been solved. They outlive the simulation. */
  public Fields fields() {
    fieldsLent |= record != null;
    return pass().fields(artwork);
  }

  /** The field of a port on the left side, at the first frequency, within a window of y and z. */
  Slice modeSlice(int port, Envelope window) {
    return pass().modeSlice(port - 1, window);
  }

  /** Does all that comes before the factorisation, and so finds every fault in the input. */
  public void check() {
    pass().checkPorts();
  }

  public Network solve() {
    Kernels.fallbackReason()
        .ifPresent(
            reason ->
                warnings.add(
                    new Problem(
                        Place.DESIGN,
                        "OpenBLAS is not in use ("
                            + reason
                            + "), so the solve is several times slower.")));
    Network network;
    Optional<Convergence> convergence = Optional.empty();
    if (plan.converge().isEmpty()) {
      network = pass().solve();
    } else {
      Refinement refinement = new Refinement(pass(), plan.converge().getAsDouble(), phases);
      network = refinement.run(this::pass, warnings::add);
      pass = refinement.pass();
      network = options.direct() ? pass.solve() : network;
      convergence = Optional.of(refinement.convergence());
    }
    warnings.addAll(pass.doubts());
    board =
        SolveRecord.of(
                pass, network, Arrays.stream(pass.estimatedErrors()).boxed().toList(), convergence)
            .result(network);
    SolvedNetwork populated = populated(board);
    record = SolveRecord.of(pass, populated.network(), populated.errors(), convergence);
    return populated.network();
  }

  /**
   * Before {@link #solve}: gives up the mirror planes, unless each of some nearly equal boards has
   * them too.
   */
  public void prepareSlopes(List<Artwork> neighbours) {
    if (plan.useSymmetry() && !neighbours.isEmpty()) {
      Function<Artwork, SymmetryReduction> folding =
          any ->
              plan.reduction(
                  plan.scene(new Assembly(any, plan.hertz(), warning -> {}).bare()).structure());
      SymmetryReduction own = folding.apply(artwork);
      boolean isFolded = !own.parts().get(0).structure().equals(own.whole());
      if (isFolded
          && workers
              .map(neighbours.size(), i -> own.isLike(folding.apply(neighbours.get(i))))
              .contains(false)) {
        solveWhole();
      }
    }
  }

  /** Before {@link #solve}: gives up the mirror planes. */
  public void solveWhole() {
    plan = plan.whole();
    pass = null;
  }

  /**
   * After a fast {@link #solve}: the S of each of some nearly equal boards less this one's, to
   * first order, at the points of the sweep that are nearest to some frequencies. It is empty for a
   * board whose edges have appeared, vanished or parted.
   */
  public List<Optional<Slope>> slopes(List<Artwork> neighbours, double[] hertz) {
    return pass.sensing(sensitivity -> sensitivity.toward(neighbours, hertz));
  }

  /**
   * The same for each millimetre that each of some edges moves to its right, after {@link
   * #solveWhole}.
   */
  public List<Slope> edgeSlopes(List<LineSegment> edges, double[] hertz) {
    return pass.sensing(sensitivity -> sensitivity.ofEdges(edges, hertz));
  }

  /** Whether it will go on from the mesh that the forecasts are for to finer ones. */
  public boolean refines() {
    return plan.converge().isPresent();
  }

  /** After {@link #solve}: how the result came about, and how far it can be trusted. */
  public SolveRecord record() {
    return record;
  }

  /**
   * After {@link #solve}: the budget of each port at every frequency, or at the middle one alone.
   */
  public List<PowerBudget> budgets(boolean everywhere) {
    return pass.budgets(everywhere);
  }

  @Override
  public void close() {
    workers.close();
    if (pass != null && !fieldsLent) {
      pass.dropFields();
    }
  }

  private Pass pass() {
    if (pass == null) {
      pass = pass(anchor.meshes());
    }
    return pass;
  }

  private Pass pass(Meshes meshes) {
    return new Pass(assembly, plan, options, meshes, phases, workers, warnings::add);
  }
}
