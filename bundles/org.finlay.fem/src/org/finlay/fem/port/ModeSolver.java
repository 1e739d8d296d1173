package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.finlay.fem.structure.StructureException;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arnoldi;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.linalg.sparse.EliminationTree;

/** Chooses the modes of a cross-section that belong to its terminals. */
public final class ModeSolver {
  private static final int RANKING_STEPS = 12;
  private static final int RANKING_ROUNDS = 16;

  /**
   * A mode that is weaker at the terminals than this share of the strongest is not one of theirs.
   */
  private static final double WEAKEST_COUPLING = 0.3;

  /** In an open cross-section, a mode must be this much slower than light to count as guided. */
  private static final double GUIDED_PERMITTIVITY = 1.1;

  /**
   * A mode whose effective permittivity has a greater loss tangent dies out within a wavelength or
   * so.
   */
  private static final double LOSSIEST = 0.3;

  /**
   * In radians: a line with one conductor is so far below cut-off across less that rounding hides
   * its mode.
   */
  private static final double LEAST_WIDTH = 1e-4;

  /** In radians: across less, only the modes between conductors travel, whatever the dielectric. */
  private static final double NARROW = 0.03;

  /** In widths of the cross-section: fields that do not travel have died out over a longer lead. */
  private static final double NEAR = 0.7;

  /**
   * As the lowest modes of a flat box are below cut-off. The real part outweighs any loss tangent.
   */
  private static final Complex INDUCTIVE = new Complex(0.02, -1);

  private final LineTerminals terminals;
  private final double highest;
  private final Workers workers;
  private final EliminationTree tree;

  /** For each port, the weights that give the voltage along its line. */
  private final List<double[]> lines = new ArrayList<>();

  private ModeShape atHighest;
  private Boolean overmoded;

  /**
   * For a band up to some frequency.
   *
   * @param driven the ports that have a voltage here, by their numbers in the structure
   */
  public ModeSolver(CrossSection section, List<Integer> driven, double highest, Workers workers) {
    this.highest = highest;
    this.workers = workers;
    terminals = new LineTerminals(section, driven);
    tree = new EliminationTree(section.numbering(), workers);
    terminals.ports().forEach(port -> lines.add(voltageLine(port)));
  }

  /** For the same cross-section, moved a little. A higher mode keeps the line that it has found. */
  ModeSolver(ModeSolver known, CrossSection moved) {
    highest = known.highest;
    workers = known.workers;
    tree = known.tree;
    terminals = new LineTerminals(moved, known.terminals.ports());
    for (int port : terminals.ports()) {
      lines.add(
          terminals.face(port).mode() > 1 ? known.lines.get(lines.size()) : voltageLine(port));
    }
  }

  private double[] voltageLine(int port) {
    CrossSection section = terminals.section();
    return VoltageLine.weights(
        section.region().face(),
        terminals.face(port).lines(),
        section.facets(),
        section.numbering());
  }

  /** How many modes are terminated here. With none, the face only absorbs. */
  public int terminalCount() {
    return terminals.count();
  }

  public PortRegion region() {
    return terminals.section().region();
  }

  LineTerminals terminals() {
    return terminals;
  }

  /**
   * The admittance of the sheet that other fields than the terminals' meet at the face, over that
   * of a plane wave. Where the line is closed and carries no other mode, they bring no power, and a
   * face so near that they reach it must take none.
   */
  public Complex sheet() {
    PortRegion region = region();
    boolean isNear =
        region.lead() < NEAR * Math.max(region.extent().getWidth(), region.extent().getHeight());
    return isNear && terminals.section().isClosed() && !isOvermoded() ? INDUCTIVE : Complex.ONE;
  }

  /** Whether a mode travels at the highest frequency that is none of the terminals'. */
  synchronized boolean isOvermoded() {
    if (overmoded == null) {
      overmoded = width(highest) > NARROW && hasOtherMode();
    }
    return overmoded;
  }

  /** The terminals' modes at the highest frequency. */
  synchronized ModeShape atHighest() {
    if (atHighest == null) {
      atHighest = own(highest);
    }
    return atHighest;
  }

  private boolean hasOtherMode() {
    double least = terminals.section().isClosed() ? 0 : GUIDED_PERMITTIVITY;
    ModeShape own = atHighest();
    try (ModeSearch search = search(highest)) {
      follow(search, own);
      Arnoldi arnoldi = search.fromNoise();
      arnoldi.advance(2 * RANKING_STEPS);
      return arnoldi.largest(2).stream()
          .filter(pair -> pair.residual() < ModeSearch.ROUGH)
          .map(pair -> search.permittivity(pair.value()))
          .anyMatch(found -> found.re() > least && Math.abs(found.im()) < LOSSIEST * found.re());
    }
  }

  /**
   * The first modes are the slowest of those that are strong at the terminals. A higher one is
   * found by its rank.
   */
  private ModeShape own(double hertz) {
    try (ModeSearch search = search(hertz)) {
      List<Eigenmode> higher = new ArrayList<>();
      for (int terminal = terminals.firstModes(); terminal < terminals.count(); terminal++) {
        higher.add(ranked(search, terminal));
      }
      higher.forEach(search::take);
      List<Eigenmode> modes = new ArrayList<>();
      List<double[]> spanned = new ArrayList<>();
      Random random = new Random(1);
      while (modes.size() < terminals.firstModes()) {
        Eigenmode mode =
            search.find(mixedDrive(search, random), pairs -> slowestStrong(search, pairs, spanned));
        double[] fresh = unspanned(mode, spanned);
        spanned.add(Vectors.scaled(Complex.real(1 / Vectors.norm(fresh)), fresh));
        search.take(mode);
        modes.add(mode);
      }
      modes.addAll(higher);
      return shape(modes);
    }
  }

  /** The modes that are most like those found at another frequency. */
  ModeShape following(ModeShape known, double hertz) {
    try (ModeSearch search = search(hertz)) {
      return shape(follow(search, known));
    }
  }

  /** Of the cross-section, in radians of free space. */
  private double width(double hertz) {
    return Vacuum.wavenumber(hertz) * terminals.section().region().extent().getDiameter();
  }

  private ModeSearch search(double hertz) {
    if (terminals.conductors().count() < 2 && width(hertz) < LEAST_WIDTH) {
      throw new StructureException(
          terminals.section().region().ports().get(0),
          "its line has no separate signal conductor, so nothing travels on it near 0 Hz. Start the sweep higher.");
    }
    return new ModeSearch(terminals, tree, hertz, workers);
  }

  private List<Eigenmode> follow(ModeSearch search, ModeShape known) {
    List<Eigenmode> modes = new ArrayList<>();
    for (int terminal = 0; terminal < terminals.count(); terminal++) {
      int[] family =
          terminal < terminals.firstModes()
              ? IntStream.range(0, terminals.firstModes()).toArray()
              : new int[] {terminal};
      double[] start =
          Arrays.stream(family)
              .mapToObj(known.electric()::get)
              .max(
                  Comparator.comparingDouble(
                      field -> Vectors.norm(search.remainder(field)) / Vectors.norm(field)))
              .orElseThrow();
      Eigenmode mode =
          search.find(
              start,
              pairs -> {
                double[] overlaps =
                    pairs.stream()
                        .mapToDouble(
                            pair ->
                                known.overlap(
                                    family, pair.vector(), search.absorbed(pair.vector())))
                        .toArray();
                return firstNear(pairs, overlaps, 0.9);
              });
      search.take(mode);
      modes.add(mode);
    }
    return modes;
  }

  /**
   * A field in which each of the first terminals has some part. It leaves out the modes that none
   * has.
   */
  private double[] mixedDrive(ModeSearch search, Random random) {
    double[] drive = new double[2 * terminals.section().numbering().unknownCount()];
    for (int terminal = 0; terminal < terminals.firstModes(); terminal++) {
      Vectors.addScaled(
          drive,
          Complex.real(random.nextGaussian()),
          terminals.hasSignalConductors() ? terminals.unitVoltage(terminal) : lines.get(terminal));
    }
    return terminals.hasSignalConductors() ? drive : search.solve(drive);
  }

  private Arnoldi.Pair slowestStrong(
      ModeSearch search, List<Arnoldi.Pair> pairs, List<double[]> spanned) {
    double[] strengths =
        pairs.stream()
            .mapToDouble(
                pair -> {
                  if (pair.residual() > ModeSearch.ROUGH) {
                    return 0;
                  }
                  // Modes far below their cut-off crowd around a voltage line, and must not
                  // outweigh the rest.
                  Eigenmode mode = search.complete(pair);
                  return Math.pow(Vectors.norm(unspanned(mode, spanned)), 2)
                      / Vectors.inner(mode.electric(), mode.reactions()).abs()
                      / (terminals.hasSignalConductors()
                          ? 1
                          : 1 + Math.max(0, -mode.permittivity().re()));
                })
            .toArray();
    return firstNear(pairs, strengths, WEAKEST_COUPLING);
  }

  /** The first pair whose score is at least some share of the best. */
  private static Arnoldi.Pair firstNear(List<Arnoldi.Pair> pairs, double[] scores, double share) {
    double best = Arrays.stream(scores).max().orElseThrow();
    return pairs.get(
        IntStream.range(0, scores.length)
            .filter(i -> scores[i] >= share * best)
            .findFirst()
            .orElse(0));
  }

  /**
   * A mode's currents or voltages at the first terminals, less what earlier modes can make of them.
   */
  private double[] unspanned(Eigenmode mode, List<double[]> spanned) {
    double[] rest =
        terminals.hasSignalConductors()
            ? terminals.currents(mode.reactions())
            : Arrays.copyOf(lineVoltages(mode), 2 * terminals.firstModes());
    spanned.forEach(
        earlier -> Vectors.addScaled(rest, Vectors.inner(earlier, rest).times(-1), earlier));
    return rest;
  }

  /** Finds a terminal's higher mode, and gives it a voltage line of its own. */
  private Eigenmode ranked(ModeSearch search, int terminal) {
    int port = terminals.ports().get(terminal);
    int rank = terminals.face(port).mode();
    Arnoldi arnoldi = search.fromNoise();
    for (int round = 0; round < RANKING_ROUNDS; round++) {
      arnoldi.advance(RANKING_STEPS);
      List<Arnoldi.Pair> modes = arnoldi.largest(rank + 1);
      if (modes.stream().allMatch(mode -> mode.residual() < 100 * ModeSearch.CONVERGED)) {
        HigherMode higher = new HigherMode(terminals.section(), terminals.face(port));
        Arnoldi.Pair mode = higher.pick(modes, rank, search::permittivity);
        lines.set(terminal, higher.voltage(mode));
        return search.complete(mode);
      }
    }
    throw new StructureException(
        port, "its mode " + rank + " did not converge. Choose a lower one.");
  }

  private double[] lineVoltages(Eigenmode mode) {
    double[] volts = new double[2 * lines.size()];
    for (int port = 0; port < lines.size(); port++) {
      Vectors.dot(mode.electric(), lines.get(port)).addTo(volts, port);
    }
    return volts;
  }

  private ModeShape shape(List<Eigenmode> modes) {
    int first = terminals.firstModes();
    SmallMatrix alongLines = new SmallMatrix(lines.size(), modes.size());
    for (int i = 0; i < modes.size(); i++) {
      alongLines.setColumn(i, lineVoltages(modes.get(i)));
    }
    SmallMatrix voltages = alongLines.resized(first, first);
    if (terminals.hasSignalConductors()) {
      // These voltages are the ones that give the modes' power with the conductors' currents.
      SmallMatrix currents = new SmallMatrix(first, first);
      for (int i = 0; i < first; i++) {
        currents.setColumn(i, terminals.currents(modes.get(i).reactions()));
      }
      voltages =
          currents.transposed().solve(ModeShape.products(modes.subList(0, first)).transposed());
    }
    voltages = voltages.resized(modes.size(), modes.size());
    for (int i = first; i < modes.size(); i++) {
      voltages.set(i, i, alongLines.get(i, i));
    }
    return ModeShape.of(
        modes,
        voltages,
        alongLines,
        reactions ->
            SmallMatrix.diagonal(
                lines.size(),
                port ->
                    port < first && terminals.hasSignalConductors()
                        ? Complex.ONE
                        : terminals.conductors().forwardCurrent(reactions.get(port))));
  }
}
