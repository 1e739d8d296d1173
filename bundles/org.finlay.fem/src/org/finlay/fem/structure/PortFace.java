package org.finlay.fem.structure;

import java.util.List;
import java.util.Map;

/**
 * A wave port. Its cross-section is all the dielectric on a face of the box that is joined to its
 * voltage line. The line runs from the reference conductor to the signal, and picks the mode and
 * its sign.
 *
 * @param window the part of the face that the cross-section may take; its extent along the face's
 *     normal is ignored
 * @param lines one, or two whose voltages are averaged
 * @param grounds points on the surfaces of the conductors that are joined at the reference plane
 * @param mode above 1, the rank of the mode from the slowest, which then finds a voltage line of
 *     its own
 * @param lead from the face inward to the reference plane
 * @param mirrors the mirror planes that halve the port, with the wall that its mode has there
 */
public record PortFace(
    Face face,
    Box window,
    List<Line> lines,
    List<Point3> grounds,
    int mode,
    double lead,
    Map<Face, Wall> mirrors) {
  /** A straight path on the face. */
  public record Line(Point3 from, Point3 to) {}

  public PortFace {
    lines = List.copyOf(lines);
    grounds = List.copyOf(grounds);
    mirrors = Map.copyOf(mirrors);
  }

  public PortFace(
      Face face, Box window, List<Line> lines, List<Point3> grounds, int mode, double lead) {
    this(face, window, lines, grounds, mode, lead, Map.of());
  }

  /** The whole line's impedance over that of the part in the box. */
  public double impedanceScale() {
    return mirrors.values().stream()
        .mapToDouble(wall -> wall == Wall.ELECTRIC ? 2 : 0.5)
        .reduce(1, (a, b) -> a * b);
  }
}
