package org.finlay.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.finlay.linalg.Complex;
import org.finlay.network.Curve;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Shades where a curve may truly lie, given its estimated error. */
final class ErrorBand extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final int ALPHA = 48;

  private final transient Curve curve;
  private final Scale scale;
  private final Color colour;

  ErrorBand(Curve curve, Scale scale, Color colour) {
    this.curve = curve;
    this.scale = scale;
    this.colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), ALPHA);
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis up,
      int renderer,
      PlotRenderingInfo info) {
    DoubleUnaryOperator x = value -> across.valueToJava2D(value, area, RectangleEdge.BOTTOM);
    DoubleUnaryOperator y = value -> up.valueToJava2D(value, area, RectangleEdge.LEFT);
    graphics.setPaint(colour);
    // One path is filled once, so that its pieces are no darker where they overlap.
    graphics.fill(
        scale == Scale.SMITH
            ? discs(x, y)
            : strip(x, value -> y.applyAsDouble(up.getRange().constrain(value))));
  }

  private Path2D discs(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < curve.errors().size(); i++) {
      Complex value = curve.value(i);
      double radius = x.applyAsDouble(curve.errors().get(i)) - x.applyAsDouble(0);
      path.append(
          new Ellipse2D.Double(
              x.applyAsDouble(value.re()) - radius,
              y.applyAsDouble(value.im()) - radius,
              2 * radius,
              2 * radius),
          false);
    }
    return path;
  }

  /** A quadrilateral for each step of the sweep, or a bar for a single frequency. */
  private Path2D strip(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    Path2D path = new Path2D.Double();
    List<double[]> bounds = scale.bounds(curve);
    double[] hertz = curve.network().frequencies();
    double widening = hertz.length == 1 ? 5 : 0;
    for (int i = 0; !bounds.isEmpty() && i < Math.max(1, hertz.length - 1); i++) {
      int next = Math.min(i + 1, hertz.length - 1);
      double left = x.applyAsDouble(hertz[i] / 1e9) - widening;
      double right = x.applyAsDouble(hertz[next] / 1e9) + widening;
      if (Double.isFinite(left)) {
        path.moveTo(left, y.applyAsDouble(bounds.get(0)[i]));
        path.lineTo(right, y.applyAsDouble(bounds.get(0)[next]));
        path.lineTo(right, y.applyAsDouble(bounds.get(1)[next]));
        path.lineTo(left, y.applyAsDouble(bounds.get(1)[i]));
        path.closePath();
      }
    }
    return path;
  }
}
