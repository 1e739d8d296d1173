package org.finlay.fem.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.finlay.fem.operator.ErrorCause;
import org.finlay.fem.operator.Losses;
import org.finlay.fem.port.PortLines;
import org.finlay.fem.port.ReferencePlanes;
import org.finlay.fem.structure.Band;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * The solution of a whole structure across a band, as the sum of those of its even and odd parts.
 * Points are counted in the whole sweep. The ports are the structure's, and their waves are those
 * of {@link ReferencePlanes}.
 */
public record Superposition(Band band, PortLines lines, List<Term> terms) {
  /**
   * One part's share in the whole.
   *
   * @param waves at each frequency, when the whole's ports are driven
   * @param errors at each frequency and by cause, the true S less the solved one
   * @param impedanceErrors the share by which the mesh makes each port's line impedance too low
   */
  public record Term(
      Solutions solutions,
      List<ReferencePlanes.Waves> waves,
      List<Map<ErrorCause, SmallMatrix>> errors,
      double[] impedanceErrors) {}

  /** The frequency at which a point was solved. */
  public double hertz(int point) {
    return band.hertz()[band.index(point)];
  }

  public SmallMatrix scattering(int point) {
    return solved(point).withImaginaryTimes(band.slowing(point));
  }

  /**
   * The error of taking a point's S from a frequency that stands in for it, which a large lumped
   * part would cause.
   */
  public double standInError(int point) {
    double slowing = band.slowing(point);
    return slowing == 0 || slowing == 1
        ? 0
        : Math.pow(2 * solved(point).distance(solved(point).withImaginaryTimes(0)), 2);
  }

  private SmallMatrix solved(int point) {
    return terms.stream()
        .map(term -> waves(term, point).scattering())
        .reduce(SmallMatrix::plus)
        .orElseThrow();
  }

  /** By cause, an estimate of the true S less the solved one. */
  public Map<ErrorCause, SmallMatrix> errors(int point) {
    Map<ErrorCause, SmallMatrix> sums = new EnumMap<>(ErrorCause.class);
    terms.forEach(
        term ->
            term.errors()
                .get(band.index(point))
                .forEach((cause, error) -> sums.merge(cause, error, SmallMatrix::plus)));
    return sums;
  }

  /** An estimate of the share by which a port's line impedance is too low. */
  public double impedanceError(int port) {
    return terms.stream().mapToDouble(term -> term.impedanceErrors()[port]).sum();
  }

  public SweepRecord record() {
    return terms.stream()
        .map(term -> term.solutions().record())
        .reduce(SweepRecord::and)
        .orElseThrow();
  }

  /** What its fields take. */
  public long bytes() {
    return terms.stream().mapToLong(term -> term.solutions().bytes()).sum();
  }

  /** Frees the fields at once. */
  public void dropFields() {
    terms.forEach(term -> term.solutions().dropFields());
  }

  /** The unknowns of each part, for a column of the waves that enter. */
  public List<double[]> fields(int point, SmallMatrix incident) {
    return terms.stream()
        .map(
            term ->
                term.solutions()
                    .field(band.index(point), waves(term, point).incident().times(incident)))
        .toList();
  }

  /** The losses inside the reference planes, for the same. Even and odd fields share no power. */
  public Losses losses(int point, SmallMatrix incident) {
    return terms.stream()
        .map(
            term ->
                term.solutions()
                    .losses(band.index(point), waves(term, point).incident().times(incident))
                    .plus(new Losses(0, 0, waves(term, point).unported(incident), 0)))
        .reduce(Losses::plus)
        .orElseThrow();
  }

  private ReferencePlanes.Waves waves(Term term, int point) {
    return term.waves().get(band.index(point));
  }
}
