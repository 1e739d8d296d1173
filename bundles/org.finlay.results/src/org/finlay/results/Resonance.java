package org.finlay.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A mode of a board. A Q is infinite where nothing is lost that way.
 *
 * @param q with all losses but those to the ports
 * @param byCause the Q of each of those alone
 * @param inAir the share of its electric energy that lies in air
 */
public record Resonance(
    double hertz, double q, Map<String, Double> byCause, double externalQ, double inAir) {
  public double loadedQ() {
    return 1 / (1 / q + 1 / externalQ);
  }

  /**
   * The coupling coefficient of two equal resonators whose even and odd modes this and another are.
   */
  public double coupling(Resonance other) {
    return Math.abs(hertz * hertz - other.hertz * other.hertz)
        / (hertz * hertz + other.hertz * other.hertz);
  }

  /** A heading, a line for each of some modes, and the coupling of the first two. */
  public static List<String> table(List<Resonance> modes) {
    List<String> lines = new ArrayList<>();
    for (Resonance mode : modes) {
      if (lines.isEmpty()) {
        lines.add(
            row(
                "GHz",
                Stream.of(
                        Stream.of("Q"),
                        mode.byCause.keySet().stream(),
                        Stream.of("external", "loaded"))
                    .flatMap(words -> words)));
      }
      lines.add(
          row(
              String.format(Locale.ROOT, "%.4f", mode.hertz / 1e9),
              Stream.of(
                      Stream.of(mode.q),
                      mode.byCause.values().stream(),
                      Stream.of(mode.externalQ, mode.loadedQ()))
                  .flatMap(values -> values)
                  .map(
                      q ->
                          q > 1e8
                              ? "-"
                              : String.format(Locale.ROOT, q < 100 ? "%.1f" : "%.0f", q))));
    }
    if (modes.size() > 1) {
      lines.add(
          String.format(
              Locale.ROOT,
              "If the first two are the modes of two equal resonators, their coupling is %.5f.",
              modes.get(0).coupling(modes.get(1))));
    }
    return lines;
  }

  private static String row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest)
        .map(cell -> String.format(Locale.ROOT, "%11s", cell))
        .collect(Collectors.joining());
  }
}
