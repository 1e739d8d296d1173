package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.Numbers;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.TimeDomain;
import org.finlay.plot.LinePlot;

/** Some of a network's traces over a span of time. */
public final class TimeResponse {
  private static final int POINTS = 1001;
  private static final int RANGE = 80;

  private final Network network;
  private final List<Curve> curves;
  private final double resolution;
  private final double from;
  private final double to;

  /**
   * Without traces it takes all. The span starts just before 0, and lasts half the response's
   * period, unless told.
   */
  public TimeResponse(Source source, List<Entry> traces, Entry start, Entry stop) {
    network = source.network();
    if (!TimeDomain.isEven(network.frequencies())) {
      throw source.fault(
          "this needs 8 or more evenly spaced frequencies. Convert it to such first.");
    }
    List<Curve> all = Curve.all(network, "");
    curves =
        traces.isEmpty()
            ? all
            : traces.stream()
                .map(
                    trace ->
                        all.stream()
                            .filter(curve -> curve.name().equalsIgnoreCase(trace.text()))
                            .findFirst()
                            .orElseThrow(() -> source.fault("it has no " + trace.text() + ".")))
                .toList();
    TimeDomain response = new TimeDomain(curves.get(0));
    resolution = response.resolution();
    from = start.isEmpty() ? -resolution : start.seconds();
    to = stop.isEmpty() ? from + response.period() / 2 : stop.seconds();
    if (to <= from || to - from > response.period()) {
      throw new EntryException(
          stop.name()
              + " must come after "
              + start.name()
              + ", and within the "
              + Numbers.brief(response.period() * 1e9)
              + " ns after which this sweep's response repeats.");
    }
  }

  /** The traces that it is about. */
  public List<Curve> curves() {
    return curves;
  }

  public LinePlot plot(String title) {
    double[] nanoseconds =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> 1e9 * (from + (to - from) * i / (POINTS - 1)))
            .toArray();
    Map<String, double[]> levels = new LinkedHashMap<>();
    for (Curve curve : curves) {
      TimeDomain response = new TimeDomain(curve);
      levels.put(
          curve.name(),
          Arrays.stream(nanoseconds)
              .map(time -> 20 * Math.log10(Math.max(1e-15, response.magnitude(time / 1e9))))
              .toArray());
    }
    return new LinePlot(title, "Time (ns)", "Magnitude (dB)", nanoseconds, levels, RANGE);
  }

  /** A line for each trace: its strongest echo within the span. */
  public List<String> strongest() {
    LinePlot plot = plot("");
    List<String> lines =
        new ArrayList<>(
            List.of("One echo lasts " + Math.round(resolution * 1e12) + " ps", "The strongest:"));
    plot.curves()
        .forEach(
            (name, levels) -> {
              int peak =
                  IntStream.range(0, POINTS)
                      .boxed()
                      .max(Comparator.comparingDouble(i -> levels[i]))
                      .orElseThrow();
              lines.add(
                  String.format(
                      Locale.ROOT,
                      "  %s %.1f dB, %.3f ns",
                      name,
                      levels[peak],
                      plot.positions()[peak]));
            });
    return lines;
  }

  /** The network with only what arrives within the span, in those traces. */
  public Network gated(Consumer<String> warnings) {
    if (to - from < resolution) {
      warnings.accept(
          "the gate is narrower than the "
              + Math.round(resolution * 1e12)
              + " ps that one echo lasts in this band, so it smooths the trace.");
    }
    Network gated =
        network.map(
            sample -> sample.picked(IntStream.range(0, sample.s().rows()).boxed().toList()));
    for (Curve curve : curves) {
      List<Complex> values = new TimeDomain(curve).gated(from, to);
      IntStream.range(0, values.size())
          .forEach(i -> gated.samples().get(i).s().set(curve.to(), curve.from(), values.get(i)));
    }
    return gated;
  }
}
