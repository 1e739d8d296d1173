package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.finlay.linalg.Complex;
import org.finlay.network.Sample;
import org.finlay.touchstone.TouchstoneReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** OpenEmsBenchmark compares the two solvers on harder boards. */
class OpenEmsTest {
  @TempDir Path folder;

  @Test
  void exportedWaveguideHasItsPhaseInOpenEms() throws Exception {
    Programs.require("openEMS", "/usr/bin/python3", "-c", "import openEMS");
    Programs.finlay(
            "export",
            Designs.file("waveguide"),
            "--set",
            "length=3",
            "--format",
            "openems",
            "--out",
            folder,
            "--json")
        .json();
    Programs.Outcome run = Programs.run(folder, "/usr/bin/python3", "waveguide-openems.py");
    assertEquals(0, run.status(), run.err());
    Sample middle =
        TouchstoneReader.read(folder.resolve("waveguide-openems.s2p")).samples().get(60);
    double beta =
        2
            * Math.PI
            * Math.sqrt(Math.pow(75e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(1 / (2 * 3.1), 2));
    Solves.assertBelow(0.03, middle.s().get(1, 0).minus(Complex.imaginary(-3 * beta).exp()).abs());
    Solves.assertBelow(0.03, middle.s().get(0, 0).abs());
  }

  @Test
  void lumpedPortIsRefusedByItsLine() {
    Programs.Outcome outcome =
        Programs.finlay("export", Designs.file("dipole"), "--format", "openems", "--out", folder);
    assertEquals(2, outcome.status());
    assertTrue(
        outcome.err().matches("(?s).*dipole.finlay:\\d+: .*only wave ports.*"), outcome.err());
  }
}
