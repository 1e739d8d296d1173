package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;

/** The look that all charts share. */
final class Charts {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** The palette of Okabe and Ito, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x999999
  };

  private Charts() {}

  static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  static XYLineAndShapeRenderer lines(int count) {
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setDrawSeriesLineAsPath(true);
    for (int i = 0; i < count; i++) {
      lines.setSeriesPaint(i, colour(i));
      lines.setSeriesStroke(i, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    }
    return lines;
  }

  static XYSeries series(String label, double[] across, double[] up) {
    XYSeries series = new XYSeries(label, false);
    IntStream.range(0, across.length).forEach(i -> series.add(across[i], up[i], false));
    return series;
  }

  static NumberAxis axis(String label) {
    NumberAxis axis = new RoomyAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(1e-3);
    axis.setLowerMargin(0);
    axis.setUpperMargin(0);
    axis.setTickLabelFont(TEXT);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  static JFreeChart chart(String title, XYPlot plot, boolean legend) {
    JFreeChart chart =
        new JFreeChart(
            title.isEmpty() ? null : title, TEXT.deriveFont(Font.BOLD, 13), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 4, 0, 22));
    return chart;
  }

  /** A plot without grid lines, in which a unit is as long on one axis as on the other. */
  static XYPlot trueToScale(NumberAxis across, NumberAxis up) {
    XYPlot plot =
        new XYPlot(null, across, up, null) {
          private static final long serialVersionUID = 1L;

          @Override
          protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
            AxisSpace space = super.calculateAxisSpace(graphics, area);
            Rectangle2D data = space.shrink(area, null);
            double scale =
                Math.min(
                    data.getWidth() / across.getRange().getLength(),
                    data.getHeight() / up.getRange().getLength());
            double spareWidth = (data.getWidth() - scale * across.getRange().getLength()) / 2;
            double spareHeight = (data.getHeight() - scale * up.getRange().getLength()) / 2;
            space.setLeft(space.getLeft() + spareWidth);
            space.setRight(space.getRight() + spareWidth);
            space.setTop(space.getTop() + spareHeight);
            space.setBottom(space.getBottom() + spareHeight);
            return space;
          }
        };
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    return plot;
  }
}
