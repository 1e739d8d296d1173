package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.finlay.plot.LinePlot;
import org.finlay.plot.ScatteringPlot;
import org.finlay.plot.SolidView;
import org.finlay.ui.Ide;
import org.finlay.ui.widget.PictureCanvas;
import org.junit.jupiter.api.Test;

/** The views that work on results. */
class AnalysisTest extends Session {
  private static void solve() {
    Hands.press("F5");
    Screen.awaitLong("the forecast", () -> Screen.says("unknowns, which need about"));
    Hands.answer("Solve");
  }

  @Test
  void refinementShowsItsPasses() throws IOException {
    open("guide", example("waveguide").replace("points=\"121\"", "points=\"7\" converge=\"0.02\""));
    solve();
    Screen.picture(LinePlot.class);
    Screen.awaitWords("Converged to 0.02");
    Screen.photograph("accuracy");
  }

  @Test
  void dipoleShowsItsPattern() throws IOException {
    open(
        "dipole",
        example("dipole")
            .replaceFirst(
                "<setup [^>]*>", "<setup start='10 GHz' accuracy='draft' radiation='true'/>"));
    solve();
    Screen.picture(ScatteringPlot.class);
    act(() -> Ide.showView("finlay.pattern"));
    Screen.awaitWords("dBi");
    Screen.photograph("pattern");
    click(Screen.tab("3-D"));
    click(
        Screen.middle(
            Screen.find(
                Combo.class, "the fields", 0, combo -> combo.getText().equals("No field"))));
    Hands.press("End", "Return");
    PictureCanvas solid = Screen.picture(SolidView.class);
    Screen.awaitLong(
        "the far field",
        () ->
            solid.isDrawn() && ((SolidView) solid.picture().orElseThrow()).farField().isPresent());
    Screen.photograph("far-field");
  }

  @Test
  void weightsAndAFeedSteerThePairOfDipoles() throws IOException {
    open("pair", example("arrays/dipole-pair").replace("<setup ", "<setup accuracy='draft' "));
    solve();
    Screen.picture(ScatteringPlot.class);
    act(() -> Ide.showView("finlay.pattern"));
    Screen.awaitLong("the first port's pattern", () -> Screen.says("GHz, port 1"));
    click(
        Screen.middle(
            Screen.find(Combo.class, "the drives", 0, combo -> combo.indexOf("Weights") >= 0)));
    Hands.pause(500);
    Hands.press("Down", "Down", "Return");
    Hands.enter(Screen.field("Phases", 0), "0,-90");
    Screen.awaitLong("a beam along +y", () -> Screen.says("weights\n  peak at theta 90, phi 90"));

    Path divider =
        Files.writeString(
            folder.resolve("divider.s3p"),
            "# GHz S MA R 73\n10 0 0 0.7 0 0.7 90\n0.7 0 0 0 0 0\n0.7 90 0 0 0 0\n");
    click(Screen.button("Feed"));
    Hands.nameFile("Feed Network", divider);
    Screen.awaitLong("a beam along -y", () -> Screen.says("input 1\n  peak at theta 90, phi 270"));
  }

  @Test
  void closedFormsAreThoseOfTheSelectedComponent() throws IOException {
    open("feed", example("connected-feed"));
    act(() -> Ide.showView("finlay.estimates"));
    Screen.awaitWords("throughLine");
    click(Screen.row("inputLine", 60));
    Screen.await(
        "that line's figures alone",
        () ->
            Screen.all(Text.class)
                .map(Text::getText)
                .anyMatch(
                    text ->
                        text.startsWith("At 24 GHz\ninputLine\n")
                            && !text.contains("throughLine")));
  }

  @Test
  void twoAttenuatorsCascadeToTheirSum() throws IOException {
    Path pad =
        Files.writeString(
            folder.resolve("pad.s2p"),
            "# GHz S DB R 50\n1 -99 0 -3 0 -3 0 -99 0\n2 -99 0 -3 0 -3 0 -99 0\n");
    open("line", example("microstrip-line"));
    act(() -> Ide.showView("finlay.networks"));
    click(Screen.button("Add Files"));
    Hands.nameFile("Add Networks", pad);
    Screen.picture(ScatteringPlot.class);
    click(
        Screen.middle(
            Screen.find(
                Combo.class, "the operations", 0, combo -> combo.getText().equals("Convert"))));
    Hands.pause(500);
    Hands.press("Down", "Down", "Return");
    Hands.enter(Screen.field("Networks", 0), "1,1");
    Screen.awaitWords("6.000 dB");
    Screen.photograph("networks");

    Path result = folder.resolve("both.s2p");
    click(Screen.button("Save"));
    Hands.nameFile("Save", result);
    Screen.await("the file", () -> Files.exists(result));
    String[] point =
        Files.readAllLines(result).stream()
            .filter(line -> line.startsWith("1 "))
            .findFirst()
            .orElseThrow()
            .split(" ");
    assertEquals(Math.pow(10, -6 / 20.0), Double.parseDouble(point[3]), 1e-6);
  }
}
