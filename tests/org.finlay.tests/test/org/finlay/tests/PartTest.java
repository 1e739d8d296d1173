package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.finlay.cache.SolveCache;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.network.Network;
import org.finlay.solver.Options;
import org.finlay.solver.PowerBudget;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.study.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts on pads, which are joined to the board after its field is solved. */
class PartTest {
  private static final double[] GIGAHERTZ = {3, 4, 5};

  @TempDir Path folder;

  private Design board(String parts) {
    Design design =
        Designs.of(
            """
            <variable name='c' value='1 pF'/><variable name='s' value='1'/>
            <stack below='metal'><copper name='Top' thickness='0.035'/><substrate name='Core' thickness='0.254' material='RO4350B'/>
            <copper name='Ground' thickness='0.035' plane='true'/></stack><outline width='4' height='4'/>
            <rectangle layer='Top' width='4' height='0.53'/>%s
            <wavePort x='-2' layer='Top' impedance='50'/><wavePort x='2' layer='Top' impedance='50'/>
            <setup start='3 GHz' stop='5 GHz' points='3' accuracy='draft' front='metal' back='metal'/>
            """
                .formatted(parts));
    design.setFolder(folder.toString());
    return design;
  }

  /** Its S-parameters come in the file's order, by frequency. */
  private void write(String name, DoubleFunction<List<Complex>> entries) throws IOException {
    List<String> lines = new ArrayList<>(List.of("# GHz S RI R 50"));
    for (double gigahertz : GIGAHERTZ) {
      lines.add(
          gigahertz
              + entries.apply(2e9 * Math.PI * gigahertz).stream()
                  .map(s -> " " + s.re() + " " + s.im())
                  .collect(Collectors.joining()));
    }
    Files.write(folder.resolve(name), lines);
  }

  private static Complex ohms(double omega) {
    return new Complex(20, omega * 0.5e-9 - 1 / (omega * 1e-12));
  }

  private static Network solve(Design design) {
    try (Simulation simulation = new Simulation(design, Options.defaults(), Progress.NONE)) {
      return simulation.solve();
    }
  }

  @Test
  void fileEqualsTheLumpedPartThatItDescribes() throws IOException {
    write(
        "series.s2p",
        omega -> {
          Complex reflected = ohms(omega).over(ohms(omega).plus(Complex.real(100)));
          return List.of(
              reflected, Complex.ONE.minus(reflected), Complex.ONE.minus(reflected), reflected);
        });
    write(
        "across.s1p",
        omega ->
            List.of(ohms(omega).minus(Complex.real(50)).over(ohms(omega).plus(Complex.real(50)))));
    String values = "resistance='20' inductance='0.5 nH' capacitance='1 pF'";
    Solves.Solved mounted = Solves.draft(board("<part layer='Top' " + values + "/>"), null);
    for (String other :
        List.of(
            "<part layer='Top' file='series.s2p'/>",
            "<part layer='Top' file='across.s1p'/>",
            "<rectangle layer='Top' width='1.5' height='0.6'/><rectangle layer='Top' effect='clear' width='0.4' height='0.6'/>"
                + "<lumpedElement layer='Top' width='0.4' height='0.6' "
                + values
                + "/>")) {
      assertEquals(0, Fit.distance(mounted.network(), solve(board(other))), 1e-3, other);
    }
    PowerBudget budget = mounted.budgets().get(0);
    Solves.assertWithin(
        3,
        20 / 50.0 * Math.pow(100 / ohms(8e9 * Math.PI).plus(Complex.real(100)).abs(), 2),
        budget.lumped());
    assertEquals(
        budget.missing(),
        budget.lumped() + budget.conductor() + budget.dielectric() + budget.leakage(),
        1e-3);
  }

  /** The pads' own paths to the plane add a little inductance, which the limits allow for. */
  @Test
  void shuntArmsAndGainGoThroughThePlane() throws IOException {
    write(
        "pad.s2p",
        omega -> List.of(Complex.ZERO, Complex.real(0.5), Complex.real(0.5), Complex.ZERO));
    write(
        "amplifier.s2p",
        omega -> List.of(Complex.ZERO, Complex.real(3), Complex.ZERO, Complex.ZERO));
    SmallMatrix pad = solve(board("<part layer='Top' file='pad.s2p'/>")).samples().get(0).s();
    assertEquals(0.5, pad.get(1, 0).abs(), 0.01);
    Solves.assertBelow(0.06, pad.get(0, 0).abs());
    SmallMatrix turned =
        solve(board("<part layer='Top' rotation='180' file='amplifier.s2p'/>"))
            .samples()
            .get(0)
            .s();
    assertEquals(3, turned.get(0, 1).abs(), 0.1);
    Solves.assertBelow(0.02, turned.get(1, 0).abs());
  }

  @Test
  void threePortHasAPadForEach() throws IOException {
    Complex half = Complex.real(0.5);
    write(
        "star.s3p",
        omega ->
            List.of(Complex.ZERO, half, half, half, Complex.ZERO, half, half, half, Complex.ZERO));
    Design design =
        board(
            """
            <rectangle layer='Top' effect='clear' width='0.6' height='1'/><rectangle layer='Top' y='1.3' width='0.53' height='1.4'/>
            <part layer='Top' file='star.s3p'><pad x='-0.5' width='0.4' height='0.53'/><pad x='0.5' width='0.4' height='0.53'/><pad y='0.8' width='0.53' height='0.4'/></part>
            <wavePort y='2' layer='Top' impedance='50'/>
            """);
    SmallMatrix s = solve(design).samples().get(0).s();
    assertEquals(0.5, s.get(1, 0).abs(), 0.01);
    assertEquals(0.5, s.get(2, 1).abs(), 0.01);
  }

  @Test
  void otherValuesAndStatesNeedNoSolve() throws IOException {
    SolveCache cache = new SolveCache(folder, "test");
    Design design =
        board(
            "<part layer='Top' state='s'><state capacitance='c'/><state resistance='100'/></part>");
    assertTrue(cache.solve(design, Options.defaults(), Progress.NONE).wasSolved());
    Scope.assign(design, "c", "0.4 pF");
    SolveCache.Result smaller = cache.solve(design, Options.defaults(), Progress.NONE);
    assertFalse(smaller.wasSolved());
    assertEquals(0, Fit.distance(smaller.network(), solve(design)), 1e-6);
    Scope.assign(design, "s", "2");
    SolveCache.Result resistor = cache.solve(design, Options.defaults(), Progress.NONE);
    assertFalse(resistor.wasSolved());
    assertEquals(0.5, resistor.network().samples().get(0).s().get(1, 0).abs(), 0.01);
  }

  @Test
  void wilkinsonsResistorIsolatesItsOutputs() {
    SmallMatrix s = Solves.draft(Designs.example("wilkinson-divider"), "10GHz").s();
    assertEquals(-3.15, Solves.decibels(s.get(1, 0)), 0.15);
    Solves.assertBelow(-20, Solves.decibels(s.get(2, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gone.s2p | | gone.s2p
          three.s3p | 4 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 | three.s3p has 3 ports, but the part has 2 pads
          narrow.s1p | 4 0 0 | narrow.s1p covers 4 GHz, but the solve needs 3 GHz to 5 GHz
          broken.s1p | 4 0 zero | broken.s1p:2
          """)
  void badFileIsNamed(String name, String row, String cause) throws IOException {
    if (row != null) {
      Files.writeString(folder.resolve(name), "# GHz S RI R 50\n" + row + "\n");
    }
    String message =
        assertThrows(
                DesignException.class,
                () -> solve(board("<part name='C7' layer='Top' file='" + name + "'/>")))
            .getMessage();
    assertTrue(message.contains(cause) && message.contains("C7"), message);
  }
}
