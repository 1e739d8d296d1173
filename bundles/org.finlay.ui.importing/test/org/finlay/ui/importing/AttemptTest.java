package org.finlay.ui.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finlay.readers.ReadProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An import goes as far as it can, and takes the user's changes to the stack. */
class AttemptTest {
  @TempDir Path folder;

  private Attempt attempt(String gerber, Map<String, String> thicknesses) throws IOException {
    Path file = Files.writeString(folder.resolve("board.gtl"), gerber);
    return new Attempt(
        new Attempt.Entries(
            List.of(file), Map.of(), List.of(), Optional.empty(), thicknesses, Map.of()),
        null,
        ReadProgress.NONE);
  }

  @Test
  void aTypedThicknessReplacesTheAssumedOne() throws IOException {
    String pad = "%FSLAX46Y46*%\n%MOMM*%\n%ADD10R,2X3*%\nD10*\nX0Y0D03*\nM02*\n";
    assertTrue(attempt(pad, Map.of()).messages().contains("Check what is assumed"));
    Attempt typed = attempt(pad, Map.of("Dielectric 1", "0.5"));
    assertFalse(typed.messages().contains("assumed"), typed.messages());
    assertEquals(0.535, typed.imported().orElseThrow().artwork().stack().thickness(), 1e-9);
    assertEquals(List.of("Copper 1"), typed.roles());
  }

  @Test
  void aFaultNamesTheFileWithoutItsFolder() throws IOException {
    Attempt broken = attempt("%FSLAX46Y46*%\n%MOMM*%\nD10*\nX0Y0D03*\nM02*\n", Map.of());
    assertTrue(broken.imported().isEmpty());
    assertTrue(broken.messages().startsWith("board.gtl:"), broken.messages());
  }
}
