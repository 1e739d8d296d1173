package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.finlay.circuit.CircuitModel;
import org.finlay.layout.Estimates;
import org.finlay.layout.Flattening;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.design.Copper;
import org.finlay.model.design.Design;
import org.finlay.model.design.Dielectric;
import org.finlay.solver.LinePoint;
import org.finlay.solver.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Components and their closed forms against the field solver. */
class ComponentSolveTest {
  private static Design board(int coppers, double height, String body) {
    StringBuilder stack = new StringBuilder();
    for (int i = 1; i <= coppers; i++) {
      stack.append(
          "<copper name='L%d' thickness='0' plane='%s'/>"
              .formatted(i, i != coppers - 1 || body.contains("finline")));
      stack.append(
          i < coppers
              ? "<substrate name='D%d' thickness='%s' material='laminate'/>".formatted(i, height)
              : "");
    }
    return Designs.of(
        "<dielectric name='laminate' permittivity='2.2'/><stack>" + stack + "</stack>" + body);
  }

  private static double figure(Design design, String name, double hertz) {
    return Estimates.of(design, Flattening.of(design), hertz).get(0).figures().stream()
        .filter(figure -> figure.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @ParameterizedTest
  @CsvSource({
    "microstrip, 2, 0.127, line, 10",
    "coplanar, 2, 0.127, line, 10",
    "stripline, 3, 0.2, line, 10",
    "finline, 3, 0.8, slot, 79"
  })
  void closedFormOfALineIsNearItsPortMode(
      String line, int coppers, double height, String kind, double gigahertz) {
    Design design =
        board(
            coppers,
            height,
            """
        <outline width='2.4' height='3'/><component type='finlay.%s'><point x='-1.2' y='0'/><point x='1.2' y='0'/></component>
        <wavePort x='-1.2' layer='L%d' kind='%s'/><setup start='%s GHz'/>
        """
                .formatted(line, coppers - 1, kind, gigahertz));
    LinePoint mode = Solves.line(design, null);
    Solves.assertWithin(3, mode.zpvOhm(), figure(design, "impedance", 1e9 * gigahertz));
    Solves.assertWithin(1, mode.wavelengthMm(), figure(design, "wavelength", 1e9 * gigahertz));
  }

  /** Thin fins in an empty guide are Marcuvitz's capacitive window, seen from the side. */
  @ParameterizedTest
  @ValueSource(strings = {"unilateral", "bilateral", "insulated", "antipodal"})
  void finlineWithoutItsLaminateIsARidgedGuide(String fins) {
    Design design = Designs.example("finline-" + fins, "t=2 um", "g=0.4");
    ((Dielectric) design.getMaterials().get(0)).setPermittivity("1");
    design.getStack().getLayers().stream()
        .filter(Copper.class::isInstance)
        .forEach(layer -> layer.setThickness("0"));
    double k = 2 * Math.PI * 70e9 / Solves.LIGHT_MM_PER_S;
    double cutOff =
        Math.sqrt(k * k - Math.pow(2 * Math.PI / Solves.line(design, "70GHz").wavelengthMm(), 2));
    Solves.assertWithin(
        4,
        2 / Math.PI * cutOff * 1.55 * Math.log(1 / Math.sin(Math.PI * 0.4 / (2 * 1.55))),
        2 / Math.tan(cutOff * 3.1 / 2));
  }

  @Test
  void stubFromItsClosedFormBlocksItsFrequencyAsItsCircuitModelSays() {
    Design design =
        board(
            2,
            0.127,
            """
        <outline y='1' width='4' height='5'/><component type='finlay.microstrip-stub'/>
        <wavePort x='-2' layer='L1'/><wavePort x='2' layer='L1'/><setup start='21 GHz' stop='27 GHz' points='61' accuracy='draft'/>
        """);
    double[] modelled = new Readings(CircuitModel.solve(design, Options.defaults())).below(2, -20);
    double[] solved = Readings.of(design).below(2, -20);
    Solves.assertWithin(0.5, 24, (modelled[0] + modelled[1]) / 2);
    Solves.assertWithin(3, 24, (solved[0] + solved[1]) / 2);
  }

  @Test
  void lineThatChangesLayerThroughABlindAndABuriedViaStaysWhole() {
    SmallMatrix s =
        Solves.at(
            Designs.of(
                """
        <dielectric name='laminate' permittivity='2.2'/>
        <stack>
          <copper name='L1' thickness='0'/><substrate name='D1' thickness='0.1' material='laminate'/><copper name='L2' thickness='0' plane='true'/>
          <substrate name='D2' thickness='0.1' material='laminate'/><copper name='L3' thickness='0'/>
          <substrate name='D3' thickness='0.1' material='laminate'/><copper name='L4' thickness='0' plane='true'/>
        </stack>
        <outline width='2' height='2'/>
        <rectangle layer='L1' x='-0.45' width='1.1' height='0.3'/><rectangle layer='L3' x='0.45' width='1.1' height='0.16'/>
        <rectangle layer='L2' width='0.4' height='0.4'/><via diameter='0.12' to='L3'/><via y='0.5' diameter='0.12' from='L2' to='L4'/><via y='-0.5' diameter='0.12' from='L2' to='L4'/>
        <wavePort x='-1' layer='L1' impedance='50'/><wavePort x='1' layer='L3' impedance='50'/>
        <setup start='1 GHz' accuracy='draft'/>
        """),
            null);
    assertEquals(0, Solves.decibels(s.get(1, 0)), 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"FR-4 line", "siw-h-plane", "finline-unilateral"})
  void quickValidationCaseAgrees(String name) {
    ValidationTable.cases()
        .get(name)
        .get()
        .forEach(finding -> assertEquals(List.of(), finding.misses(), finding.toString()));
  }
}
