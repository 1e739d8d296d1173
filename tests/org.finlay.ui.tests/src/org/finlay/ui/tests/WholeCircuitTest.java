package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.awaitText;
import static org.finlay.ui.tests.Screen.board;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.widgets.Text;
import org.finlay.edit.draft.Draft;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Pin;
import org.finlay.layout.artwork.Pose;
import org.finlay.model.design.Component;
import org.finlay.plot.PartDiagram;
import org.finlay.plot.PlanView;
import org.finlay.plot.ScatteringPlot;
import org.finlay.ui.Ide;
import org.finlay.ui.results.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Whole circuits, drawn with the mouse and the keys from parts and routed lines. */
class WholeCircuitTest extends Session {
  /** Earlier tests have opened the views under the canvas. */
  @BeforeEach
  void giveTheCanvasItsRoom() {
    act(() -> Ide.page().resetPerspective());
  }

  private static Artwork artwork() {
    await("the draft", () -> Screen.design().isDrafted());
    return read(() -> Screen.design().artwork().orElseThrow());
  }

  private static void pick(String tool) {
    if (read(() -> Screen.layout().canvas().control().isFocusControl())) {
      press("slash");
      Hands.type(tool);
    } else {
      Hands.enter(Screen.field("Find a tool", 0), tool);
    }
    press("Return");
    await(
        "the tool " + tool,
        () -> Screen.layout().palette().getActiveTool().getLabel().equalsIgnoreCase(tool));
  }

  private static void typePoints(String... points) {
    for (String point : points) {
      Hands.type(point);
      press("Return");
    }
  }

  private static List<Pose> poses(String type) {
    return artwork().poses().stream()
        .filter(
            pose ->
                pose.item() instanceof Component part && part.getType().equals("finlay." + type))
        .toList();
  }

  private static org.eclipse.swt.graphics.Point at(Pin pin) {
    return board(pin.x(), pin.y());
  }

  private static Pin pin(Pose pose, double degrees) {
    return pose.pins().stream()
        .filter(pin -> Math.abs(Math.IEEEremainder(pin.degrees() - degrees, 360)) < 1)
        .findFirst()
        .orElseThrow();
  }

  private static void route(String tool, Pin from, Pin to) {
    int before = artwork().poses().size();
    pick(tool);
    click(at(from));
    click(at(to));
    await(
        "the line",
        () ->
            Screen.design().isDrafted()
                && Screen.design().artwork().orElseThrow().poses().size() == before + 1);
  }

  private static void assertWhole(int islands) {
    assertEquals(List.of(), read(() -> Screen.design().draft().findings()));
    assertEquals(islands, artwork().copper().get(0).getNumGeometries());
  }

  @Test
  void aCorporateFeedHoldsTogetherAtAnotherFrequencyAndIsStitchedSolvedExportedAndUndone()
      throws IOException {
    open(
        "feed",
        """
        <design format='2'><variable name='f' value='24 GHz'/>
        <stack><copper name='Top' thickness='0.018'/><substrate name='Core' thickness='0.254' material='RO3003'/><copper name='Ground' thickness='0.018' plane='true'/></stack>
        <outline width='28' height='30'/><setup start='f' accuracy='draft'/></design>
        """);
    String empty = Screen.text();
    pick("Board outline");
    typePoints("-14, -8", "-8, -15", "14, -15", "14, 15", "-8, 15", "-14, 8");
    press("Return");
    pick("Patch");
    typePoints("3, 0");
    awaitText("finlay.microstrip-patch");
    Hands.enter(Screen.field("Rotation", 0), "-90");
    click(board(0, 0));
    click(Screen.row("microstrip-patch", 60));
    press("alt+e", "i");
    awaitText("<array");
    Map.of("Columns", "1", "Rows", "4", "Pitch", "7")
        .forEach((label, text) -> Hands.enter(Screen.field(label, 0), text));
    for (String place : List.of("-9, 0", "-3, -7", "-3, 7")) {
      pick("Microstrip tee");
      typePoints(place);
      Hands.enter(Screen.field("Rotation", 0), "-90");
    }
    List<Pose> tees = poses("microstrip-tee");
    List<Pose> patches = poses("microstrip-patch");
    Screen.photograph("parts");
    for (int side = 0; side < 2; side++) {
      route("Microstrip", pin(tees.get(0), 180 * side - 90), pin(tees.get(1 + side), 180));
      for (int arm = 0; arm < 2; arm++) {
        route(
            "Microstrip",
            pin(tees.get(1 + side), 180 * arm - 90),
            patches.get(2 * side + arm).pins().get(0));
      }
    }
    pick("Microstrip");
    click(at(pin(tees.get(0), 180)));
    typePoints("-14, 0");
    press("Return", "p");
    click(board(-13.8, 0));
    press("Escape");
    awaitText("<wavePort");
    assertWhole(1);
    click(Screen.tab("Variables"));
    Hands.enter(Screen.field("Value", 0), "22 GHz");
    awaitText("22 GHz");
    click(Screen.tab("Layout"));
    assertWhole(1);
    stitch();
    String whole = Screen.text();

    solve();
    export();
    click(board(-13, 14));
    while (read(() -> Screen.design().history().undoLabel().isPresent())) {
      press("ctrl+z");
    }
    assertEquals(empty, Screen.text());
    while (read(() -> Screen.design().history().redoLabel().isPresent())) {
      press("ctrl+y");
    }
    assertEquals(whole, Screen.text());
  }

  /** The whole board first. Only a strip of ground stays, which halves the solve. */
  private static void stitch() {
    for (String tool : List.of("Pour", "Stitching")) {
      fillTheBoard(tool);
    }
    assertTrue(artwork().holes().size() > 100);
    assertEquals(List.of(), read(() -> Screen.design().draft().findings()));
    Screen.photograph("corporate-feed");
    press("ctrl+z", "ctrl+z");
    pick("Pour");
    typePoints("11, -4", "14, -4", "14, 4", "11, 4");
    press("Return");
    awaitText("<pour");
    fillTheBoard("Stitching");
    Hands.enter(Screen.field("Pitch", 0), "2");
    awaitText("pitch=\"2\"");
    assertWhole(2);
    assertFalse(artwork().holes().isEmpty());
  }

  private static void fillTheBoard(String tool) {
    pick(tool);
    Hands.doubleClick(board(0, 0));
    awaitText("<" + tool.toLowerCase(Locale.ROOT));
  }

  private static void solve() {
    press("F5");
    Screen.awaitLong("the forecast", () -> Screen.says("unknowns, which need about"));
    Hands.answer("Solve");
    Screen.picture(ScatteringPlot.class);
    Hands.awaitMainWindow();
    double match =
        read(() -> Results.of(Screen.design()).latest().orElseThrow().network()).decibels(0, 0)[0];
    assertTrue(match < -0.5, "the patches take power, but S11 is " + match + " dB");
  }

  private void export() throws IOException {
    press("ctrl+e");
    Screen.awaitWords("Etch compensation");
    Hands.enter(
        Screen.find(Text.class, "the folder", 0, text -> text.getText().endsWith("-fab")),
        folder.resolve("fab").toString());
    Hands.answer("OK");
    Screen.awaitWords("Copper, L1, Top");
    Hands.answer("OK");
    Hands.awaitMainWindow();
    assertTrue(
        Files.readString(folder.resolve("fab/feed-outline.gbr")).contains("X-8000000Y15000000"),
        "the outline has its slanted corner");
    assertEquals(
        artwork().holes().size(),
        Files.readAllLines(folder.resolve("fab/feed-L1-L2.drl")).stream()
            .filter(line -> line.startsWith("X"))
            .count());
  }

  /** Follows docs/walk-finline.md. */
  @Test
  void aHybridsTwoFinlinesToTheirTransitionsGetOneLength() {
    press("ctrl+n");
    Hands.answer("OK");
    awaitText("\"Fin\"");
    Hands.awaitMainWindow();
    click(Screen.row("Board outline", 60));
    Hands.enter(Screen.field("Width", 0), "36");
    Hands.enter(Screen.field("Height", 0), "22");
    awaitText("height=\"22\"");
    click(Screen.button("Browse Parts"));
    Hands.enter(Screen.field("Find a part", 0), "finline hybrid");
    await("one tile", () -> !Screen.says("Microstrip tee"));
    click(Screen.middle(Screen.picture(PlanView.class)));
    Hands.awaitMainWindow();
    await(
        "the hybrid's tool",
        () -> Screen.layout().palette().getActiveTool().getLabel().equals("Finline hybrid"));
    typePoints("-12, 0");
    press("ctrl+0");
    Screen.picture(PartDiagram.class);
    Screen.photograph("diagram");
    for (String place : List.of("13, 6", "9, -6")) {
      pick("Waveguide to finline");
      typePoints(place);
    }
    List<Pin> outputs =
        poses("finline-hybrid").get(0).pins().stream()
            .filter(pin -> pin.x() > -12)
            .sorted(Comparator.comparingDouble(pin -> -pin.y()))
            .toList();
    for (int i = 0; i < 2; i++) {
      Pin guide = poses("waveguide-to-finline").get(i).pins().get(0);
      pick("Finline");
      typePoints(outputs.get(i).x() + "; " + outputs.get(i).y(), guide.x() + "; " + guide.y());
      press("Return");
    }
    await(
        "two lines",
        () -> Screen.design().isDrafted() && Screen.design().model().getItems().size() == 5);
    Coordinate first = poses("finline").get(0).route().get(1);
    Hands.shiftClick(board(first.x, first.y));
    press("ctrl+l");
    awaitText("length=\"matched\"");
    double[] lengths =
        poses("finline").stream()
            .mapToDouble(
                pose ->
                    Areas.FACTORY
                        .createLineString(pose.route().toArray(Coordinate[]::new))
                        .getLength())
            .toArray();
    assertEquals(lengths[0], lengths[1], 2e-4);
    press("Escape", "p");
    artwork().guides().forEach(guide -> click(board(guide.x(), guide.y())));
    press("Escape");
    assertEquals(2, artwork().ports().size());
    assertEquals(List.of(), read(() -> Screen.design().draft().findings()));
    assertEquals(
        List.of(),
        read(() -> Screen.design().draft()).check().get().stream()
            .filter(Draft.Finding::isError)
            .toList());
    Screen.photograph("matched");
  }
}
