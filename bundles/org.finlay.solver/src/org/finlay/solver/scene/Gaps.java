package org.finlay.solver.scene;

import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Spot;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds the space that a lumped port or part drives, and checks that copper meets both its ends.
 */
final class Gaps {
  /** The share of an end that copper must touch. */
  private static final double CONTACT = 0.99;

  private Gaps() {}

  static Gap of(Bridge bridge, Place source, Artwork artwork, Heights heights) {
    if (!bridge.isUpright()) {
      throw new DesignException(source, "its rotation must be a multiple of 90 degrees.");
    }
    Envelope area = bridge.footprint().getEnvelopeInternal();
    String where = "at " + Numbers.position(area.centre().x, area.centre().y) + " it ";
    List<CopperLayer> coppers = artwork.stack().coppers();
    int upper = Math.min(bridge.copper(), bridge.other());
    int lower = Math.max(bridge.copper(), bridge.other());
    for (Hole hole : artwork.holes()) {
      if (hole.upper() <= lower
          && upper <= hole.lower()
          && area.distance(new Envelope(hole.x(), hole.x(), hole.y(), hole.y()))
              < hole.diameter() / 2 - Structure.GRID) {
        throw new DesignException(
            source, where + "runs into the via at " + Numbers.position(hole.x(), hole.y()) + ".");
      }
    }
    for (int copper = upper; copper <= lower; copper++) {
      boolean end = upper != lower && (copper == upper || copper == lower);
      double covered = covered(artwork.copper().get(copper), area);
      if (end ? covered < CONTACT : covered > 1 - CONTACT) {
        throw new DesignException(
            source,
            where
                + (end ? "must lie wholly on copper" : "must lie wholly in a gap")
                + " on layer "
                + coppers.get(copper).name()
                + ".");
      }
    }
    if (upper != lower) {
      return new Gap(
          box(area, heights.top(coppers.get(lower)), heights.bottom(coppers.get(upper))),
          2,
          bridge.copper() == upper ? 1 : -1);
    }
    List<Integer> axes =
        Stream.of(0, 1)
            .filter(
                axis ->
                    meets(artwork.copper().get(upper), area, axis, -1)
                        && meets(artwork.copper().get(upper), area, axis, 1))
            .toList();
    if (axes.size() != 1) {
      throw new DesignException(
          source,
          where
              + "must have copper on layer "
              + coppers.get(upper).name()
              + " along two opposite sides, and no more. Fit it to the gap, or give it a layer to go to.");
    }
    return new Gap(
        box(area, heights.bottom(coppers.get(upper)), heights.top(coppers.get(upper))),
        axes.get(0),
        1);
  }

  private static boolean meets(Geometry copper, Envelope area, int axis, int side) {
    double edge =
        area.centre().getOrdinate(axis)
            + side * (axis == 0 ? area.getWidth() : area.getHeight()) / 2;
    double beyond = edge + side * 10 * Structure.GRID;
    return covered(
            copper,
            axis == 0
                ? new Envelope(edge, beyond, area.getMinY(), area.getMaxY())
                : new Envelope(area.getMinX(), area.getMaxX(), edge, beyond))
        > CONTACT;
  }

  private static double covered(Geometry copper, Envelope area) {
    return Areas.intersection(copper, Areas.FACTORY.toGeometry(area)).getArea() / area.getArea();
  }

  private static Box box(Envelope area, double bottom, double top) {
    return new Box(
        new Spot(area.getMinX(), area.getMinY(), bottom),
        new Spot(area.getMaxX(), area.getMaxY(), top));
  }
}
