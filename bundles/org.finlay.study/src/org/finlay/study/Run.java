package org.finlay.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.model.Numbers;
import org.finlay.model.expression.Quantity;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Trace;

/**
 * One solve of a study.
 *
 * @param result empty if it failed
 * @param error why it did; else null
 */
public record Run(
    int number, Map<String, Quantity> variables, Optional<SolveCache.Result> result, String error) {
  static final String LEAST = "least S11 (dB)";
  static final String ITS_FREQUENCY = "its frequency (GHz)";

  static String band(int decibels) {
    return "band below " + decibels + " dB (GHz)";
  }

  static String level(Network network, int port) {
    return network.label(port, 0) + " there (dB)";
  }

  /** Figures of merit by their headings; none if it failed. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    result
        .map(SolveCache.Result::network)
        .ifPresent(
            network -> {
              double[] hertz = network.frequencies();
              double[] match = network.decibels(0, 0);
              int best =
                  IntStream.range(0, match.length)
                      .boxed()
                      .min(Comparator.comparingDouble(i -> match[i]))
                      .orElseThrow();
              figures.put(LEAST, match[best]);
              figures.put(ITS_FREQUENCY, hertz[best] / 1e9);
              figures.put("greatest S11 (dB)", Arrays.stream(match).max().orElseThrow());
              figures.put("middle frequency (GHz)", hertz[hertz.length / 2] / 1e9);
              for (int port = 0; port < network.portCount(); port++) {
                figures.put(level(network, port), network.decibels(port, 0)[hertz.length / 2]);
                figures.put(
                    network.label(port, 0) + " there (deg)",
                    new Curve(network, port, 0, "").degrees()[hertz.length / 2]);
              }
              for (int level : new int[] {-15, -10}) {
                figures.put(
                    band(level),
                    Trace.of(network, 0, 0).widestBelow(level).map(Trace.Band::width).orElse(0.0)
                        / 1e9);
              }
            });
    return figures;
  }

  /** As CSV. Every text in it starts with a letter, so none is a formula. */
  static String table(List<Run> runs) {
    List<String> headings =
        runs.stream().flatMap(run -> run.figures().keySet().stream()).distinct().toList();
    StringBuilder text =
        new StringBuilder(
            row(
                Stream.of(
                    Stream.of("run"),
                    runs.get(0).variables.keySet().stream(),
                    headings.stream(),
                    Stream.of("error"))));
    for (Run run : runs) {
      Map<String, Double> figures = run.figures();
      text.append(
          row(
              Stream.of(
                  Stream.of(Integer.toString(run.number)),
                  run.variables.values().stream().map(value -> Double.toString(value.value())),
                  headings.stream()
                      .map(
                          heading ->
                              figures.containsKey(heading)
                                  ? Numbers.brief(figures.get(heading))
                                  : ""),
                  Stream.of(run.error == null ? "" : "failed: " + run.error))));
    }
    return text.toString();
  }

  private static String row(Stream<Stream<String>> cells) {
    return cells
        .flatMap(some -> some)
        .map(cell -> cell.matches("[^,\"\r\n]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(",", "", "\n"));
  }
}
