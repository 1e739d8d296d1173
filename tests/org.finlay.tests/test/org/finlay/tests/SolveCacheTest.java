package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.finlay.cache.SolveCache;
import org.finlay.model.design.Design;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCacheTest {
  @TempDir Path folder;

  @Test
  void anEntryThatIsNotWholeIsSolvedAgain() throws IOException {
    Design design = Designs.example("waveguide", "length=2");
    SolveCache cache = new SolveCache(folder, "");
    Options options = Solves.options("70GHz:80GHz:11", false);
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
}
