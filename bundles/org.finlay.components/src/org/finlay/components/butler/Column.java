package org.finlay.components.butler;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One column of a Butler matrix. A matrix of M lines is two of M/2, whose like outputs meet in
 * hybrids. A triangle of crossovers brings them together, and another puts the outputs in order. In
 * the first, a line needs 180°/M of delay for each column in which it crosses no other.
 *
 * @param hybrids whether its pairs are hybrids, or else crossovers
 * @param pairs the first lane of each pair
 * @param order the M whose delay its other lanes add to a crossover's; 0 for none
 */
record Column(boolean hybrids, Set<Integer> pairs, int order) {
  /** From the inputs to the outputs. */
  static List<Column> of(int lanes) {
    List<Column> columns = new ArrayList<>();
    for (int size = 2; size <= lanes; size *= 2) {
      for (int count = 1; count < size / 2; count++) {
        columns.add(new Column(false, centred(lanes, size, count), size));
      }
      columns.add(new Column(true, centred(lanes, size, size / 2), 0));
      for (int count = size / 2 - 1; count > 0; count--) {
        columns.add(new Column(false, centred(lanes, size, count), 0));
      }
    }
    return columns;
  }

  /** Some pairs side by side in the middle of each group of lanes. */
  private static Set<Integer> centred(int lanes, int group, int count) {
    return IntStream.range(0, lanes / group * count)
        .mapToObj(i -> i / count * group + group / 2 - count + 2 * (i % count))
        .collect(Collectors.toSet());
  }
}
