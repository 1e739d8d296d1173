package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Scale;
import org.finlay.model.Place;
import org.finlay.model.expression.Scope;
import org.finlay.plot.LinePlot;
import org.finlay.plot.ScatteringPlot;
import org.junit.jupiter.api.Test;

/** Studies of a waveguide, whose phase has a closed form. */
class StudiesTest extends Session {
  private static final double DEGREES_PER_MM =
      Math.toDegrees(
          Math.sqrt(Math.pow(2 * Math.PI * 75 / 299.792458, 2) - Math.pow(Math.PI / 3.1, 2)));

  private void openGuide(String study) throws IOException {
    open(
        "guide",
        example("waveguide")
            .replaceFirst("name=\"length\" value=\"[^\"]*\"", "name=\"length\" value=\"1.5\"")
            .replace("</design>", study + "</design>"));
    click(Screen.tab("Studies"));
  }

  private static double length() {
    return read(
        () -> new Scope(Screen.design().model()).field(Place.DESIGN, "", "length").millimetres());
  }

  private static void awaitLong(String words) {
    Screen.awaitLong(
        words,
        () ->
            Screen.says(words)
                && Screen.all(Button.class).noneMatch(button -> button.getText().equals("Cancel")));
  }

  @Test
  void sweepIsWrittenRunAndTunedBy() throws Exception {
    openGuide("");
    click(Screen.button("Add Sweep"));
    Screen.awaitText("<vary variable=\"a\" values=\"2.79:3.41:5\"/>");
    Hands.enter(Screen.field("Values", 0), "2.8:3.4");
    Screen.awaitWords("a range is START:STOP:POINTS");
    Hands.type(":4");
    Hands.enter(Screen.field("Frequencies", 0), "70GHz:80GHz:5");
    click(Screen.button("Run"));
    awaitLong("Solved 4 of 4 runs");
    assertEquals(
        4, ((LinePlot) Screen.picture(LinePlot.class).picture().orElseThrow()).curves().size());
    Screen.await("the table", () -> Files.exists(folder.resolve("guide.results/guide-sweep.csv")));
    Screen.photograph("study");

    String before = Screen.text();
    click(Screen.tab("Layout"));
    Point knob =
        Screen.middle(
            Screen.find(Scale.class, "the slider", 0, scale -> "a".equals(scale.getData())));
    Hands.drag(knob, new Point(knob.x + 12, knob.y), 1);
    Screen.await(
        "a wider board",
        () ->
            Screen.design().artwork().orElseThrow().outline().getEnvelopeInternal().getHeight()
                > 3.11);
    Screen.awaitWords("Estimate: these values are not solved");
    Screen.picture(ScatteringPlot.class);
    Screen.photograph("tuning");
    click(Screen.button("Confirm"));
    awaitLong("These values are solved. The last estimate was within 0.00");
    click(Screen.board(0, 0));
    Hands.press("ctrl+z");
    Screen.await("the design before the drag", () -> Screen.text().equals(before));
  }

  @Test
  void optimumIsAppliedInOneStep() throws Exception {
    openGuide(
        """
        <optimization name="quarter"><vary variable="length" values="1:2"/><vary variable="b" values="1.4:1.7:0.1"/>
        <goal text="phase(S21) = -90deg +- 0.3deg @ 75GHz"/></optimization>\
        """);
    String before = Screen.text();
    click(Screen.button("Run"));
    Screen.awaitLong("the first run", () -> Screen.says("Run 1, draft: length = 1.5"));
    awaitLong("Met after");
    assertEquals(before, Screen.text());
    click(Screen.button("Apply"));
    Screen.awaitWords("These values are solved");
    assertEquals(90 / DEGREES_PER_MM, length(), 0.006);
    Screen.photograph("optimiser");
    click(Screen.tab("Layout"));
    click(Screen.board(0, 0));
    Hands.press("ctrl+z");
    Screen.await("the design as it was", () -> Screen.text().equals(before));
  }

  @Test
  void yieldIsCancelledResumedAndReported() throws Exception {
    openGuide(
        String.format(
            Locale.ROOT,
            """
            <yieldAnalysis name="scatter"><tolerance of="length" sigma="0.05"/><goal text="phase(S21) = %.2fdeg +- %.2fdeg @ 75GHz"/></yieldAnalysis>\
            """,
            -1.5 * DEGREES_PER_MM,
            0.1 * DEGREES_PER_MM));
    click(Screen.button("Run"));
    click(Screen.button("Cancel"));
    awaitLong("Yield analysis scatter");
    click(Screen.button("Run"));
    awaitLong("Yield 95.");
    Screen.picture(LinePlot.class);
    Screen.photograph("yield");
    Path page = folder.resolve("guide.html");
    Hands.press("alt+s", "w");
    Hands.nameFile("Write a Report", page);
    Screen.awaitLong("the report", () -> Files.exists(page));
    assertTrue(Files.readString(page).contains("from 0 solves"));
  }
}
