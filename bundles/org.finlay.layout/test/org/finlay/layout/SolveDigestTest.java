package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.finlay.layout.artwork.SolveDigest;
import org.junit.jupiter.api.Test;

/** The digest changes with whatever a solve sees, and with nothing else. */
class SolveDigestTest {
  private static final String LINE =
      "<rectangle layer='Top' width='40' height='1'/><wavePort x='20' layer='Top'/>";

  private static String digest(String items) {
    return SolveDigest.of(FourLayers.flatten("<legend name='Ink' side='above'/>", items));
  }

  @Test
  void howTheBoardIsWrittenDoesNotCount() {
    assertEquals(
        digest(LINE),
        digest(
            "\n<group name='g' y='1'><rectangle layer='Top' y='-1' width='4 cm' height='1' net='RF'/></group><text layer='Ink' text='A' size='1'/><wavePort name='out' x='20' layer='Top'/>"));
  }

  @Test
  void eachChangeToTheBoardCounts() {
    List<String> designs =
        List.of(
            LINE,
            LINE.replace("height='1'", "height='1.00001'"),
            LINE.replace("<wavePort", "<wavePort impedance='50'"),
            LINE.replace("<wavePort", "<wavePort offset='1'"),
            LINE + "<via y='5' diameter='1'/>",
            LINE + "<via y='5' diameter='1' to='Ground'/>",
            LINE + "<unplatedHole y='5' diameter='1'/>",
            LINE + "<cutout y='5' width='1' height='1'/>",
            LINE + "<dielectric name='RO3003' permittivity='3.01'/>",
            LINE + "<lumpedElement layer='Top' to='Ground' width='1' height='1' resistance='50'/>");
    assertEquals(designs.size(), designs.stream().map(SolveDigestTest::digest).distinct().count());
  }
}
