package org.finlay.fem.field;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Wall;

/**
 * An antenna in the space around it. At a face that is not open, both boxes end on the wall.
 *
 * @param body holds all that radiates
 * @param clear holds the body, and no matched layer
 */
public record Radiator(Box body, Box clear, Map<Face, Wall> walls) {
  /** The share of the gap, at each of its ends, that the far field leaves out. */
  private static final double SPARED = 0.1;

  /** Falls from 1 on the body to 0 at the clear box's open faces, along one axis. */
  double window(int axis, double at) {
    Face face = Face.of(axis, at > body.middle(axis));
    if (walls.get(face) != Wall.OPEN) {
      return 1;
    }
    double share = (clear.position(face) - at) / (clear.position(face) - body.position(face));
    return Math.max(0, Math.min(1, (share - SPARED) / (1 - 2 * SPARED)));
  }

  List<Mirror> mirrors() {
    return Stream.of(Face.values())
        .filter(face -> walls.get(face) != Wall.OPEN)
        .map(
            face -> new Mirror(face.axis(), clear.position(face), walls.get(face) != Wall.MAGNETIC))
        .toList();
  }

  /** The clear box with its images. */
  Box unfolded() {
    Box box = clear;
    for (Face face : Face.values()) {
      if (walls.get(face) != Wall.OPEN) {
        box =
            box.with(
                face,
                2 * clear.position(face) - clear.position(Face.of(face.axis(), !face.isHigh())));
      }
    }
    return box;
  }

  /**
   * The faces behind which there is no field. An electric or a magnetic wall is a plane of
   * symmetry, and hides nothing.
   */
  List<Face> grounds() {
    return Stream.of(Face.values()).filter(face -> walls.get(face) == Wall.METAL).toList();
  }
}
