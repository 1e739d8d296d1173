package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.awaitText;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.finlay.edit.draft.Draft;
import org.finlay.model.design.Port;
import org.finlay.plot.BeamPlot;
import org.finlay.ui.Designs;
import org.finlay.ui.Ide;
import org.finlay.ui.results.Results;
import org.finlay.ui.widget.PictureCanvas;
import org.junit.jupiter.api.Test;

class WorkbenchTest extends Session {
  @Test
  void exampleOpensAsACopyAndItsSolveCanBeCancelled() {
    click(Screen.tab("Start"));
    click(Screen.button("wg-microstrip"));
    awaitText("waveguide-to-microstrip");
    assertEquals(Optional.empty(), read(() -> Screen.design().file().path()));
    press("F5");
    Screen.awaitWords("unknowns, which need about");
    Hands.answer("Solve");
    Screen.awaitWords("Factorising, about");
    click(Screen.button("Cancel"));
    await("the job to end", () -> Results.of(Screen.design()).running().isEmpty());
    assertEquals(Optional.empty(), read(() -> Results.of(Screen.design()).latest()));
  }

  @Test
  void changeOnDiskIsOfferedAndCanBeUndone() throws IOException {
    Path file = open("shared", example("microstrip-line"));
    String mine = Screen.text();
    Files.writeString(file, mine.replace("value=\"0.3\"", "value=\"0.45\""));
    Screen.awaitWords("changed by another program");
    Hands.answer("Reload");
    awaitText("value=\"0.45\"");
    assertFalse(read(() -> Ide.activeEditor().orElseThrow().isDirty()));
    Hands.awaitMainWindow();
    press("ctrl+z");
    await("my version", () -> Screen.text().equals(mine));
    press("ctrl+w");
    Screen.awaitWords("Save the changes to shared?");
    Hands.answer("Save");
    await("the editor to close", () -> Ide.activeDesign().isEmpty());
    assertEquals(mine, Files.readString(file));
  }

  @Test
  void selectionServiceHasTheDesignsSelection() throws IOException {
    open("line", example("microstrip-line"));
    List<Port> port = read(() -> List.of(Screen.design().model().getPorts().get(1)));
    act(() -> Screen.design().select(port));
    assertEquals(new StructuredSelection(port), read(() -> Ide.page().getSelection()));
    act(
        () ->
            Ide.page()
                .getActivePart()
                .getSite()
                .getSelectionProvider()
                .setSelection(StructuredSelection.EMPTY));
    assertEquals(List.of(), read(() -> Screen.design().selection()));
  }

  @Test
  void brokenFileIsRefusedByItsLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("broken.finlay"), "<design format='1'>\n<stack>\n</design>");
    act(() -> Designs.open(file));
    Screen.awaitWords("broken.finlay:3: broken XML");
    Hands.answer("OK");
  }

  @Test
  void problemLeadsToItsVariableAndGoesWhenThatIsMended() throws IOException {
    open("faulty", example("microstrip-line").replace("value=\"0.3\"", "value=\"2*q\""));
    click(Screen.tab("Problems"));
    click(Screen.row("Variable w", 60));
    Screen.awaitWords("Renaming a variable");
    Hands.enter(Screen.field("Value", 0), "2*h");
    Screen.row("No problems", 0);
    Hands.enter(Screen.field("Name", 2), "foil");
    press("Return");
    Hands.enter(Screen.field("Name", 1), "height");
    awaitText("value=\"2*height\"");
    assertEquals(List.of(), read(() -> Screen.design().draft().findings()));
    assertEquals(
        List.of(),
        read(() -> Screen.design().draft()).check().get().stream()
            .filter(Draft.Finding::isError)
            .toList());
  }

  @Test
  void stackGrowsAndTheCalculatorFindsAWidth() throws IOException {
    open("line", example("microstrip-line"));
    click(Screen.tab("Line Calculator"));
    click(Screen.button("Find the Width"));
    Screen.awaitLong(
        "a line of 50 ohms",
        () -> Screen.says("Zpi 50.0") || Screen.says("Zpi 49.9") || Screen.says("Zpi 50.1"));
    click(
        Screen.middle(
            Screen.find(Combo.class, "the kinds of line", 0, combo -> combo.indexOf("pair") >= 0)));
    Hands.pause(500);
    press("End", "Return");
    click(Screen.button("Find the Width and Gap"));
    Screen.awaitLong(
        "a pair of 60 and 42 ohms",
        () -> Screen.says("Even: Zpi 60.") || Screen.says("Even: Zpi 59.9"));
    click(Screen.tab("Stack"));
    click(Screen.button("Mirror"));
    awaitText("<copper name=\"Top2\"");
    click(Screen.button("Add Bonding Film"));
    awaitText("<bond name=\"Bond\"");
    assertEquals(6, read(() -> Screen.design().artwork().orElseThrow().stack().layers().size()));
  }

  @Test
  void earlierRunAndMeasuredFileAreLaidOverThePlotAndSaved() throws IOException {
    open("guide", example("waveguide"));
    for (int run = 1; run <= 2; run++) {
      Path kept = folder.resolve("guide.results/run-" + run + ".s2p");
      press("F5");
      Screen.awaitWords("unknowns, which need about");
      Hands.answer("Solve");
      Screen.awaitLong(
          "the run", () -> Files.exists(kept) && Results.of(Screen.design()).running().isEmpty());
      Hands.awaitMainWindow();
    }
    click(Screen.button("Compare"));
    press("Home", "Return");
    click(Screen.button("Compare"));
    press("End", "Return");
    Hands.nameFile(
        "Compare",
        Files.writeString(
            folder.resolve("bench.s2p"),
            "# GHz S DB R 50\n70 -30 0 -0.1 0 -0.1 0 -30 0\n80 -28 0 -0.2 0 -0.2 0 -28 0\n"));
    for (String ending : List.of("csv", "svg")) {
      Path file = folder.resolve("plot." + ending);
      click(Screen.button("Save ▾"));
      press(
          ending.equals("csv")
              ? new String[] {"Home", "Return"}
              : new String[] {"Home", "Down", "Down", "Return"});
      Hands.nameFile("Save Picture", file);
      await("the saved plot", () -> Files.exists(file));
      assertTrue(
          Files.readString(file).contains("S21 (run-1)")
              && Files.readString(file).contains("S21 (bench)"));
    }
  }

  @Test
  void storedRunOfAFeedNetworkShowsItsBeams() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("feed.results")).resolve("run-1.s3p"),
        "# GHz S MA R 50\n79 0 0 0.7 0 0.7 -90\n0.7 0 0 0 0 0\n0.7 -90 0 0 0 0\n");
    open("feed", example("microstrip-line"));
    act(() -> Ide.showView("finlay.beams"));
    PictureCanvas canvas = Screen.picture(BeamPlot.class);
    assertEquals(
        Set.of("Port 1: 30.0°, 2.9 dBi"),
        read(() -> ((BeamPlot) canvas.picture().orElseThrow()).beams().keySet()));
    act(() -> Ide.showView("finlay.results"));
  }
}
