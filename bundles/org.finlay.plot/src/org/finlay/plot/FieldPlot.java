package org.finlay.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.StackLayer;
import org.finlay.results.Raster;
import org.finlay.results.Slice;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.PaintScaleLegend;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A cut through the mesh or a field, under the layout's edges. */
public final class FieldPlot implements Picture {
  static final int NO_FIELD = 0x9A9A9A;
  private static final double DECIBELS_SHOWN = 40;

  /** A field is singular at a metal's edge, so the scale ends below its very peak. */
  private static final double SHARE_BELOW_TOP = 0.998;

  private final Slice slice;
  private final boolean decibels;
  private final double top;
  private final OptionalDouble degrees;

  /** The amplitude, on a linear scale or in decibels below its top. */
  public FieldPlot(Slice slice, boolean decibels) {
    this(slice, decibels, slice.field().map(FieldPlot::top).orElse(1.0), OptionalDouble.empty());
  }

  private FieldPlot(Slice slice, boolean decibels, double top, OptionalDouble degrees) {
    this.slice = slice;
    this.decibels = decibels;
    this.top = top;
    this.degrees = degrees;
  }

  /** The field at one moment, on the same scale. */
  public FieldPlot atPhase(double phase) {
    return new FieldPlot(slice, decibels, top, OptionalDouble.of(phase));
  }

  /** To lay it on a layer of a solid view. Empty for a mesh or an upright cut. */
  public Optional<SolidView.Sheet> onLayer(StackLayer layer) {
    return slice
        .field()
        .filter(any -> slice.axis() == 2)
        .map(
            raster ->
                new SolidView.Sheet(image(raster), slice.window(), layer.bottom(), layer.top()));
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    Envelope window = slice.window();
    NumberAxis across = Charts.axis((slice.axis() == 0 ? "y" : "x") + " (mm)");
    NumberAxis up = Charts.axis((slice.axis() == 2 ? "y" : "z") + " (mm)");
    across.setRange(window.getMinX(), window.getMaxX());
    up.setRange(window.getMinY(), window.getMaxY());
    XYPlot plot = Charts.trueToScale(across, up);
    JFreeChart chart = Charts.chart(slice.title(), plot, false);
    slice
        .field()
        .ifPresent(
            raster -> {
              plot.addAnnotation(
                  new XYDataImageAnnotation(
                      image(raster),
                      window.getMinX(),
                      window.getMinY(),
                      window.getWidth(),
                      window.getHeight()));
              chart.addSubtitle(legend());
            });
    plot.addAnnotation(lines(slice.mesh(), 0.5f, new Color(0x50657A)));
    plot.addAnnotation(
        slice.field().isPresent()
            ? lines(slice.edges(), 0.8f, new Color(0xB0FFFFFF, true))
            : lines(slice.edges(), 1.3f, new Color(0xD55E00)));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  private static double top(Raster raster) {
    double[] sorted =
        IntStream.range(0, raster.columns() * raster.rows())
            .mapToDouble(raster::amplitude)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 1 : sorted[(int) (SHARE_BELOW_TOP * (sorted.length - 1))];
  }

  private static XYShapeAnnotation lines(List<LineSegment> segments, float width, Color colour) {
    Path2D path = new Path2D.Double();
    segments.forEach(
        line -> path.append(new Line2D.Double(line.p0.x, line.p0.y, line.p1.x, line.p1.y), false));
    return new XYShapeAnnotation(path, new BasicStroke(width), colour);
  }

  private BufferedImage image(Raster raster) {
    double cosine = Math.cos(Math.toRadians(degrees.orElse(0)));
    double sine = Math.sin(Math.toRadians(degrees.orElse(0)));
    int[] pixels = new int[raster.columns() * raster.rows()];
    for (int i = 0; i < pixels.length; i++) {
      double share =
          (degrees.isPresent() ? raster.instant(i, cosine, sine) : raster.amplitude(i)) / top;
      pixels[i] =
          Double.isNaN(share)
              ? NO_FIELD
              : Ramp.colour(decibels ? 1 + 20 * Math.log10(share) / DECIBELS_SHOWN : share);
    }
    BufferedImage image =
        new BufferedImage(raster.columns(), raster.rows(), BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, raster.columns(), raster.rows(), pixels);
    return image;
  }

  private PaintScaleLegend legend() {
    String prefix = top >= 3000 && !decibels ? "k" : "";
    double high = decibels ? 20 * Math.log10(top) : prefix.isEmpty() ? top : top / 1000;
    return new Ramp(decibels ? high - DECIBELS_SHOWN : 0, high)
        .legend(decibels ? "dB(" + slice.unit() + ")" : prefix + slice.unit());
  }
}
