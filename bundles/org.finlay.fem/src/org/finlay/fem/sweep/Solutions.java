package org.finlay.fem.sweep;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finlay.fem.element.ErrorEstimate;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.FieldSystem;
import org.finlay.fem.operator.Losses;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.SmallMatrix;

/** What a sweep has found at each of its frequencies. */
public final class Solutions {
  /** At so many frequencies together, a standing wave has no nulls left to pass for crowding. */
  private static final int SAMPLES = 7;

  private final FieldSystem system;
  private final PortLoads ports;
  private final Basis basis;
  private final SweepRecord record;
  private final List<ReducedModel.Answer> answers;

  Solutions(
      FieldSystem system,
      PortLoads ports,
      Basis basis,
      List<ReducedModel.Answer> answers,
      SweepRecord record) {
    this.record = record;
    this.system = system;
    this.ports = ports;
    this.basis = basis;
    this.answers = answers;
  }

  /** Between all terminals that were driven. */
  public SmallMatrix scattering(int point) {
    return answers.get(point).scattering();
  }

  /**
   * By frequency and by cause, the true S less this one, for some columns of the waves that enter.
   * Adds a mix of those columns to the estimate, at a few frequencies across the band.
   */
  public List<Map<ErrorCause, SmallMatrix>> errors(
      ErrorEstimate estimate,
      Unknowns unknowns,
      IntFunction<SmallMatrix> incident,
      Workers workers) {
    int count = answers.size();
    SplittableRandom random = new SplittableRandom(1);
    for (int point :
        IntStream.range(0, SAMPLES)
            .map(i -> i * (count - 1) / (SAMPLES - 1))
            .distinct()
            .toArray()) {
      SmallMatrix mix = new SmallMatrix(incident.apply(point).columns(), 1);
      for (int port = 0; port < mix.rows(); port++) {
        mix.set(port, 0, Complex.imaginary(random.nextDouble(2 * Math.PI)).exp());
      }
      estimate.add(unknowns, hertz(point), field(point, incident.apply(point).times(mix)), workers);
    }
    ErrorModel model = new ErrorModel(system, estimate, answers, basis, workers);
    return workers.map(
        count,
        point ->
            model.changes(hertz(point), answers.get(point).weights().times(incident.apply(point))));
  }

  /** The unknowns when each terminal is driven in turn. */
  public List<double[]> fields(int point) {
    SmallMatrix weights = answers.get(point).weights();
    return IntStream.range(0, weights.columns())
        .mapToObj(i -> basis.times(weights.pickedColumn(i)))
        .toList();
  }

  /** The change in S, to first order, if those fields meet other terminals. */
  public SmallMatrix change(int point, List<double[]> fields, PortLoads others) {
    return others
        .at(hertz(point))
        .stationary(others.products(fields))
        .minus(answers.get(point).loads().stationary(ports.products(fields)));
  }

  private double hertz(int point) {
    return answers.get(point).loads().hertz();
  }

  /** A term T of the system takes Im(xᴴ T x) / k. */
  Losses losses(int point, SmallMatrix incident) {
    double[] field = field(point, incident);
    PortLoads.AtFrequency loads = answers.get(point).loads();
    return system.losses(loads.hertz(), field).plus(ports.losses(loads, field));
  }

  /** The unknowns, for a column of the waves that enter. */
  double[] field(int point, SmallMatrix incident) {
    return basis.times(answers.get(point).weights().times(incident));
  }

  SweepRecord record() {
    return record;
  }

  /** What its fields take. */
  public long bytes() {
    return basis.bytes();
  }

  /** Frees the fields at once. Otherwise they go when nothing refers to them. */
  void dropFields() {
    basis.close();
  }
}
