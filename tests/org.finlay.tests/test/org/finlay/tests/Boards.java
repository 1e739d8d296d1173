package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.design.Design;
import org.locationtech.jts.geom.Geometry;

/** Boards for the tests of exports. */
final class Boards {
  /**
   * Islands within islands, arcs, blind vias, a bare hole, and names that mean something to a
   * format.
   */
  static final String ODD =
      """
      <stack>
        <copper name='Top * 100%' thickness='0.02' plane='true'/>
        <substrate name='&lt;b&gt;"Upper" &amp; \\' thickness='0.5' material='FR-4'/>
        <copper name='Mitte ä,&#10;0&#10;EOF' thickness='0.02'/>
        <substrate name='Lower' thickness='0.5' material='FR-4'/>
        <copper name='outline' thickness='0.02' plane='true'/>
      </stack>
      <outline><point x='-30' y='-8'/><point x='-12' y='-8' radius='3'/><point x='-12' y='4'/><point x='-30' y='6'/></outline>
      <circle layer='Top * 100%' x='-20' diameter='8'/>
      <circle layer='Top * 100%' x='-20' diameter='6' effect='add'/>
      <circle layer='Top * 100%' x='-20' diameter='4'/>
      <rectangle layer='Top * 100%' x='-20' width='2' height='1' rotation='30' effect='add'/>
      <circle layer='outline' x='-20' y='-6' diameter='5'/>
      <path layer='Mitte ä,&#10;0&#10;EOF' width='1.5' ends='round'><point x='-28' y='-5'/><point x='-15' y='-5' radius='2'/><point x='-15' y='2'/></path>
      <viaArray x='-27' y='1' columns='2' rows='3' pitch='1.5' diameter='0.8' to='Mitte ä,&#10;0&#10;EOF'/>
      <via x='-14' y='3' diameter='1'/>
      <via x='-16' y='3' diameter='0.6'/>
      <unplatedHole x='-28' y='-7' diameter='1.2'/>
      """;

  /** Arcs, cut-outs, a slot, a padstack, nets and every coating, most of them in groups. */
  static final String MILLED =
      """
    <stack>
      <copper name='Top' thickness='0.02'/><substrate name='Core' thickness='0.5' material='FR-4'/>
      <copper name='Ground' thickness='0.02' plane='true' net='GND'/>
      <mask name='Green' side='above'/><paste name='Tin' side='above'/><legend name='Ink' side='below'/>
      <padstack name='v' drill='0.4' pad='0.9' antipad='1.5' opening='1.1'/>
    </stack>
    <outline><point x='-10' y='-6'/><point x='8' y='-6' arc='120'/><point x='8' y='6'/><point x='-10' y='6'/></outline>
    <cutout x='-6' y='2' width='3' height='4' radius='0.5' rotation='10'/><cutout x='-6' y='-4' width='2' height='1'/>
    <slot width='1'><point x='8' y='-2' arc='60'/><point x='8' y='2'/></slot>
    <array columns='3' pitch='2.5' x='1'>
      <rectangle layer='Top' y='1.5' width='1' height='3' net='D#'/><via padstack='v' net='D#'/>
      <rectangle layer='Green' y='2.5' width='1.2' height='1.2'/><rectangle layer='Tin' y='2.5' width='0.8' height='0.8'/>
    </array>
    <text layer='Ink' text='Rev 8' y='-4' size='1.2' mirror='true'/>
    """;

  private Boards() {}

  /** A plate of two layers with some items on it. */
  static Design plate(double side, String items) {
    return Designs.of(
        "<stack><copper name='Top' thickness='0.02'/><substrate name='Core' thickness='0.2' material='FR-4'/><copper name='Ground' thickness='0.02' plane='true'/></stack>"
            + "<outline width='"
            + side
            + "' height='"
            + side
            + "'/>"
            + items);
  }

  /** Neither area reaches further than a tolerance beyond the other. */
  static void assertSame(Geometry expected, Geometry found, double tolerance) {
    for (Geometry extra :
        List.of(Areas.difference(expected, found), Areas.difference(found, expected))) {
      Areas.polygons(extra)
          .forEach(
              part ->
                  assertTrue(
                      part.buffer(-tolerance / 2).isEmpty(),
                      () -> "They differ at " + part.getInteriorPoint()));
    }
  }
}
