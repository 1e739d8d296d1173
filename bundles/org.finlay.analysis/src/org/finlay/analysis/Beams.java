package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.Numbers;
import org.finlay.network.Beam;
import org.finlay.network.Sample;
import org.finlay.plot.BeamPlot;
import org.finlay.plot.LinePlot;

/** The beams of a line of isotropic elements, by the number of the input that makes each. */
public final class Beams {
  private static final double WIDEST = 100;

  private final double[] hertz;

  /** At each frequency. */
  private final Map<Integer, List<Beam>> bands;

  /** Its place among the frequencies. */
  private final int stated;

  private Beams(double[] hertz, Map<Integer, List<Beam>> bands, int stated) {
    this.hertz = hertz;
    this.bands = bands;
    this.stated = stated;
  }

  /** The one beam of some typed waves. Without amplitudes they are equal. */
  public static Beams typed(Entry phases, Entry amplitudes, Entry spacing) {
    List<Complex> waves = waves(phases, amplitudes);
    return new Beams(new double[1], Map.of(1, List.of(new Beam(waves, wavelengths(spacing)))), 0);
  }

  /** Typed waves, scaled to one watt in all. */
  static List<Complex> waves(Entry phases, Entry amplitudes) {
    double[] degrees = phases.numbers();
    double[] sizes =
        amplitudes.isEmpty()
            ? Arrays.stream(degrees).map(any -> 1).toArray()
            : amplitudes.numbers();
    double norm = Math.sqrt(Arrays.stream(sizes).map(size -> size * size).sum());
    if (sizes.length != degrees.length
        || degrees.length < 2
        || !(norm > 0 && Double.isFinite(norm))) {
      throw new EntryException(
          phases.name()
              + " needs two or more numbers, and "
              + amplitudes.name()
              + " as many, not all 0.");
    }
    return IntStream.range(0, sizes.length)
        .mapToObj(i -> Complex.imaginary(Math.toRadians(degrees[i])).exp().times(sizes[i] / norm))
        .toList();
  }

  /**
   * Those that a network feeds; unless told, from the first half of its ports to the rest.
   *
   * @param stated the point of its sweep that the figures and the spacing are for; at the others,
   *     the elements stay where they are
   */
  public static Beams fed(Source source, int stated, Entry inputs, Entry outputs, Entry spacing) {
    int count = source.portCount();
    List<Integer> driven = inputs.orElse("1-" + Math.max(1, count / 2)).ports(count);
    List<Integer> elements = outputs.orElse(count / 2 + 1 + "-" + count).ports(count);
    if (elements.size() < 2 || !Collections.disjoint(driven, elements)) {
      throw new EntryException(
          outputs.name() + " must be two or more ports that are not among " + inputs.name() + ".");
    }
    double apart = wavelengths(spacing);
    double[] hertz = source.network().frequencies();
    Map<Integer, List<Beam>> bands = new LinkedHashMap<>();
    for (int input : driven) {
      List<Beam> band = new ArrayList<>();
      for (Sample sample : source.network().samples()) {
        if (elements.stream().allMatch(element -> sample.s().get(element, input).abs() == 0)) {
          throw source.fault("nothing passes from port " + (input + 1) + " to the outputs.");
        }
        band.add(
            Beam.of(
                sample,
                input,
                elements,
                band.size() == stated ? apart : apart * sample.hertz() / hertz[stated]));
      }
      bands.put(input + 1, band);
    }
    return new Beams(hertz, bands, stated);
  }

  /** The patterns, each under the label that a function makes of its input's number. */
  public BeamPlot plot(String title, BiFunction<Integer, Beam, String> label, boolean polar) {
    Map<String, Beam> labelled = new LinkedHashMap<>();
    bands.forEach(
        (input, band) -> labelled.put(label.apply(input, band.get(stated)), band.get(stated)));
    return new BeamPlot(title, labelled, polar);
  }

  /** Each beam's direction against the frequency. */
  public LinePlot squint() {
    if (hertz.length < 2) {
      throw new EntryException("a squint needs a network at several frequencies.");
    }
    return new FigureTable(
            hertz,
            bands.entrySet().stream()
                .map(
                    band ->
                        new FigureTable.Column(
                            "",
                            "Input " + band.getKey(),
                            band.getValue().stream().mapToDouble(Beam::direction).toArray()))
                .toList())
        .plot("Direction (deg)");
  }

  /** For JSON. */
  public List<Map<String, Object>> rows() {
    List<Map<String, Object>> rows = new ArrayList<>();
    bands.forEach(
        (input, band) -> {
          Map<String, Object> row = new LinkedHashMap<>(Map.of("input", input));
          figures(band.get(stated))
              .forEach(
                  figure ->
                      row.put(
                          figure.key,
                          figure.value.isPresent() ? figure.value.getAsDouble() : null));
          row.put("gratingLobesDeg", band.get(stated).gratingLobes());
          row.put(
              "squint",
              IntStream.range(0, hertz.length < 2 ? 0 : hertz.length)
                  .mapToObj(
                      i ->
                          new TreeMap<>(
                              Map.of(
                                  "frequencyHz",
                                  hertz[i],
                                  "directionDeg",
                                  band.get(i).direction())))
                  .toList());
          rows.add(row);
        });
    return rows;
  }

  /** A heading, and a line for each beam. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    bands.forEach(
        (input, band) -> {
          List<Figure> figures = figures(band.get(stated));
          if (lines.isEmpty()) {
            lines.add(
                "input"
                    + figures.stream()
                        .map(figure -> "  " + figure.title)
                        .collect(Collectors.joining()));
          }
          lines.add(
              String.format(Locale.ROOT, "%5d", input)
                  + figures.stream()
                      .map(figure -> figure.cell(figure.title.length() + 2))
                      .collect(Collectors.joining()));
          remarks(band).forEach(remark -> lines.add("       " + remark));
        });
    return lines;
  }

  /** For a narrow place: each beam, and under it a line for each figure. */
  public List<String> list() {
    List<String> lines = new ArrayList<>();
    bands.forEach(
        (input, band) -> {
          lines.add("Input " + input);
          figures(band.get(stated))
              .forEach(
                  figure ->
                      lines.add("  " + figure.title + figure.cell(22 - figure.title.length())));
          remarks(band).forEach(remark -> lines.add("  " + remark));
        });
    return lines;
  }

  private record Figure(String key, String title, OptionalDouble value) {
    String cell(int width) {
      return String.format(
          Locale.ROOT, "%" + width + "s", value.isPresent() ? rounded(value.getAsDouble()) : "-");
    }
  }

  private List<Figure> figures(Beam beam) {
    double direction = beam.direction();
    OptionalDouble crossover =
        bands.values().stream()
            .map(band -> band.get(stated))
            .filter(other -> other.direction() > direction)
            .min(Comparator.comparingDouble(Beam::direction))
            .map(beam::crossover)
            .orElse(OptionalDouble.empty());
    return List.of(
        new Figure("directionDeg", "direction/deg", OptionalDouble.of(direction)),
        new Figure("gainDbi", "gain/dBi", OptionalDouble.of(beam.gain(direction))),
        new Figure("beamwidthDeg", "width/deg", beam.width()),
        new Figure("sideLobeDb", "side lobe/dB", beam.sideLobe()),
        new Figure("crossoverDb", "crossover/dB", crossover),
        new Figure("lossDb", "loss/dB", OptionalDouble.of(beam.loss())));
  }

  private List<String> remarks(List<Beam> band) {
    List<String> remarks = new ArrayList<>();
    band.get(stated)
        .gratingLobes()
        .forEach(lobe -> remarks.add("grating lobe at " + rounded(lobe) + " deg"));
    if (band.size() > 1) {
      remarks.add(
          "squint from "
              + rounded(band.get(0).direction())
              + " to "
              + rounded(band.get(band.size() - 1).direction())
              + " deg");
    }
    return remarks;
  }

  /** To two decimals, and never a negative zero. */
  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.rint(100 * value) / 100 + 0.0);
  }

  private static double wavelengths(Entry spacing) {
    double apart = spacing.orElse("0.5").number();
    if (!(apart > 0 && apart <= WIDEST)) {
      throw new EntryException(
          spacing.name()
              + " must be above 0, and at most "
              + Numbers.brief(WIDEST)
              + " wavelengths.");
    }
    return apart;
  }
}
