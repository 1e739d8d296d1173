package org.finlay.formats.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.formats.Loop;
import org.finlay.formats.Order;
import org.finlay.formats.Words;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes DXF R12 in millimetres, which every CAD and CAM program reads. A layer's rings fill by the
 * even-odd rule.
 */
public final class DxfWriter {
  /** R12 takes 31 characters; some are kept for a number that makes a name distinct. */
  private static final int LONGEST_NAME = 27;

  private final StringBuilder text = new StringBuilder();

  private DxfWriter() {}

  public static String of(Order order) {
    List<String> drills = order.drillSets().stream().map(set -> "Drill_" + set.label()).toList();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(List.of("0", "Outline"));
    Map<String, Geometry> prints = order.prints();
    taken.addAll(drills);
    taken.addAll(prints.keySet());
    DxfWriter file = new DxfWriter();
    List<String> coppers = new ArrayList<>();
    for (int i = 0; i < order.copper().size(); i++) {
      String name = Words.plain(order.layerName(i), LONGEST_NAME);
      coppers.add(
          Stream.concat(
                  Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + "-" + n))
              .filter(taken::add)
              .findFirst()
              .orElseThrow());
      String whole = Words.escaped(order.layerName(i), "\\^", "\\U+");
      file.put(
          999,
          "Layer "
              + coppers.get(i)
              + " is L"
              + (i + 1)
              + ": "
              + whole.substring(0, Math.min(200, whole.length())));
    }
    file.header(order.extent());
    file.tables(
        Stream.of(List.of("0", "Outline"), coppers, drills, List.copyOf(prints.keySet()))
            .flatMap(List::stream)
            .toList());
    file.put(0, "SECTION", 2, "ENTITIES");
    for (int i = 0; i < coppers.size(); i++) {
      file.area(coppers.get(i), order.copper().get(i));
    }
    file.area("Outline", order.artwork().outline());
    prints.forEach(file::area);
    for (int i = 0; i < drills.size(); i++) {
      String layer = drills.get(i);
      order
          .drillSets()
          .get(i)
          .holes()
          .forEach(hole -> file.circle(layer, hole.x(), hole.y(), hole.diameter()));
    }
    file.put(0, "ENDSEC", 0, "EOF");
    return file.text.toString();
  }

  private void header(Envelope board) {
    put(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, 4);
    put(9, "$EXTMIN", 10, board.getMinX(), 20, board.getMinY(), 30, 0.0);
    put(9, "$EXTMAX", 10, board.getMaxX(), 20, board.getMaxY(), 30, 0.0, 0, "ENDSEC");
  }

  private void tables(List<String> layers) {
    put(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
    put(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
    put(0, "TABLE", 2, "LAYER", 70, layers.size());
    for (int i = 0; i < layers.size(); i++) {
      put(0, "LAYER", 2, layers.get(i), 70, 0, 62, i < 2 ? 7 : (i - 2) % 6 + 1, 6, "CONTINUOUS");
    }
    put(0, "ENDTAB", 0, "ENDSEC");
  }

  private void area(String layer, Geometry area) {
    for (Loop loop : Loop.all(area).toList()) {
      if (loop.isCircle()) {
        circle(layer, loop.first().centre().x, loop.first().centre().y, loop.first().diameter());
        continue;
      }
      put(0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 1);
      for (Loop.Step step : loop.steps()) {
        put(0, "VERTEX", 8, layer, 10, step.from().x, 20, step.from().y);
        if (step.sweep() != 0) {
          put(42, String.format(Locale.ROOT, "%.10f", Math.tan(step.sweep() / 4)));
        }
      }
      put(0, "SEQEND", 8, layer);
    }
  }

  private void circle(String layer, double x, double y, double diameter) {
    put(0, "CIRCLE", 8, layer, 10, x, 20, y, 40, diameter / 2);
  }

  /** Group codes and values in turn. */
  private void put(Object... groups) {
    for (Object group : groups) {
      text.append(group instanceof Double number ? Words.decimal(number) : group).append('\n');
    }
  }
}
