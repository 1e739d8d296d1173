package org.finlay.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.model.Numbers;
import org.finlay.results.RadiationPattern;
import org.finlay.results.RadiationPattern.Direction;
import org.finlay.results.RadiationPattern.Part;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;

/**
 * An antenna's gain in every direction, as a map. A file whose name ends in .csv gets the numbers.
 */
public record PatternPlot(RadiationPattern pattern) implements Picture {
  private static final int RANGE = 30;

  /**
   * The gains of some patterns of one frequency in some upright planes, by their φ. A single curve
   * shows its two polarisations too.
   */
  public static Picture cuts(List<RadiationPattern> patterns, List<Integer> planes, boolean polar) {
    RadiationPattern pattern = patterns.get(0);
    boolean alone = patterns.size() == 1;
    Map<String, double[]> gains = new LinkedHashMap<>();
    for (RadiationPattern own : patterns) {
      planes.forEach(
          phi ->
              gains.put(
                  (alone ? "" : own.source() + " at ") + "phi " + phi, own.cut(phi, Part.BOTH)));
    }
    if (gains.size() == 1) {
      gains.put("theta part", pattern.cut(planes.get(0), Part.THETA));
      gains.put("phi part", pattern.cut(planes.get(0), Part.PHI));
    }
    LinePlot flat =
        new LinePlot(
            alone ? title(pattern) : "Gain at " + Numbers.frequency(pattern.hertz()),
            "Theta (deg)",
            "Gain (dBi)",
            IntStream.rangeClosed(-180, 180).asDoubleStream().toArray(),
            gains,
            RANGE);
    return polar ? new PolarPlot(flat) : flat;
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    double top = pattern.gain(pattern.peak(), Part.BOTH);
    Ramp ramp = new Ramp(top - RANGE, top);
    BufferedImage image = new BufferedImage(361, 181, BufferedImage.TYPE_INT_RGB);
    directions()
        .forEach(
            at ->
                image.setRGB(
                    at.phi(), at.theta(), ramp.getPaint(pattern.gain(at, Part.BOTH)).getRGB()));
    NumberAxis across = Charts.axis("Phi (deg)");
    NumberAxis down = Charts.axis("Theta (deg)");
    across.setRange(0, 360);
    across.setTickUnit(new NumberTickUnit(45));
    down.setRange(0, 180);
    down.setTickUnit(new NumberTickUnit(30));
    down.setInverted(true);
    XYPlot plot = Charts.trueToScale(across, down);
    plot.setBackgroundImage(image);
    plot.setBackgroundImageAlpha(1);
    JFreeChart chart = Charts.chart(title(pattern), plot, false);
    chart.addSubtitle(ramp.legend("dBi"));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  @Override
  public byte[] bytes(Path file) throws IOException {
    if (!LinePlot.isTable(file)) {
      return Picture.super.bytes(file);
    }
    return directions()
        .map(
            at ->
                String.format(
                    Locale.ROOT,
                    "%d,%d,%.3f,%.3f,%.3f\n",
                    at.theta(),
                    at.phi(),
                    pattern.gain(at, Part.BOTH),
                    pattern.gain(at, Part.THETA),
                    pattern.gain(at, Part.PHI)))
        .collect(
            Collectors.joining(
                "", "Theta (deg),Phi (deg),Gain (dBi),Theta part (dBi),Phi part (dBi)\n", ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  private static Stream<Direction> directions() {
    return IntStream.range(0, 181 * 361).mapToObj(i -> new Direction(i / 361, i % 361));
  }

  private static String title(RadiationPattern pattern) {
    return "Gain at " + Numbers.frequency(pattern.hertz()) + ", " + pattern.source();
  }
}
