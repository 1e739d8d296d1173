package org.finlay.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class CellTuningTest {
  /** A line whose phase is 10 radians a millimetre, and is wanted at 10.8 but for whole turns. */
  private record Line(double longest) implements CellTuning.Subject {
    @Override
    public double[] response(Sizes sizes) {
      return new double[] {Math.IEEEremainder(10 * sizes.get("length"), 2 * Math.PI)};
    }

    @Override
    public double[] residuals(double[] phase) {
      return new double[] {Math.sin((phase[0] - 10.8) / 2)};
    }

    @Override
    public double excess(Sizes sizes) {
      return sizes.get("length") - longest;
    }
  }

  /** The phase passes 3π, where it jumps, just above this length. */
  private static final Sizes START = Sizes.NONE.with("length", 0.93).with("w", 0.2);

  @Test
  void followsAPhaseAcrossItsJump() {
    Sizes tuned = CellTuning.tune(new Line(2), START, List.of("length"));
    assertEquals(1.08, tuned.get("length"), 0.002);
    assertEquals(0.2, tuned.get("w"));
  }

  @Test
  void staysWithinWhatCanBeMade() {
    double length = CellTuning.tune(new Line(1), START, List.of("length")).get("length");
    assertTrue(length > 0.99 && length <= 1, "It ends at " + length);
  }
}
