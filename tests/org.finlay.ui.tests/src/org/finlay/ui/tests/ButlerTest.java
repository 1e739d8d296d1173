package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.finlay.model.expression.Scope;
import org.finlay.plot.ScatteringPlot;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.results.Results;
import org.junit.jupiter.api.Test;

/** A matrix is made in the dialog, and solved by blocks. */
class ButlerTest extends Session {
  @Test
  void aMatrixIsMadeOnTheOpenStackAndSolvedByBlocks() throws Exception {
    open("stack", example("microstrip-branch-line"));
    Hands.press("ctrl+b");
    Hands.enter(Screen.field("Frequency", 0), "28");
    Screen.awaitWords("needs a unit");
    Hands.type(" GHz");
    Hands.press("Tab", "Tab", "Up");
    Screen.photograph("butler-dialog");
    Hands.answer("Make");
    Screen.awaitLong(
        "the matrix",
        () ->
            Ide.activeDesign()
                .filter(design -> design.file().name().equals("butler-2x2"))
                .isPresent());
    Screen.awaitText("finlay.microstrip-butler");
    Hands.awaitMainWindow();
    Hands.press("ctrl+F5");
    Screen.picture(ScatteringPlot.class);
    Screen.awaitWords("S31");
    Hands.awaitMainWindow();
    Screen.photograph("butler-blocks");
    assertFalse(Screen.read(() -> Results.of(Screen.design()).isStale()));

    OpenDesign design = Screen.design();
    act(() -> design.edit("Lengthen", () -> Scope.assign(design.model(), "Lh", "7")));
    Screen.awaitWords("Stale");
  }
}
