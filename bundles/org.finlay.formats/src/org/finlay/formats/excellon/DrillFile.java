package org.finlay.formats.excellon;

import java.util.List;
import org.locationtech.jts.geom.LineString;

/**
 * What a drill file makes, in millimetres.
 *
 * @param function the fields of its file function, such as Plated, 1, 2, PTH; empty if it states
 *     none
 * @param warnings each names the file
 */
public record DrillFile(
    List<Hit> holes, List<Slot> slots, List<String> function, List<String> warnings) {
  /** A round hole. It is plated unless the file says otherwise. */
  public record Hit(double x, double y, double diameter, boolean plated) {}

  /** What a tool cuts along a path. */
  public record Slot(LineString path, double diameter, boolean plated) {}
}
