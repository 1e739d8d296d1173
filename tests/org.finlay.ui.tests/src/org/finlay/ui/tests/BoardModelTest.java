package org.finlay.ui.tests;

import static org.finlay.ui.tests.Hands.click;
import static org.finlay.ui.tests.Hands.press;
import static org.finlay.ui.tests.Screen.await;
import static org.finlay.ui.tests.Screen.awaitText;
import static org.finlay.ui.tests.Screen.board;
import static org.finlay.ui.tests.Screen.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.finlay.layout.artwork.Artwork;
import org.junit.jupiter.api.Test;

/**
 * Groups, connections, nets, padstacks and coatings, through the menus, the outline and the sheets.
 */
class BoardModelTest extends Session {
  private static final String DESIGN =
      """
      <design format='2'>
        <stack>
          <copper name='Top' thickness='0.02'/>
          <substrate name='Core' thickness='0.254' material='RO3003'/>
          <copper name='Ground' thickness='0.02' plane='true'/>
        </stack>
        <outline width='20' height='10'/>
        <component name='coupler' type='finlay.microstrip-branch-line'><parameter name='l1' value='2'/><parameter name='l2' value='2'/></component>
        <component name='feed' type='finlay.microstrip'><point x='-6' y='1'/><point x='-2.5' y='1'/></component>
        <via name='post' x='6' y='3' diameter='0.4'/>
        <setup start='10 GHz'/>
      </design>
      """;

  private static Artwork artwork() {
    await("the draft", () -> Screen.design().isDrafted());
    return read(() -> Screen.design().artwork().orElseThrow());
  }

  @Test
  void aConnectedLineFollowsItsCouplerInAGroup() throws IOException {
    open("joined", DESIGN);
    click(Screen.row("coupler", 60));
    Hands.shiftClick(board(-5, 1));
    press("ctrl+j");
    awaitText("<connection pin=\"2\" to=\"coupler\" toPin=\"1\"/>");
    press("ctrl+g");
    awaitText("<group name=\"group\">");
    click(Screen.row("    coupler", 80));
    Hands.enter(Screen.field("l1", 0), "4");
    awaitText("value=\"4\"");
    assertEquals(-7, artwork().copper().get(0).getEnvelopeInternal().getMinX(), 1e-6);
    Hands.enter(Screen.field("Net at pin 2", 0), "RF");
    awaitText("<pinNet pin=\"2\" net=\"RF\"/>");
    Screen.photograph("group");
    click(Screen.row("▾ Group", 30));
    click(Screen.row("▸ Group", 80));
    press("Right");
    Screen.row("    coupler", 0);
    press("ctrl+shift+g");
    await("the group to go", () -> !Screen.text().contains("<group"));
    assertEquals(1, artwork().copper().get(0).getNumGeometries());
  }

  @Test
  void aCornerIsMovedAndChamferedInItsTable() throws IOException {
    open(
        "corners",
        DESIGN.replace(
            "</design>",
            "<polygon name='pad' layer='Top'><point x='-8' y='-4'/><point x='-6' y='-4'/><point x='-6' y='-2'/><point x='-8' y='-2'/></polygon></design>"));
    double before = artwork().copper().get(0).getArea();
    click(Screen.row("Polygon pad", 80));
    Hands.enter(Screen.field("Corner 2 x", 0), "-4");
    Hands.enter(Screen.field("Corner 4 chamfer", 0), "1");
    awaitText("chamfer=\"1\"");
    Screen.photograph("corners");
    assertEquals(before + 2 - 0.5, artwork().copper().get(0).getArea(), 1e-6);
  }

  @Test
  void theStackPageAddsAPadstackAndALegendThatTheCanvasThenUses() throws IOException {
    open("coated", DESIGN);
    click(Screen.tab("Stack"));
    click(Screen.button("Add Padstack"));
    click(Screen.button("Add Legend"));
    awaitText("<legend name=\"Top legend\" side=\"above\"/>");
    awaitText("<padstack name=\"via\"");
    Screen.photograph("padstacks");
    click(Screen.tab("Layout"));
    click(Screen.tool("Text"));
    click(board(-5, -3));
    press("Escape");
    awaitText("<text layer=\"Top legend\"");
    Hands.enter(Screen.field("Text", 0), "Rev A");
    awaitText("text=\"Rev A\"");
    // Five characters, which advance by their size and are two thirds of it wide, and the pen.
    assertEquals(
        4 + 2 / 3.0 + 0.15,
        artwork().prints().get(0).area().getEnvelopeInternal().getWidth(),
        1e-3);
    Screen.photograph("legend");
  }
}
