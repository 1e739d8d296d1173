package org.finlay.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/** What is done with measured networks to get at the thing that was to be measured. */
public final class Measurements {
  /** A two-port that was measured between two ports of a larger network, with the rest matched. */
  public record Pairing(int first, int second, Sample sample) {}

  /** Losses in positive decibels. */
  public record TransitionLoss(double transition, double perMillimetre) {}

  private Measurements() {}

  /**
   * γ times the difference in length of two lines between like launches, at each of their common
   * frequencies. It is from the eigenvalues of T₂ T₁⁻¹, in which the launches cancel (Bianco and
   * Parodi, 1976). Its phase is continuous, and starts within half a turn of 0.
   */
  public static List<Complex> propagation(Network shorter, Network longer) {
    List<Complex> found = new ArrayList<>();
    for (int i = 0; i < shorter.samples().size(); i++) {
      SmallMatrix one = shorter.samples().get(i).s();
      SmallMatrix other =
          longer.samples().get(i).renormalised(shorter.samples().get(i).impedances()).s();
      SmallMatrix product = transfer(other).times(transfer(one).inverse());
      Complex determinant =
          product
              .get(0, 0)
              .times(product.get(1, 1))
              .minus(product.get(0, 1).times(product.get(1, 0)));
      Complex cosh = product.get(0, 0).plus(product.get(1, 1)).times(0.5).over(determinant.sqrt());
      Complex root = cosh.times(cosh).minus(Complex.ONE).sqrt();
      // The plain ratio of the transmissions tells the wave that goes forward from the one that
      // goes back.
      Complex ratio = one.get(1, 0).over(other.get(1, 0));
      Complex angle =
          Stream.of(cosh.plus(root), cosh.minus(root))
              .min(Comparator.comparingDouble(value -> value.minus(ratio).abs()))
              .orElseThrow()
              .log();
      double turns =
          found.isEmpty() ? 0 : Math.rint((found.get(i - 1).im() - angle.im()) / (2 * Math.PI));
      found.add(angle.plus(Complex.imaginary(2 * Math.PI * turns)));
    }
    return found;
  }

  private static SmallMatrix transfer(SmallMatrix s) {
    SmallMatrix transfer = new SmallMatrix(2, 2);
    transfer.set(0, 0, s.get(0, 1).times(s.get(1, 0)).minus(s.get(0, 0).times(s.get(1, 1))));
    transfer.set(0, 1, s.get(0, 0));
    transfer.set(1, 0, s.get(1, 1).times(-1));
    transfer.set(1, 1, Complex.ONE);
    return transfer.times(s.get(1, 0).inverse());
  }

  /** The network that undoes a fixture when it is cascaded with it. */
  public static Sample undoing(Sample fixture) {
    int size = fixture.s().rows();
    SmallMatrix inverse = fixture.s().solve(SmallMatrix.identity(size));
    return new Sample(fixture.hertz(), inverse, fixture.impedances(), fixture.gammas())
        .picked(IntStream.range(0, size).mapToObj(port -> (port + size / 2) % size).toList());
  }

  /**
   * From two lines of different lengths, each between two like transitions: the dissertation's
   * equation 4.2.
   */
  public static TransitionLoss transitionLoss(
      Sample one, double length, Sample other, double otherLength) {
    double loss = -20 * Math.log10(one.s().get(1, 0).abs());
    double perMillimetre =
        (loss + 20 * Math.log10(other.s().get(1, 0).abs())) / (length - otherLength);
    return new TransitionLoss((loss - length * perMillimetre) / 2, perMillimetre);
  }

  /**
   * What was measured more than once is averaged, and what never was is zero. Each port has the
   * reference of its first measurement.
   */
  public static Sample assembled(int size, List<Pairing> pairings) {
    List<Complex> references = new ArrayList<>(Collections.nCopies(size, null));
    SmallMatrix s = new SmallMatrix(size, size);
    int[][] counts = new int[size][size];
    for (Pairing pairing : pairings) {
      int[] ports = {pairing.first, pairing.second};
      IntStream.range(0, 2)
          .filter(i -> references.get(ports[i]) == null)
          .forEach(i -> references.set(ports[i], pairing.sample.impedances().get(i)));
      SmallMatrix own =
          pairing
              .sample
              .renormalised(List.of(references.get(ports[0]), references.get(ports[1])))
              .s();
      for (int i = 0; i < 4; i++) {
        int row = ports[i / 2];
        int column = ports[i % 2];
        s.add(
            row,
            column,
            own.get(i / 2, i % 2).minus(s.get(row, column)).times(1.0 / ++counts[row][column]));
      }
    }
    return new Sample(
        pairings.get(0).sample.hertz(), s, references, Collections.nCopies(size, Complex.ZERO));
  }
}
