package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.finlay.plot.FieldPlot;
import org.finlay.plot.Picture;
import org.finlay.plot.ScatteringPlot;
import org.finlay.plot.SolidView;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.PictureCanvas;
import org.junit.jupiter.api.Test;

/** The plot's markers and ranges, and the solid view with a current on it. */
class LookingTest extends Session {
  private static void choose(String now, int steps) {
    click(Screen.middle(Screen.find(Combo.class, now, 0, combo -> combo.getText().equals(now))));
    IntStream.range(0, steps).forEach(step -> press("Down"));
    press("Return");
  }

  @Test
  void markersLossesAndAFieldComeBackAndTheCurrentLiesOnTheBoard() throws IOException {
    Path file =
        open(
            "divider",
            example("wilkinson-divider")
                .replace(
                    "</design>",
                    "<optimization name='match'><vary variable='a' values='1:2'/><goal text='S11 &lt; -20dB @ 9GHz:11GHz'/></optimization></design>"));
    press("F5");
    Screen.awaitLong("the forecast", () -> Screen.says("unknowns, which need about"));
    Hands.answer("Solve");
    Screen.awaitLong("the run", () -> Screen.says("Lost from port 1"));
    Hands.enter(Screen.field("Marker", 0), "10 GHz");
    press("Return");
    Screen.awaitWords("M1 at 10 GHz");
    Hands.enter(Screen.field("Band", 0), "9:11");
    choose("One axis", 2);
    Point middle = Screen.middle(Screen.picture(ScatteringPlot.class));
    Hands.drag(middle, new Point(middle.x + 90, middle.y), 1);
    await("the marker to move", () -> Screen.says("M1 at 10.") || Screen.says("M2 at 10."));
    Hands.wheel(middle, 1);
    await("the zoom", () -> !Screen.field("Band", 0).getText().equals("9:11"));
    click(Screen.button("Plot ▾"));
    press("End", "Return");
    await(
        "two plots",
        () ->
            Screen.all(PictureCanvas.class)
                    .filter(
                        canvas ->
                            canvas.isDrawn()
                                && canvas.picture().orElse(null) instanceof ScatteringPlot)
                    .count()
                == 2);
    Screen.awaitWords("Ω");
    Screen.photograph("plot");
    click(Screen.tab("3-D"));
    choose("No field", 1);
    PictureCanvas solid = Screen.picture(SolidView.class);
    Hands.drag(
        Screen.middle(solid),
        new Point(Screen.middle(solid).x + 20, Screen.middle(solid).y + 20),
        1);
    Screen.awaitLong(
        "the current",
        () ->
            solid.isDrawn()
                && solid.picture().orElseThrow() instanceof SolidView view
                && view.field().isPresent()
                && view.eye().tilt() == 40);
    Screen.photograph("solid");
    click(Screen.tab("Fields"));
    Screen.picture(FieldPlot.class);
    await("the kept cut", () -> Files.exists(folder.resolve("divider.results/field.bin")));
    choose(
        Screen.read(
            () ->
                Screen.all(Combo.class)
                    .map(Combo::getText)
                    .filter(text -> text.contains("|E|"))
                    .findFirst()
                    .orElseThrow()),
        1);
    await("a second cut", () -> Files.exists(folder.resolve("divider.results/field-2.bin")));
    act(() -> Ide.page().closeEditor(Ide.page().getActiveEditor(), false));
    open("divider", Files.readString(file));
    PictureCanvas field = Screen.picture(FieldPlot.class);
    Combo kept =
        Screen.find(Combo.class, "the kept cuts", 0, combo -> combo.getText().contains("|H|"));
    Picture newest = Screen.read(() -> field.picture().orElseThrow());
    choose(Screen.read(kept::getText), 1);
    await(
        "the earlier cut",
        () -> kept.getText().contains("|E|") && field.picture().orElseThrow() != newest);
    Screen.photograph("kept-field");
    click(Screen.tab("Results"));
    Screen.awaitWords("M1 at 10");
    Screen.awaitWords("Lost from port 1");
  }
}
