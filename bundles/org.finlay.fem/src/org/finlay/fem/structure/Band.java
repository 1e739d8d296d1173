package org.finlay.fem.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some neighbouring points of a sweep that one system serves: the foils that are penetrated at its
 * lowest are so at all of them, and they span at most three decades.
 *
 * @param first the index of its first point in the sweep
 * @param asked the frequencies of its points
 * @param hertz the frequencies that are solved: the same, or one that stands in for them all
 */
public record Band(int first, double[] asked, double[] hertz) {
  /**
   * Stands in for all lower frequencies, where rounding drowns the equations. There the real part
   * of S has stopped changing, and the imaginary part is in proportion to the frequency.
   */
  public static final double LOWEST_HERTZ = 100;

  /** Stands in for 0 Hz. It differs from that one so that lumped parts can tell them apart. */
  public static final double DC_HERTZ = 99;

  private static final double WIDEST_RATIO = 1001;

  /** A foil stays penetrated up to this many times its limit, while a thinner one still is. */
  private static final double OVERLAP = 4;

  /** Divides a rising sweep, which may start at 0 Hz. */
  public static List<Band> of(double[] sweep, Structure structure) {
    List<Band> bands = new ArrayList<>();
    int end = sweep.length;
    for (int first = end - 1; first >= 0; first--) {
      if (first == 0 || !canJoin(sweep[first - 1], sweep[end - 1], structure)) {
        double[] asked = Arrays.copyOfRange(sweep, first, end);
        bands.add(
            0, new Band(first, asked, Arrays.stream(asked).map(Band::solved).distinct().toArray()));
        end = first;
      }
    }
    return bands;
  }

  /** The frequency at which one is solved. */
  public static double solved(double hertz) {
    return hertz == 0 ? DC_HERTZ : Math.max(hertz, LOWEST_HERTZ);
  }

  public double lowest() {
    return hertz[0];
  }

  public double highest() {
    return hertz[hertz.length - 1];
  }

  /** Its points, counted in the whole sweep. */
  public IntStream points() {
    return IntStream.range(first, first + asked.length);
  }

  public boolean holds(int point) {
    return first <= point && point < first + asked.length;
  }

  /** Which of the solved frequencies serves a point. */
  public int index(int point) {
    return Math.min(point - first, hertz.length - 1);
  }

  /** A point's frequency over the one that stands in for it; 1 if none does. */
  public double slowing(int point) {
    return asked[point - first] / hertz[index(point)];
  }

  /** The band of one point alone. */
  public Band only(int point) {
    return new Band(point, new double[] {asked[point - first]}, new double[] {hertz[index(point)]});
  }

  private static boolean canJoin(double lower, double highest, Structure structure) {
    return lower < LOWEST_HERTZ
        ? solved(lower) == solved(highest)
        : highest < WIDEST_RATIO * lower
            && structure.penetrated(lower).stream()
                .allMatch(
                    foil ->
                        !structure.penetrated(highest).isEmpty()
                            && foil.isPenetrated(highest / OVERLAP));
  }
}
