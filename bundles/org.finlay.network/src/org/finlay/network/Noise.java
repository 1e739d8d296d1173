package org.finlay.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * A two-port's noise at one frequency, for 290 K.
 *
 * @param leastFactor the noise factor with the best source
 * @param bestSource that source's impedance, in ohms
 * @param resistance tells how fast the factor grows with another, in ohms
 */
public record Noise(double hertz, double leastFactor, Complex bestSource, double resistance) {
  private static final double OHMS = SolvedNetwork.USUAL_OHMS;

  /** Between the two nearest of some rising ones; empty beyond them. */
  public static Optional<Noise> at(List<Noise> table, double hertz) {
    return IntStream.range(0, table.size())
        .filter(i -> table.get(i).hertz >= hertz * (1 - 1e-9))
        .limit(1)
        .filter(i -> i > 0 || table.get(0).hertz <= hertz * (1 + 1e-9))
        .mapToObj(i -> table.get(Math.max(0, i - 1)).toward(table.get(i), hertz))
        .findFirst();
  }

  /**
   * The correlation of the waves that a passive network sends out at 290 K, over kT (Bosma's
   * theorem).
   */
  public static SmallMatrix thermal(SmallMatrix s) {
    return SmallMatrix.identity(s.rows()).minus(s.times(adjoint(s)));
  }

  /** The correlation of some waves, after a matrix has mixed them. */
  static SmallMatrix mixed(SmallMatrix mixing, SmallMatrix correlation) {
    return mixing.times(correlation).times(adjoint(mixing));
  }

  /**
   * That of a two-port whose outgoing waves have some correlation, where both are referred to 50
   * ohms.
   */
  public static Noise of(Sample sample, SmallMatrix correlation) {
    SmallMatrix input = mixed(fromInput(sample.s()).inverse(), correlation);
    double sum = input.get(0, 0).re() + input.get(1, 1).re();
    double spread =
        (sum + Math.sqrt(Math.max(0, sum * sum - 4 * Math.pow(input.get(0, 1).abs(), 2)))) / 2;
    Complex best = spread > 0 ? input.get(0, 1).times(-1 / spread) : Complex.ZERO;
    return new Noise(
        sample.hertz(),
        1 + spread - input.get(1, 1).re(),
        impedance(best, OHMS),
        OHMS * spread / 4 * Math.pow(Complex.ONE.plus(best).abs(), 2));
  }

  public static Complex impedance(Complex reflection, double reference) {
    return Complex.ONE.plus(reflection).over(Complex.ONE.minus(reflection)).times(reference);
  }

  /** The best source's reflection against some resistance. */
  public Complex bestReflection(double reference) {
    return bestSource.minus(Complex.real(reference)).over(bestSource.plus(Complex.real(reference)));
  }

  /** The correlation of the waves that it sends out, with its S referred to 50 ohms. */
  public SmallMatrix correlation(SmallMatrix s) {
    Complex best = bestReflection(OHMS);
    double spread = 4 * resistance / OHMS / Math.pow(Complex.ONE.plus(best).abs(), 2);
    SmallMatrix input = new SmallMatrix(2, 2);
    input.set(0, 0, Complex.real(leastFactor - 1 + spread * Math.pow(best.abs(), 2)));
    input.set(1, 1, Complex.real(spread - leastFactor + 1));
    input.set(0, 1, best.times(-spread));
    input.set(1, 0, best.conjugate().times(-spread));
    return mixed(fromInput(s), input);
  }

  private Noise toward(Noise high, double at) {
    double share = high.hertz == hertz ? 0 : (at - hertz) / (high.hertz - hertz);
    return new Noise(
        at,
        leastFactor + share * (high.leastFactor - leastFactor),
        impedance(
            bestReflection(OHMS).times(1 - share).plus(high.bestReflection(OHMS).times(share)),
            OHMS),
        resistance + share * (high.resistance - resistance));
  }

  /**
   * Takes a noise wave that enters port 1, and one that leaves it, to those that leave both ports.
   */
  private static SmallMatrix fromInput(SmallMatrix s) {
    SmallMatrix mixing = s.pickedColumn(0).resized(2, 2);
    mixing.set(0, 1, Complex.ONE);
    return mixing;
  }

  private static SmallMatrix adjoint(SmallMatrix matrix) {
    return matrix.transposed().withImaginaryTimes(-1);
  }
}
