package org.finlay.tests;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.model.Numbers;

/** One figure of a solve beside what others give for it. A figure that they do not give is NaN. */
record Finding(
    String figure, double found, double published, double measured, double reference, Limit limit) {
  /** How far a figure may be from another's. */
  record Limit(String words, BiPredicate<Double, Double> holds) {
    static final Limit NONE = new Limit("", (found, expected) -> true);
    static final Limit EXACT = new Limit("equal", Double::equals);
    static final Limit AT_MOST = new Limit("at most", (found, expected) -> found <= expected);
    static final Limit AT_LEAST = new Limit("at least", (found, expected) -> found >= expected);
    static final Limit FREQUENCY = percent(1.5);
    static final Limit LEVEL = within(0.25, " dB");
    static final Limit PHASE = within(3, "°");

    static Limit percent(double share) {
      return new Limit(
          Numbers.brief(share) + " %",
          (found, expected) -> Math.abs(found / expected - 1) <= share / 100);
    }

    static Limit within(double distance, String unit) {
      return new Limit(
          Numbers.brief(distance) + unit,
          (found, expected) -> Math.abs(found - expected) <= distance);
    }
  }

  static Finding of(String figure, double found, Limit limit) {
    return new Finding(figure, found, Double.NaN, Double.NaN, Double.NaN, limit);
  }

  Finding published(double value) {
    return new Finding(figure, found, value, measured, reference, limit);
  }

  Finding measured(double value) {
    return new Finding(figure, found, published, value, reference, limit);
  }

  Finding reference(double value) {
    return new Finding(figure, found, published, measured, value, limit);
  }

  /** A figure that was aimed at stands in the reference's column. */
  Finding goal(double value) {
    return reference(value);
  }

  /** The sources that it is further from than its limit. */
  List<String> misses() {
    Map<String, Double> sources = new LinkedHashMap<>();
    sources.put("published", published);
    sources.put("measured", measured);
    sources.put("reference", reference);
    return sources.entrySet().stream()
        .filter(
            source -> !source.getValue().isNaN() && !limit.holds().test(found, source.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  String row(String name) {
    String verdict =
        misses().isEmpty()
            ? limit == Limit.NONE ? "" : "agrees"
            : "**misses " + String.join(", ", misses()) + "**";
    return Stream.of(
            name,
            figure,
            Double.isNaN(found) ? "none" : cell(found, 4),
            cell(published, 6),
            cell(measured, 6),
            cell(reference, 6),
            limit.words(),
            verdict)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String cell(double value, int digits) {
    return Double.isNaN(value)
        ? ""
        : new BigDecimal(value, new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
            .replace('-', '−');
  }
}
