package org.finlay.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.finlay.layout.Flattening;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;

/** Opens and shorts, through vias, planes and covers. */
class NetRulesTest {
  private static final String TWO_PADS =
      "<rectangle name='a' layer='Top' x='-3' width='2' height='2' net='A'/><rectangle name='b' layer='Top' x='3' width='2' height='2' net='%s'/>";
  private static final String LINK = "<rectangle layer='Top' width='6' height='0.5'/>";

  private static List<String> check(String cover, String items) {
    Design design =
        DesignFile.parse(
            """
        <design format='2'>
          <stack above='%s'>
            <copper name='Top' thickness='0.02'/><substrate name='Upper' thickness='0.2' material='FR-4'/>
            <copper name='Plane' thickness='0.02' plane='true' net='GND'/><substrate name='Lower' thickness='0.2' material='FR-4'/>
            <copper name='Bottom' thickness='0.02'/>
            <padstack name='v' drill='0.3' pad='0.6' antipad='1'/>
          </stack>
          <outline width='20' height='10'/>%s
        </design>
        """
                .formatted(cover, items)
                .getBytes(StandardCharsets.UTF_8));
    return DesignRules.check(Flattening.of(design), RuleSet.of(design)).stream()
        .map(violation -> violation.problem().toString())
        .toList();
  }

  private static void assertOne(String words, List<String> violations) {
    assertTrue(violations.size() == 1 && violations.get(0).contains(words), violations::toString);
  }

  @Test
  void aNetInTwoPiecesIsOpenUntilCopperJoinsThem() {
    assertEquals(
        List.of(
            "rectangle b: at (3, 0) mm on Top, the net A is open: this part is not joined to rectangle a at (-3, 0) mm on Top. [netOpen]"),
        check("air", TWO_PADS.formatted("A")));
    assertEquals(List.of(), check("air", TWO_PADS.formatted("A") + LINK));
    assertOne(
        "[netOpen]",
        check(
            "air",
            TWO_PADS.formatted("A")
                + LINK
                + "<rectangle layer='Top' width='0.5' height='1' effect='clear'/>"));
  }

  @Test
  void twoNetsOnOneConductorAreShorted() {
    assertEquals(List.of(), check("air", TWO_PADS.formatted("B")));
    assertOne(
        "the net B is shorted to the net A of rectangle a",
        check("air", TWO_PADS.formatted("B") + LINK));
    assertOne("[netShort]", check("metal", TWO_PADS.formatted("B")));
  }

  @Test
  void aPadstackCarriesANetPastThePlaneThatBareViasShortItTo() {
    String under =
        TWO_PADS.formatted("A")
            + "<rectangle layer='Bottom' width='8' height='1'/><viaArray columns='2' rows='1' pitch='6' %s/>";
    assertEquals(List.of(), check("air", under.formatted("padstack='v'")));
    assertOne(
        "the net A is shorted to the net GND of plane Plane",
        check("air", under.formatted("diameter='0.3'")));
  }

  @Test
  void aNameOnNoCopperAndAPlaneThatIsCutInTwoAreOpen() {
    assertOne(
        "the net A is named where there is no copper",
        check("air", "<pin name='p' layer='Top' net='A'/>"));
    assertOne(
        "the net GND is open", check("air", "<rectangle layer='Plane' width='1' height='12'/>"));
  }

  @Test
  void letteringAndNamedPadsDoNotFloat() {
    String board =
        "<rectangle layer='Top' y='-4' width='20' height='0.5'/><wavePort x='10' y='-4' layer='Top'/><setup start='1 GHz'/>";
    assertEquals(List.of(), check("air", board + "<text layer='Top' text='LT' size='2'/>"));
    assertEquals(List.of(), check("air", board + "<circle layer='Top' diameter='2' net='TP'/>"));
    assertOne("[floatingCopper]", check("air", board + "<circle layer='Top' diameter='2'/>"));
  }
}
