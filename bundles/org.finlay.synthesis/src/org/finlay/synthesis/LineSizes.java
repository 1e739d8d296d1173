package org.finlay.synthesis;

import java.math.BigDecimal;
import java.math.MathContext;
import org.finlay.model.Numbers;
import org.finlay.rules.Rule;
import org.finlay.solver.LineCalculator;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Progress;

/**
 * The lines of a matrix, sized with the port solver, and the sizes from which its cells are tuned.
 *
 * @param lane what all cells share
 * @param wavelength on those lines
 * @param arm the width of a line with about 1.4 times the impedance of a slot, or the admittance of
 *     a strip
 */
record LineSizes(Sizes lane, double wavelength, double arm) {
  private static final double STRIP_OHMS = 50;

  static LineSizes of(MatrixBoard board, Progress progress) {
    return board.isFinline() ? finline(board, progress) : microstrip(board, progress);
  }

  /**
   * The dissertation's proportions, widened where the rules ask. A branch is a third of a wave,
   * since its ends shorten it.
   */
  private static LineSizes finline(MatrixBoard board, Progress progress) {
    double plane = board.wavelength();
    String at = "at " + Numbers.frequency(board.brief().hertz());
    board.requireFinlineFits();
    double via = Math.max(rounded(0.116 * plane), board.thinnestVia());
    Sizes lane =
        Sizes.NONE
            .with("g", Math.max(rounded(0.039 * plane), 1.2 * board.narrowest()))

            // A row of vias hardly screens one slot from the next. Only distance does, and more of
            // it would let in a second mode.
            .with("p", 0.5 * plane)
            .with("phi", via)
            .with("pitch", Math.max(1.6 * via, 1.02 * board.limit(Rule.VIA_PITCH)));
    double gap = (lane.get("p") - lane.get("g")) / 2 - via / 3;
    Brief.require(
        Delays.widest(board, lane) > lane.get("g"),
        "the design rules leave no room "
            + at
            + ": slots of "
            + rounded(lane.get("g"))
            + " mm and vias of "
            + rounded(via)
            + " mm fill the "
            + rounded(lane.get("p"))
            + " mm between two lines. Use finer rules, or a lower frequency.");
    double wavelength =
        new LineCalculator(
                board.blank(),
                LineCalculator.Kind.FINLINE,
                board.layer(),
                gap,
                board.brief().hertz(),
                progress)
            .at(lane.get("g"))
            .mode()
            .wavelengthMm();
    return new LineSizes(lane, wavelength, 1.8 * lane.get("g"));
  }

  private static LineSizes microstrip(MatrixBoard board, Progress progress) {
    LineCalculator calculator =
        new LineCalculator(
            board.blank(),
            LineCalculator.Kind.STRIP,
            board.layer(),
            0,
            board.brief().hertz(),
            progress);
    LineCalculator.Result line =
        calculator.widthFor(STRIP_OHMS, LinePoint::zpiOhm, 2 * board.thickness());
    double arm =
        calculator
            .widthFor(STRIP_OHMS / Math.sqrt(2), LinePoint::zpiOhm, 1.65 * line.width())
            .width();
    double wavelength = line.mode().wavelengthMm();
    Sizes lane = Sizes.NONE.with("w", line.width()).with("p", wavelength / 4 + 0.45 * line.width());
    Brief.require(
        Delays.widest(board, lane) > line.width() / 3,
        "lines of 50 Ω are "
            + rounded(line.width())
            + " mm wide, too wide to run a quarter wave, "
            + rounded(wavelength / 4)
            + " mm, apart. Use a thinner laminate, or a lower frequency.");
    return new LineSizes(lane, wavelength, arm);
  }

  /**
   * A hybrid, or a crossover of three squares, with room for the junctions' fields to die out
   * before its pins.
   */
  Sizes ladder(MatrixBoard board, int squares) {
    double width = lane.get(board.width());
    double side = board.isFinline() ? 0.305 * wavelength : wavelength / 4 + 0.3 * width;
    Sizes sizes =
        lane.with("squares", squares)
            .with("length", squares * side + 0.44 * wavelength)
            .with("l1", side)
            .with("w1", arm)
            .with("w2", width);
    if (squares > 1) {
      sizes =
          sizes
              .with("l2", (board.isFinline() ? 1.05 : 1) * side)
              .with("w3", width)
              .with("w4", width);
    }
    return board.isFinline()
        ? sizes
            .with("h", Math.min(0.333 * wavelength, 0.9 * lane.get("p")))
            .with("via", Math.max((squares > 1 ? 0.2 : 0.16) * wavelength, board.thinnestVia()))
        : sizes;
  }

  /** To two digits. */
  static double rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).doubleValue();
  }
}
