package org.finlay.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;

/**
 * One S-parameter of one network, as a plot shows it.
 *
 * @param source what to call the network; empty for the one that the plot is about
 * @param errors the estimated error of its complex value at each frequency; empty to show none
 */
public record Curve(Network network, int to, int from, String source, List<Double> errors) {
  public Curve(Network network, int to, int from, String source) {
    this(network, to, from, source, List.of());
  }

  /** The waves from port 1, and a two-port's S22. */
  public static List<Curve> usual(Network network, String source) {
    List<Curve> curves =
        new ArrayList<>(
            IntStream.range(0, network.portCount())
                .mapToObj(port -> new Curve(network, port, 0, source))
                .toList());
    if (network.portCount() == 2) {
      curves.add(new Curve(network, 1, 1, source));
    }
    return curves;
  }

  /** Every S-parameter, column by column. */
  public static List<Curve> all(Network network, String source) {
    int ports = network.portCount();
    return IntStream.range(0, ports * ports)
        .mapToObj(i -> new Curve(network, i % ports, i / ports, source))
        .toList();
  }

  /** The same curve with a band of error round it. */
  public Curve within(List<Double> band) {
    return new Curve(network, to, from, source, band);
  }

  public String name() {
    return network.label(to, from);
  }

  public String label() {
    return source.isEmpty() ? name() : name() + " (" + source + ")";
  }

  public Complex value(int point) {
    return network.samples().get(point).s().get(to, from);
  }

  public double[] degrees() {
    return IntStream.range(0, network.samples().size())
        .mapToDouble(i -> Math.toDegrees(Math.atan2(value(i).im(), value(i).re())))
        .toArray();
  }

  /** The group delay -dφ/dω in seconds, from the neighbouring points; not a number without any. */
  public double[] delays() {
    double[] hertz = network.frequencies();
    double[] turned = unwrappedDegrees(hertz);
    double[] delays = new double[hertz.length];
    for (int i = 0; i < hertz.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(hertz.length - 1, i + 1);
      delays[i] = (turned[before] - turned[after]) / 360 / (hertz[after] - hertz[before]);
    }
    return delays;
  }

  /**
   * The phase without its jumps. The top steps of a logarithmic sweep may turn it by more than half
   * a circle, so there the mean slope so far says how many whole turns to expect.
   */
  private double[] unwrappedDegrees(double[] hertz) {
    double[] degrees = degrees();
    boolean logarithmic = Resampling.isLogarithmic(hertz);
    for (int i = 1; i < hertz.length; i++) {
      double step = hertz[i] - hertz[i - 1];
      double expected =
          logarithmic && i > 1
              ? step * (degrees[i - 1] - degrees[0]) / (hertz[i - 1] - hertz[0])
              : 0;
      degrees[i] =
          degrees[i - 1]
              + expected
              + Math.IEEEremainder(degrees[i] - degrees[i - 1] - expected, 360);
    }
    return degrees;
  }

  /** The point of the sweep that is nearest to a frequency, unless that lies outside the sweep. */
  public OptionalInt pointAt(double frequency) {
    double[] hertz = network.frequencies();
    return frequency < hertz[0] * (1 - 1e-9) || frequency > hertz[hertz.length - 1] * (1 + 1e-9)
        ? OptionalInt.empty()
        : OptionalInt.of(
            Arrays.binarySearch(hertz, Trace.of(network, to, from).near(frequency).hertz()));
  }
}
