package org.finlay.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.finlay.layout.Estimates;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.network.Resampling;
import org.finlay.results.Convergence;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/** Some curves over one axis. A file whose name ends in .csv gets the numbers. */
public record LinePlot(
    String title,
    String across,
    String up,
    double[] positions,
    Map<String, double[]> curves,
    double range)
    implements Picture {
  /** The curves that a component's closed forms give, if any. */
  public static Optional<LinePlot> of(Estimates estimates) {
    return estimates
        .plot()
        .map(
            plot ->
                new LinePlot(
                    Place.of(estimates.component()).label(),
                    plot.across(),
                    plot.up(),
                    plot.positions(),
                    plot.curves(),
                    Double.POSITIVE_INFINITY));
  }

  /** The change in S at each pass of a refinement but the first, beside its goal. */
  public static LinePlot of(Convergence convergence) {
    List<Convergence.Step> passes = convergence.passes();
    Map<String, double[]> curves = new LinkedHashMap<>();
    curves.put(
        "Change from the pass before",
        passes.stream().mapToDouble(step -> step.change().orElse(Double.NaN)).toArray());
    curves.put("Goal", passes.stream().mapToDouble(step -> convergence.goal()).toArray());
    return new LinePlot(
        "Convergence",
        "Unknowns (thousands)",
        "Largest change in S",
        passes.stream().mapToDouble(step -> step.unknowns() / 1e3).toArray(),
        curves,
        Double.POSITIVE_INFINITY);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    XYSeriesCollection data = new XYSeriesCollection();
    curves.forEach((label, values) -> data.addSeries(Charts.series(label, positions, values)));
    NumberAxis values = Charts.axis(up);
    values.setLowerMargin(0.05);
    values.setUpperMargin(0.05);
    double top = data.getRangeUpperBound(false);
    if (top - data.getRangeLowerBound(false) > range) {
      values.setRange(top - range, top + range / 20);
    }
    XYLineAndShapeRenderer lines = Charts.lines(curves.size());
    lines.setDefaultShapesVisible(positions.length < 12);
    XYPlot plot =
        new XYPlot(
            data,
            Resampling.isLogarithmic(positions)
                ? new DecadeAxis(across, Arrays.stream(positions), Numbers::brief)
                : Charts.axis(across),
            values,
            lines);
    plot.setDomainGridlinePaint(Color.GRAY);
    plot.setRangeGridlinePaint(Color.GRAY);
    Charts.chart(title, plot, true).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  @Override
  public byte[] bytes(Path file) throws IOException {
    if (!isTable(file)) {
      return Picture.super.bytes(file);
    }
    StringBuilder text =
        new StringBuilder(across.matches("[\\p{L}\\d ()]*") ? across : cell(across));
    curves.keySet().forEach(label -> text.append(',').append(cell(label + ": " + up)));
    for (int i = 0; i < positions.length; i++) {
      text.append('\n').append(positions[i]);
      for (double[] values : curves.values()) {
        text.append(',').append(values[i]);
      }
    }
    return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
  }

  static boolean isTable(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /**
   * A plug-in's label may hold anything. An apostrophe keeps a spreadsheet from taking it for a
   * formula.
   */
  private static String cell(String text) {
    return '"' + text.replaceFirst("^(?=[-+=@\\s])", "'").replace("\"", "\"\"") + '"';
  }
}
