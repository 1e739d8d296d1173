package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.finlay.tests.Finding.Limit;
import org.finlay.touchstone.TouchstoneReader;

/** Examples solved here and in openEMS, from the script that Finlay exports for it. */
final class OpenEmsCases {
  private OpenEmsCases() {}

  static void addTo(Map<String, Supplier<List<Finding>>> cases) {
    cases.put("finline-hybrid in openEMS", OpenEmsCases::hybrid);
  }

  private static List<Finding> hybrid() {
    Readings ours = Readings.of(Designs.example("finline-hybrid"));
    Readings theirs = solve("finline-hybrid", 4);
    return List.of(
        Finding.of("dip of S11, GHz", ours.deepest(1), Limit.FREQUENCY).openEms(theirs.deepest(1)),
        Finding.of("dip of S41, GHz", ours.deepest(4), Limit.FREQUENCY).openEms(theirs.deepest(4)),
        Finding.of("S21 at 79 GHz, dB", ours.level(2, 79), Limit.LEVEL)
            .openEms(theirs.level(2, 79)),
        Finding.of("S31 at 79 GHz, dB", ours.level(3, 79), Limit.LEVEL)
            .openEms(theirs.level(3, 79)),
        Finding.of("phase between the outputs, °", CircuitCases.quadrature(ours), Limit.PHASE)
            .openEms(CircuitCases.quadrature(theirs)));
  }

  /** On the coarsest grid that OpenEmsBenchmark finds within 0.3 % of the next finer one. */
  private static Readings solve(String example, int ports) {
    Path folder = ValidationTable.scratch();
    Programs.finlay(
            "export", Designs.file(example), "--format", "openems", "--out", folder, "--json")
        .json();
    try {
      Programs.Outcome run =
          Programs.run(folder, "/usr/bin/python3", example + "-openems.py", "--refine", 2);
      assertEquals(0, run.status(), run.err());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("openEMS did not solve " + example, e);
    }
    return new Readings(
        TouchstoneReader.read(folder.resolve(example + "-openems.s" + ports + "p")));
  }
}
