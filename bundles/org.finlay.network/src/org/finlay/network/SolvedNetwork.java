package org.finlay.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;

/**
 * A network with what is known of how far it can be trusted.
 *
 * @param errors at each frequency, the estimated error of any complex S entry; empty if there is no
 *     estimate, as for a measurement
 * @param notes how it came about, one line each
 */
public record SolvedNetwork(Network network, List<Double> errors, List<String> notes) {
  /** The reference that a reader of S-parameters assumes unless told otherwise. */
  public static final double USUAL_OHMS = 50;

  /** A reference this near to the usual one moves S by at most 0.001, which is -60 dB. */
  private static final double NEAR_OHMS = 0.1;

  /** Beyond this error, no level or phase is known well enough to put a figure on it. */
  private static final double MOST_USEFUL = 0.5;

  public SolvedNetwork {
    errors = List.copyOf(errors);
    notes = List.copyOf(notes);
    if (!errors.isEmpty() && errors.size() != network.samples().size()) {
      throw new IllegalArgumentException(
          errors.size() + " errors do not fit " + network.samples().size() + " frequencies.");
    }
  }

  /** A network of which nothing more is known. */
  public static SolvedNetwork of(Network network) {
    return new SolvedNetwork(network, List.of(), List.of());
  }

  public SolvedNetwork withNotes(List<String> otherNotes) {
    return new SolvedNetwork(network, errors, otherNotes);
  }

  /** Mixing is a rotation of the waves, which keeps the size of the error. */
  public SolvedNetwork mixed(List<MixedMode.Pair> pairs) {
    return new SolvedNetwork(MixedMode.of(network, pairs), errors, notes);
  }

  /** Some of this network's curves, each with the band of its error. */
  public List<Curve> banded(List<Curve> curves) {
    return curves.stream().map(curve -> curve.within(errors)).toList();
  }

  /** The largest error over the band, and what it means for levels and phases. It is ASCII. */
  public Optional<String> errorInWords() {
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    double error = Collections.max(errors);
    boolean varies = Collections.min(errors) < error;
    String size =
        (varies ? "up to " : "")
            + roundedUp(error)
            + " in S"
            + (varies
                ? ", at " + Summary.frequency(network.frequencies()[errors.indexOf(error)])
                : "");
    if (!(error < MOST_USEFUL)) {
      return Optional.of(size + ". That is too large to rely on the result.");
    }
    if (error == 0) {
      return Optional.of(size + ".");
    }
    return Optional.of(
        size
            + ". A level near 0 dB is good to about "
            + roundedUp(-20 * Math.log10(1 - error))
            + " dB and "
            + roundedUp(Math.toDegrees(Math.asin(error)))
            + " degrees. Levels below "
            + Math.round(20 * Math.log10(error))
            + " dB are lost in the error.");
  }

  /**
   * Whether a reader that takes the data for 50 ohms would be wrong, and cannot be told so by one
   * resistance for each port. That is the case where a port is referred to its line's own mode.
   */
  public boolean isModal() {
    return network.resistances().isEmpty()
        && network.samples().stream()
            .flatMap(sample -> sample.impedances().stream())
            .anyMatch(ohms -> ohms.minus(Complex.real(USUAL_OHMS)).abs() > NEAR_OHMS);
  }

  /** The same network with every port referred to 50 ohms, and its errors carried along. */
  public SolvedNetwork atUsualOhms() {
    List<Complex> usual = Collections.nCopies(network.portCount(), Complex.real(USUAL_OHMS));
    Network referred = network.map(sample -> sample.renormalised(usual));
    return new SolvedNetwork(
        referred,
        IntStream.range(0, errors.size())
            .mapToObj(
                i -> errors.get(i) * growth(network.samples().get(i), referred.samples().get(i)))
            .toList(),
        notes);
  }

  /**
   * By how much renormalising multiplies small independent errors of the entries. To first order,
   * dS' = (I + S'Γ) T⁻¹ dS T⁻¹ (I + ΓS'), where Γ has each port's reflection between its two
   * references, and T² = I - Γ².
   */
  private static double growth(Sample before, Sample after) {
    int ports = before.s().rows();
    double[] rows = new double[ports];
    double[] columns = new double[ports];
    for (int k = 0; k < ports; k++) {
      Complex old = before.impedances().get(k);
      Complex fresh = after.impedances().get(k);
      Complex reflection = fresh.minus(old).over(fresh.plus(old));
      double transmitted = Complex.ONE.minus(reflection.times(reflection)).abs();
      for (int i = 0; i < ports; i++) {
        Complex unit = i == k ? Complex.ONE : Complex.ZERO;
        rows[i] +=
            Math.pow(unit.plus(after.s().get(i, k).times(reflection)).abs(), 2) / transmitted;
        columns[i] +=
            Math.pow(unit.plus(after.s().get(k, i).times(reflection)).abs(), 2) / transmitted;
      }
    }
    return Math.sqrt(
        Arrays.stream(rows).max().orElseThrow() * Arrays.stream(columns).max().orElseThrow());
  }

  /** Two digits, never less than the value. */
  private static String roundedUp(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6))
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros()
            .toPlainString()
        : "unbounded";
  }
}
