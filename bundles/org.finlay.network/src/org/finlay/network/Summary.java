package org.finlay.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The few lines that say how a network performs when port 1 is driven. */
public final class Summary {
  private static final int MOST_MINIMA = 4;
  private static final double[] MATCH_LEVELS = {-15, -10};

  /** Below this, the dips of a reflection are the mesh's and not the circuit's. */
  private static final double MATCHED = -30;

  private Summary() {}

  /** The figures as lines of a table. */
  public static List<String> of(Network network) {
    return lines(figures(network));
  }

  /** The same, and then its estimated error, one sentence to a line. */
  public static List<String> of(SolvedNetwork solved) {
    return lines(figures(solved));
  }

  /** Each figure by its name, and then the estimated error if there is one. */
  public static Map<String, String> figures(SolvedNetwork solved) {
    Map<String, String> figures = figures(solved.network());
    solved.errorInWords().ifPresent(words -> figures.put("Estimated error", words));
    return figures;
  }

  /** Each figure by its name, in order. */
  public static Map<String, String> figures(Network network) {
    Trace reflection = Trace.of(network, 0, 0);
    double[] hertz = reflection.hertz();
    double centre = (hertz[0] + hertz[hertz.length - 1]) / 2;
    double highest = Arrays.stream(reflection.decibels()).max().orElseThrow();
    List<Map.Entry<String, String>> lines = new ArrayList<>();
    if (hertz.length == 1) {
      lines.add(Map.entry("S11", describe(reflection.near(centre))));
    } else if (highest < MATCHED) {
      lines.add(Map.entry("S11", format("at most %.1f dB over the whole sweep", highest)));
    } else {
      lines.add(Map.entry("S11 minima", minima(reflection)));
      for (double level : MATCH_LEVELS) {
        lines.add(
            Map.entry(
                format("S11 below %.0f dB", level),
                reflection
                    .widestBelow(level)
                    .map(band -> describe(band, hertz))
                    .orElse("nowhere")));
      }
      centre =
          Arrays.stream(MATCH_LEVELS)
              .mapToObj(reflection::widestBelow)
              .flatMap(Optional::stream)
              .findFirst()
              .map(band -> (band.from() + band.to()) / 2)
              .orElse(centre);
    }
    for (int port = 1; port < network.portCount(); port++) {
      Trace.Marker through = Trace.of(network, port, 0).near(centre);
      lines.add(
          Map.entry(
              (network.portCount() == 2 ? "Insertion loss " : "") + network.label(port, 0),
              format(
                  "%.3f dB at %s",
                  network.portCount() == 2 ? -through.decibels() : through.decibels(),
                  frequency(through.hertz()))));
    }
    Map<String, String> figures = new LinkedHashMap<>();
    lines.forEach(line -> figures.put(line.getKey(), line.getValue()));
    return figures;
  }

  private static List<String> lines(Map<String, String> figures) {
    List<String> lines = new ArrayList<>();
    figures.forEach(
        (name, value) -> {
          String[] sentences = value.split("(?<=\\.) ");
          for (int i = 0; i < sentences.length; i++) {
            lines.add(format("%-20s %s", i == 0 ? name : "", sentences[i]));
          }
        });
    return lines;
  }

  private static String minima(Trace trace) {
    List<Trace.Marker> minima = trace.minima();
    String deepest =
        minima.stream()
            .sorted(Comparator.comparingDouble(Trace.Marker::decibels))
            .limit(MOST_MINIMA)
            .sorted(Comparator.comparingDouble(Trace.Marker::hertz))
            .map(Summary::describe)
            .collect(Collectors.joining(", "));
    return minima.isEmpty()
        ? "none inside the sweep"
        : deepest
            + (minima.size() > MOST_MINIMA
                ? " and " + (minima.size() - MOST_MINIMA) + " more"
                : "");
  }

  private static String describe(Trace.Marker marker) {
    return format("%.1f dB at %s", marker.decibels(), frequency(marker.hertz()));
  }

  private static String describe(Trace.Band band, double[] sweep) {
    boolean cut = band.from() == sweep[0] && sweep[0] > 0 || band.to() == sweep[sweep.length - 1];
    String from = frequency(band.from());
    String to = frequency(band.to());
    String unit = to.substring(to.indexOf(' '));
    return format(
        "%s to %s (%s%s wide)",
        from.replace(unit, ""),
        to,
        cut ? "at least " : "",
        unit.equals(" GHz") ? digits(band.width() / 1e9) + unit : frequency(band.width()));
  }

  /** Four digits, in the unit that suits it. */
  public static String frequency(double hertz) {
    double rounded = Double.parseDouble(digits(hertz));
    int thousands = rounded >= 1e9 ? 3 : rounded >= 1e6 ? 2 : rounded >= 1e3 ? 1 : 0;
    return digits(hertz / Math.pow(1e3, thousands))
        + List.of(" Hz", " kHz", " MHz", " GHz").get(thousands);
  }

  private static String digits(double value) {
    return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
