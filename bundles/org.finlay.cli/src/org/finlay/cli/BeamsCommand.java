package org.finlay.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.model.Numbers;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Beam;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.plot.BeamPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the beams of a linear array that a network feeds. */
@Command(
    name = "beams",
    sortOptions = false,
    description =
        "Give the beams of a line of isotropic elements, fed by a network's outputs or by typed waves.",
    footer = {
      "%nExample: finlay beams butler.s8p --inputs 1-4 --outputs 5-8 --freq 79GHz --out beams.png",
      "Example: finlay beams --phases 0,-55,-85,-160"
    })
final class BeamsCommand extends NetworkAction {
  private static final double WIDEST = 100;

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "Touchstone or CSV.")
  Path file;

  @Option(
      names = "--inputs",
      paramLabel = "LIST",
      description = "As in 1-4. Default: the first half of the ports.")
  String inputs;

  @Option(
      names = "--outputs",
      paramLabel = "LIST",
      description = "In the elements' order. Default: the second half.")
  String outputs;

  @Option(
      names = "--freq",
      paramLabel = "F",
      description =
          "Default: the middle one. With 74GHz:84GHz:11, also each beam's squint about the middle.")
  String frequencies;

  @Option(
      names = "--spacing",
      paramLabel = "D",
      description = "Between the elements, in wavelengths at that frequency. Default: 0.5.")
  double spacing = 0.5;

  @Option(
      names = "--phases",
      paramLabel = "DEG",
      split = ",",
      description = "In place of a file: each element's phase.")
  List<Double> phases = new ArrayList<>();

  @Option(
      names = "--amplitudes",
      paramLabel = "A",
      split = ",",
      description = "Their relative amplitudes. Default: equal.")
  List<Double> amplitudes = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Plot the patterns as .png or .svg, or write them as .csv.")
  Path output;

  @Option(names = "--polar", description = "Plot on a half circle.")
  boolean polar;

  @Override
  Report run() throws IOException {
    if (!(spacing > 0 && spacing <= WIDEST)) {
      throw misuse(
          "--spacing must be above 0, and at most " + Numbers.brief(WIDEST) + " wavelengths.");
    }
    if ((file == null) == phases.isEmpty() || file != null && !amplitudes.isEmpty()) {
      throw misuse("give either a file, or --phases and perhaps --amplitudes.");
    }
    Map<Integer, NavigableMap<Double, Beam>> squints =
        file == null ? Map.of(1, new TreeMap<>(Map.of(0.0, typed()))) : fed();
    Map<Integer, Beam> beams = new LinkedHashMap<>();
    squints.forEach(
        (input, band) -> beams.put(input, List.copyOf(band.values()).get(band.size() / 2)));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "input  direction/deg  gain/dBi  width/deg  side lobe/dB  crossover/dB  loss/dB"));
    List<Map<String, Object>> rows = new ArrayList<>();
    beams.forEach(
        (input, beam) ->
            rows.add(describe(input, beam, beams.values(), squints.get(input), lines)));
    if (output != null) {
      Map<String, Beam> labelled = new LinkedHashMap<>();
      beams.forEach((input, beam) -> labelled.put("Input " + input, beam));
      lines.addAll(
          write(output, new BeamPlot(file == null ? "" : DesignFile.nameOf(file), labelled, polar))
              .lines());
    }
    return new Report(lines, Map.of("beams", rows), warnings);
  }

  private Beam typed() {
    List<Double> sizes =
        amplitudes.isEmpty() ? Collections.nCopies(phases.size(), 1.0) : amplitudes;
    double norm = Math.sqrt(sizes.stream().mapToDouble(size -> size * size).sum());
    if (sizes.size() != phases.size()
        || phases.size() < 2
        || !(norm > 0 && Double.isFinite(norm))
        || !phases.stream().allMatch(Double::isFinite)) {
      throw misuse("--phases needs two or more numbers, and --amplitudes as many, not all 0.");
    }
    return new Beam(
        IntStream.range(0, sizes.size())
            .mapToObj(
                i ->
                    Complex.imaginary(Math.toRadians(phases.get(i)))
                        .exp()
                        .times(sizes.get(i) / norm))
            .toList(),
        spacing);
  }

  /** Each input's beam at each frequency. The elements stay where they are. */
  private Map<Integer, NavigableMap<Double, Beam>> fed() {
    Network network = at(file, read(file), frequencies);
    int count = network.portCount();
    List<Integer> driven =
        ports("--inputs", Objects.requireNonNullElse(inputs, "1-" + Math.max(1, count / 2)), count);
    List<Integer> elements =
        ports("--outputs", Objects.requireNonNullElse(outputs, count / 2 + 1 + "-" + count), count);
    if (elements.size() < 2 || !Collections.disjoint(driven, elements)) {
      throw misuse("--outputs must be two or more ports that are not among --inputs.");
    }
    double middle = network.samples().get(network.samples().size() / 2).hertz();
    Map<Integer, NavigableMap<Double, Beam>> beams = new LinkedHashMap<>();
    for (int input : driven) {
      for (Sample sample : network.samples()) {
        if (elements.stream().allMatch(element -> sample.s().get(element, input).abs() == 0)) {
          throw fault(file, "nothing passes from port " + (input + 1) + " to the outputs.");
        }
        beams
            .computeIfAbsent(input + 1, key -> new TreeMap<>())
            .put(
                sample.hertz(),
                Beam.of(
                    sample,
                    input,
                    elements,
                    sample.hertz() == middle ? spacing : spacing * sample.hertz() / middle));
      }
    }
    return beams;
  }

  private static Map<String, Object> describe(
      int input,
      Beam beam,
      Collection<Beam> all,
      NavigableMap<Double, Beam> band,
      List<String> lines) {
    double direction = beam.direction();
    OptionalDouble crossover =
        all.stream()
            .filter(other -> other.direction() > direction)
            .min(Comparator.comparingDouble(Beam::direction))
            .map(beam::crossover)
            .orElse(OptionalDouble.empty());
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("input", input);
    row.put("directionDeg", direction);
    row.put("gainDbi", beam.gain(direction));
    row.put("beamwidthDeg", orNull(beam.width()));
    row.put("sideLobeDb", orNull(beam.sideLobe()));
    row.put("crossoverDb", orNull(crossover));
    row.put("lossDb", beam.loss());
    lines.add(
        String.format(
            Locale.ROOT,
            "%5s %14s %9s %10s %13s %13s %8s",
            row.values().stream()
                .map(
                    value ->
                        value == null
                            ? "-"
                            : value instanceof Double number
                                ? String.format(
                                    Locale.ROOT, "%.2f", Math.rint(100 * number) / 100 + 0.0)
                                : value)
                .toArray()));
    row.put("gratingLobesDeg", beam.gratingLobes());
    beam.gratingLobes()
        .forEach(
            lobe -> lines.add(String.format(Locale.ROOT, "       grating lobe at %.2f deg", lobe)));
    row.put(
        "squint",
        band.size() < 2
            ? List.of()
            : band.entrySet().stream()
                .map(
                    at ->
                        new TreeMap<>(
                            Map.of(
                                "frequencyHz",
                                at.getKey(),
                                "directionDeg",
                                at.getValue().direction())))
                .toList());
    if (band.size() > 1) {
      lines.add(
          String.format(
              Locale.ROOT,
              "       squint from %.2f to %.2f deg",
              band.firstEntry().getValue().direction(),
              band.lastEntry().getValue().direction()));
    }
    return row;
  }
}
