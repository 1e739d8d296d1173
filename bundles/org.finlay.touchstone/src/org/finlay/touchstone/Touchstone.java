package org.finlay.touchstone;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Numbers;
import org.finlay.network.Network;
import org.finlay.network.Noise;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;

/**
 * Writes Touchstone, in the IBIS Open Forum's version 1 where that can state the references, and
 * else in version 2.0. Neither can state a reference that is complex or changes with frequency.
 * Comments then give each point's, as field solvers write them, and {@link #files} adds a file that
 * needs no comments.
 */
public final class Touchstone {
  private static final int PAIRS_PER_LINE = 4;

  /** Ends the notes at the top of a file. */
  static final String MAKER = "-parameters from Finlay";

  /** Starts the comment that follows a point with its estimated error. */
  static final String POINT_ERROR = "! Estimated error ";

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
      SmallMatrix s =
          sample
              .renormalised(Collections.nCopies(size, Complex.real(SolvedNetwork.USUAL_OHMS)))
              .s();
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

  /** The text of a file of S-parameters. */
  public static String of(Network network) {
    return of(network, Kind.S);
  }

  public static String of(Network network, Kind kind) {
    return of(SolvedNetwork.of(network), kind);
  }

  /**
   * The same for a two-port that has one resistance as its reference, followed by its noise data.
   */
  public static String of(Network network, List<Noise> noise) {
    double ohms = network.resistances().orElseThrow().get(0);
    StringBuilder text = new StringBuilder(of(network)).append("! Noise data\n");
    for (Noise point : noise) {
      Complex best = point.bestReflection(ohms);
      text.append(plain(point.hertz() / 1e9))
          .append(
              String.format(
                  Locale.ROOT,
                  " %.6f %.8f %.5f %.7g\n",
                  10 * Math.log10(point.leastFactor()),
                  best.abs(),
                  Math.toDegrees(Math.atan2(best.im(), best.re())),
                  point.resistance() / ohms));
    }
    return text.toString();
  }

  /** The same with its notes and its estimated error in comments. */
  public static String of(SolvedNetwork solved) {
    return of(solved, Kind.S);
  }

  /** A result's own file, and after it one referred to 50 ohms if the result is modal. */
  public static Map<Path, byte[]> files(SolvedNetwork solved, Path file) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(file, of(solved).getBytes(StandardCharsets.US_ASCII));
    usualOhmsFile(solved, file)
        .ifPresent(
            other ->
                files.put(other, of(solved.atUsualOhms()).getBytes(StandardCharsets.US_ASCII)));
    return files;
  }

  /** Where {@link #files} puts the second file: line.s2p has line-50ohm.s2p beside it. */
  public static Optional<Path> usualOhmsFile(SolvedNetwork solved, Path file) {
    String name = file.getFileName().toString();
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    return solved.isModal()
        ? Optional.of(file.resolveSibling(name.substring(0, dot) + "-50ohm" + name.substring(dot)))
        : Optional.empty();
  }

  /** What a user must be told of a modal result: its references in the middle of the band. */
  public static Optional<String> referencesInWords(SolvedNetwork solved) {
    List<Sample> samples = solved.network().samples();
    Sample middle = samples.get(samples.size() / 2);
    List<String> ohms = middle.impedances().stream().map(Touchstone::brief).toList();
    return Optional.of(solved)
        .filter(SolvedNetwork::isModal)
        .map(
            modal ->
                "each port's own impedance, not 50 ohms: "
                    + (Set.copyOf(ohms).size() == 1 ? ohms.get(0) : String.join(", ", ohms))
                    + " ohms at "
                    + Numbers.frequency(middle.hertz()));
  }

  private static String of(SolvedNetwork solved, Kind kind) {
    Network network = solved.network();
    Optional<List<Double>> ohms =
        kind == Kind.S ? network.resistances() : Optional.of(List.of(SolvedNetwork.USUAL_OHMS));
    boolean secondVersion = ohms.filter(each -> Set.copyOf(each).size() > 1).isPresent();
    // Some programs skip [Reference] in silence, but do read these comments.
    boolean portComments = ohms.isEmpty() || secondVersion;
    StringBuilder text = new StringBuilder();
    comments(solved, kind, portComments)
        .forEach(line -> text.append("! ").append(line.replaceAll("\\R", " ")).append('\n'));
    text.append(secondVersion ? "[Version] 2.0\n" : "")
        .append("# GHz " + kind + " RI R ")
        .append(plain(ohms.map(each -> each.get(0)).orElse(SolvedNetwork.USUAL_OHMS)))
        .append('\n')
        .append(secondVersion ? keywords(network, ohms.orElseThrow()) : "");
    for (int point = 0; point < network.samples().size(); point++) {
      Sample sample = network.samples().get(point);
      text.append(plain(sample.hertz() / 1e9));
      appendMatrix(text, kind.of(sample));
      if (!solved.errors().isEmpty()) {
        text.append(
            String.format(Locale.ROOT, "%s%.3e\n", POINT_ERROR, solved.errors().get(point)));
      }
      if (portComments) {
        text.append("! Gamma")
            .append(pairs(sample.gammas().stream().map(gamma -> gamma.times(1e3)).toList()));
        text.append("! Port Impedance").append(pairs(sample.impedances()));
      }
    }
    return text.append(secondVersion ? "[End]\n" : "").toString();
  }

  private static List<String> comments(SolvedNetwork solved, Kind kind, boolean portComments) {
    List<String> lines = new ArrayList<>(solved.notes());
    lines.add(kind + MAKER);
    solved.errorInWords().ifPresent(words -> lines.add("Estimated error: " + words));
    if (portComments) {
      // Older versions of scikit-rf read the impedances only if the header has these last three
      // words.
      lines.add(
          "The data is not renormalized to R. Each point's references follow it, as in files exported from HFSS");
    }
    return lines;
  }

  /** What version 2.0 demands between the option line and the data. */
  private static String keywords(Network network, List<Double> ohms) {
    return "[Number of Ports] "
        + network.portCount()
        + (network.portCount() == 2 ? "\n[Two-Port Data Order] 21_12" : "")
        + "\n[Number of Frequencies] "
        + network.samples().size()
        + "\n[Reference] "
        + ohms.stream().map(Touchstone::plain).collect(Collectors.joining(" "))
        + "\n[Network Data]\n";
  }

  /** An imaginary part is given only where it is more than a hundredth of the whole. */
  private static String brief(Complex ohms) {
    return String.format(Locale.ROOT, "%.1f", ohms.re())
        + (Math.abs(ohms.im()) > 0.01 * ohms.abs()
            ? String.format(Locale.ROOT, "%sj%.1f", ohms.im() < 0 ? "-" : "+", Math.abs(ohms.im()))
            : "");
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
