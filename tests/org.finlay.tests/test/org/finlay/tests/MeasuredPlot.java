package org.finlay.tests;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.network.Network;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Simulated curves over measured figures, in panels above one frequency axis. */
record MeasuredPlot(String title, List<Panel> panels) {
  private static final Color SIMULATED = new Color(0x0072B2);
  private static final Color MEASURED = new Color(0xD55E00);

  /** A value at a frequency. NaN breaks a curve, and in a measurement marks the frequency alone. */
  record Point(double gigahertz, double value) {
    /** Dips and peaks whose level was not published. */
    static List<Point> marks(double... gigahertz) {
      return Arrays.stream(gigahertz).mapToObj(at -> new Point(at, Double.NaN)).toList();
    }
  }

  /** One quantity. */
  record Panel(String quantity, List<Point> simulated, List<Point> measured) {
    /** The level of the wave from port 1 to a port, in sweeps over separate bands. */
    static Panel level(int to, List<Readings> sweeps, List<Point> measured) {
      return new Panel(
          "S" + to + "1 (dB)",
          sweeps.stream().flatMap(sweep -> curve(sweep.network(), to).stream()).toList(),
          measured);
    }

    private static List<Point> curve(Network network, int to) {
      double[] hertz = network.frequencies();
      double[] levels = network.decibels(to - 1, 0);
      return IntStream.rangeClosed(0, hertz.length)
          .mapToObj(
              i ->
                  i < hertz.length
                      ? new Point(hertz[i] / 1e9, levels[i])
                      : new Point(hertz[i - 1] / 1e9, Double.NaN))
          .toList();
    }

    private XYPlot plot() {
      XYSeriesCollection data = new XYSeriesCollection(series("Finlay", simulated));
      data.addSeries(series("measured", measured));
      XYLineAndShapeRenderer look = new XYLineAndShapeRenderer();
      look.setSeriesPaint(0, SIMULATED);
      look.setSeriesStroke(0, new BasicStroke(2));
      look.setSeriesShapesVisible(0, false);
      look.setSeriesPaint(1, MEASURED);
      look.setSeriesLinesVisible(1, false);
      XYPlot plot = new XYPlot(data, null, axis(quantity), look);
      measured.stream()
          .filter(point -> Double.isNaN(point.value))
          .map(point -> new ValueMarker(point.gigahertz, MEASURED, new BasicStroke(1.5f)))
          .forEach(plot::addDomainMarker);
      return plot;
    }

    private static XYSeries series(String name, List<Point> points) {
      XYSeries series = new XYSeries(name, false);
      points.forEach(point -> series.add(point.gigahertz, point.value));
      return series;
    }
  }

  MeasuredPlot(String title, Panel... panels) {
    this(title, List.of(panels));
  }

  void save(Path file) throws IOException {
    CombinedDomainXYPlot plot = new CombinedDomainXYPlot(axis("Frequency (GHz)"));
    plot.setGap(14);
    panels.forEach(panel -> plot.add(panel.plot()));
    LegendItemCollection legend = new LegendItemCollection();
    legend.add(new LegendItem("Finlay", SIMULATED));
    legend.add(new LegendItem("Measured", MEASURED));
    plot.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(title, new Font(Font.SANS_SERIF, Font.PLAIN, 13), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 520, 130 + 150 * panels.size());
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    return axis;
  }
}
