package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.structure.Vacuum;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.Kernels;

/**
 * Solves a band from one factorisation. That is only a preconditioner: it is applied to the
 * residual at the worst frequency, and the result joins the basis of a reduced model, until S
 * stands still. It is made anew, at the worst frequency, only when the residual stalls.
 */
public final class Sweep {
  private static final int MOST_PROBES = 24;
  private static final int MOST_STEPS = 300;

  /** Near 0 Hz there are no resonances to find, and a sweep that goes on longer is lost. */
  private static final int MOST_NOISY_STEPS = 40;

  /** The residual must fall tenfold in so many steps, or the factorisation is too far off. */
  private static final int PATIENCE = 10;

  /**
   * A band has its resonances to learn, and gains little from other factors while S is settling.
   */
  private static final int BAND_PATIENCE = 30;

  /** Fewer points are not a band, and are served best by factors at one of them. */
  private static final int BAND_POINTS = 5;

  private static final double LEAST_SCALE = 1e-4;

  /** How far the factorised frequency lies off the real axis, in halves of the band. */
  private static final double DAMPING = 0.7;

  private final Workload workload;
  private final FieldSystem system;
  private final Kernels kernels;
  private final double tolerance;
  private final Workers workers;
  private final SweepProgress progress;
  private Preconditioner factors;
  private Basis basis;
  private ReducedModel model;
  private double change = 1;
  private boolean isSettled = true;

  /** The tolerance is the change in S, from one step to the next, at which to stop. */
  public Sweep(
      Workload workload,
      Kernels kernels,
      double tolerance,
      Workers workers,
      SweepProgress progress) {
    this.workload = workload;
    this.kernels = kernels;
    this.tolerance = tolerance;
    this.workers = workers;
    this.progress = progress;
    system = workload.system();
  }

  /** The middle one of a list of rising frequencies. */
  public static double centre(double[] hertz) {
    return hertz[hertz.length / 2];
  }

  /**
   * The one at which they are factorised. Resonances lie evenly in frequency, but the decay of
   * currents in metal is spread over decades.
   */
  public static double pivot(double[] hertz, boolean isPenetrated) {
    double lowest = hertz[0];
    double highest = hertz[hertz.length - 1];
    double wanted = isPenetrated ? Math.sqrt(lowest * highest) : (lowest + highest) / 2;
    return hertz.length == 2
        ? highest
        : Arrays.stream(hertz)
            .boxed()
            .min(Comparator.comparingDouble(at -> Math.abs(Math.log(at / wanted))))
            .orElseThrow();
  }

  /** Over an octave or more, a real basis needs about a third of the steps of a complex one. */
  public static boolean isWide(double[] hertz) {
    return hertz[hertz.length - 1] >= 2 * hertz[0];
  }

  /** Solves some rising frequencies, within some bytes of memory. */
  public Solutions run(double[] hertz, PortLoads ports, long budgetBytes) {
    basis = Basis.of(system.size(), workload.isWide());
    try (Preconditioner own =
        new Preconditioner(workload, workload.fields(hertz), budgetBytes, workers)) {
      factors = own;
      DoubleAdder done = new DoubleAdder();
      factors.factorise(
          pivot(hertz),
          damping(hertz),
          kernels,
          share -> {
            done.add(share);
            progress.factorised(done.sum());
          });
      return run(hertz, ports);
    } catch (RuntimeException | Error e) {
      basis.close();
      throw e;
    }
  }

  private Solutions run(double[] hertz, PortLoads ports) {
    model =
        new ReducedModel(
            system,
            ports,
            new Sketch(system.diagonal(pivot(hertz), workers)),
            basis,
            workload.isWide(),
            workers);
    List<PortLoads.AtFrequency> all = workers.map(hertz.length, i -> ports.at(hertz[i]));
    model.extend(model.solve(all.get(Arrays.binarySearch(hertz, pivot(hertz)))), factors);
    int count = Math.min(MOST_PROBES, hertz.length);
    List<PortLoads.AtFrequency> probes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      probes.add(all.get(count == 1 ? 0 : (int) ((long) i * (hertz.length - 1) / (count - 1))));
    }
    while (true) {
      double residual = converge(probes);
      List<ReducedModel.Answer> answers = solve(all);
      // A sharp resonance can hide between two probes.
      ReducedModel.Answer worst = worst(answers);
      if (!isSettled || worst.residual() <= 2 * residual || probes.contains(worst.loads())) {
        return new Solutions(
            system,
            ports,
            basis,
            answers,
            factors.record(worst.residual(), change, basis.size(), isSettled));
      }
      probes.add(worst.loads());
    }
  }

  /** Extends the model until it has converged at the probes, and gives its residual there. */
  private double converge(List<PortLoads.AtFrequency> probes) {
    List<ReducedModel.Answer> answers = solve(probes);
    double lastChange = 1;
    double residualMark = worst(answers).residual();
    double changeMark = 1;
    int markStep = 0;
    boolean stalledBefore = false;
    boolean isBand = workload.isWide() || probes.size() >= BAND_POINTS;
    boolean isNoisy = workload.factoring().residualFloor(probes.get(0).hertz()) > tolerance;
    for (int step = 0; step < (isNoisy ? MOST_NOISY_STEPS : MOST_STEPS); step++) {
      ReducedModel.Answer worst = worst(answers);
      double hertz = worst.loads().hertz();

      if (worst.residual() < residualMark / 10 || isBand && lastChange < changeMark / 10) {
        residualMark = worst.residual();
        changeMark = Math.min(changeMark, lastChange);
        markStep = step;
        stalledBefore = false;
      } else if (step - markStep >= (isBand ? BAND_PATIENCE : PATIENCE)) {
        factors.factorise(
            hertz,
            0,
            stalledBefore || kernels != Kernels.fast() || workload.factoring().gauge().isPresent()
                ? Kernels.precise()
                : workload.factoring().kernelsAt(hertz),
            share -> {});
        markStep = step;
        stalledBefore = true;
      }
      factors.makeRoom(basis.size() + (workload.isWide() ? 2 : 1) * workload.ports(), hertz);
      model.extend(worst, factors);
      List<ReducedModel.Answer> before = answers;
      List<ReducedModel.Answer> after = solve(probes);
      change =
          IntStream.range(0, probes.size())
              .mapToDouble(
                  i ->
                      after.get(i).scattering().distance(before.get(i).scattering())
                          / scale(probes.get(i).hertz()))
              .max()
              .orElseThrow();
      answers = after;
      double residual = worst(answers).residual();
      progress.converged(Math.max(0, Math.min(1, Math.log(change) / Math.log(tolerance))));
      // S also stands still when a step achieves nothing, so the residual must be small as well.
      boolean settled = change < tolerance && lastChange < 10 * tolerance;
      double allowed = 10 * Math.sqrt(tolerance);
      // Near 0 Hz the residual is lost in rounding, and further steps would only add that noise.
      boolean atFloor = isNoisy && change < tolerance;
      if (residual < tolerance && !isNoisy || settled && residual < allowed || atFloor) {
        // S errs by about the residual's square.
        change = Math.min(change, residual) * scale(probes.get(probes.size() - 1).hertz());
        return residual;
      }
      lastChange = change;
    }
    isSettled = false;
    return worst(answers).residual();
  }

  /**
   * Where the box is a small part of a wavelength, its resistance and inductance change S by as
   * little. So there S is held to this share of the tolerance.
   */
  private double scale(double hertz) {
    return Math.max(LEAST_SCALE, Math.min(1, 5 * Vacuum.wavenumber(hertz) * system.extent()));
  }

  /**
   * Factors at a real frequency serve its neighbours at once, and the band's ends late. Those of a
   * damped system serve all about equally.
   */
  private double damping(double[] hertz) {
    double lowest = hertz[0];
    double highest = hertz[hertz.length - 1];
    return hertz.length < BAND_POINTS || workload.factoring().isPenetrated()
        ? 0
        : DAMPING * (highest - lowest) / (highest + lowest);
  }

  private double pivot(double[] hertz) {
    return pivot(hertz, workload.factoring().isPenetrated());
  }

  private List<ReducedModel.Answer> solve(List<PortLoads.AtFrequency> loads) {
    return workers.map(loads.size(), i -> model.solve(loads.get(i)));
  }

  private static ReducedModel.Answer worst(List<ReducedModel.Answer> answers) {
    return answers.stream()
        .max(Comparator.comparingDouble(ReducedModel.Answer::residual))
        .orElseThrow();
  }
}
