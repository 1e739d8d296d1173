package org.finlay.synthesis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.finlay.model.Numbers;

/**
 * Lengths in millimetres and counts, by their names as parameters. Lengths are kept to a
 * micrometre.
 */
record Sizes(Map<String, Double> values) {
  static final Sizes NONE = new Sizes(Map.of());

  private static final Set<String> COUNTS = Set.of("N", "squares", "crests", "crestsf");

  double get(String name) {
    return values.get(name);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  Sizes with(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.put(name, Math.rint(value * 1e3) / 1e3);
    return new Sizes(more);
  }

  Sizes with(Sizes others) {
    Map<String, Double> more = new LinkedHashMap<>(values);
    more.putAll(others.values);
    return new Sizes(more);
  }

  /**
   * Each as an expression. Its lengths have their unit unless they are for a design in millimetres.
   */
  Map<String, String> texts(boolean bare) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            texts.put(name, Numbers.brief(value) + (bare || COUNTS.contains(name) ? "" : " mm")));
    return texts;
  }
}
