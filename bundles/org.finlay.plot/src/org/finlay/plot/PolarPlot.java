package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Gains against an angle in degrees, which runs clockwise from the top, on a half circle or a whole
 * one.
 */
record PolarPlot(LinePlot flat) implements Picture {
  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    double top =
        5
            * Math.ceil(
                flat.curves().values().stream().flatMapToDouble(Arrays::stream).max().orElseThrow()
                    / 5);
    XYSeriesCollection data = new XYSeriesCollection();
    flat.curves()
        .forEach(
            (label, gain) ->
                data.addSeries(
                    Charts.series(
                        label, projected(gain, top, Math::sin), projected(gain, top, Math::cos))));
    NumberAxis across = Charts.axis("");
    NumberAxis up = Charts.axis("");
    across.setRange(-1.25, 1.25);
    up.setRange(isWhole() ? -1.15 : -0.1, 1.15);
    across.setVisible(false);
    up.setVisible(false);
    XYPlot plot = Charts.trueToScale(across, up);
    XYLineAndShapeRenderer lines = Charts.lines(flat.curves().size());
    grid(lines, top, isWhole() && height < HEIGHT / 2 + 100 ? 10 : 5);
    plot.setDataset(data);
    plot.setRenderer(lines);
    plot.setOutlineVisible(false);
    Charts.chart(flat.title(), plot, true)
        .draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  @Override
  public byte[] bytes(Path file) throws IOException {
    return LinePlot.isTable(file) ? flat.bytes(file) : Picture.super.bytes(file);
  }

  private boolean isWhole() {
    return flat.positions()[0] < -90;
  }

  private double[] projected(double[] gains, double top, DoubleUnaryOperator axis) {
    return IntStream.range(0, gains.length)
        .mapToDouble(
            i ->
                Math.max(0, 1 + (gains[i] - top) / flat.range())
                    * axis.applyAsDouble(Math.toRadians(flat.positions()[i])))
        .toArray();
  }

  private void grid(XYLineAndShapeRenderer lines, double top, int step) {
    Path2D grid = new Path2D.Double();
    for (int down = 0; down < flat.range(); down += step) {
      double radius = 1 - down / flat.range();
      grid.append(
          new Arc2D.Double(
              -radius, -radius, 2 * radius, 2 * radius, 180, isWhole() ? 360 : 180, Arc2D.OPEN),
          false);
      label(
          lines,
          Math.round(top - down) + (down == 0 ? " dBi" : ""),
          isWhole() ? 0 : radius,
          isWhole() ? 0.06 - radius : -0.05);
    }
    for (int degrees = isWhole() ? -150 : -90;
        degrees <= (isWhole() ? 180 : 90);
        degrees += isWhole() ? 30 : 15) {
      double x = Math.sin(Math.toRadians(degrees));
      double y = Math.cos(Math.toRadians(degrees));
      grid.append(new Line2D.Double(0, 0, x, y), false);
      label(lines, degrees + "°", (isWhole() ? 1.14 : 1.07) * x, 1.07 * y + 0.01);
    }
    lines.addAnnotation(
        new XYShapeAnnotation(grid, new BasicStroke(0.6f), Color.LIGHT_GRAY),
        org.jfree.chart.ui.Layer.BACKGROUND);
  }

  private static void label(XYLineAndShapeRenderer lines, String text, double x, double y) {
    XYTextAnnotation label = new XYTextAnnotation(text, x, y);
    label.setFont(Charts.TEXT);
    lines.addAnnotation(label);
  }
}
