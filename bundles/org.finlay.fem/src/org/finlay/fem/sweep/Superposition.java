package org.finlay.fem.sweep;

import java.util.List;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/** The solution of a whole structure, as the sum of those of its even and odd parts. */
public record Superposition(List<Term> terms) {
  /** One part. The weights take the waves at the whole's ports to those at its own. */
  public record Term(Solutions solutions, SmallMatrix weights) {}

  public SmallMatrix scattering(int point) {
    int ports = terms.get(0).weights().columns();
    SmallMatrix sum = new SmallMatrix(ports, ports);
    terms.forEach(
        term ->
            sum.add(
                Complex.ONE,
                term.weights()
                    .transposed()
                    .times(term.solutions().scattering(point))
                    .times(term.weights())));
    return sum;
  }

  public SweepRecord record() {
    return terms.stream()
        .map(term -> term.solutions().record())
        .reduce(SweepRecord::and)
        .orElseThrow();
  }

  /** Frees the fields at once. */
  public void dropFields() {
    terms.forEach(term -> term.solutions().dropFields());
  }

  /** The unknowns of each part when one port is driven. */
  public List<double[]> fields(int point, int port) {
    SmallMatrix incident = new SmallMatrix(terms.get(0).weights().columns(), 1);
    incident.set(port, 0, Complex.ONE);
    return fields(point, incident);
  }

  /** The same for a column of the waves that enter at the ports' faces. */
  public List<double[]> fields(int point, SmallMatrix incident) {
    return terms.stream()
        .map(term -> term.solutions().field(point, term.weights().times(incident)))
        .toList();
  }

  /**
   * The losses inside the reference planes, for a column of the waves that enter at the ports'
   * faces. Even and odd fields share no power.
   */
  public Losses losses(int point, SmallMatrix incident) {
    return terms.stream()
        .map(term -> term.solutions().losses(point, term.weights().times(incident)))
        .reduce(Losses::plus)
        .orElseThrow();
  }
}
