package org.finlay.components.butler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.finlay.components.Listed;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Part;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * A Butler matrix about the origin, made of ladders, meanders and jogs. Pins 1 to N are the inputs,
 * at the left and from +y down. The outputs follow at the right, in the order of the array.
 */
public final class ButlerMatrix extends Listed {
  /** The last column of a fan moves every line half as far as the others do, and is shorter. */
  private static final double LAST_JOG = 0.75;

  private static final Map<String, String> HYBRID =
      Map.of("length", "Lh", "l1", "lh1", "w1", "wh1", "w2", "wh2", "via", "viah", "h", "hh");
  private static final Map<String, String> CROSSOVER =
      Map.of(
          "length", "Lc", "l1", "lc1", "l2", "lc2", "w1", "wc1", "w2", "wc2", "w3", "wc3", "w4",
          "wc4", "via", "viac", "h", "hc");

  private final Lane lane;

  public ButlerMatrix(Lane lane) {
    super(lane.family(), lane.roles());
    this.lane = lane;
    declare(ComponentParameter.count("N", "4", "Inputs, and outputs: 2, 4, 8 or 16"));
    declare(lane.parameters());
    declare(
        lane.size("Lh", 2.4, 3.6, "Length of a column of hybrids"),
        lane.size("lh1", 0.9, 1.8, "Length of a hybrid's square"),
        lane.size("wh1", 0.17, 0.52, "Width of its through arms"),
        lane.size("wh2", 0.1, 0.3, "Width of its branches"),
        lane.size("Lc", 4.2, 7.5, "Length of a column of crossovers"),
        lane.size("lc1", 0.9, 1.8, "Length of a crossover's outer squares"),
        lane.size("lc2", 0.9, 1.8, "Length of its middle square"),
        lane.size("wc1", 0.17, 0.52, "Width of its outer squares' through arms"),
        lane.size("wc2", 0.1, 0.3, "Width of its outer branches"),
        lane.size("wc3", 0.1, 0.3, "Width of its middle square's through arms"),
        lane.size("wc4", 0.1, 0.3, "Width of its inner branches"));
    if (lane == Lane.FINLINE) {
      declare(
          ComponentParameter.size("hh", "0.98 mm", "Length of a hybrid's branches"),
          ComponentParameter.size("hc", "0.98 mm", "Length of a crossover's branches"),
          ComponentParameter.size("viah", "0.5 mm", "Diameter of the via in a hybrid"),
          ComponentParameter.size("viac", "0.5 mm", "Diameter of the vias in a crossover"));
    }
    declare(
        ComponentParameter.count("crests", "7", "Of each meander beside a crossover").atLeast(1),
        lane.swing("s0", 0.15, 0.3, "Swing of the meanders that delay as a crossover does"),
        lane.swing("s4", 0.2, 0.4, "Swing of those that delay by 45° more, from N = 4"),
        lane.swing("s8", 0.18, 0.35, "Swing of those that delay by 22.5° more, from N = 8"),
        lane.swing("s16", 0.16, 0.33, "Swing of those that delay by 11.25° more, for N = 16"),
        ComponentParameter.choice(
            "fan", "none", "Where the lines spread out", List.of("none", "outputs", "both")),
        lane.size("spacing", 2.6, 5.35, "Between the lines at the end of a fan"),
        lane.size("Lf", 4.8, 8, "Length of a fan's columns; the last is three quarters of it"),
        ComponentParameter.count("crestsf", "7", "Of each meander in a fan").atLeast(1),
        lane.swing("sf", 0.1, 0.3, "Swing of those, which delay as the jogs beside them do"));
  }

  @Override
  public void draw(Arguments arguments, Sketch sketch) {
    int lanes = arguments.count("N");
    require(
        lanes >= 2 && lanes <= 16 && Integer.bitCount(lanes) == 1,
        "N is " + lanes + ", but must be 2, 4, 8 or 16.");
    List<Column> columns = Column.of(lanes);
    ToDoubleFunction<Column> length = column -> arguments.length(column.hybrids() ? "Lh" : "Lc");
    double end = columns.stream().mapToDouble(length).sum() / 2;
    double left = -end;
    for (Column column : columns) {
      column(arguments, sketch, column, left + length.applyAsDouble(column) / 2);
      left += length.applyAsDouble(column);
    }
    for (int side = -1; side <= 1; side += 2) {
      boolean spreads =
          arguments.choice("fan").equals("both")
              || side > 0 && arguments.choice("fan").equals("outputs");
      double x = spreads ? fan(arguments, sketch, side, end) : end;
      double apart = arguments.length(spreads ? "spacing" : "p");
      for (int i = 0; i < lanes; i++) {
        sketch.pin(
            Integer.toString(i + 1 + (side > 0 ? lanes : 0)),
            lane.role(),
            new Position(side * x, ((lanes - 1) / 2.0 - i) * apart),
            side > 0 ? 0 : 180);
      }
    }
  }

  private void column(Arguments arguments, Sketch sketch, Column column, double x) {
    int lanes = arguments.count("N");
    double apart = arguments.length("p");
    for (int i = 0; i < lanes; i++) {
      double y = ((lanes - 1) / 2.0 - i) * apart;
      if (column.pairs().contains(i)) {
        Map<String, String> sizes = sizes(arguments, column.hybrids() ? HYBRID : CROSSOVER);
        sizes.put("squares", column.hybrids() ? "1" : "3");
        sketch.place(new Part(lane.id("ladder"), sizes, new Position(x, y - apart / 2), 0, false));
      } else if (!column.pairs().contains(i - 1)) {
        sketch.place(
            outward("meander", meander(arguments, "Lc", "crests", "s" + column.order()), x, y, 1));
      }
    }
  }

  /**
   * Each column moves one more line outward, while meanders keep the others in phase with those
   * that move. It gives the distance from the origin at which the fan ends.
   */
  private double fan(Arguments arguments, Sketch sketch, int side, double start) {
    int half = arguments.count("N") / 2;
    double rise = arguments.length("spacing") - arguments.length("p");
    require(
        rise > 2 * Lane.VIA_SPACING * lane.wall(arguments),
        "its fan has no room to spread. Raise spacing.");
    double reach = start;
    for (int first = half - 1; first >= 0; first--) {
      double length = arguments.length("Lf") * (first == 0 ? LAST_JOG : 1);
      Map<String, String> jog = sizes(arguments, Map.of());
      jog.put("length", length + " mm");
      jog.put("rise", (first == 0 ? rise / 2 : rise) + " mm");
      for (int i = 0; i < half; i++) {
        double y = (i + 0.5) * arguments.length("p") + Math.max(0, i - first) * rise;
        Map<String, String> sizes = i < first ? meander(arguments, "Lf", "crestsf", "sf") : jog;
        for (int sign = -1; sign <= 1; sign += 2) {
          sketch.place(
              outward(
                  i < first ? "meander" : "jog",
                  sizes,
                  side * (reach + length / 2),
                  sign * y,
                  side));
        }
      }
      reach += length;
    }
    return reach;
  }

  /** A cell whose +y points away from the axis, so that the halves mirror each other. */
  private Part outward(String cell, Map<String, String> sizes, double x, double y, int side) {
    return new Part(lane.id(cell), sizes, new Position(x, y), y < 0 ? 180 : 0, y < 0 != side < 0);
  }

  private Map<String, String> meander(
      Arguments arguments, String length, String crests, String swing) {
    Map<String, String> sizes = sizes(arguments, Map.of("length", length, "swing", swing));
    sizes.put("crests", Integer.toString(arguments.count(crests)));
    return sizes;
  }

  /** A cell's arguments: the common ones, and its own under the names that they have here. */
  private Map<String, String> sizes(Arguments arguments, Map<String, String> names) {
    Map<String, String> all = new HashMap<>(names);
    lane.parameters().forEach(common -> all.put(common.name(), common.name()));
    if (lane != Lane.FINLINE) {
      all.keySet().removeAll(List.of("via", "h"));
    }
    all.replaceAll((theirs, ours) -> arguments.length(ours) + " mm");
    return all;
  }
}
