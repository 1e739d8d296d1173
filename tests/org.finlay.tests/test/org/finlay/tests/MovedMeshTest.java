package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.linalg.Complex;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.solver.Anchor;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.junit.jupiter.api.Test;

/** A moved mesh solves its new structure, and gives differences that are free of remeshing. */
class MovedMeshTest {
  private static final Options OPTIONS =
      Options.defaults().at(Frequencies.single(79e9)).at(Accuracy.DRAFT);

  private static Complex solve(Design design, Anchor anchor, int to) {
    try (Simulation simulation =
        new Simulation(design, Flattening.of(design), anchor, OPTIONS, Progress.NONE)) {
      return simulation.solve().samples().get(0).s().get(to, 0);
    }
  }

  @Test
  void guideOfOtherSizesAndFillingHasTheTextbookPhase() {
    Anchor anchor = Anchor.of(Designs.example("waveguide", "length=2"), OPTIONS);
    Complex found =
        solve(Designs.example("waveguide", "length=2.2", "a=2.9", "b=1.4", "er=1.2"), anchor, 1);
    assertEquals(1, anchor.moves());
    double beta =
        Math.sqrt(
            1.2 * Math.pow(2 * Math.PI * 79e9 / Solves.LIGHT_MM_PER_S, 2)
                - Math.pow(Math.PI / 2.9, 2));
    assertEquals(0, found.minus(Complex.imaginary(-2.2 * beta).exp()).abs(), 0.02);
  }

  @Test
  void slopesOverOneAndThreeMicrometresAgree() {
    Design design = Designs.example("microstrip-line", "length=1");
    Anchor anchor = Anchor.of(design, OPTIONS);
    Complex nominal = solve(design, Anchor.NONE, 1);
    List<Double> slopes =
        Stream.of(0.001, -0.003)
            .map(
                step ->
                    solve(
                                Designs.example("microstrip-line", "length=1", "w=0.3+" + step),
                                anchor,
                                1)
                            .over(nominal)
                            .log()
                            .im()
                        / step)
            .toList();
    assertEquals(2, anchor.moves());
    assertEquals(1, slopes.get(0) / slopes.get(1), 0.02);
    // Hammerstad's effective permittivity for a thin strip, whose slope dispersion raises a little.
    DoubleUnaryOperator index = w -> Math.sqrt(1.6 + 0.6 / Math.sqrt(1 + 12 * 0.127 / w));
    double expected =
        -2
            * Math.PI
            * 79e9
            / Solves.LIGHT_MM_PER_S
            * (index.applyAsDouble(0.301) - index.applyAsDouble(0.299))
            / 0.002;
    assertEquals(1, slopes.get(0) / expected, 0.4);
  }

  @Test
  void boardWithAnotherShapeGetsAMeshOfItsOwn() {
    Anchor anchor = Anchor.of(Designs.example("waveguide", "length=2"), OPTIONS);
    Design longer = Designs.example("waveguide", "length=9");
    assertEquals(0, solve(longer, anchor, 1).minus(solve(longer, Anchor.NONE, 1)).abs(), 1e-9);
    assertEquals(0, anchor.moves());
  }
}
