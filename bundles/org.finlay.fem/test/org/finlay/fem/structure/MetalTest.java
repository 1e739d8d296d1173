package org.finlay.fem.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.finlay.linalg.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetalTest {
  private static final double MU = 4e-7 * Math.PI;

  private static Complex impedance(Roughness roughness, List<Skin.Plating> platings, double hertz) {
    return new Metal(
            new BulkMetal(5.8e7),
            new Metal.Faces(new Skin(roughness, platings)),
            Double.POSITIVE_INFINITY,
            Metal.Form.BLOCK)
        .admittance(hertz)
        .inverse()
        .times(Vacuum.IMPEDANCE);
  }

  private static Complex bulk(double conductivity, double permeability, double hertz) {
    return new Complex(1, 1).times(Math.sqrt(Math.PI * hertz * MU * permeability / conductivity));
  }

  /**
   * Ramo, Whinnery and Van Duzer's coated conductor: Z₁ (sinh γd + r cosh γd) / (cosh γd + r sinh
   * γd), with r = Z₂ / Z₁.
   */
  @ParameterizedTest
  @CsvSource({"1e7, 0.005", "1e9, 0.001", "3e10, 0.0002", "3e10, 0.005"})
  void platedConductorHasTheTextbooksImpedance(double hertz, double thickness) {
    Complex coat = bulk(1.45e7, 20, hertz);
    Complex ratio = bulk(5.8e7, 1, hertz).over(coat);
    Complex rise = coat.times(1.45e7 * thickness * 1e-3).exp();
    Complex sinh = rise.minus(rise.inverse());
    Complex cosh = rise.plus(rise.inverse());
    Complex expected = coat.times(sinh.plus(ratio.times(cosh))).over(cosh.plus(ratio.times(sinh)));
    List<Skin.Plating> nickel =
        List.of(
            new Skin.Plating(new BulkMetal(1.45e7, 20, Double.POSITIVE_INFINITY, 0), thickness));
    assertEquals(
        0, impedance(new Roughness(0), nickel, hertz).minus(expected).abs(), 1e-6 * expected.abs());
    Roughness slight = new Roughness(Roughness.Model.GRADIENT, 1e-8, 0);
    assertEquals(0, impedance(slight, nickel, hertz).minus(expected).abs(), 1e-3 * expected.abs());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e8, 5e9, 1e11})
  void hurayLosesWhatHisSpheresDo(double hertz) {
    double depths = 1e3 / Math.sqrt(Math.PI * hertz * MU * 5.8e7) / 5e-4;
    double factor = 1 + 1.5 * 2 / (1 + depths + depths * depths / 2);
    double smooth = bulk(5.8e7, 1, hertz).re();
    assertEquals(
        factor,
        impedance(new Roughness(Roughness.Model.HURAY, 5e-4, 2), List.of(), hertz).re() / smooth,
        1e-6);
  }

  /**
   * A skin far deeper than the roughness sees a smooth face at the mean height, under five
   * deviations of air.
   */
  @Test
  void gradientIsASmoothFaceToADeepSkin() {
    Complex expected = bulk(5.8e7, 1, 1e6).plus(Complex.imaginary(2 * Math.PI * 1e6 * MU * 5e-6));
    assertEquals(
        0,
        impedance(new Roughness(Roughness.Model.GRADIENT, 1e-3, 0), List.of(), 1e6)
            .minus(expected)
            .abs(),
        1e-3 * expected.abs());
  }
}
