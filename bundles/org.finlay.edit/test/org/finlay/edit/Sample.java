package org.finlay.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.edit.draft.Draft;
import org.finlay.edit.draft.Snapshot;
import org.finlay.layout.Flattening;
import org.finlay.layout.FlatteningCache;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Piece;
import org.finlay.model.Traversal;
import org.finlay.model.design.Design;
import org.finlay.model.design.Element;
import org.finlay.model.file.DesignFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A design with one of everything, most of it placed by expressions. */
final class Sample {
  private Sample() {}

  static Design design() {
    return parse(
        """
        <design format='1'>
          <variable name='m' value='0.4'/>
          <variable name='w' value='2*m + 100 um'/>
          <dielectric name='own' permittivity='3'/>
          <stack below='metal'>
            <copper name='Top' thickness='18 um'/>
            <substrate name='Upper' thickness='m' material='own'/>
            <copper name='Mid' thickness='18 um' plane='true'/>
            <substrate name='Lower' thickness='m' material='RO3003'/>
            <copper name='Bottom' thickness='18 um' plane='true'/>
            <viaSpan name='blind' from='Top' to='Mid'/>
          </stack>
          <outline width='40' height='40'/>
          <!-- A comment that must survive. -->
          <rectangle name='pad' layer='Top' x='w - m' y='-1' width='4*w' height='2' rotation='20'/>
          <circle name='dot' layer='Top' x='0.5 mm' y='-1' diameter='w'/>
          <polygon name='wedge' layer='Top'><point x='3' y='2'/><point x='6' y='2+m'/><point x='4' y='5'/></polygon>
          <path name='strip' layer='Top' width='w'><point x='-8' y='w'/><point x='-4' y='w' radius='1'/><point x='-4' y='100 mil'/></path>
          <via name='pin' x='-w' y='4' diameter='0.3' span='blind'/>
          <viaArray name='grid' x='8' y='-3' columns='3' rows='2' pitch='1' rowPitch='2*m' diameter='0.3'/>
          <viaFence name='row' pitch='1' diameter='0.3'><point x='-9' y='-4'/><point x='-3' y='-4 - m'/></viaFence>
          <waveguide name='guide' side='below' x='5' y='-8' width='3.1' height='1.55' material='own' length='1'/>
          <component name='fin' type='finlay.finline' x='1' y='8' rotation='30'>
            <parameter name='g' value='m/4'/>
            <point x='0' y='0'/><point x='5' y='0'/><point x='5' y='3'/>
          </component>
          <dimensionLine name='size'><point x='0' y='0'/><point x='w' y='0'/></dimensionLine>
          <wavePort x='-20' layer='Top'/>
          <wavePort x='20' layer='Top'/>
          <setup start='1 GHz'/>
          <setup name='other' start='2 GHz'/>
        </design>
        """);
  }

  static Design parse(String text) {
    return DesignFile.parse(text.getBytes(StandardCharsets.UTF_8));
  }

  static Element named(Design design, String name) {
    return Traversal.all(design).stream()
        .filter(element -> name.equals(Attributes.get(element, "name")))
        .findFirst()
        .orElseThrow();
  }

  static List<Coordinate> points(double... ordinates) {
    return IntStream.range(0, ordinates.length / 2)
        .mapToObj(i -> new Coordinate(ordinates[2 * i], ordinates[2 * i + 1]))
        .toList();
  }

  static Draft draft(Design design) {
    return Draft.of(new Snapshot(design), new FlatteningCache(), (copy, artwork) -> {});
  }

  /** Asserts that a design's copper, holes and guides are an earlier artwork's, moved somehow. */
  static void assertImage(Artwork before, AffineTransformation motion, Design design) {
    Artwork after = Flattening.of(design);
    for (int layer = 0; layer < before.copper().size(); layer++) {
      assertEquals(
          0,
          motion.transform(drawn(before, layer)).symDifference(drawn(after, layer)).getArea(),
          1e-3);
    }
    assertEquals(before.holes().size(), after.holes().size());
    for (Hole hole : before.holes()) {
      Coordinate moved = motion.transform(new Coordinate(hole.x(), hole.y()), new Coordinate());
      assertTrue(
          after.holes().stream()
              .anyMatch(other -> moved.distance(new Coordinate(other.x(), other.y())) < 1e-3),
          hole::toString);
    }
    assertEquals(
        0,
        motion
            .transform(Areas.FACTORY.toGeometry(before.guides().get(0).aperture()))
            .symDifference(Areas.FACTORY.toGeometry(after.guides().get(0).aperture()))
            .getArea(),
        1e-6);
  }

  private static Geometry drawn(Artwork artwork, int layer) {
    return Areas.union(
        artwork.pieces().stream()
            .filter(piece -> piece.copper() == layer)
            .map(Piece::area)
            .toList());
  }
}
