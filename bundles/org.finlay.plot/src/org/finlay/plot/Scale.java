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
  SMITH("Smith chart", "");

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
    if (this != SMITH) {
      return String.format(Locale.ROOT, "%.2f %s", columns(curve).get(0)[point], unit);
    }
    Complex z = Complex.ONE.plus(curve.value(point)).over(Complex.ONE.minus(curve.value(point)));
    return String.format(
        Locale.ROOT, "z = %.3f %s j%.3f", z.re(), z.im() < 0 ? "−" : "+", Math.abs(z.im()));
  }

  String axisLabel() {
    return title + " (" + unit + ")";
  }

  List<String> columnNames() {
    return this == SMITH ? List.of("real", "imaginary") : List.of(this == PHASE ? "deg" : unit);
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
      case SMITH ->
          List.of(
              IntStream.range(0, count).mapToDouble(i -> curve.value(i).re()).toArray(),
              IntStream.range(0, count).mapToDouble(i -> curve.value(i).im()).toArray());
    };
  }
}
