package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finlay.layout.Flattening;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.solver.Anchor;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;
import org.finlay.solver.Slope;
import org.finlay.study.Grid;
import org.finlay.study.SlopeStudy;
import org.junit.jupiter.api.Test;

/** Slopes from one solve, beside closed forms and differences of two more solves. */
class SlopesTest {
  private static Options draft(String frequencies) {
    return Solves.options(frequencies, false).at(Accuracy.DRAFT);
  }

  private static SmallMatrix solved(
      Design design, String name, double step, Anchor anchor, Options options) {
    Quantity value = new Scope(design).field(Place.DESIGN, name, name).quantity();
    Design moved =
        Grid.applied(design, Map.of(name, new Quantity(value.value() + step, value.dimension())));
    try (Simulation simulation =
        new Simulation(moved, Flattening.of(moved), anchor, options, Progress.NONE)) {
      return simulation.solve().samples().get(0).s();
    }
  }

  /** Each cause is a variable and the step of its difference, as in "w 0.002". */
  private static void assertDifferencesAgree(Design design, String frequency, String... causes) {
    Options options = draft(frequency);
    List<String> names = Stream.of(causes).map(cause -> cause.split(" ")[0]).toList();
    SlopeStudy.Outcome<Map<String, Slope>> outcome =
        SlopeStudy.byVariables(design, names, options, Progress.NONE);
    assertEquals(List.of(), outcome.warnings());
    Anchor anchor = Anchor.of(design, options);
    for (String cause : causes) {
      String name = cause.split(" ")[0];
      double step = Double.parseDouble(cause.split(" ")[1]);
      SmallMatrix expected =
          solved(design, name, step, anchor, options)
              .minus(solved(design, name, -step, anchor, options))
              .times(Complex.real(0.5 / step));
      double error =
          expected.distance(outcome.found().get(name).changes().get(0)) / expected.largest();
      assertEquals(0, error, 0.02, name);
    }
    assertEquals(2 * causes.length, anchor.moves());
  }

  @Test
  void guideHasTheTextbookSlopes() {
    JsonObject slopes =
        Programs.finlay(
                "slopes",
                Designs.file("waveguide"),
                "--set",
                "length=2",
                "--set",
                "er=1.5",
                "--of",
                "length,a,er",
                "--freq",
                "79GHz",
                "--json")
            .json()
            .getAsJsonObject("slopes");
    double k = 2 * Math.PI * 79e9 / Solves.LIGHT_MM_PER_S;
    double beta = Math.sqrt(1.5 * k * k - Math.pow(Math.PI / 3.1, 2));
    Map.of("length", beta, "a", 2 * Math.PI * Math.PI / Math.pow(3.1, 3) / beta, "er", k * k / beta)
        .forEach(
            (name, delay) -> {
              JsonArray found =
                  slopes.getAsJsonArray(name).get(1).getAsJsonArray().get(0).getAsJsonArray();
              Complex expected =
                  Complex.imaginary(-2 * beta).exp().times(Complex.imaginary(-delay));
              assertEquals(
                  0,
                  new Complex(found.get(0).getAsDouble(), found.get(1).getAsDouble())
                          .minus(expected)
                          .abs()
                      / delay,
                  0.02,
                  name);
            });
  }

  @Test
  void transitionAgreesWithDifferences() {
    assertDifferencesAgree(
        Designs.example("wg-microstrip"), "76.5GHz", "Lp 0.002", "d0 0.003", "Wm 0.003");
  }

  @Test
  void maskedLineAgreesWithDifferences() {
    assertDifferencesAgree(Designs.example("masked-line"), "40GHz", "h 0.001", "ermask 0.02");
  }

  @Test
  void stubThatLeavesTheMirrorPlaneIsSolvedWhole() {
    String body =
        """
        <variable name='x' value='0'/><variable name='L' value='0.5'/><variable name='R' value='80'/>
        <dielectric name='d' permittivity='3'/>
        <stack below='metal'><copper name='T' thickness='0.02'/><substrate name='S' thickness='0.2' material='d'/><copper name='G' thickness='0.02' plane='true'/></stack>
        <outline width='2' height='2.4'/>
        <rectangle layer='T' width='2' height='0.4'/><rectangle layer='T' x='x' y='L/2' width='0.4' height='L'/>
        <lumpedElement layer='T' to='G' width='0.2' height='0.2' resistance='R'/>
        <wavePort x='-1' layer='T'/><wavePort x='1' layer='T'/>
        <setup start='60 GHz' front='metal' back='metal' symmetry='%s'/>
        """;
    Design whole = Designs.of(body.formatted("off"));
    assertDifferencesAgree(whole, "60GHz", "x 0.003", "R 0.5");
    Function<Design, SmallMatrix> byPlace =
        design ->
            SlopeStudy.byVariables(design, List.of("x"), draft("60GHz"), Progress.NONE)
                .found()
                .get("x")
                .changes()
                .get(0);
    assertEquals(
        0, byPlace.apply(whole).distance(byPlace.apply(Designs.of(body.formatted("auto")))), 1e-9);
  }
}
