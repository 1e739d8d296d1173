package org.finlay.plot;

import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** An axis whose numbers do not run into each other, as they would between two round ends. */
final class RoomyAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int GAP_PIXELS = 8;

  RoomyAxis(String label) {
    super(label);
  }

  @Override
  protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
    double step = unit.getSize();
    double first = step * Math.ceil(getLowerBound() / step);
    double last = step * Math.floor(getUpperBound() / step);
    return GAP_PIXELS
        + DoubleStream.of(first, first + step, last - step, last)
            .mapToObj(getNumberFormatOverride()::format)
            .mapToInt(graphics.getFontMetrics(getTickLabelFont())::stringWidth)
            .max()
            .orElseThrow();
  }
}
