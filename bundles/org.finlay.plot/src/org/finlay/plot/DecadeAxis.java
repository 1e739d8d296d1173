package org.finlay.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A logarithmic axis that is marked at round numbers: each decade, and 2 and 5 if there is room.
 */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final int PIXELS_PER_LABEL = 60;

  private final transient DoubleFunction<String> naming;

  /** It spans the positive ones of some values. */
  DecadeAxis(String label, DoubleStream values, DoubleFunction<String> naming) {
    super(label);
    this.naming = naming;
    DoubleSummaryStatistics span = values.filter(value -> value > 0).summaryStatistics();
    double margin = span.getMin() == span.getMax() ? 2 : 1;
    setRange(span.getMin() / margin, span.getMax() * margin);
    setTickLabelFont(Charts.TEXT);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double pixelsPerDecade = area.getWidth() / Math.log10(getUpperBound() / getLowerBound());
    int decadesPerLabel = (int) Math.ceil(PIXELS_PER_LABEL / pixelsPerDecade);
    List<NumberTick> ticks = new ArrayList<>();
    for (int decade = (int) Math.floor(Math.log10(getLowerBound()));
        Math.pow(10, decade) <= getUpperBound() * (1 + 1e-9);
        decade++) {
      for (int digit = 1; digit < 10; digit++) {
        double value = digit * Math.pow(10, decade);
        boolean named =
            digit == 1
                ? decade % decadesPerLabel == 0
                : pixelsPerDecade > (digit == 2 || digit == 5 ? 4 : 20) * PIXELS_PER_LABEL;
        if (value >= getLowerBound() * (1 - 1e-9) && value <= getUpperBound() * (1 + 1e-9)) {
          ticks.add(
              new NumberTick(
                  TickType.MAJOR,
                  value,
                  named ? naming.apply(value) : "",
                  TextAnchor.TOP_CENTER,
                  TextAnchor.CENTER,
                  0));
        }
      }
    }
    // A band narrower than the step between round numbers is named at its ends.
    return ticks.stream().filter(tick -> !tick.getText().isEmpty()).count() > 1
        ? ticks
        : Stream.of(getLowerBound(), getUpperBound())
            .map(
                end ->
                    new NumberTick(
                        TickType.MAJOR,
                        end,
                        naming.apply(end),
                        TextAnchor.TOP_CENTER,
                        TextAnchor.CENTER,
                        0))
            .toList();
  }
}
