package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.operator.Losses;
import org.finlay.fem.operator.ModeEnergies;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Arnoldi;
import org.finlay.linalg.dense.Kernels;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.linalg.sparse.Factorisation;

/**
 * Finds the resonances near a frequency by Arnoldi's method, with the materials and the ports held
 * as they are there. The operator is A⁻¹ (A + k² M), whose eigenvalue is f² / (f² - f₀²). So the
 * static fields, of which there are thousands, all lie at 0 and are never found.
 */
public final class FreeModeSearch implements AutoCloseable {
  /** Below this, a field belongs to the absorbing box and not to the board. */
  public static final double LEAST_QUALITY = 8;

  private static final double CONVERGED = 1e-5;
  private static final int FIRST_STEPS = 14;
  private static final int MORE_STEPS = 6;

  /** Shares of the frequency beyond which nothing is sought. */
  private static final double LOWEST = 0.2;

  private static final double HIGHEST = 5;

  private static final double JOULES = 1e-9;

  /** A field of the operator, and -k² M times it. */
  private record Found(double hertz, double[] field, double[] weighted) {}

  private final FieldSystem system;
  private final Factoring factoring;
  private final PortLoads ports;
  private final double hertz;
  private final Workers workers;
  private final Factorisation factors;
  private final List<Found> found = new ArrayList<>();

  /**
   * The fields that the ports' patterns drive, and the matrix that loads the ports by Woodbury's
   * identity.
   */
  private final double[][] responses;

  private final SmallMatrix loading;

  /** Factorises in double precision, with at most some bytes of the factors in memory. */
  public FreeModeSearch(
      Workload workload,
      PortLoads ports,
      double hertz,
      long residentBytes,
      Workers workers,
      DoubleConsumer progress) {
    this.ports = ports;
    this.hertz = hertz;
    this.workers = workers;
    system = workload.system();
    factoring = workload.factoring();
    factors =
        new Factorisation(
            factoring.tree(),
            factoring.matrices(system, hertz, 0),
            Kernels.precise(),
            residentBytes,
            workers,
            progress);
    int count = ports.patternCount();
    responses = new double[count][2 * system.size()];
    IntStream.range(0, count).forEach(i -> ports.add(i, Complex.ONE, responses[i]));
    if (count == 0) {
      loading = new SmallMatrix(0, 0);
    } else {
      factoring.solve(factors, responses, workers);
      SmallMatrix load = ports.at(hertz).load(SmallMatrix.identity(count));
      loading =
          SmallMatrix.identity(count)
              .plus(load.times(ports.products(List.of(responses))))
              .solve(load);
    }
  }

  /** The most vectors that a search for some modes keeps. */
  public static int mostSteps(int count) {
    return 50 + 6 * count;
  }

  /**
   * Up to some number, the nearest first. One run finds only one of two degenerate modes, so it is
   * repeated without those that are known until it finds no nearer one.
   */
  public List<FreeMode> nearest(int count) {
    Random random = new Random(1);
    for (int known = -1; known < found.size(); ) {
      known = found.size();
      double reach =
          known < count ? Double.POSITIVE_INFINITY : Math.abs(found.get(count - 1).hertz - hertz);
      // One step takes the static fields out of the noise.
      Arnoldi arnoldi =
          new Arnoldi(this::apply, apply(random.doubles(2L * system.size(), -1, 1).toArray()));
      List<Arnoldi.Pair> pairs = List.of();
      for (int steps = 0; steps < mostSteps(count); ) {
        int more = steps == 0 ? FIRST_STEPS : MORE_STEPS;
        arnoldi.advance(more);
        steps += more;
        pairs =
            arnoldi.first(count, value -> rings(value) && distance(value) < reach, this::distance);
        if ((known > 0 || pairs.size() == count)
            && pairs.stream().allMatch(pair -> pair.residual() < CONVERGED)) {
          break;
        }
      }
      pairs.stream()
          .filter(pair -> pair.residual() < CONVERGED)
          .forEach(
              pair ->
                  found.add(
                      new Found(
                          frequency(pair.value()).re(),
                          pair.vector(),
                          ModeEnergies.timesMass(system, hertz, pair.vector(), workers))));
      found.sort(Comparator.comparingDouble(mode -> Math.abs(mode.hertz - hertz)));
    }
    return found.stream().limit(count).map(this::mode).toList();
  }

  @Override
  public void close() {
    factors.close();
  }

  private Complex frequency(Complex value) {
    return value.over(value.minus(Complex.ONE)).sqrt().times(hertz);
  }

  private double distance(Complex value) {
    return Math.abs(frequency(value).re() - hertz);
  }

  private boolean rings(Complex value) {
    Complex own = frequency(value);
    return own.re() > LOWEST * hertz
        && own.re() < HIGHEST * hertz
        && own.re() > 2 * LEAST_QUALITY * Math.abs(own.im());
  }

  private double[] apply(double[] field) {
    workers.checkpoint();
    double[] step = ModeEnergies.timesMass(system, hertz, field, workers);
    factoring.solve(factors, new double[][] {step}, workers);
    if (responses.length > 0) {
      SmallMatrix weights = loading.times(ports.products(List.of(step)));
      IntStream.range(0, responses.length)
          .forEach(i -> Vectors.addScaled(step, weights.get(i, 0).times(-1), responses[i]));
    }
    double[] next = field.clone();
    Vectors.addScaled(next, Complex.real(-1), step);
    found.forEach(
        mode ->
            Vectors.addScaled(
                next,
                Vectors.dot(mode.weighted, next)
                    .over(Vectors.dot(mode.weighted, mode.field))
                    .times(-1),
                mode.field));
    return next;
  }

  /** Newton's method along the real axis, whose last step reaches the complex frequency. */
  private FreeMode mode(Found mode) {
    double k = Vacuum.wavenumber(hertz);
    Complex size = Vectors.dot(mode.field, mode.weighted).times(-1 / (k * k));
    double[] field =
        Vectors.scaled(
            Complex.real(JOULES * hertz * Vacuum.wavelength(hertz)).over(size).sqrt(), mode.field);
    ModeEnergies energies = new ModeEnergies(system, field, hertz, workers);
    SmallMatrix products = ports.products(List.of(field));
    DoubleFunction<Complex> balance =
        at ->
            responses.length == 0
                ? energies.at(at)
                : energies.at(at).plus(ports.at(at).projected(products).get(0, 0));
    Complex root = Complex.real(mode.hertz);
    for (int step = 0; step < 5; step++) {
      double at = Math.max(LOWEST * hertz, root.re());
      Complex slope =
          balance.apply(1.0001 * at).minus(balance.apply(0.9999 * at)).times(1 / (0.0002 * at));
      root = Complex.real(at).minus(balance.apply(at).over(slope));
    }
    Losses lost = energies.losses(root.re());
    double toPorts = 0;
    if (responses.length > 0) {
      lost = lost.plus(ports.losses(ports.at(root.re()), field));
      toPorts = ports.taken(ports.at(root.re()), field);
    }
    double leakage = Math.max(0, lost.leakage());
    double total =
        Math.max(
            Double.MIN_NORMAL,
            lost.conductor() + lost.dielectric() + leakage + lost.lumped() + toPorts);
    return new FreeMode(
        root.re(),
        root.re() / Math.abs(2 * root.im()),
        new Losses(
            lost.conductor() / total,
            lost.dielectric() / total,
            leakage / total,
            lost.lumped() / total),
        toPorts / total,
        field);
  }
}
