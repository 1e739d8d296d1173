package org.finlay.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/** Writes Touchstone 1.1. */
public final class Touchstone {
  private static final int PAIRS_PER_LINE = 4;
  private static final double USUAL_OHMS = 50;

  /** The parameters that a file holds. */
  public enum Kind {
    S,
    Z,
    Y;

    public String ending(Network network) {
      return "." + name().toLowerCase(Locale.ROOT) + network.portCount() + "p";
    }

    /** Z and Y are in units of the file's 50 ohms, as version 1 wants them. */
    public SmallMatrix of(Sample sample) {
      if (this == S) {
        return sample.s();
      }
      int size = sample.s().rows();
      SmallMatrix s = sample.renormalised(Collections.nCopies(size, Complex.real(USUAL_OHMS))).s();
      SmallMatrix sum = SmallMatrix.identity(size);
      SmallMatrix difference = SmallMatrix.identity(size);
      sum.add(Complex.ONE, s);
      difference.add(Complex.real(-1), s);
      return this == Z ? difference.solve(sum) : sum.solve(difference);
    }
  }

  private Touchstone() {}

  public static String ending(Network network) {
    return Kind.S.ending(network);
  }

  /**
   * The file's text. Unless all ports share one resistance, comments give each point's impedances.
   */
  public static String of(Network network) {
    return of(network, Kind.S);
  }

  /** The same below some lines of comment, which must be ASCII. */
  public static String of(Network network, List<String> comments) {
    return comments.stream().map(line -> "! " + line + "\n").collect(Collectors.joining())
        + of(network);
  }

  public static String of(Network network, Kind kind) {
    Set<Complex> references =
        network.samples().stream()
            .flatMap(sample -> sample.impedances().stream())
            .collect(Collectors.toSet());
    Complex first = kind == Kind.S ? references.iterator().next() : Complex.real(USUAL_OHMS);
    boolean uniform = kind != Kind.S || references.size() == 1 && first.im() == 0;
    StringBuilder text = new StringBuilder("! " + kind + "-parameters from Finlay\n");
    if (!uniform) {
      // Older versions of scikit-rf read the impedances only if the header has these last three
      // words.
      text.append(
          "! The data is not renormalized to R. Each point's references follow it, as in files exported from HFSS\n");
    }
    text.append("# GHz " + kind + " RI R ")
        .append(plain(uniform ? first.re() : USUAL_OHMS))
        .append('\n');
    for (Sample sample : network.samples()) {
      text.append(plain(sample.hertz() / 1e9));
      appendMatrix(text, kind.of(sample));
      if (!uniform) {
        text.append("! Gamma")
            .append(pairs(sample.gammas().stream().map(gamma -> gamma.times(1e3)).toList()));
        text.append("! Port Impedance").append(pairs(sample.impedances()));
      }
    }
    return text.toString();
  }

  /** A two-port is one line in the order 11, 21, 12, 22; any other goes row by row. */
  private static void appendMatrix(StringBuilder text, SmallMatrix s) {
    if (s.rows() == 2) {
      text.append(pairs(List.of(s.get(0, 0), s.get(1, 0), s.get(0, 1), s.get(1, 1))));
      return;
    }
    for (int row = 0; row < s.rows(); row++) {
      for (int from = 0; from < s.columns(); from += PAIRS_PER_LINE) {
        List<Complex> line = new ArrayList<>();
        for (int column = from; column < Math.min(s.columns(), from + PAIRS_PER_LINE); column++) {
          line.add(s.get(row, column));
        }
        text.append(pairs(line));
      }
    }
  }

  private static String pairs(List<Complex> values) {
    return values.stream()
        .map(value -> String.format(Locale.ROOT, " %.12e %.12e", value.re(), value.im()))
        .collect(Collectors.joining("", "", "\n"));
  }

  private static String plain(double value) {
    return new BigDecimal(value, new MathContext(13)).stripTrailingZeros().toPlainString();
  }
}
