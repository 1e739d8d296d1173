package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.fem.field.Probe;
import org.finlay.fem.structure.Point3;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Design;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.api.Test;

/** Even and odd parts give what the whole does. */
class SymmetryTest {
  /**
   * Two guides side by side, coupled through a window in the vias between them. SymmetryReduction
   * changes the mesh, so that is a fine one.
   */
  private static Design junction(String ports, String symmetry) {
    return Designs.of(
        """
        <dielectric name='laminate' permittivity='2.2' lossTangent='0.002'/>
        <stack><copper name='Top' thickness='0.02' plane='true'/><substrate name='Core' thickness='0.3' material='laminate'/><copper name='Bottom' thickness='0.02' plane='true'/></stack>
        <outline width='8' height='4.2'/>
        <viaArray x='-2.5' columns='7' rows='1' pitch='0.45' diameter='0.3'/><viaArray x='2.5' columns='7' rows='1' pitch='0.45' diameter='0.3'/>
        %s<setup start='70 GHz' front='metal' back='metal' accuracy='fine' symmetry='%s'/>
        """
            .formatted(ports, symmetry));
  }

  @Test
  void fourQuartersGiveTheWavesTheLossesAndTheFieldOfTheWhole() {
    String ports =
        Stream.of("x='-4' y='1'", "x='4' y='1'", "x='4' y='-1'", "x='-4' y='-1'")
            .map("<wavePort %s layer='Top'/>"::formatted)
            .collect(Collectors.joining());
    try (Simulation folded =
            new Simulation(junction(ports, "auto"), Solves.options(null, false), Progress.NONE);
        Simulation whole =
            new Simulation(junction(ports, "off"), Solves.options(null, false), Progress.NONE)) {
      SmallMatrix expected = whole.solve().samples().get(0).s();
      SmallMatrix found = folded.solve().samples().get(0).s();
      assertEquals(0, found.distance(expected), 0.01);
      assertTrue(expected.get(2, 0).abs() > 0.2);
      assertEquals(
          0,
          found.get(1, 0).minus(found.get(2, 3)).abs(),
          1e-12,
          "only a folded solve is exactly symmetric");
      Solves.assertWithin(
          2, whole.budgets(false).get(2).dielectric(), folded.budgets(false).get(2).dielectric());
      double[] one = new double[Probe.VALUES];
      double[] other = new double[Probe.VALUES];
      for (int corner = 0; corner < 4; corner++) {
        Point3 spot = new Point3(corner % 2 == 0 ? -1.7 : 1.7, corner < 2 ? -1 : 1, 0.17);
        whole.fields().probe(0, 3).read(spot, one);
        folded.fields().probe(0, 3).read(spot, other);
        // One watt makes about 4e4 V/m in such a guide.
        assertEquals(0, Complex.at(one, 2).minus(Complex.at(other, 2)).abs(), 1e3);
      }
    }
  }

  @Test
  void slotTeeIsTheSameFoldedAndWhole() {
    List<SmallMatrix> solved =
        Stream.of("auto", "off")
            .map(
                symmetry ->
                    Solves.at(
                        Designs.of(
                            """
        <dielectric name='laminate' permittivity='2.2'/>
        <stack>
          <copper name='Top' thickness='0.02' plane='true'/><substrate name='Upper' thickness='0.8' material='laminate'/><copper name='Fin' thickness='0.02' plane='true'/>
          <substrate name='Lower' thickness='0.8' material='laminate'/><copper name='Bottom' thickness='0.02' plane='true'/>
        </stack>
        <outline y='-0.4' width='3.6' height='2.8'/>
        <component type='finlay.finline-tee'><parameter name='arm' value='1.8'/><parameter name='g' value='0.2'/></component>
        <wavePort y='-1.8' layer='Fin' kind='slot'/><wavePort x='-1.8' layer='Fin' kind='slot'/><wavePort x='1.8' layer='Fin' kind='slot'/>
        <setup start='75 GHz' accuracy='draft' symmetry='%s'/>
        """
                                .formatted(symmetry)),
                        null))
            .toList();
    assertEquals(0, solved.get(0).distance(solved.get(1)), 0.02);
    assertEquals(2 / 3.0, solved.get(0).get(1, 0).abs(), 0.1, "three lines in series");
  }
}
