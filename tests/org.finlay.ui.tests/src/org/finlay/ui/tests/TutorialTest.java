package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.board;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.draft.Draft;
import org.finlay.network.Network;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.Picture;
import org.finlay.plot.ScatteringPlot;
import org.finlay.plot.SolidView;
import org.finlay.ui.Ide;
import org.finlay.ui.results.Results;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.PictureCanvas;
import org.junit.jupiter.api.Test;

/** Walks the tutorial with mouse and keys, and takes its pictures. */
class TutorialTest extends Session {
  @Test
  void fromNewDesignToGerbersAndBack() throws IOException {
    click(Screen.tab("Start"));
    await(
        "the examples",
        () -> Screen.all(PictureCanvas.class).filter(PictureCanvas::isDrawn).count() >= 5);
    // Off the tab, whose tool tip would be in the picture.
    Hands.point(new org.eclipse.swt.graphics.Point(100, 300));
    Screen.photograph("start");
    press("ctrl+n");
    Hands.answer("OK");
    Screen.awaitText("\"Fin\"");
    Hands.awaitMainWindow();
    String empty = Screen.text();
    editTheStack();
    drawTheLine();
    String drawn = Screen.text();
    simulate();
    export();
    click(board(2, -1.7));
    undoAndRedo(empty, drawn);
    saveAndReopen(drawn);
  }

  private static void editTheStack() {
    click(Screen.tab("Stack"));
    Text thickness = Screen.field("Thickness", 1);
    Hands.enter(thickness, "30 miles");
    Screen.awaitWords("unknown unit \"miles\"");
    assertFalse(read(() -> Screen.design().history().isDirty()));
    assertEquals(Icons.WRONG, read(thickness::getBackground));
    Hands.enter(thickness, "30 mil");
    Hands.enter(Screen.field("Thickness", 3), "30 mil");
    await(
        "the new thickness",
        () ->
            Math.abs(
                    Screen.design().artwork().orElseThrow().stack().thickness()
                        - (2 * 0.762 + 3 * 0.018))
                < 1e-9);
    click(Screen.tab("Line Calculator"));
    Screen.picture(FieldPlot.class);
    Screen.photograph("stack");
  }

  private static void drawTheLine() {
    click(Screen.tab("Layout"));
    click(Screen.tab("3-D"));
    click(Screen.tool("Finline"));
    click(board(-3, -0.6));
    click(board(-0.6, -0.6));
    click(board(0.6, 0.6));
    Hands.doubleClick(board(3, 0.6));
    Screen.awaitText("<point x=\"3\" y=\"0.6\"/>");
    int holes = read(() -> Screen.design().artwork().orElseThrow().holes().size());
    assertEquals(2 * (4.8 + 1.2 * Math.sqrt(2)) / 0.6, holes, 2);
    click(Screen.tool("Port"));
    click(board(-2.8, -0.4));
    click(board(2.8, 0.8));
    press("Escape");
    Screen.awaitText("<wavePort x=\"-3\" y=\"-0.6\" layer=\"Fin\" kind=\"slot\"/>");
    Screen.awaitText("<wavePort x=\"3\" y=\"0.6\" layer=\"Fin\" kind=\"slot\"/>");
    click(board(0, 0));
    assertEquals(List.of(), read(() -> Screen.design().draft().findings()));
    assertEquals(
        List.of(),
        read(() -> Screen.design().draft()).check().get().stream()
            .filter(Draft.Finding::isError)
            .toList());
    Screen.picture(SolidView.class);
    Screen.photograph("layout");
  }

  private static void simulate() {
    press("F5");
    Screen.awaitWords("unknowns, which need about");
    Hands.answer("Solve");
    click(Screen.middle(Screen.picture(ScatteringPlot.class)));
    Screen.awaitWords("M1 at");
    Network network = read(() -> Results.of(Screen.design()).latest().orElseThrow().network());
    assertTrue(network.decibels(1, 0)[45] > -1, "the bent line passes 79 GHz");
    Screen.photograph("results");
    click(Screen.tab("Fields"));
    Screen.picture(FieldPlot.class);
    click(Screen.button("Animate"));
    Set<Picture> frames = new HashSet<>();
    await(
        "moving frames",
        () ->
            Screen.all(PictureCanvas.class)
                    .anyMatch(canvas -> canvas.picture().filter(frames::add).isPresent())
                && frames.size() > 5);
    Screen.photograph("fields");
    click(Screen.button("Animate"));
    click(Screen.tab("Results"));
  }

  private void export() throws IOException {
    press("ctrl+e");
    Screen.awaitWords("Etch compensation");
    Hands.enter(
        Screen.find(Text.class, "the folder", 0, text -> text.getText().endsWith("-fab")),
        folder.resolve("fab").toString());
    Hands.answer("OK");
    Screen.awaitWords("Copper, L1, Top: 24 mm²");
    click(Screen.row("untitled-L2-Fin", 30));
    Screen.awaitWords("Copper, L2, Inr");

    Hands.answer("OK");
    Hands.awaitMainWindow();
    assertEquals(
        Set.of(
            "untitled-L1-Top.gbr",
            "untitled-L2-Fin.gbr",
            "untitled-L3-Bottom.gbr",
            "untitled-outline.gbr",
            "untitled-mask-top.gbr",
            "untitled-mask-bottom.gbr",
            "untitled-legend-top.gbr",
            "untitled-legend-bottom.gbr",
            "untitled.gbrjob",
            "untitled-drawing.svg",
            "untitled-drawing.pdf",
            "untitled.ipc",
            "untitled-L1-L3.drl"),
        Set.of(folder.resolve("fab").toFile().list()));
    assertEquals(
        (long) read(() -> Screen.design().artwork().orElseThrow().holes().size()),
        Files.readAllLines(folder.resolve("fab/untitled-L1-L3.drl")).stream()
            .filter(line -> line.startsWith("X"))
            .count());
  }

  /**
   * Two thicknesses, the line and two ports are five steps, whichever page they are undone from.
   */
  private static void undoAndRedo(String empty, String drawn) {
    press("ctrl+z", "ctrl+z");
    click(Screen.tab("Variables"));
    press("ctrl+z", "ctrl+z", "ctrl+z");
    await(
        "the empty board",
        () -> Screen.text().equals(empty) && !Ide.activeEditor().orElseThrow().isDirty());
    Screen.awaitWords("Stale");
    press("ctrl+y", "ctrl+y", "ctrl+y", "ctrl+y", "ctrl+y");
    await(
        "the drawn board",
        () ->
            Screen.text().equals(drawn)
                && Ide.activeEditor().orElseThrow().isDirty()
                && !Screen.says("Stale"));
  }

  private void saveAndReopen(String drawn) throws IOException {
    Path file = folder.resolve("my bend.finlay");
    press("ctrl+s");
    Hands.nameFile("Save As", folder.resolve("my bend"));
    await("the kept run", () -> Files.exists(folder.resolve("my bend.results/run-1.s2p")));
    assertEquals(drawn, Files.readString(file));
    press("ctrl+w");
    await("the editor to close", () -> Ide.activeDesign().isEmpty());
    press("ctrl+o");
    Hands.nameFile("Open", file);
    await("the design again", () -> Ide.activeDesign().isPresent() && Screen.text().equals(drawn));
    Screen.picture(ScatteringPlot.class);
    assertFalse(read(() -> Results.of(Screen.design()).isStale()));
  }
}
