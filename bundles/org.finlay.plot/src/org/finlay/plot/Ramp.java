package org.finlay.plot;

import java.awt.Color;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/**
 * The colours of a map between two values: from dark to light, so that the order shows in grey too.
 */
record Ramp(double getLowerBound, double getUpperBound) implements PaintScale {
  private static final int[] COLOURS = {
    0x08061C, 0x2C1668, 0x7A2482, 0xC23C6C, 0xF0753C, 0xFBBF42, 0xFDFBC8
  };

  /** The colour at some share of the way up. */
  static int colour(double share) {
    double place = Math.max(0, Math.min(1, share)) * (COLOURS.length - 1);
    int below = Math.min(COLOURS.length - 2, (int) place);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = COLOURS[below] >> shift & 0xFF;
      colour |=
          (int) (from + (place - below) * ((COLOURS[below + 1] >> shift & 0xFF) - from)) << shift;
    }
    return colour;
  }

  @Override
  public Color getPaint(double value) {
    return new Color(colour((value - getLowerBound) / (getUpperBound - getLowerBound)));
  }

  PaintScaleLegend legend(String unit) {
    PaintScaleLegend legend = new PaintScaleLegend(this, Charts.axis(unit));
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(12, 6, 44, 0);
    legend.setStripWidth(12);
    return legend;
  }
}
