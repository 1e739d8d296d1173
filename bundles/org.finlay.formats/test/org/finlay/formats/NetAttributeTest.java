package org.finlay.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.finlay.formats.gerber.GerberSet;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.file.DesignFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gerber's object attribute .N names the net of each island and via. */
class NetAttributeTest {
  private static List<String> attributes(String items, double etch) {
    String design =
        """
        <design format='2'>
          <stack>
            <copper name='Top' thickness='0.02'/><substrate name='Core' thickness='0.5' material='FR-4'/>
            <copper name='Ground' thickness='0.02' plane='true' net='GND'/>
          </stack>
          <outline width='20' height='10'/>%s
        </design>
        """
            .formatted(items);
    Artwork artwork = Flattening.of(DesignFile.parse(design.getBytes(StandardCharsets.UTF_8)));
    return new String(
            GerberSet.of(
                    Order.of(
                        "b",
                        artwork,
                        new Finish(etch, Finish.Mask.NONE, false),
                        Specification.NONE,
                        warning -> {}))
                .get("b-L1-Top.gbr"),
            StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.matches("%T[OD]\\.N.*|G36.*|.*D03.*"))
        .map(line -> line.replaceAll(".*D03.*", "flash"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02})
  void islandsHaveTheirOwnNameOrThatOfThePlaneTheyAreJoinedTo(double etch) {
    assertEquals(
        List.of("%TO.N,RF\\u002A1*%", "G36*", "%TD.N*%", "G36*", "%TO.N,GND*%", "G36*", "flash"),
        attributes(
            "<rectangle layer='Top' x='-6' width='4' height='4' net='RF*1'/><rectangle layer='Top' width='3' height='3'/><rectangle layer='Top' x='6' width='2' height='2'/><via x='6' diameter='0.5'/>",
            etch));
  }

  @Test
  void copperOfNoNetHasNone() {
    assertEquals(List.of("G36*"), attributes("<rectangle layer='Top' width='3' height='3'/>", 0));
  }
}
