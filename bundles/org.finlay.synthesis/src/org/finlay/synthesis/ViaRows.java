package org.finlay.synthesis;

import org.finlay.rules.Rule;

/**
 * The vias that wall a waveguide in a board.
 *
 * @param closest the least pitch that the rules allow
 */
record ViaRows(double diameter, double closest, double pitch) {
  /** Refuses rules whose vias would leak. */
  static ViaRows of(BlankBoard board) {
    double wavelength = board.wavelength();
    double diameter =
        Math.max(LineSizes.rounded(0.07 * wavelength), Math.ceil(100 * board.thinnestVia()) / 100);
    double closest =
        1.02 * Math.max(board.limit(Rule.VIA_PITCH), diameter + board.limit(Rule.HOLE_TO_COPPER));
    board.requireAtLeast(Rule.DRILL, 0.15 * wavelength, "a via of its walls");
    board.requireAtLeast(Rule.VIA_PITCH, 0.24 * wavelength, "the pitch of its walls");
    return new ViaRows(
        diameter, closest, Math.max(closest, Math.min(1.9 * diameter, 0.2 * wavelength)));
  }

  /** Into how many steps a row of some length is cut. */
  int steps(double length) {
    return (int) Math.max(1, Math.min(Math.floor(length / closest), Math.ceil(length / pitch)));
  }
}
