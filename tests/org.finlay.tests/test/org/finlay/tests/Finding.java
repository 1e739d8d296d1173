package org.finlay.tests;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.finlay.model.Numbers;

/**
 * One figure of a solve beside what others give for it.
 *
 * @param figure its name, which is unique in its case and can be read without its neighbours
 * @param found NaN if the solve does not show it
 * @param plot the picture that shows the comparison
 */
record Finding(
    String figure,
    double found,
    Map<Evidence, Double> expected,
    Limit limit,
    Optional<MeasuredPlot> plot) {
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
    return new Finding(figure, found, Map.of(), limit, Optional.empty());
  }

  Finding closedForm(double value) {
    return against(Evidence.CLOSED_FORM, value);
  }

  Finding measured(double value) {
    return against(Evidence.MEASUREMENT, value);
  }

  /** The dissertation's own simulation. */
  Finding published(double value) {
    return against(Evidence.DISSERTATION, value);
  }

  Finding openEms(double value) {
    return against(Evidence.OPEN_EMS, value);
  }

  Finding goal(double value) {
    return against(Evidence.GOAL, value);
  }

  Finding itself(double value) {
    return against(Evidence.ITSELF, value);
  }

  Finding shownIn(MeasuredPlot picture) {
    return new Finding(figure, found, expected, limit, Optional.of(picture));
  }

  /** The evidence that it is further from than its limit. */
  List<Evidence> misses() {
    return expected.keySet().stream()
        .filter(evidence -> !limit.holds().test(found, expected.get(evidence)))
        .toList();
  }

  private Finding against(Evidence evidence, double value) {
    Map<Evidence, Double> more = new EnumMap<>(Evidence.class);
    more.putAll(expected);
    more.put(evidence, value);
    return new Finding(figure, found, more, limit, plot);
  }
}
