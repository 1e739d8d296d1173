package org.finlay.formats.excellon;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finlay.formats.DrillSet;
import org.finlay.layout.artwork.Hole;

/**
 * Writes drill files in millimetres, with decimal points so that no reader must guess the format.
 */
public final class ExcellonWriter {
  private ExcellonWriter() {}

  public static String of(DrillSet drills) {
    StringBuilder header =
        new StringBuilder("M48\n; #@! TF.FileFunction," + drills.function() + "\nMETRIC\n");
    StringBuilder body = new StringBuilder("%\nG90\nG05\n");
    int tool = 0;
    for (Map.Entry<Double, List<Hole>> same : drills.tools().entrySet()) {
      String name = String.format(Locale.ROOT, "T%02d", ++tool);
      header.append(name + "C" + decimal(same.getKey()) + "\n");
      body.append(name + "\n");
      same.getValue()
          .forEach(hole -> body.append("X" + decimal(hole.x()) + "Y" + decimal(hole.y()) + "\n"));
    }
    return header.append(body).append("M30\n").toString();
  }

  private static String decimal(double millimetres) {
    return BigDecimal.valueOf(Math.round(millimetres * 1e4), 4).toPlainString();
  }
}
