package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.awaitText;
import static org.finlay.ui.tests.Screen.board;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Finishes, parts and fitting, through the Stack page, the palette and the menus. */
class AsBuiltTest extends Session {
  @Test
  void theStackPageAddsAPlatingAndSetsTheMasksThickness() throws IOException {
    open("masked", example("masked-line"));
    click(Screen.tab("Stack"));
    click(Screen.button("Add Plating"));
    awaitText("<plating material=\"nickel\"");
    Hands.enter(Screen.field("Thickness", 3), "15 um");
    awaitText("side=\"above\" thickness=\"15 um\"");
    Screen.photograph("finish");
  }

  @Test
  void aPartIsPlacedOnALineAndGivenAValue() throws IOException {
    open("mounted", example("masked-line"));
    Hands.enter(Screen.field("Find a tool", 0), "part");
    press("Return");
    click(board(0, 0));
    press("Escape");
    awaitText("<part name=\"R1\"");
    Hands.enter(Screen.field("Capacitance", 0), "2 pF");
    awaitText("capacitance=\"2 pF\"");
    assertEquals(
        2,
        Screen.read(() -> Screen.design().artwork().orElseThrow())
            .copper()
            .get(0)
            .getNumGeometries());
    Screen.photograph("part");
  }

  /** A coaxial line's effective permittivity is that of its filling. */
  @Test
  void aFitGivesTheDesignTheMeasuredPermittivity() throws IOException {
    open("coax", example("coax-line"));
    Path table =
        Files.writeString(
            folder.resolve("line.csv"), "f (GHz),eps_eff,dB/m\n12,2.6,2\n20,2.6,2.8\n");
    press("alt+s", "m");
    Hands.enter(Screen.field("er", 0), "2:3:0.05");
    click(Screen.button("Measurements"));
    Hands.typeFile("Measurements", table);
    Screen.awaitWords("line.csv");
    Screen.photograph("fit");
    Hands.answer("Fit");
    Screen.awaitLong("the fit", () -> Screen.says("er = 2.6"));
    Screen.photograph("fitted");
    Hands.answer("Apply");
    awaitText("name=\"er\" value=\"2.6\"");
  }
}
