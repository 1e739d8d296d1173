package org.finlay.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCacheTest {
  @TempDir Path folder;

  @Test
  void anEntryThatIsNotWholeIsSolvedAgain() throws IOException {
    Design design = guide();
    SolveCache cache = new SolveCache(folder, "");
    Options options = Options.defaults().at(Frequencies.parse("70GHz:80GHz:11"));
    assertTrue(cache.solve(design, options, Progress.NONE).wasSolved());
    assertFalse(cache.solve(design, options, Progress.NONE).wasSolved());
    Path entry = folder.resolve(folder.toFile().list()[0]);
    String whole = Files.readString(entry, StandardCharsets.ISO_8859_1);
    for (String damaged :
        List.of(
            whole.substring(0, whole.indexOf("\n74") + 1),
            whole.replace("\n74", "\n\u00ff\u00fe\u0080\n74"),
            whole + "\u00ff",
            "")) {
      Files.writeString(entry, damaged, StandardCharsets.ISO_8859_1);
      SolveCache.Result again = cache.solve(design, options, Progress.NONE);
      assertTrue(again.wasSolved());
      assertEquals(11, again.network().samples().size());
    }
  }

  @Test
  void slopesComeBackAsTheyWereFound() throws IOException {
    SolveCache cache = new SolveCache(folder, "");
    Trial trial =
        new Trial(guide(), Options.defaults().at(Frequencies.single(75e9)))
            .asking(Questions.slopes(List.of("length"), List.of(75e9)));
    SolveCache.Result first = cache.solve(trial, Progress.NONE);
    SolveCache.Result again = cache.solve(trial, Progress.NONE);
    assertFalse(again.wasSolved());
    double slope = again.answers().slopes().get(0).orElseThrow().at(75e9).get(1, 0).abs();
    assertEquals(first.answers().slopes().get(0).orElseThrow().at(75e9).get(1, 0).abs(), slope);
    // A longer guide turns S21 by its phase constant.
    assertEquals(first.network().samples().get(0).gammas().get(0).im(), slope, 0.02 * slope);
  }

  private static Design guide() {
    Design design =
        DesignFile.load(Path.of(System.getProperty("finlay.root"), "examples/waveguide.finlay"));
    Scope.assign(design, "length", "2");
    return design;
  }
}
