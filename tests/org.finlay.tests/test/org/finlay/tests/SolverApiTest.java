package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.finlay.solver.api.SParameters;
import org.finlay.solver.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** ArchiveTest runs the example program on the installed product. */
class SolverApiTest {
  private static Solver guide() {
    return Solver.open(Designs.file("waveguide")).frequencies("70GHz:80GHz:3").accuracy("draft");
  }

  private static void assertRefused(String part, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void portsCountFromOne() {
    SParameters result = guide().set("length", "40 mil").solve();
    assertArrayEquals(new double[] {70e9, 75e9, 80e9}, result.hertz());
    assertEquals(0, result.decibels(2, 1)[1], 0.01);
    Solves.assertBelow(-40, result.decibels(1, 1)[1]);
    assertRefused("there is no port 0. The ports are 1 to 2.", () -> result.degrees(1, 0));
  }

  @Test
  void badInputIsNamedAsOnTheCommandLine() {
    assertRefused("absent.finlay: cannot read the file", () -> Solver.open(Designs.file("absent")));
    assertRefused("waveguide.finlay: there is no variable \"c\"", () -> guide().set("c", "1"));
    assertRefused("waveguide.finlay:15: port 1: ", () -> guide().frequencies("20GHz").solve());
    assertRefused("draft, normal, fine", () -> guide().accuracy("best"));
  }

  @Test
  void interruptCancels() {
    Solver solver = guide();
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, solver::solve);
    } finally {
      Thread.interrupted();
    }
  }
}
