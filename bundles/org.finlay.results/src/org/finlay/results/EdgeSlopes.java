package org.finlay.results;

import java.util.List;
import java.util.Locale;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.LineSegment;

/**
 * How much moving each edge of the copper helps a goal.
 *
 * @param title the goal, its worst value and where that is
 * @param unit that of the helps
 */
public record EdgeSlopes(String title, String unit, List<Edge> edges) {
  /**
   * A straight edge, which has the copper to its left.
   *
   * @param help by how much the goal's worst value gets better if the copper grows there
   */
  public record Edge(String layer, LineSegment line, double help) {
    /** Where it is, in millimetres, and which way it should go. */
    public String describe(String unit) {
      return layer
          + ", "
          + Numbers.position(line.p0.x, line.p0.y)
          + " to "
          + Numbers.position(line.p1.x, line.p1.y)
          + ": "
          + (help > 0 ? "add" : "remove")
          + " copper, "
          + String.format(Locale.ROOT, "%.3g %s", Math.abs(help), unit);
    }
  }

  /** The greatest help, either way. The edges are ordered by it. */
  public double strongest() {
    return edges.isEmpty() ? 0 : Math.abs(edges.get(0).help());
  }

  /** What the colours mean. */
  public String legend() {
    return String.format(
        Locale.ROOT,
        "More copper helps at red edges and less at blue ones, by up to %.3g %s.",
        strongest(),
        unit);
  }

  /** As red, green and blue: from blue where less copper helps most, through grey, to red. */
  public int colour(Edge edge) {
    double share = strongest() == 0 ? 0 : Math.sqrt(Math.abs(edge.help()) / strongest());
    int strong = edge.help() > 0 ? 0xFF2D2D : 0x2D8CFF;
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      colour |= (int) (0x90 + share * ((strong >> shift & 0xFF) - 0x90)) << shift;
    }
    return colour;
  }
}
