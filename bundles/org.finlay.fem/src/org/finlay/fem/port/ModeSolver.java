package org.finlay.fem.port;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arnoldi;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.sparse.EliminationTree;
import org.finlay.linalg.sparse.Factorisation;

/** Finds a port's modes by shift-and-invert Arnoldi iteration. */
public final class ModeSolver {
  private static final int FIRST_STEPS = 12;
  private static final int MORE_STEPS = 8;
  private static final int ROUNDS = 16;
  private static final int CANDIDATES = 6;
  private static final double CONVERGED = 1e-10;

  /** A mode whose voltage is weaker than this share of the strongest is not the one meant. */
  private static final double WEAKEST_COUPLING = 0.3;

  /** In an open cross-section, a mode must be this much slower than light to count as guided. */
  private static final double GUIDED_PERMITTIVITY = 1.1;

  private record Found(ModeShape shape, double residual) {}

  private final CrossSection section;
  private final Workers workers;
  private final EliminationTree tree;
  private final double[] voltage;
  private final int[] signalCorners;
  private final int[] conductorCorners;

  /** A mode above the first, at the frequency at which it was ranked; else null. */
  private ModeShape ranked;

  /** Modes are ranked at the given frequency. */
  public ModeSolver(CrossSection section, double hertz, Workers workers) {
    PortFace port = section.region().port();
    this.section = section;
    this.workers = workers;
    tree = new EliminationTree(section.numbering(), workers);
    voltage = VoltageLine.weights(port.face(), port.lines(), section.facets(), section.numbering());
    signalCorners = section.signalCorners();
    conductorCorners = section.conductorCorners();
    if (port.mode() > 1) {
      rank(port.mode(), hertz);
    }
  }

  /** Whether more than some number of modes travel along the line. */
  public boolean isOvermoded(int count, double hertz) {
    double least = section.isClosed() ? 0 : GUIDED_PERMITTIVITY;
    try (Search search = new Search(hertz)) {
      Arnoldi arnoldi = search.fromNoise();
      arnoldi.advance(FIRST_STEPS + count * MORE_STEPS);
      return arnoldi.largest(count + 1).stream()
              .filter(
                  pair -> pair.residual() < 0.01 && search.permittivity(pair.value()).re() > least)
              .count()
          > count;
    }
  }

  boolean hasSignalConductor() {
    return signalCorners.length > 0;
  }

  CrossSection section() {
    return section;
  }

  /**
   * The port's own mode. A first one is the slowest of those that have a voltage along its line.
   */
  ModeShape own(double hertz) {
    if (ranked != null) {
      return following(ranked, hertz);
    }
    return solve(
        hertz,
        found -> {
          double strongest = found.stream().mapToDouble(ModeSolver::coupling).max().orElseThrow();
          return found.stream()
              .filter(mode -> coupling(mode) >= WEAKEST_COUPLING * strongest)
              .findFirst()
              .orElse(found.get(0));
        });
  }

  /** The mode that is most like one found at another frequency. */
  ModeShape following(ModeShape known, double hertz) {
    return solve(
        hertz,
        found ->
            found.stream()
                .max(Comparator.comparingDouble(mode -> known.overlap(mode.shape())))
                .orElseThrow());
  }

  private void rank(int rank, double hertz) {
    try (Search search = new Search(hertz)) {
      Arnoldi arnoldi = search.fromNoise();
      for (int round = 0; round < ROUNDS && ranked == null; round++) {
        arnoldi.advance(FIRST_STEPS);
        List<Arnoldi.Pair> modes = arnoldi.largest(rank + 1);
        if (modes.stream().allMatch(mode -> mode.residual() < 100 * CONVERGED)) {
          HigherMode higher = new HigherMode(section);
          Arnoldi.Pair mode = higher.pick(modes, rank, search::permittivity);
          System.arraycopy(higher.voltage(mode), 0, voltage, 0, voltage.length);
          ranked = search.complete(mode).shape();
        }
      }
    }
    if (ranked == null) {
      throw new ArithmeticException("Mode " + rank + " of a port did not converge.");
    }
  }

  /** V² / ∫ e · (e + ∇φ), which grows with the share of the mode's field that lies on the line. */
  private static double coupling(Found mode) {
    return mode.residual() > 0.01
        ? 0
        : 1 / Vectors.dot(mode.shape().electric(), mode.shape().magnetic()).abs();
  }

  private ModeShape solve(double hertz, Function<List<Found>, Found> choice) {
    try (Search search = new Search(hertz)) {
      // Starting from the response to a current on the voltage line leaves out the modes without
      // one.
      Arnoldi arnoldi = search.from(search.solve(voltage));
      arnoldi.advance(FIRST_STEPS - MORE_STEPS);
      for (int round = 0; round < ROUNDS; round++) {
        arnoldi.advance(MORE_STEPS);
        Found chosen =
            choice.apply(
                arnoldi.largest(CANDIDATES + section.region().port().mode() - 1).stream()
                    .map(search::complete)
                    .toList());
        if (chosen.residual() < CONVERGED) {
          return chosen.shape();
        }
      }
    }
    throw new ArithmeticException("A port's mode did not converge at " + hertz + " Hz.");
  }

  /** The operator (A - σ B)⁻¹ B at one frequency. Its eigenvalues are 1 / (γ² - σ). */
  private final class Search implements AutoCloseable {
    private final double wavenumber;
    private final double shift;
    private final ModePencil pencil;
    private final Factorisation factors;

    Search(double hertz) {
      wavenumber = Vacuum.wavenumber(hertz);
      double densest =
          IntStream.range(0, section.facets().size())
              .mapToObj(section.region()::insulator)
              .distinct()
              .mapToDouble(insulator -> insulator.at(hertz).re())
              .max()
              .orElseThrow();
      shift = -1.05 * wavenumber * wavenumber * densest;
      pencil = new ModePencil(section, hertz);
      factors = new Factorisation(tree, pencil.shifted(shift), Kernels.precise(), workers);
    }

    /** Every x with e = 0 is a false mode with γ = 0. Iterating on e alone leaves them all out. */
    Arnoldi from(double[] start) {
      return new Arnoldi(e -> transverse(apply(e)), transverse(withoutFixed(start)));
    }

    Arnoldi fromNoise() {
      return from(new Random(1).doubles(voltage.length, -1, 1).toArray());
    }

    double[] solve(double[] rightSide) {
      double[] x = withoutFixed(rightSide);
      factors.solve(x);
      return x;
    }

    Complex permittivity(Complex eigenvalue) {
      return eigenvalue.inverse().plus(Complex.real(shift)).times(-1 / (wavenumber * wavenumber));
    }

    Found complete(Arnoldi.Pair pair) {
      // The operator takes (e, 0) to (θ e, (θ + 1/σ) φ).
      double[] x =
          Vectors.scaled(
              pair.value().plus(Complex.real(1 / shift)).inverse(), apply(pair.vector()));
      System.arraycopy(pair.vector(), 0, x, 0, pair.vector().length);
      x = Vectors.scaled(Vectors.dot(voltage, x).inverse(), x);
      double[] reactions = pencil.reactions(x);
      return new Found(
          new ModeShape(
              permittivity(pair.value()),
              transverse(x),
              transverse(reactions),
              transverse(pencil.timesSheet(x)),
              current(reactions)),
          pair.residual());
    }

    @Override
    public void close() {
      factors.close();
    }

    private double[] apply(double[] e) {
      return solve(pencil.timesB(Arrays.copyOf(e, voltage.length)));
    }
  }

  /** The current on the signal conductor; on a line of one conductor, all that flows one way. */
  private Complex current(double[] reactions) {
    Stream<Complex> parts =
        hasSignalConductor()
            ? Arrays.stream(signalCorners).mapToObj(i -> Complex.at(reactions, i))
            : Arrays.stream(conductorCorners)
                .mapToObj(i -> Complex.at(reactions, i))
                .filter(part -> part.re() > 0);
    Complex sum = parts.reduce(Complex.ZERO, Complex::plus);
    return sum.re() < 0 ? sum.times(-1) : sum;
  }

  private double[] transverse(double[] x) {
    return Arrays.copyOf(x, 2 * section.transverseCount());
  }

  private double[] withoutFixed(double[] x) {
    double[] result = new double[x.length];
    Arrays.setAll(result, i -> section.isFixed(i / 2) ? 0 : x[i]);
    return result;
  }
}
