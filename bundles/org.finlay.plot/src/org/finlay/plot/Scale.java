package org.finlay.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.network.Curve;
import org.finlay.network.Network;

/** The ways to show an S-parameter. */
public enum Scale {
  DB("Magnitude", "dB"),
  PHASE("Phase", "°"),
  DELAY("Group delay", "ps"),
  SMITH("Smith chart", ""),
  VSWR("VSWR", ""),
  IMPEDANCE("Impedance", "Ω");

  private final String title;
  private final String unit;

  Scale(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  public String title() {
    return title;
  }

  /**
   * What a marker reads at one point of a curve. On a Smith chart it is the normalised impedance.
   */
  public String reading(Curve curve, int point) {
    if (this == IMPEDANCE) {
      Complex ohms = impedance(curve, point);
      return String.format(
          Locale.ROOT,
          "%.2f %s j%.2f Ω",
          ohms.re(),
          ohms.im() < 0 ? "−" : "+",
          Math.abs(ohms.im()));
    }
    if (this != SMITH) {
      return String.format(Locale.ROOT, "%.2f %s", columns(curve).get(0)[point], unit).strip();
    }
    Complex z = Complex.ONE.plus(curve.value(point)).over(Complex.ONE.minus(curve.value(point)));
    return String.format(
        Locale.ROOT, "z = %.3f %s j%.3f", z.re(), z.im() < 0 ? "−" : "+", Math.abs(z.im()));
  }

  /** A standing wave and an impedance are those of a reflection. */
  public boolean shows(Curve curve) {
    return curve.to() == curve.from() || this != VSWR && this != IMPEDANCE;
  }

  /** Into its port, with the others matched. */
  private static Complex impedance(Curve curve, int point) {
    return Complex.ONE
        .plus(curve.value(point))
        .over(Complex.ONE.minus(curve.value(point)))
        .times(curve.network().samples().get(point).impedances().get(curve.to()));
  }

  String axisLabel() {
    return unit.isEmpty()
        ? title
        : (this == IMPEDANCE ? "Resistance, and reactance dotted" : title) + " (" + unit + ")";
  }

  List<String> columnNames() {
    return switch (this) {
      case SMITH -> List.of("real", "imaginary");
      case IMPEDANCE -> List.of("resistance", "reactance");
      case PHASE -> List.of("deg");
      case VSWR -> List.of(title);
      default -> List.of(unit);
    };
  }

  /**
   * The least and the greatest value that a curve's estimated error allows at each frequency. There
   * are none without an estimate, and none for a delay or a Smith chart.
   */
  List<double[]> bounds(Curve curve) {
    if (curve.errors().isEmpty() || this != DB && this != PHASE) {
      return List.of();
    }
    double[] degrees = curve.degrees();
    List<double[]> bounds = List.of(new double[degrees.length], new double[degrees.length]);
    for (int i = 0; i < degrees.length; i++) {
      double magnitude = curve.value(i).abs();
      double error = curve.errors().get(i);
      double turn = error < magnitude ? Math.toDegrees(Math.asin(error / magnitude)) : 180;
      bounds.get(0)[i] = this == DB ? Network.decibels(magnitude - error) : degrees[i] - turn;
      bounds.get(1)[i] = this == DB ? Network.decibels(magnitude + error) : degrees[i] + turn;
    }
    return bounds;
  }

  /** A curve's values at each frequency: one column, or the two of a complex number. */
  List<double[]> columns(Curve curve) {
    int count = curve.network().samples().size();
    return switch (this) {
      case DB -> List.of(curve.network().decibels(curve.to(), curve.from()));
      case PHASE -> List.of(curve.degrees());
      case DELAY -> List.of(Arrays.stream(curve.delays()).map(seconds -> seconds * 1e12).toArray());
      case VSWR ->
          List.of(
              IntStream.range(0, count)
                  .mapToDouble(i -> curve.value(i).abs())
                  .map(size -> size < 1 ? (1 + size) / (1 - size) : Double.NaN)
                  .toArray());
      case IMPEDANCE ->
          List.of(
              IntStream.range(0, count).mapToDouble(i -> impedance(curve, i).re()).toArray(),
              IntStream.range(0, count).mapToDouble(i -> impedance(curve, i).im()).toArray());
      case SMITH ->
          List.of(
              IntStream.range(0, count).mapToDouble(i -> curve.value(i).re()).toArray(),
              IntStream.range(0, count).mapToDouble(i -> curve.value(i).im()).toArray());
    };
  }
}
