package org.finlay.tests;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.finlay.model.design.Conductor;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.solver.LinePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines as they are built: masked, etched, rough, plated, and on real laminates. */
class BuiltLineTest {
  private static final double ON = 1e-9;

  /** Metal so good that its skin adds nothing to a static solution. */
  private static Design ideal(Design design) {
    Conductor copper = DesignFactory.eINSTANCE.createConductor();
    copper.setName("copper");
    copper.setConductivity("1e13");
    design.getMaterials().add(copper);
    return design;
  }

  private static void assertAgrees(StaticLine.Constants expected, LinePoint line) {
    Solves.assertWithin(1, expected.ohms(), line.zpiOhm());
    Solves.assertWithin(1, expected.permittivity(), line.epsEff());
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.254, 0.035, 3.66, 0.02, 3.8",
    "0.12, 0.1, 0.018, 3, 0.03, 4.5",
    "1.1, 0.5, 0.07, 2.2, 0.015, 3.3"
  })
  void maskedLineAgreesWithFiniteDifferences(
      double w, double h, double t, double er, double mask, double ermask) {
    DoubleBinaryOperator filling =
        (x, z) -> z < h ? er : z < h + mask || x < w / 2 + mask && z < h + t + mask ? ermask : 1;
    StaticLine.Constants expected =
        new StaticLine(
                new double[] {w / 2, w / 2 + mask},
                new double[] {h, h + t, h + mask, h + t + mask},
                t / 30,
                60 * h)
            .solve((x, z) -> x < w / 2 + ON && z > h - ON && z < h + t + ON, filling, filling);
    Design design =
        Designs.example(
            "masked-line",
            "w=" + w,
            "h=" + h,
            "t=" + t,
            "er=" + er,
            "mask=" + mask,
            "ermask=" + ermask);
    assertAgrees(expected, Solves.line(ideal(design), "1GHz"));
  }

  private static Design microstrip(
      String materials, String stack, String top, double width, double height) {
    return Designs.of(
        """
        %s<stack %s><copper name='Top' %s/><substrate name='Core' thickness='%s' material='core'/>
        <copper name='Ground' thickness='0.02' plane='true' material='foil'/></stack><outline width='1' height='%s'/>
        <rectangle layer='Top' width='1' height='%s'/><wavePort x='-0.5' layer='Top'/><wavePort x='0.5' layer='Top'/>
        """
            .formatted(materials, stack, top, height, width + 16 * height, width));
  }

  @Test
  void etchedStripOnAnAnisotropicLaminateAgreesWithFiniteDifferences() {
    double w = 0.15;
    double h = 0.1;
    double t = 0.035;
    double undercut = 0.0175;
    StaticLine.Constants expected =
        new StaticLine(
                DoubleStream.iterate(w / 2, x -> x - undercut / 14).limit(15).toArray(),
                DoubleStream.iterate(h, z -> z + t / 14).limit(15).toArray(),
                t / 30,
                60 * h)
            .solve(
                (x, z) -> z > h - ON && z < h + t + ON && x < w / 2 - undercut * (z - h) / t + ON,
                (x, z) -> z < h ? 5 : 1,
                (x, z) -> z < h ? 3.5 : 1);
    assertAgrees(
        expected,
        Solves.line(
            microstrip(
                "<dielectric name='core' permittivity='3.5' inPlanePermittivity='5'/><conductor name='foil' conductivity='1e13'/>",
                "",
                "thickness='0.035' undercut='0.0175' material='foil'",
                w,
                h),
            "1GHz"));
  }

  /**
   * The TE10 mode feels only the permittivity along its field: across the board in a level guide,
   * and along it in an upright one.
   */
  @ParameterizedTest
  @CsvSource({"false, 3", "true, 3.9"})
  void guideFeelsThePermittivityAlongItsField(boolean upright, double felt) {
    String guide =
        upright
            ? """
              <outline width='3' height='1'/><waveguide side='above' width='3' height='1' material='core'/>
              <waveguide side='below' width='3' height='1' material='core'/><waveguidePort side='above'/><waveguidePort side='below'/>
              <setup start='40 GHz' left='electric' right='electric' front='electric' back='electric'/>
              """
            : """
              <outline width='2' height='3'/><rectangle layer='Top' width='2' height='3'/><wavePort x='-1' layer='Top'/><wavePort x='1' layer='Top'/>
              <setup start='40 GHz' front='electric' back='electric'/>
              """;
    Design design =
        Designs.of(
            """
            <dielectric name='core' permittivity='3' inPlanePermittivity='3.9'/><stack above='metal' below='metal'>
            <copper name='Top' thickness='0.5' fill='core'/><substrate name='Core' thickness='1.5' material='core'/></stack>
            """
                + guide);
    double free = Solves.LIGHT_MM_PER_S / 40e9;
    double wavelength = free / Math.sqrt(felt - Math.pow(free / 6, 2));
    Solves.assertWithin(0.5, wavelength, Solves.line(design, null).wavelengthMm());
    Solves.assertWithin(
        0.5, wavelength, Solves.wavelength(Solves.at(design, null).get(1, 0), 2, wavelength));
  }

  @Test
  void tableIsMetAtItsRowsAndFollowedBetweenThem() {
    Design design =
        Designs.of(
            """
            <dielectric name='core' permittivity='4' lossTangent='0.02' frequency='1 GHz'><row frequency='16 GHz' permittivity='3.6' lossTangent='0.01'/></dielectric>
            <stack above='metal' below='metal'><substrate name='A' thickness='0.3' material='core'/><copper name='Mid' thickness='0.02'/>
            <substrate name='B' thickness='0.3' material='core'/></stack><outline width='1' height='2'/><rectangle layer='Mid' width='1' height='0.3'/>
            <wavePort x='-0.5' layer='Mid'/><wavePort x='0.5' layer='Mid'/><setup start='1 GHz' front='metal' back='metal'/>
            """);
    ideal(design);
    Solves.assertWithin(0.1, 4, Solves.line(design, "1GHz").epsEff());
    Solves.assertWithin(0.1, 3.8, Solves.line(design, "4GHz").epsEff());
    Solves.assertWithin(0.1, 3.6, Solves.line(design, "16GHz").epsEff());
  }

  @Test
  void finishLiesOnlyWhereTheMaskIsOpen() {
    DoubleUnaryOperator loss =
        open -> {
          Design design =
              Designs.of(
                  """
                  <stack finish='enig'><copper name='Top' thickness='0.02'/><substrate name='Core' thickness='0.127' material='RO3003'/>
                  <copper name='Ground' thickness='0.02' plane='true'/><mask name='Mask' side='above' thickness='0'/></stack><outline width='2' height='2'/>
                  <rectangle layer='Top' width='2' height='0.3'/><rectangle layer='Mask' width='%s' height='1'/>
                  <wavePort x='-1' layer='Top'/><wavePort x='1' layer='Top'/><setup start='30 GHz'/>
                  """
                      .formatted(open));
          return Solves.draft(design, null).budgets().get(0).conductor();
        };
    double bare = loss.applyAsDouble(0.02);
    double plated = loss.applyAsDouble(2);
    Solves.assertBelow(plated / 1.5, bare);
    Solves.assertWithin(5, (bare + plated) / 2, loss.applyAsDouble(1));
  }
}
