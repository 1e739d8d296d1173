package org.finlay.fem.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.finlay.fem.port.Terminal;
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

  /** The residual must fall tenfold in so many steps, or the factorisation is too far off. */
  private static final int PATIENCE = 10;

  /** A wide band has more to learn, and gains little from other factors while S is settling. */
  private static final int WIDE_PATIENCE = 30;

  private final Workload workload;
  private final FieldSystem system;
  private final Kernels kernels;
  private final double tolerance;
  private final Workers workers;
  private final SweepProgress progress;
  private Preconditioner factors;
  private Basis basis;
  private ReducedModel model;
  private boolean isWide;
  private double change = 1;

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

  /** The frequency at which a list of rising frequencies is factorised. */
  public static double centre(double[] hertz) {
    return hertz[hertz.length / 2];
  }

  /** Over an octave or more, a real basis needs about a third of the steps of a complex one. */
  static boolean isWide(double[] hertz) {
    return hertz[hertz.length - 1] >= 2 * hertz[0];
  }

  /** Solves some rising frequencies, within some bytes of memory. */
  public Solutions run(
      double[] hertz, List<Terminal> driven, List<Terminal> parts, long budgetBytes) {
    basis = new Basis(system.size());
    isWide = isWide(hertz);
    try (Preconditioner own =
        new Preconditioner(workload, workload.fields(hertz), budgetBytes, workers)) {
      factors = own;
      DoubleAdder done = new DoubleAdder();
      factors.factorise(
          centre(hertz),
          kernels,
          share -> {
            done.add(share);
            progress.factorised(done.sum());
          });
      return run(hertz, new PortLoads(driven, parts));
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
            new Sketch(system.diagonal(centre(hertz), workers)),
            basis,
            isWide,
            workers);
    List<PortLoads.AtFrequency> all = workers.map(hertz.length, i -> ports.at(hertz[i]));
    model.extend(model.solve(all.get(hertz.length / 2)), factors);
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
      if (worst.residual() <= 2 * residual || probes.contains(worst.loads())) {
        return new Solutions(
            system, ports, basis, answers, factors.record(worst.residual(), change, basis.size()));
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
    for (int step = 0; step < MOST_STEPS; step++) {
      ReducedModel.Answer worst = worst(answers);
      double hertz = worst.loads().hertz();
      if (worst.residual() < residualMark / 10 || isWide && lastChange < changeMark / 10) {
        residualMark = worst.residual();
        changeMark = Math.min(changeMark, lastChange);
        markStep = step;
        stalledBefore = false;
      } else if (step - markStep >= (isWide ? WIDE_PATIENCE : PATIENCE)) {
        factors.factorise(
            hertz,
            stalledBefore || kernels != Kernels.fast()
                ? Kernels.precise()
                : system.kernelsAt(hertz),
            share -> {});
        markStep = step;
        stalledBefore = true;
      }
      factors.makeRoom(basis.size() + (isWide ? 2 : 1) * workload.ports(), hertz);
      model.extend(worst, factors);
      List<ReducedModel.Answer> before = answers;
      List<ReducedModel.Answer> after = solve(probes);
      change =
          IntStream.range(0, probes.size())
              .mapToDouble(i -> after.get(i).scattering().distance(before.get(i).scattering()))
              .max()
              .orElseThrow();
      answers = after;
      double residual = worst(answers).residual();
      progress.converged(Math.max(0, Math.min(1, Math.log(change) / Math.log(tolerance))));
      // S also stands still when a step achieves nothing, so the residual must be small as well.
      boolean settled = change < tolerance && lastChange < 10 * tolerance;
      if (residual < tolerance || settled && residual < 10 * Math.sqrt(tolerance)) {
        return residual;
      }
      lastChange = change;
    }
    throw new ArithmeticException(
        "The sweep did not converge. Narrow the band, or sweep directly.");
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
