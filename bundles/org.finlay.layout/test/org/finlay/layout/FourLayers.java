package org.finlay.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.model.DesignException;
import org.finlay.model.Problem;
import org.finlay.model.design.Design;
import org.finlay.model.file.DesignFile;
import org.locationtech.jts.geom.Geometry;

/** Designs on a board of 40 x 20 mm: two signal layers, and two planes between them. */
final class FourLayers {
  private FourLayers() {}

  static Design design(String inStack, String items) {
    return DesignFile.parse(
        """
        <design format='2'>
          <stack>
            <copper name='Top' thickness='0.02'/>
            <substrate name='Upper' thickness='0.2' material='RO3003'/>
            <copper name='Ground' thickness='0.02' plane='true' net='GND'/>
            <substrate name='Core' thickness='0.5' material='FR-4'/>
            <copper name='Power' thickness='0.02' plane='true' net='VCC'/>
            <substrate name='Lower' thickness='0.2' material='RO3003'/>
            <copper name='Bottom' thickness='0.02'/>
            %s
          </stack>
          %s
          %s
        </design>
        """
            .formatted(
                inStack,
                items.contains("<outline") ? "" : "<outline width='40' height='20'/>",
                items)
            .getBytes(StandardCharsets.UTF_8));
  }

  static Artwork flatten(String items) {
    return flatten("", items);
  }

  static Artwork flatten(String inStack, String items) {
    return Flattening.of(design(inStack, items));
  }

  /** Asserts that a design is refused with some words, and a line of its file. */
  static void assertRefused(String words, String inStack, String items) {
    Problem problem = assertThrows(DesignException.class, () -> flatten(inStack, items)).problem();
    assertTrue(problem.toString().contains(words) && problem.place().line() > 0, problem::toString);
  }

  static void assertSameArea(Geometry expected, Geometry found) {
    assertEquals(
        0,
        Areas.difference(expected, found).getArea() + Areas.difference(found, expected).getArea(),
        1e-6 * expected.getLength());
  }
}
