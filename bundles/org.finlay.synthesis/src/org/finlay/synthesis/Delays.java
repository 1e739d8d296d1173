package org.finlay.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.finlay.linalg.Complex;
import org.finlay.rules.Rule;

/**
 * The meanders of one length, and the swing that gives a phase. Each solve refines the curve that
 * the next starts from.
 */
final class Delays {
  private static final double TOLERANCE = Math.toRadians(0.6);
  private static final int MOST_STEPS = 4;

  private final Trials trials;
  private final Sizes cell;
  private final double widest;
  private final double straight;

  /** The delay against a straight line, in radians, by the swing. */
  private final NavigableMap<Double, Double> known = new TreeMap<>();

  Delays(MatrixBoard board, Trials trials, Sizes lane, double length, double wavelength) {
    this.trials = trials;
    cell = lane.with("length", length).with("crests", crests(board, lane, length, wavelength));
    widest = widest(board, lane);
    straight = phase(0);
  }

  /**
   * An odd number, so that the meander has a mirror plane. They are close, so that their
   * reflections cancel.
   */
  static int crests(MatrixBoard board, Sizes lane, double length, double wavelength) {
    double step =
        Math.max(wavelength / 6.5, 2 * lane.get(board.width()) + 2 * board.limit(Rule.WIDTH));
    return Math.max(1, 2 * (int) (length / step / 2) - 1);
  }

  /** The most swing that keeps it from the vias, or from coupling to the next line. */
  static double widest(MatrixBoard board, Sizes lane) {
    double clear =
        board.isFinline()
            ? lane.get("phi") + 2.4 * board.limit(Rule.ANNULAR_RING)
            : Math.max(3 * board.thickness(), board.limit(Rule.GAP));
    return Math.floor(1e3 * (lane.get("p") - lane.get(board.width()) - clear) / 2) / 1e3;
  }

  double length() {
    return cell.get("length");
  }

  double crests() {
    return cell.get("crests");
  }

  /**
   * The share of a delay that it cannot give; at most 0 if it gives all. Half the swing is tried
   * first, since the whole may delay by over a turn, which one frequency does not show.
   */
  double shortfall(double delay) {
    return delay <= delay(half()) ? 0 : delay / delay(widest) - 1;
  }

  private double half() {
    return Math.rint(500 * widest) / 1e3;
  }

  /** The delay that brings it in phase with a wave. A lead of a few degrees is left as it is. */
  double behind(Complex wave) {
    return lag(straight - wave.log().im());
  }

  /** The swing for a delay within its range. */
  double swing(double delay) {
    if (delay < TOLERANCE) {
      return 0;
    }
    shortfall(delay);
    for (int step = 0;
        step < MOST_STEPS && Math.abs(known.get(nearest(delay).get(0)) - delay) > TOLERANCE;
        step++) {
      List<Double> near = nearest(delay);
      double first = near.get(0);
      // The path grows with the swing's square at first, and in proportion to it at last.
      double power =
          near.size() < 2
              ? 1.6
              : Math.log(known.get(near.get(1)) / known.get(first)) / Math.log(near.get(1) / first);
      double next =
          first
              * Math.pow(delay / known.get(first), 1 / (power > 0.7 && power < 2.5 ? power : 1.6));
      delay(Math.min(widest, Math.max(1, Math.rint(1e3 * next)) / 1e3));
    }
    return nearest(delay).get(0);
  }

  private List<Double> nearest(double delay) {
    return known.keySet().stream()
        .sorted(Comparator.comparingDouble(swing -> Math.abs(known.get(swing) - delay)))
        .toList();
  }

  private double delay(double swing) {
    return known.computeIfAbsent(
        swing, own -> Math.max(TOLERANCE / 10, lag(straight - phase(own))));
  }

  private double phase(double swing) {
    return trials.of("meander", cell.with("swing", swing)).get(1).s().get(1, 0).log().im();
  }

  private static double lag(double radians) {
    return Math.IEEEremainder(radians - 0.95 * Math.PI, 2 * Math.PI) + 0.95 * Math.PI;
  }
}
