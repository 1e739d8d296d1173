package org.finlay.plot;

import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.finlay.network.Beam;

/** The patterns of some beams by their labels, on a half circle or against the angle. */
public record BeamPlot(String title, Map<String, Beam> beams, boolean polar) implements Picture {
  private static final int RANGE = 30;
  private static final double[] ANGLES =
      IntStream.rangeClosed(-360, 360).mapToDouble(i -> i / 4.0).toArray();

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    picture().paint(graphics, width, height);
  }

  @Override
  public byte[] bytes(Path file) throws IOException {
    return picture().bytes(file);
  }

  private Picture picture() {
    Map<String, double[]> gains = new LinkedHashMap<>();
    beams.forEach(
        (label, beam) -> gains.put(label, Arrays.stream(ANGLES).map(beam::gain).toArray()));
    LinePlot flat = new LinePlot(title, "Angle (deg)", "Gain (dBi)", ANGLES, gains, RANGE);
    return polar ? new PolarPlot(flat) : flat;
  }
}
