package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.model.file.InputFile;
import org.finlay.network.Sample;
import org.finlay.network.SolvedNetwork;
import org.finlay.touchstone.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a solve tells its user, and the files that it leaves. */
class ResultFilesTest {
  /** A matched WR-12 guide is far from 50 ohms, and has a closed form. */
  private static final double LENGTH = 1;

  @TempDir Path folder;

  private Programs.Outcome simulate(Object... more) {
    return Programs.finlay(
        Stream.concat(
                Stream.of(
                    "simulate",
                    Designs.file("waveguide"),
                    "--set",
                    "length=" + LENGTH,
                    "--accuracy",
                    "draft",
                    "--freq",
                    "60GHz:90GHz:4:log",
                    "--out",
                    folder),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theSummaryAndTheHeaderSayTheErrorAndKeepTheSolversFiguresBack() throws IOException {
    String out = simulate().out();
    for (String text : List.of(out, Files.readString(folder.resolve("waveguide.s2p")))) {
      assertTrue(text.contains("Estimated error") && text.contains(" in S"), text);
      assertFalse(text.matches("(?is).*(residual|passivity|triangles).*"), text);
    }
    assertTrue(out.contains("not 50 ohms") && out.contains("waveguide-50ohm.s2p"), out);
  }

  @Test
  void theSecondFileIsTheSameLineBetween50OhmPorts() throws IOException {
    JsonObject json = simulate("--json").json();
    SolvedNetwork modal =
        NetworkFile.read(InputFile.read(Path.of(json.get("touchstone").getAsString()))).solved();
    double error = json.getAsJsonObject("record").get("estimatedError").getAsDouble();
    assertEquals(error, Collections.max(modal.errors()), 1e-3 * error);
    assertEquals(60e9 * Math.cbrt(1.5), modal.network().frequencies()[1], 1);

    String bare =
        Files.readString(Path.of(json.get("touchstone50").getAsString())).replaceAll("!.*\n", "");
    Sample at50 = NetworkFile.read(InputFile.of("a.s2p", bare)).network().samples().get(0);
    double z = modal.network().samples().get(0).impedances().get(0).re() / 50;
    double angle =
        2
            * Math.PI
            * LENGTH
            * Math.sqrt(Math.pow(60e9 / Solves.LIGHT_MM_PER_S, 2) - Math.pow(1 / (2 * 3.1), 2));
    Complex through = new Complex(Math.cos(angle), (z + 1 / z) / 2 * Math.sin(angle)).inverse();
    assertEquals(0, at50.s().get(1, 0).minus(through).abs(), 0.005);
  }

  @Test
  void aResultAtOneResistanceHasOneFile() {
    assertFalse(simulate("--renormalize", "75", "--json").json().has("touchstone50"));
    assertFalse(Files.exists(folder.resolve("waveguide-50ohm.s2p")));
  }
}
