package org.finlay.fem.sweep;

import java.util.List;
import org.finlay.linalg.dense.Basis;
import org.finlay.linalg.dense.SmallMatrix;

/** What a sweep has found at each of its frequencies. */
public final class Solutions {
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

  SmallMatrix scattering(int point) {
    return answers.get(point).scattering();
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
