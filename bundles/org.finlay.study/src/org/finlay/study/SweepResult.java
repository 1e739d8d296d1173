package org.finlay.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.model.Place;
import org.finlay.model.Problem;
import org.finlay.model.expression.Quantity;
import org.finlay.plot.LinePlot;
import org.finlay.plot.Picture;
import org.finlay.plot.PictureGrid;
import org.finlay.touchstone.Touchstone;

/** The runs of a sweep, and the plots and files that they make. */
public record SweepResult(List<Run> runs, String unit, int to, int from) {
  private static final int MOST_CURVES = 40;

  /** The runs that did not fail. */
  public List<Fit.Known> solved() {
    return runs.stream()
        .flatMap(
            run ->
                run.result().stream()
                    .map(result -> new Fit.Known(run.variables(), false, result.network())))
        .toList();
  }

  /** The runs' own, and their failures. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    for (Run run : runs) {
      run.result()
          .map(SolveCache.Result::warnings)
          .orElseGet(() -> List.of("it failed: " + run.error()))
          .forEach(warning -> warnings.add(new Problem(new Place(0, label(run)), warning)));
    }
    int shown = family("").map(plot -> plot.curves().size()).orElse(0);
    if (shown < solved().size()) {
      warnings.add(
          new Problem(
              Place.DESIGN, "the plot shows " + shown + " of the " + solved().size() + " runs."));
    }
    return warnings;
  }

  public String label(Run run) {
    return "run " + run.number() + " (" + Grid.label(run.variables(), unit) + ")";
  }

  /**
   * A curve for each run, unless all failed. Only runs at the first one's frequencies share its
   * axis.
   */
  public Optional<LinePlot> family(String title) {
    List<Fit.Known> solved = solved();
    return solved.stream()
        .findFirst()
        .map(Fit.Known::network)
        .map(
            first -> {
              Map<String, double[]> curves = new LinkedHashMap<>();
              solved.stream()
                  .filter(run -> Arrays.equals(run.network().frequencies(), first.frequencies()))
                  .limit(MOST_CURVES)
                  .forEach(
                      run ->
                          curves.put(
                              Grid.label(run.variables(), unit), run.network().decibels(to, from)));
              return new LinePlot(
                  title,
                  "Frequency (GHz)",
                  first.label(to, from) + " (dB)",
                  Arrays.stream(first.frequencies()).map(hertz -> hertz / 1e9).toArray(),
                  curves,
                  60);
            });
  }

  /** The headings of the figures of merit. */
  public List<String> figures() {
    return runs.stream()
        .filter(run -> run.error() == null)
        .limit(1)
        .flatMap(run -> run.figures().keySet().stream())
        .toList();
  }

  /**
   * A figure against the variable that has the most values, with a curve for each combination of
   * the others.
   */
  public LinePlot figure(String heading) {
    String across =
        runs.get(0).variables().keySet().stream()
            .max(Comparator.comparingInt(name -> values(name).length))
            .orElseThrow();
    double[] positions = values(across);
    Map<String, double[]> curves = new LinkedHashMap<>();
    for (Run run : runs) {
      Map<String, Quantity> others = new LinkedHashMap<>(run.variables());
      double position = others.remove(across).value();
      String label = others.isEmpty() ? heading : Grid.label(others, unit);
      if (curves.containsKey(label) || curves.size() < MOST_CURVES) {
        double[] curve =
            curves.computeIfAbsent(
                label, any -> Arrays.stream(positions).map(at -> Double.NaN).toArray());
        curve[Arrays.binarySearch(positions, position)] =
            run.figures().getOrDefault(heading, Double.NaN);
      }
    }
    // The literal of one unit says what the axis is in, as "1 GHz" does.
    Quantity one = new Quantity(1, runs.get(0).variables().get(across).dimension());
    String[] literal = one.literal(unit).split(" ", 2);
    return new LinePlot(
        "",
        literal.length == 1 ? across : across + " (" + literal[1] + ")",
        heading,
        Arrays.stream(positions).map(at -> at * Double.parseDouble(literal[0])).toArray(),
        curves,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Four figures side by side: the best match and its frequency, the matched band, and the plotted
   * port's wave.
   */
  public Optional<Picture> overview() {
    return solved().stream()
        .findFirst()
        .map(Fit.Known::network)
        .map(
            network ->
                new PictureGrid(
                    Stream.of(
                            Run.LEAST,
                            Run.ITS_FREQUENCY,
                            Run.band(-15),
                            Run.level(network, to == 0 ? Math.min(1, network.portCount() - 1) : to))
                        .<Picture>map(this::figure)
                        .toList()));
  }

  public Optional<Path> touchstone(Run run, Path stem) {
    return run.result()
        .map(result -> beside(stem, "-" + run.number() + Touchstone.ending(result.network())));
  }

  /** What a user must be told if those files are referred to the ports' own modes. */
  public Optional<String> referencesInWords() {
    return runs.stream()
            .flatMap(run -> run.result().stream())
            .anyMatch(result -> result.solved().isModal())
        ? Optional.of(
            "The Touchstone files are referred to each port's own impedance. Those named -50ohm are referred to 50 ohms.")
        : Optional.empty();
  }

  /** The Touchstone files and the table. Their paths start with a stem. */
  public Map<Path, byte[]> files(Path stem) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    runs.forEach(
        run ->
            touchstone(run, stem)
                .ifPresent(
                    path ->
                        files.putAll(Touchstone.files(run.result().orElseThrow().solved(), path))));
    files.put(beside(stem, ".csv"), Run.table(runs).getBytes(StandardCharsets.UTF_8));
    return files;
  }

  public static Path beside(Path stem, String ending) {
    return stem.resolveSibling(stem.getFileName() + ending);
  }

  private double[] values(String name) {
    return runs.stream()
        .mapToDouble(run -> run.variables().get(name).value())
        .distinct()
        .sorted()
        .toArray();
  }
}
