package org.finlay.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.network.Network;
import org.finlay.network.Reflectometry;
import org.finlay.network.Sample;
import org.finlay.plot.LinePlot;

/**
 * The impedance along the line behind a port, as a step finds it.
 *
 * @param seconds there and back
 * @param permittivity the line's effective one, which turns time into distance; empty if it is not
 *     known
 */
public record StepImpedance(
    int port, double rise, double[] seconds, double[] ohms, OptionalDouble permittivity) {
  private static final double LIGHT_MM_PER_S = 299_792_458e3;
  private static final int POINTS_PER_RISE = 5;
  private static final int MOST_POINTS = 5000;
  private static final int LEAST_HARMONICS = 16;

  /** An echo that is smaller than this ends the usual span of time. */
  private static final double QUIET = 0.002;

  /** An open reads as so many times the reference, and a short as that share of it. */
  private static final double RANGE = 20;

  /**
   * The other ports end in their references, or in 50 ohms if those are not constant resistances.
   *
   * @param isRaw whether to leave the echoes between steps in, as an instrument does
   */
  public static StepImpedance of(
      Source source,
      Entry portNumber,
      Entry riseTime,
      Entry stop,
      Entry effective,
      boolean isRaw,
      Consumer<String> warnings) {
    int port = portNumber.orElse("1").ports(source.portCount()).get(0);
    double[] hertz = source.network().frequencies();
    double top = hertz[hertz.length - 1];
    if (hertz.length < LEAST_HARMONICS || top < LEAST_HARMONICS * Reflectometry.step(hertz)) {
      throw source.fault(
          "a step needs over 16 frequencies, from under a sixteenth of the highest. For a narrower band, see its echoes in the time domain.");
    }
    double rise = riseTime.isEmpty() ? Reflectometry.shortestRise(top) : riseTime.seconds();
    if (rise <= 0 || rise > 0.1 / Reflectometry.step(hertz)) {
      throw riseTime.fault(
          "must be above 0, and at most "
              + picoseconds(0.1 / Reflectometry.step(hertz))
              + " for this sweep.");
    }
    if (rise < 0.6 * Reflectometry.shortestRise(top)) {
      rise = 0.6 * Reflectometry.shortestRise(top);
      warnings.accept(
          "the data end at "
              + Numbers.frequency(top)
              + ", so the step rises in "
              + picoseconds(rise)
              + ".");
    }
    Network referred =
        source.network().resistances().isPresent()
            ? source.network()
            : source.renormalised(new Entry("", "50"));
    double reference = referred.resistances().orElseThrow().get(port);
    Reflectometry meter =
        new Reflectometry(referred.map(sample -> sample.picked(List.of(port))), rise);
    double end = stop.isEmpty() ? lastEcho(meter, rise) : stop.seconds();
    if (end <= 0 || end > 0.75 * meter.period()) {
      throw stop.fault(
          "must be above 0, and at most "
              + picoseconds(0.75 * meter.period())
              + " for this sweep.");
    }
    double[] seconds = times(meter, rise, end);
    double[] ratios =
        isRaw
            ? Arrays.stream(meter.reflections(seconds))
                .map(echo -> echo >= 1 ? RANGE : (1 + echo) / (1 - echo))
                .toArray()
            : meter.peeled(seconds);
    return new StepImpedance(
        port,
        rise,
        seconds,
        Arrays.stream(ratios)
            .map(ratio -> reference * Math.max(1 / RANGE, Math.min(RANGE, ratio)))
            .toArray(),
        permittivity(source, port, effective));
  }

  /** One way, along a line of that permittivity. */
  public Optional<double[]> millimetres() {
    return permittivity.stream()
        .mapToObj(
            effective ->
                Arrays.stream(seconds)
                    .map(time -> time * LIGHT_MM_PER_S / 2 / Math.sqrt(effective))
                    .toArray())
        .findFirst();
  }

  public LinePlot plot(String title, boolean againstDistance) {
    double[] across =
        againstDistance
            ? millimetres()
                .orElseThrow(
                    () ->
                        new EntryException(
                            "distance needs the line's effective permittivity, which the file does not give."))
            : Arrays.stream(seconds).map(time -> 1e12 * time).toArray();
    return new LinePlot(
        title,
        againstDistance ? "Distance (mm)" : "Time there and back (ps)",
        "Impedance (ohms)",
        across,
        Map.of("Port " + (port + 1), ohms),
        Double.POSITIVE_INFINITY);
  }

  public List<String> lines() {
    Comparator<Integer> byOhms = Comparator.comparingDouble(i -> ohms[i]);
    List<Integer> all = IntStream.range(0, ohms.length).boxed().toList();
    return List.of(
        "Port " + (port + 1) + ", with a rise of " + picoseconds(rise),
        "Lowest  " + at(Collections.min(all, byOhms)),
        "Highest " + at(Collections.max(all, byOhms)));
  }

  private String at(int point) {
    return String.format(Locale.ROOT, "%.1f ohms at ", ohms[point])
        + picoseconds(seconds[point])
        + millimetres()
            .map(distances -> String.format(Locale.ROOT, ", %.2f mm in", distances[point]))
            .orElse("");
  }

  private static double[] times(Reflectometry meter, double rise, double end) {
    int count =
        (int) Math.min(MOST_POINTS, Math.ceil(POINTS_PER_RISE * (end - meter.start()) / rise));
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> meter.start() + i * (end - meter.start()) / count)
        .toArray();
  }

  /** A little after the last time at which the reflection moves. */
  private static double lastEcho(Reflectometry meter, double rise) {
    double[] seconds = times(meter, rise, meter.period() / 2);
    double[] echoes = meter.reflections(seconds);
    double last =
        IntStream.range(POINTS_PER_RISE, seconds.length)
            .filter(i -> Math.abs(echoes[i] - echoes[i - POINTS_PER_RISE]) > QUIET)
            .mapToDouble(i -> seconds[i])
            .reduce(0, Math::max);
    return Math.min(meter.period() / 2, 1.25 * last + 10 * rise);
  }

  /** As it is typed, or else from the port's own propagation constant in the middle of the band. */
  private static OptionalDouble permittivity(Source source, int port, Entry effective) {
    if (!effective.isEmpty() && effective.number() < 1) {
      throw effective.fault("must be at least 1.");
    }
    Sample middle = source.network().samples().get(source.middle());
    double own =
        effective.isEmpty()
            ? Math.pow(
                middle.gammas().get(port).im() * LIGHT_MM_PER_S / (2 * Math.PI * middle.hertz()), 2)
            : effective.number();
    return own > 0 ? OptionalDouble.of(own) : OptionalDouble.empty();
  }

  private static String picoseconds(double seconds) {
    return String.format(Locale.ROOT, "%.1f ps", 1e12 * seconds);
  }
}
