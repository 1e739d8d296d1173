package org.finlay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.finlay.plot.FieldPlot;
import org.finlay.ui.EdgeColours;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.junit.jupiter.api.Test;

/** What finds a drawing, or tells how to change one. */
class FindingTest extends Session {
  @Test
  void filterIsMadeAndItsEdgesAreColouredAndFreed() throws Exception {
    open("stack", example("finline"));
    Hands.press("ctrl+shift+b");
    Hands.enter(Screen.field("Band", 0), "81 GHz:77 GHz");
    Screen.awaitWords("must rise");
    Hands.enter(Screen.field("Band", 0), "78 GHz:79.5 GHz");
    Hands.press("Tab", "Tab", "Up", "Tab", "Tab", "Tab", "Up", "Up");
    Screen.photograph("filter-dialog");
    Hands.answer("Make");
    Screen.awaitLong(
        "the filter",
        () ->
            Ide.activeDesign()
                .filter(design -> design.file().name().equals("finline-filter"))
                .isPresent());
    Screen.awaitText("of order 2");
    Hands.awaitMainWindow();

    OpenDesign design = Screen.design();
    Screen.await("the board", () -> design.isDrafted());
    run("finlay.edgeSlopes");
    Hands.answer("OK");
    Screen.awaitLong("the colours", () -> !EdgeColours.of(design).shown().isEmpty());
    Hands.awaitMainWindow();
    Screen.photograph("edge-colours");

    act(() -> design.select(List.of(design.model().getItems().get(1))));
    run("finlay.freeEdges");
    Screen.awaitText("edges(shape)");
    Screen.await("the colours to go", () -> EdgeColours.of(design).shown().isEmpty());
  }

  @Test
  void cavityWithoutAPortShowsItsMode() throws Exception {
    open(
        "cavity",
        """
        <design format="2">
          <stack above="metal" below="metal"><copper name="Top" thickness="0.02" plane="true"/>
          <substrate name="Room" thickness="3" material="air"/><copper name="Bottom" thickness="0.02" plane="true"/></stack>
          <outline width="10" height="10"/><setup start="20 GHz" left="metal" right="metal" front="metal" back="metal"/>
        </design>
        """);
    act(() -> Ide.showView("finlay.resonances"));
    Hands.enter(Screen.field("Count", 0), "1");
    Hands.click(Screen.button("Find"));
    Screen.picture(FieldPlot.class);
    Screen.awaitWords("GHz: Q");
    String figures =
        Screen.read(
            () ->
                Screen.all(Text.class)
                    .map(Text::getText)
                    .filter(text -> text.contains("GHz: Q"))
                    .findFirst()
                    .orElseThrow());
    // Half a wave along each side.
    assertEquals(299.792458 / Math.sqrt(200), Double.parseDouble(figures.split(" ")[0]), 0.04);
    Hands.awaitMainWindow();
    Screen.photograph("resonances");
  }

  /** It may open a dialog, so it is not waited for. */
  private static void run(String command) {
    Ide.later(
        () ->
            SafeRunner.run(
                () ->
                    PlatformUI.getWorkbench()
                        .getService(IHandlerService.class)
                        .executeCommand(command, null)));
  }
}
