package org.finlay.layout.extension;

import org.finlay.layout.component.Position;

/**
 * Finds faults on a board, wherever Finlay's own rules are checked. Its point is {@code
 * org.finlay.layout.rules}. A design turns it off by naming its id among the rules to ignore.
 */
public interface DesignRule {
  /** Takes each place at which the rule is broken. */
  interface Violations {
    /**
     * Reports one.
     *
     * @param layer one of the board's copper layers
     * @param message a sentence in lower case, such as "the corner is too sharp."
     */
    void add(String layer, Position at, String message);
  }

  void check(BoardView board, Violations violations);
}
