package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.finlay.layout.artwork.Hole;
import org.locationtech.jts.geom.Geometry;

/**
 * A via fence has no uniform cross-section, so a port cannot stand on it. A row of vias that runs
 * into a port's side is carried on beyond the board as the solid wall that guides the same wave.
 *
 * @param first the row's outermost hole
 */
record LeadWall(BoardSide side, Hole first, double pitch) {
  /** The rows that come within their pitch of a side, and are too dense for the wave to pass. */
  static List<LeadWall> at(BoardSide side, List<Hole> holes, double wavelength) {
    List<Hole> near =
        holes.stream()
            .filter(hole -> depth(side, hole) < wavelength)
            .sorted(Comparator.comparingDouble(hole -> depth(side, hole)))
            .toList();
    List<LeadWall> walls = new ArrayList<>();
    for (Hole hole : near) {
      List<Hole> row =
          near.stream()
              .filter(
                  other ->
                      other.upper() == hole.upper()
                          && other.lower() == hole.lower()
                          && Math.abs(
                                  side.along(other.x(), other.y()) - side.along(hole.x(), hole.y()))
                              < hole.diameter() / 10)
              .limit(2)
              .toList();
      if (row.size() == 2 && row.get(0).equals(hole)) {
        double pitch = depth(side, row.get(1)) - depth(side, hole);
        if (pitch < wavelength / 2 && depth(side, hole) < pitch + hole.diameter()) {
          walls.add(new LeadWall(side, hole, Math.max(pitch, hole.diameter())));
        }
      }
    }
    return walls.stream().map(wall -> wall.amongst(walls)).toList();
  }

  /**
   * A row that a junction cuts short shows no pitch of its own, and takes that of the rows abreast
   * of it.
   */
  private LeadWall amongst(List<LeadWall> all) {
    return new LeadWall(
        side,
        first,
        all.stream()
            .filter(
                other ->
                    other.first.diameter() == first.diameter()
                        && Math.abs(depth(side, other.first) - depth(side, first))
                            < BoardSide.TOUCHING)
            .mapToDouble(LeadWall::pitch)
            .min()
            .orElseThrow());
  }

  /** From half a pitch before the first hole to a distance beyond the side. */
  Geometry footprint(double distance) {
    double centre = side.along(first.x(), first.y());
    double half = thickness() / 2;
    return side.rectangle(
        new BoardSide.Stretch(centre - half, centre + half),
        Math.max(-distance / 2, depth(side, first) - pitch / 2),
        -distance);
  }

  /**
   * That of the wall which reflects as a grid of wires does: from the current along them, and the
   * field that they push aside.
   */
  private double thickness() {
    double fill = Math.PI * first.diameter() / pitch;
    return Math.max(
        first.diameter() / 10,
        pitch / Math.PI * (Math.log(fill) + fill * fill / (4 + fill * fill / 3)));
  }

  private static double depth(BoardSide side, Hole hole) {
    return side.depth(hole.x(), hole.y());
  }
}
