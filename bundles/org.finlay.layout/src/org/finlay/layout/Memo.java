package org.finlay.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Remembers the results of one round of work for the next, and forgets those that it did not use.
 */
final class Memo<K, V> {
  private Map<K, V> last = new HashMap<>();
  private Map<K, V> current = new HashMap<>();
  private int misses;

  V get(K key, Function<K, V> work) {
    return get(key, value -> true, work);
  }

  /** A remembered result counts only if it passes a test. */
  V get(K key, Predicate<V> valid, Function<K, V> work) {
    V value = current.get(key);
    if (value != null && valid.test(value)) {
      return value;
    }
    value = last.get(key);
    if (value == null || !valid.test(value)) {
      misses++;
      value = work.apply(key);
    }
    current.put(key, value);
    return value;
  }

  /** Starts a round, and keeps the last one's results or not. */
  void nextRound(boolean keep) {
    last = keep ? current : Map.of();
    current = new HashMap<>(2 * last.size());
    misses = 0;
  }

  /** How many results this round has had to work out. */
  int misses() {
    return misses;
  }
}
