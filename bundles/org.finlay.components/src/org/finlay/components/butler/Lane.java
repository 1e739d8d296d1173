package org.finlay.components.butler;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finlay.components.Fence;
import org.finlay.components.line.FinlineProfile;
import org.finlay.components.line.MicrostripProfile;
import org.finlay.components.line.Profile;
import org.finlay.layout.component.Arguments;
import org.finlay.layout.component.ComponentParameter;
import org.finlay.layout.component.Pen;
import org.finlay.layout.component.Position;
import org.finlay.layout.component.Sketch;

/**
 * The kinds of line in a Butler matrix. Its lines run along x in lanes that are p apart, and its
 * cells fill those lanes column by column. Finlines share the row of vias between them.
 */
public enum Lane {
  FINLINE("Finline", new FinlineProfile(), "fin", "g"),
  MICROSTRIP("Microstrip", new MicrostripProfile(), "line", "w");

  /** The least distance between two vias' centres, in diameters. */
  static final double VIA_SPACING = 1.4;

  private final String family;
  private final List<String> roles;
  private final String role;
  private final String width;

  Lane(String family, Profile profile, String role, String width) {
    this.family = family;
    this.roles = profile.roles();
    this.role = role;
    this.width = width;
  }

  String family() {
    return family;
  }

  List<String> roles() {
    return roles;
  }

  /** The id of one of its cells. */
  String id(String cell) {
    return "finlay." + family.toLowerCase(Locale.ROOT) + "-" + cell;
  }

  /** A size whose default suits 79 GHz in finline, or 28 GHz in microstrip. */
  ComponentParameter size(String name, double finline, double microstrip, String description) {
    return ComponentParameter.size(name, usual(finline, microstrip), description);
  }

  /** The same for a meander's swing, which may be nothing. */
  ComponentParameter swing(String name, double finline, double microstrip, String description) {
    return ComponentParameter.length(name, usual(finline, microstrip), description).atLeast(0);
  }

  private String usual(double finline, double microstrip) {
    return (this == FINLINE ? finline : microstrip) + " mm";
  }

  /** Those that all cells of a matrix have in common. */
  List<ComponentParameter> parameters() {
    List<ComponentParameter> all =
        new ArrayList<>(
            List.of(
                size(width, 0.1, 0.3, "Width of the lines"),
                size("p", 1.29, 1.85, "Between the centres of neighbouring lines")));
    if (this == FINLINE) {
      all.addAll(Fence.parameters("0.3 mm", "0.48 mm"));
    }
    return all;
  }

  double width(Arguments arguments) {
    return arguments.length(width);
  }

  /** The width of what stands between two lanes. */
  double wall(Arguments arguments) {
    return this == FINLINE ? Fence.of(arguments, "top", "bottom").diameter() : 0;
  }

  Pen pen(Sketch sketch) {
    return this == FINLINE ? sketch.clear(role) : sketch.signal(role);
  }

  String role() {
    return role;
  }

  /**
   * The x of the vias in a cell about the origin, at least their pitch apart. They stand half a
   * step from its ends, so cells join evenly.
   */
  List<Double> posts(Arguments arguments) {
    if (wall(arguments) == 0) {
      return List.of();
    }
    double length = arguments.length("length");
    int count = (int) Math.max(1, length / arguments.length("pitch") + 1e-9);
    if (length / count <= wall(arguments)) {
      throw new IllegalArgumentException(
          "its vias run into each other. Lengthen it, or raise pitch.");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> (i + 0.5 - count / 2.0) * length / count)
        .toList();
  }

  void post(Arguments arguments, Sketch sketch, double x, double y) {
    sketch.via(new Position(x, y), wall(arguments), "top", "bottom");
  }

  /** A straight row of vias to each side of a cell. */
  void walls(Arguments arguments, Sketch sketch, double offset) {
    for (double x : posts(arguments)) {
      post(arguments, sketch, x, offset);
      post(arguments, sketch, x, -offset);
    }
  }
}
