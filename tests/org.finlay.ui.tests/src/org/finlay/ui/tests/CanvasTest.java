package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.drag;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.awaitText;
import static org.finlay.ui.tests.Screen.board;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.finlay.layout.artwork.Areas;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class CanvasTest extends Session {
  private static String design(String items) {
    return """
        <design format='1'>
          <variable name='a' value='2'/>
          <stack>
            <copper name='Top' thickness='0.02'/>
            <substrate name='Core' thickness='0.5' material='RO3003'/>
            <copper name='Ground' thickness='0.02' plane='true'/>
          </stack>
          <outline width='20' height='10'/>
          %s
          <setup start='10 GHz'/>
        </design>
        """
        .formatted(items);
  }

  private static double copperArea() {
    return read(() -> Screen.design().artwork().orElseThrow().copper().get(0).getArea());
  }

  private static void draw(String tool, double... ordinates) {
    click(Screen.tool(tool));
    IntStream.range(0, ordinates.length / 2)
        .forEach(i -> click(board(ordinates[2 * i], ordinates[2 * i + 1])));
    press("Return", "Escape");
  }

  @Test
  void eachToolDrawsByClicksDragsOrTypedPoints() throws IOException {
    open("tools", design(""));
    click(Screen.tool("Rectangle"));
    drag(board(-9, 4), board(-6, 2), 1);
    awaitText("<rectangle layer=\"Top\" x=\"-7.5\" y=\"3\" width=\"3\" height=\"2\"/>");
    click(Screen.tool("Path"));
    for (String point : List.of("-a, 1.234", "@100 mil, 0")) {
      Hands.type(point);
      press("Return");
    }
    press("Return");
    awaitText("<point x=\"0.54\" y=\"1.234\"/>");
    draw("Circle", -4, 3, -3, 3);
    awaitText("x=\"-4\" y=\"3\" diameter=\"2\"");
    draw("Polygon", 3, 2, 6, 2, 4, 4);
    draw("Slot", 2, 3, 7, 3);
    draw("Via", 8, 4);
    draw("Via array", -9, -1, -7, -3);
    draw("Via fence", -5, -1, -2, -1, -2, -4);
    draw("Dimension", 1, -1, 4, -1);
    draw("Waveguide", 7, -3);
    Stream.of(
            "<polygon",
            "effect=\"clear\"",
            "<via ",
            "columns=\"4\" rows=\"4\"",
            "<viaFence",
            "<dimensionLine",
            "<waveguide")
        .forEach(Screen::awaitText);
    click(Screen.tool("Measure"));
    click(board(-9, 4));
    click(board(-6, 0));
    Hands.point(board(0, -3));
    Screen.awaitWords("dx 3   dy -4   length 5 mm");
    Screen.photograph("tools");
  }

  @Test
  void draggingKeepsExpressionsAndHandlesReshape() throws IOException {
    open(
        "drag",
        design(
            "<rectangle layer='Top' x='-a' width='2*a' height='2'/><polygon layer='Top'><point x='4' y='-3'/><point x='8' y='-3'/><point x='4' y='0'/></polygon>"));
    drag(board(-2, 0), board(-4, 2), 1);
    awaitText("x=\"-a - 2\" y=\"2\"");
    drag(board(-2, 3), board(-1, 4), 1);
    awaitText("width=\"2*a + 1\" height=\"3\"");
    press("ctrl+z", "ctrl+z");
    await("each drag to be one step", () -> !Screen.design().history().isDirty());
    press("Right", "ctrl+r", "ctrl+m");
    awaitText("rotation=\"-90\"");
    Hands.doubleClick(board(6, -3));
    await("a fourth corner", () -> Screen.text().split("<point").length == 5);
    drag(board(6, -3), board(6, -4), 1);
    awaitText("<point x=\"6\" y=\"-4\"/>");
  }

  @Test
  void selectionIsCombinedCopiedToAnotherDesignAndDeleted() throws IOException {
    open("other", design(""));
    open(
        "source",
        design(
            "<rectangle layer='Top' x='-2' width='4' height='4'/><rectangle layer='Top' y='1' width='2' height='2'/><via x='6' diameter='1'/>"));
    click(board(-3, -1));
    Hands.shiftClick(board(0.5, 1));
    press("ctrl+k");
    awaitText("operation=\"subtract\"");
    assertEquals(14, copperArea(), 1e-6);
    press("ctrl+z");
    drag(board(-6, 4), board(3, -4), 1);
    Screen.awaitWords("2 selected");
    press("ctrl+u", "ctrl+x");
    await(
        "the cut",
        () -> !Screen.text().contains("<combination") && !Screen.text().contains("<rectangle"));
    click(Screen.tab("other"));
    press("ctrl+v");
    awaitText("<combination");
    assertEquals(18, copperArea(), 1e-6);
    press("ctrl+d", "ctrl+a");
    Screen.awaitWords("2 selected");
    press("Delete");
    await("nothing to be left", () -> Screen.design().model().getItems().isEmpty());
  }

  @Test
  void lockedAndHiddenLayersCannotBePicked() throws IOException {
    open(
        "layers",
        design(
            "<circle name='pad' layer='Top' diameter='4'/><rectangle name='opening' layer='Ground' width='8' height='6'/>"));
    click(board(1, 1));
    Screen.awaitWords("Circle pad on Top");
    press("Escape");
    click(Screen.row("Top", 42));
    click(board(1, 1));
    Screen.awaitWords("Rectangle opening on Ground");
    click(Screen.row("Ground", 14));
    click(board(1, 1));
    await("an empty selection", () -> Screen.design().selection().isEmpty());
    click(Screen.row("Circle pad", 60));
    Hands.enter(Screen.field("Diameter", 0), "a + 500 um");
    Screen.awaitWords("2.5 mm");
    assertEquals(Math.PI * 1.25 * 1.25, copperArea(), 1e-4);
  }

  @Test
  void wheelZoomsAtThePointerDownToAMicrometre() throws IOException {
    open(
        "zoom",
        design("<path layer='Top' width='0.002'><point x='-10' y='0'/><point x='10' y='0'/></path>")
            .replace("width='20' height='10'", "width='100' height='60'"));
    Point anchor = board(10, 0);
    Coordinate under =
        read(
            () -> {
              Point local = Screen.layout().canvas().control().toControl(anchor);
              return Screen.layout().canvas().camera().onBoard(local.x, local.y);
            });
    Hands.wheel(anchor, 45);
    await("a micrometre of ten pixels", () -> Screen.layout().canvas().camera().scale() > 1e4);
    assertEquals(anchor, board(under.x, under.y));
    drag(anchor, new Point(anchor.x - 40, anchor.y + 30), 2);
    assertEquals(new Point(anchor.x - 40, anchor.y + 30), board(under.x, under.y));
    press("ctrl+0");
    await("the whole board", () -> board(10, 0).equals(anchor));
  }

  @Test
  void aDoubleClickEntersATurnedGroupWhoseItemsThenMoveAlone() throws IOException {
    open(
        "group",
        design(
                """
            <group name='pads' rotation='90'>
              <rectangle layer='Top' y='3' width='2' height='2'/>
              <rectangle layer='Top' y='-3' width='2' height='2'/>
            </group>
            <rectangle layer='Top' x='8' width='2' height='2'/>
            """)
            .replace("format='1'", "format='2'"));
    Hands.doubleClick(board(-3, 0));
    drag(board(3, 0), board(3, 2), 1);
    await(
        "the one pad at its new place",
        () ->
            Screen.design().isDrafted() && isCopper(3, 2.5) && !isCopper(3, 0) && isCopper(-3, 0));
    Screen.photograph("entered");
    press("Escape");
    assertEquals(
        read(() -> Screen.design().model().getItems().subList(0, 1)),
        read(() -> Screen.design().selection()));
    drag(board(-3, 0), board(-5, 0), 1);
    await("both pads to move", () -> isCopper(-5, 0) && isCopper(1, 2));
  }

  private static boolean isCopper(double x, double y) {
    return Screen.design().artwork().orElseThrow().copper().get(0).contains(Areas.point(x, y));
  }
}
