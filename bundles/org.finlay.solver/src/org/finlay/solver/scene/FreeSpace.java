package org.finlay.solver.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.finlay.fem.field.Radiator;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.MatchedLayer;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.finlay.layout.artwork.Areas;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.Problem;

/**
 * The air around an antenna, and the matched layer that ends it. A side with a wave port has no
 * such layer: the board runs on to the port there.
 */
final class FreeSpace {
  /** In free-space wavelengths: the air up to the layer, and each of its shells. */
  private static final double GAP = 1 / 4.0;

  private static final double SHELL = 1 / 8.0;

  private final Box body;
  private final Map<Face, Wall> walls;
  private final Set<Face> fed;
  private final double gap;
  private final double shell;

  /** Takes a port on each side that has any. */
  FreeSpace(Box body, Map<Face, Wall> walls, Map<Face, Place> feeds, double wavelength) {
    this.body = body;
    this.walls = walls;
    fed = feeds.keySet();
    gap = Math.rint(GAP * wavelength / Structure.GRID) * Structure.GRID;
    shell = Math.rint(SHELL * wavelength / Structure.GRID) * Structure.GRID;
    for (int axis = 0; axis < 3; axis++) {
      if (!isOpen(Face.of(axis, false)) && !isOpen(Face.of(axis, true))) {
        throw new DesignException(
            Place.DESIGN,
            "there is no far field between two walls. "
                + (axis == 2
                    ? "Put air above or below the stack."
                    : "Open the set-up's "
                        + (axis == 0 ? "left or right" : "front or back")
                        + " side."));
      }
    }
    for (Face face : fed) {
      if (!isOpen(face)) {
        throw new DesignException(
            feeds.get(face), "for radiation, its side of the board must be open.");
      }
    }
  }

  /** How far the board is carried on beyond a side. */
  double extension(Face face) {
    return fed.contains(face) ? reach() : 0;
  }

  /** Moves the open faces of a box to the outside of the layer. */
  Box around(Box box) {
    return grown(box, MatchedLayer.SHELLS);
  }

  /** The part of the whole box that the layer leaves alone. */
  Box clear(Box whole) {
    return grown(whole, 0);
  }

  MatchedLayer layer(Box whole) {
    return new MatchedLayer(clear(whole), shell);
  }

  /** Boxes of air, whose faces the mesh must follow where the stretch changes. */
  List<Solid> shells() {
    return IntStream.range(0, MatchedLayer.SHELLS)
        .mapToObj(shells -> grown(body, shells))
        .map(
            box ->
                new Solid(
                    Areas.FACTORY.toGeometry(box.footprint()),
                    box.low().z(),
                    box.high().z(),
                    Insulator.AIR))
        .toList();
  }

  Radiator radiator() {
    return new Radiator(body, clear(body), Map.copyOf(walls));
  }

  /** The layer's depth in wavelengths falls with the frequency. */
  Optional<Problem> warning(double lowestHertz) {
    return Optional.of(
            new Problem(
                Place.DESIGN,
                "at "
                    + Numbers.frequency(lowestHertz)
                    + ", under half of the band's middle, the matched layer is thin and reflects. Solve the band in parts."))
        .filter(any -> 2 * gap / GAP < Vacuum.wavelength(lowestHertz));
  }

  private Box grown(Box box, int shells) {
    Box result = box;
    for (Face face : Face.values()) {
      if (isOpen(face)) {
        double distance = fed.contains(face) ? reach() : gap + shells * shell;
        result = result.with(face, body.position(face) + (face.isHigh() ? distance : -distance));
      }
    }
    return result;
  }

  private double reach() {
    return gap + MatchedLayer.SHELLS * shell;
  }

  private boolean isOpen(Face face) {
    return walls.get(face) == Wall.OPEN;
  }
}
