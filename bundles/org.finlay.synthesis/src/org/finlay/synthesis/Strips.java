package org.finlay.synthesis;

import java.util.Optional;
import org.finlay.model.Numbers;
import org.finlay.rules.Rule;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;

/**
 * The microstrips of a filter, sized with the port solver.
 *
 * @param feed the width for 50 Ω
 * @param width that of the resonators. They are narrower, which couples them more
 * @param wavelength on those
 */
record Strips(BlankBoard board, double feed, double width, double ohms, double wavelength) {
  static final double FEED_OHMS = 50;

  static Strips of(BlankBoard board, double hertz, Progress progress) {
    LineCalculator calculator =
        new LineCalculator(
            board.blank(), LineCalculator.Kind.STRIP, board.layer(), 0, hertz, progress);
    double feed = calculator.widthFor(FEED_OHMS, LinePoint::zpiOhm, 2 * board.thickness()).width();
    board.requireAtLeast(Rule.WIDTH, feed, "a line of 50 Ω");
    LineCalculator.Result line =
        calculator.at(
            Math.max(
                1.1 * board.limit(Rule.WIDTH),
                LineSizes.rounded(Math.min(0.6 * feed, 0.035 * board.wavelength()))));
    Brief.require(
        board.thickness() < board.wavelength() / 14,
        "the laminate is "
            + LineSizes.rounded(board.thickness())
            + " mm thick, and strips on it would radiate at "
            + Numbers.frequency(Math.rint(hertz / 1e7) * 1e7)
            + ". Use one below "
            + LineSizes.rounded(board.wavelength() / 14)
            + " mm, or a filter in a waveguide.");
    return new Strips(board, feed, line.width(), line.mode().zpiOhm(), line.mode().wavelengthMm());
  }

  /** What an open end adds to a strip. */
  double fringe() {
    return 0.35 * board.thickness();
  }

  /** A rough fit to coupled microstrips: the gap for some (Ze - Zo) / (Ze + Zo). */
  double gap(double coupling) {
    return board.thickness()
        * (coupling < 0.3
            ? Math.pow(0.6 / coupling, 0.52) - 1
            : 0.434 * Math.exp((0.3 - coupling) / 0.2));
  }

  /**
   * The same, for a quarter wave beside a resonator that gives it the inverse of some external Q.
   */
  double feedCoupling(double inverseQ) {
    return Math.sin(Math.atan(Math.sqrt(Math.PI / 2 * inverseQ * ohms / FEED_OHMS)));
  }

  FilterLayout.Knob gapAt(int place) {
    return new FilterLayout.Knob(
        "s" + place,
        "gap " + FilterLayout.between(place),
        board.limit(Rule.GAP),
        8 * board.thickness(),
        Optional.of(Rule.GAP));
  }

  /** From the filter to the board's sides. */
  double margin() {
    return 4 * board.thickness() + board.limit(Rule.TO_OUTLINE);
  }
}
