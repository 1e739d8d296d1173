package org.finlay.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.network.CouplerFigures;
import org.finlay.network.Measurements;
import org.finlay.network.Network;
import org.finlay.network.Sample;
import org.finlay.plot.LinePlot;

/** Some figures of a network at some frequencies. */
public record FigureTable(double[] hertz, List<Column> columns) {

  /** One figure, with its key in JSON. */
  public record Column(String key, String title, double[] values) {}

  /**
   * A coupler's figures. The ports are the input, the through, the coupled and the isolated one.
   */
  public static FigureTable ofCoupler(Network network, Entry order) {
    Entry named = order.orElse("1-4");
    List<Integer> ports = named.ports(network.portCount());
    if (ports.size() != 4) {
      throw named.fault("must name four ports.");
    }
    List<CouplerFigures> rows =
        network.samples().stream().map(sample -> CouplerFigures.of(sample, ports)).toList();
    return new FigureTable(
        network.frequencies(),
        List.of(
            column("returnLossDb", "return", rows, CouplerFigures::returnLossDb),
            column("insertionLossDb", "through", rows, CouplerFigures::insertionLossDb),
            column("couplingDb", "coupling", rows, CouplerFigures::couplingDb),
            column("isolationDb", "isolation", rows, CouplerFigures::isolationDb),
            column("directivityDb", "directivity", rows, CouplerFigures::directivityDb),
            column("excessLossDb", "excess", rows, CouplerFigures::excessLossDb),
            column("amplitudeBalanceDb", "balance", rows, CouplerFigures::amplitudeBalanceDb),
            column("phaseBalanceDeg", "phase/deg", rows, CouplerFigures::phaseBalanceDeg)));
  }

  /**
   * The losses of a transition and its line, from two lines of different lengths at the same
   * frequencies.
   */
  public static FigureTable ofTransition(List<Source> lines, Entry lengths) {
    double[] millimetres = lengths.split(",").stream().mapToDouble(Entry::millimetres).toArray();
    if (millimetres.length != 2 || millimetres[0] == millimetres[1]) {
      throw lengths.fault("must be two different lengths, as in 3cm,2cm.");
    }
    lines.forEach(Source::requireTwoPort);
    List<Measurements.TransitionLoss> rows = new ArrayList<>();
    for (Sample sample : lines.get(0).network().samples()) {
      Measurements.TransitionLoss loss =
          Measurements.transitionLoss(
              sample,
              millimetres[0],
              lines.get(1).network().samples().get(rows.size()),
              millimetres[1]);
      if (!Double.isFinite(loss.transition())) {
        throw lines
            .get(0)
            .fault("nothing passes one of the lines at " + Numbers.frequency(sample.hertz()) + ".");
      }
      rows.add(loss);
    }
    return new FigureTable(
        lines.get(0).network().frequencies(),
        List.of(
            column("transitionDb", "transition/dB", rows, Measurements.TransitionLoss::transition),
            column("lossDbPerCm", "line dB/cm", rows, loss -> 10 * loss.perMillimetre())));
  }

  /** A heading, and a line for each frequency. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(line("GHz", Column::title)));
    IntStream.range(0, hertz.length)
        .forEach(
            i ->
                lines.add(
                    line(
                        String.format(Locale.ROOT, "%.4f", hertz[i] / 1e9),
                        column -> cell(column, i))));
    return lines;
  }

  /** For a narrow place: each frequency, and under it a line for each figure. */
  public List<String> list() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < hertz.length; i++) {
      lines.add("At " + Numbers.frequency(hertz[i]));
      for (Column column : columns) {
        lines.add(String.format(Locale.ROOT, "  %-13s %8s", column.title, cell(column, i)));
      }
    }
    return lines;
  }

  /** For JSON. */
  public List<Map<String, Double>> points() {
    return IntStream.range(0, hertz.length)
        .mapToObj(
            i -> {
              Map<String, Double> point = new LinkedHashMap<>(Map.of("frequencyHz", hertz[i]));
              columns.forEach(column -> point.put(column.key, column.values[i]));
              return point;
            })
        .toList();
  }

  /** All figures but phases, against the frequency. */
  public LinePlot plot(String up) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    columns.stream()
        .filter(column -> !column.key.endsWith("Deg"))
        .forEach(column -> curves.put(column.title, column.values));
    return new LinePlot(
        "",
        "Frequency (GHz)",
        up,
        Arrays.stream(hertz).map(f -> f / 1e9).toArray(),
        curves,
        Double.POSITIVE_INFINITY);
  }

  private String line(String first, Function<Column, String> cell) {
    return String.format(Locale.ROOT, "%9s", first)
        + columns.stream()
            .map(
                column ->
                    String.format(
                        Locale.ROOT,
                        " %" + Math.max(9, column.title.length()) + "s",
                        cell.apply(column)))
            .collect(Collectors.joining());
  }

  private static String cell(Column column, int point) {
    return String.format(Locale.ROOT, "%.3f", column.values[point]);
  }

  private static <T> Column column(
      String key, String title, List<T> rows, ToDoubleFunction<T> figure) {
    return new Column(key, title, rows.stream().mapToDouble(figure).toArray());
  }
}
