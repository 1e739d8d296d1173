package example.stubs;

import java.util.List;
import org.finlay.layout.component.Position;
import org.finlay.layout.extension.BoardView;
import org.finlay.layout.extension.DesignRule;
import org.finlay.layout.extension.Region;

/** Finds notches in the copper that would trap etchant, as a wide stub makes with its line. */
public final class SharpNotch implements DesignRule {
  private static final long LEAST_DEGREES = 45;

  @Override
  public void check(BoardView board, Violations violations) {
    for (String layer : board.layers()) {
      for (Region region : board.copper(layer)) {
        check(layer, region.boundary(), violations);
        region.openings().forEach(ring -> check(layer, ring, violations));
      }
    }
  }

  /** The copper lies to the left of a ring, so a notch is a sharp turn to the right. */
  private static void check(String layer, List<Position> ring, Violations violations) {
    for (int i = 0; i < ring.size(); i++) {
      Position corner = ring.get((i + 1) % ring.size());
      double turn = bearing(corner, ring.get((i + 2) % ring.size())) - bearing(ring.get(i), corner);
      long opening = Math.round(180 + Math.IEEEremainder(turn, 360));
      if (opening < LEAST_DEGREES) {
        violations.add(
            layer,
            corner,
            "the notch opens by " + opening + " degrees; the least is " + LEAST_DEGREES + ".");
      }
    }
  }

  private static double bearing(Position from, Position to) {
    return Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
  }
}
