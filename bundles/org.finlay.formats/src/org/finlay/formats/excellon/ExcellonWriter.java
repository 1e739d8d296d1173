package org.finlay.formats.excellon;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.finlay.formats.DrillSet;
import org.finlay.layout.artwork.Cut;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes drill files in millimetres, with decimal points so that no reader must guess the format.
 */
public final class ExcellonWriter {
  private ExcellonWriter() {}

  public static String of(DrillSet drills) {
    SortedMap<Double, List<String>> hits = new TreeMap<>();
    drills
        .tools()
        .forEach(
            (diameter, holes) ->
                hits.put(diameter, holes.stream().map(hole -> place(hole.x(), hole.y())).toList()));
    return of(drills.function(), hits);
  }

  /** Slots, each run of which is one G85. Takes the file's function in Gerber's words. */
  public static String ofSlots(String function, List<Cut.Route> routes) {
    SortedMap<Double, List<String>> runs = new TreeMap<>();
    for (Cut.Route route : routes) {
      Coordinate[] corners = route.path().getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        runs.computeIfAbsent(Math.rint(route.width() * 1e4) / 1e4, width -> new ArrayList<>())
            .add(
                place(corners[i - 1].x, corners[i - 1].y)
                    + "G85"
                    + place(corners[i].x, corners[i].y));
      }
    }
    return of(function, runs);
  }

  private static String of(String function, SortedMap<Double, List<String>> byTool) {
    StringBuilder header =
        new StringBuilder("M48\n; #@! TF.FileFunction," + function + "\nMETRIC\n");
    StringBuilder body = new StringBuilder("%\nG90\nG05\n");
    int tool = 0;
    for (Map.Entry<Double, List<String>> same : byTool.entrySet()) {
      String name = String.format(Locale.ROOT, "T%02d", ++tool);
      header.append(name + "C" + decimal(same.getKey()) + "\n");
      body.append(name + "\n");
      same.getValue().forEach(line -> body.append(line).append('\n'));
    }
    return header.append(body).append("M30\n").toString();
  }

  private static String place(double x, double y) {
    return "X" + decimal(x) + "Y" + decimal(y);
  }

  private static String decimal(double millimetres) {
    return BigDecimal.valueOf(Math.round(millimetres * 1e4), 4).toPlainString();
  }
}
