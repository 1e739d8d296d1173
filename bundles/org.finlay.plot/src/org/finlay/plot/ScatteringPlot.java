package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.model.Numbers;
import org.finlay.network.Curve;
import org.finlay.network.Summary;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPointerAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * S-parameters against frequency, or on a Smith chart. A file whose name ends in .csv gets the
 * numbers.
 */
public final class ScatteringPlot implements Picture {
  private static final float[][] DASHES = {null, {6, 4}, {2, 3}, {8, 3, 2, 3}};
  private static final double DEEPEST_SHOWN = -80;

  private static final double HIGHEST_VSWR = 10;

  private final String title;
  private final Scale scale;
  private final List<Curve> curves;
  private final List<Double> markers;
  private final FrequencyAxis axis;
  private final Framing framing;
  private volatile Drawn drawn;

  private record Drawn(XYPlot plot, Rectangle2D area) {}

  /**
   * Each S-parameter has a colour, and each network a kind of dash. The markers are frequencies.
   */
  public ScatteringPlot(String title, Scale scale, List<Curve> curves, List<Double> markers) {
    this(title, scale, FrequencyAxis.AUTO, curves, markers);
  }

  public ScatteringPlot(
      String title, Scale scale, FrequencyAxis axis, List<Curve> curves, List<Double> markers) {
    this(title, scale, axis, curves, markers, Framing.NONE);
  }

  public ScatteringPlot(
      String title,
      Scale scale,
      FrequencyAxis axis,
      List<Curve> curves,
      List<Double> markers,
      Framing framing) {
    this.framing = framing;
    this.title = title;
    this.axis = axis;
    this.scale = scale;
    this.curves = curves.stream().filter(scale::shows).toList();
    this.markers = List.copyOf(markers);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    XYPlot plot = plot();
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    JFreeChart chart = Charts.chart(title, plot, true);
    if (hasBands() && curves.stream().anyMatch(curve -> !curve.errors().isEmpty())) {
      LegendItemCollection legend = plot.getLegendItems();
      legend.add(new LegendItem("estimated error", Color.LIGHT_GRAY));
      plot.setFixedLegendItems(legend);
    }
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    drawn = new Drawn(plot, info.getPlotInfo().getDataArea());
  }

  @Override
  public byte[] bytes(Path file) throws IOException {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
        ? table().getBytes(StandardCharsets.UTF_8)
        : Picture.super.bytes(file);
  }

  /** The frequency of the curves' point that is nearest to a place in the last painting. */
  public OptionalDouble frequencyAt(double x, double y) {
    Drawn last = drawn;
    OptionalDouble nearest = OptionalDouble.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int series = 0; last != null && series < curves.size(); series++) {
      double[] hertz = curves.get(series).network().frequencies();
      for (int i = 0; i < hertz.length; i++) {
        double dx =
            last.plot
                    .getDomainAxis()
                    .valueToJava2D(
                        last.plot.getDataset().getXValue(series, i),
                        last.area,
                        RectangleEdge.BOTTOM)
                - x;
        double dy =
            last.plot
                    .getRangeAxis()
                    .valueToJava2D(
                        last.plot.getDataset().getYValue(series, i), last.area, RectangleEdge.LEFT)
                - y;
        double distance = Math.hypot(dx, scale == Scale.SMITH ? dy : 0);
        if (distance < least) {
          least = distance;
          nearest = OptionalDouble.of(hertz[i]);
        }
      }
    }
    return nearest;
  }

  private XYPlot plot() {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setDrawSeriesLineAsPath(true);
    lines.setLegendItemLabelGenerator((dataset, series) -> curves.get(series).label());
    List<String> names = curves.stream().map(Curve::name).distinct().toList();
    List<String> sources = curves.stream().map(Curve::source).distinct().toList();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      data.addSeries(series(i, curve, scale, scale == Scale.SMITH ? 1 : 0));
      lines.setSeriesShapesVisible(i, curve.network().samples().size() < 12);
      lines.setSeriesShape(i, new Ellipse2D.Double(-3, -3, 6, 6));
      lines.setSeriesPaint(i, Charts.colour(names.indexOf(curve.name())));
      if (hasBands() && !curve.errors().isEmpty()) {
        lines.addAnnotation(
            new ErrorBand(curve, scale, Charts.colour(names.indexOf(curve.name()))),
            Layer.BACKGROUND);
      }
      lines.setSeriesStroke(
          i,
          new BasicStroke(
              curve.from() == curves.get(0).from() ? 2 : 1.2f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              DASHES[sources.indexOf(curve.source()) % DASHES.length],
              0));
    }
    XYPlot plot = scale == Scale.SMITH ? SmithGrid.plot(lines) : rectangular(data);
    plot.setDataset(data);
    plot.setRenderer(lines);
    if (scale != Scale.SMITH) {
      frame(plot, names);
    }
    for (int marker = 0; marker < markers.size(); marker++) {
      for (int i = 0; i < curves.size(); i++) {
        OptionalInt point = curves.get(i).pointAt(markers.get(marker));
        if (point.isPresent() && Double.isFinite(data.getYValue(i, point.getAsInt()))) {
          double y = data.getYValue(i, point.getAsInt());
          plot.addAnnotation(
              pointer(
                  marker + 1,
                  data.getXValue(i, point.getAsInt()),
                  y,
                  y > plot.getRangeAxis().getRange().getCentralValue()));
        }
      }
    }
    return plot;
  }

  /**
   * The span of one axis in the last painting, narrowed or widened about a place in it. A Smith
   * chart has none.
   */
  public Optional<Framing.Span> zoomed(boolean ofFrequency, double pixel, double factor) {
    return Optional.ofNullable(drawn)
        .filter(any -> scale != Scale.SMITH)
        .map(
            last -> {
              ValueAxis own = ofFrequency ? last.plot.getDomainAxis() : last.plot.getRangeAxis();
              double fixed =
                  own.getRange()
                      .constrain(
                          own.java2DToValue(
                              pixel,
                              last.area,
                              ofFrequency ? RectangleEdge.BOTTOM : RectangleEdge.LEFT));
              return new Framing.Span(own.getLowerBound(), own.getUpperBound())
                  .scaled(factor, fixed);
            });
  }

  private boolean hasBands() {
    return scale == Scale.DB || scale == Scale.PHASE || scale == Scale.SMITH;
  }

  /** The names give the curves their colours. */
  private void frame(XYPlot plot, List<String> names) {
    if (scale == Scale.IMPEDANCE) {
      addDotted(plot, scale, 1, names);
    }
    framing
        .second()
        .ifPresent(
            second -> {
              plot.setRangeAxis(1, Charts.axis(second.axisLabel() + ", dotted"));
              plot.mapDatasetToRangeAxis(addDotted(plot, second, 0, names), 1);
            });
    framing
        .gigahertz()
        .filter(span -> span.from() > 0 || !isLogarithmic())
        .ifPresent(span -> plot.getDomainAxis().setRange(span.from(), span.to()));
    framing.values().ifPresent(span -> plot.getRangeAxis().setRange(span.from(), span.to()));
    for (Framing.Limit limit : scale == Scale.DB ? framing.limits() : List.<Framing.Limit>of()) {
      double tick =
          limit.gigahertz().from() == limit.gigahertz().to()
              ? plot.getDomainAxis().getRange().getLength() / 100
              : 0;
      curves.stream()
          .filter(curve -> curve.to() == limit.to() && curve.from() == limit.from())
          .findFirst()
          .ifPresent(
              curve ->
                  plot.addAnnotation(
                      new XYLineAnnotation(
                          limit.gigahertz().from() - tick,
                          limit.decibels(),
                          limit.gigahertz().to() + tick,
                          limit.decibels(),
                          new BasicStroke(4),
                          Charts.colour(names.indexOf(curve.name())).darker())));
    }
  }

  /** One more column of each curve. It gives the index of their data. */
  private int addDotted(XYPlot plot, Scale shown, int column, List<String> names) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setDrawSeriesLineAsPath(true);
    lines.setDefaultSeriesVisibleInLegend(false);
    for (Curve curve : curves.stream().filter(shown::shows).toList()) {
      lines.setSeriesPaint(data.getSeriesCount(), Charts.colour(names.indexOf(curve.name())));
      lines.setSeriesStroke(
          data.getSeriesCount(),
          new BasicStroke(
              1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, new float[] {1, 4}, 0));
      data.addSeries(series(data.getSeriesCount(), curve, shown, column));
    }
    int index = plot.getDatasetCount();
    plot.setDataset(index, data);
    plot.setRenderer(index, lines);
    return index;
  }

  private static XYPointerAnnotation pointer(int number, double x, double y, boolean fromBelow) {
    XYPointerAnnotation pointer =
        new XYPointerAnnotation("M" + number, x, y, fromBelow ? Math.PI / 2 : -Math.PI / 2);
    pointer.setTipRadius(0);
    pointer.setBaseRadius(12);
    pointer.setLabelOffset(8);
    pointer.setFont(Charts.TEXT);
    return pointer;
  }

  private XYPlot rectangular(XYSeriesCollection data) {
    NumberAxis values = Charts.axis(scale.axisLabel());
    if (scale == Scale.DB && !curves.isEmpty()) {
      double lowest =
          Math.max(DEEPEST_SHOWN, Math.min(-1, 5 * Math.floor(data.getRangeLowerBound(false) / 5)));
      values.setRange(lowest, Math.max(0, data.getRangeUpperBound(false)) - lowest / 50);
    } else if (scale == Scale.VSWR) {
      values.setRange(
          1,
          Math.max(
              1.5,
              Math.min(
                  HIGHEST_VSWR,
                  curves.isEmpty() || Double.isNaN(data.getRangeUpperBound(false))
                      ? 0
                      : 1.05 * data.getRangeUpperBound(false))));
    } else if (scale == Scale.PHASE) {
      values.setRange(-185, 185);
    } else {
      values.setLowerMargin(0.05);
      values.setUpperMargin(0.05);
    }
    XYPlot plot = new XYPlot(data, frequencyAxis(), values, null);
    plot.setDomainGridlinePaint(Color.GRAY);
    plot.setRangeGridlinePaint(Color.GRAY);
    return plot;
  }

  private boolean isLogarithmic() {
    return scale != Scale.SMITH
        && axis.isLogarithmic(curves.stream().map(curve -> curve.network().frequencies()).toList());
  }

  private ValueAxis frequencyAxis() {
    return isLogarithmic()
        ? new DecadeAxis(
            "Frequency",
            curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.network().frequencies()))
                .map(hertz -> hertz / 1e9),
            gigahertz -> Summary.frequency(gigahertz * 1e9))
        : Charts.axis("Frequency (GHz)");
  }

  private XYSeries series(int key, Curve curve, Scale shown, int column) {
    XYSeries series = new XYSeries(key, false);
    List<double[]> columns = shown.columns(curve);
    double[] hertz = curve.network().frequencies();
    boolean hidesZero = isLogarithmic();
    for (int i = 0; i < hertz.length; i++) {
      series.add(
          scale == Scale.SMITH ? columns.get(0)[i] : hertz[i] / 1e9,
          hidesZero && hertz[i] == 0 ? Double.NaN : columns.get(column)[i],
          false);
    }
    return series;
  }

  /** One row for each frequency of any curve. A heading starts with S, so it is never a formula. */
  private String table() {
    StringBuilder text = new StringBuilder("GHz");
    List<Map<Double, Double>> columns = new ArrayList<>();
    SortedSet<Double> rows = new TreeSet<>();
    for (Curve curve : curves) {
      double[] hertz = curve.network().frequencies();
      List<String> names = new ArrayList<>(scale.columnNames());
      List<double[]> numbers = new ArrayList<>(scale.columns(curve));
      if (numbers.addAll(scale.bounds(curve))) {
        names.addAll(List.of("least " + names.get(0), "greatest " + names.get(0)));
      }
      names.forEach(
          name ->
              text.append(",\"")
                  .append(curve.label().replace("\"", "\"\""))
                  .append(' ')
                  .append(name)
                  .append('"'));
      for (double[] values : numbers) {
        columns.add(
            IntStream.range(0, hertz.length)
                .boxed()
                .collect(
                    Collectors.toMap(
                        i -> Math.rint(hertz[i] * 1e3), i -> values[i], (first, second) -> first)));
        rows.addAll(columns.get(columns.size() - 1).keySet());
      }
    }
    for (double millihertz : rows) {
      text.append("\r\n")
          .append(
              BigDecimal.valueOf(millihertz)
                  .movePointLeft(12)
                  .stripTrailingZeros()
                  .toPlainString());
      columns.stream()
          .map(column -> column.getOrDefault(millihertz, Double.NaN))
          .forEach(value -> text.append(',').append(value.isNaN() ? "" : Numbers.brief(value)));
    }
    return text.append("\r\n").toString();
  }
}
