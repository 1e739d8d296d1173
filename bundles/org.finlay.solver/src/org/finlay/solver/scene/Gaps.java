package org.finlay.solver.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.fem.port.ReferencePlanes;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Rlc;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.CopperLayer;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lump;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;

/**
 * Finds the space that a lumped port or part drives, and checks that copper meets both its ends.
 */
final class Gaps {
  /** The share of an end that copper must touch. */
  private static final double CONTACT = 0.99;

  /** How deep the copper must be beyond an end. */
  private static final double DEPTH = 10 * Structure.GRID;

  private final Artwork artwork;
  private final Heights heights;

  Gaps(Artwork artwork, Heights heights) {
    this.artwork = artwork;
    this.heights = heights;
  }

  /** Those of the lumped ports, and then those of the parts. */
  List<Gap> all() {
    List<Gap> gaps = new ArrayList<>();
    for (PortSite site : artwork.ports()) {
      Rlc load = Rlc.resistor(site.ohms().orElse(ReferencePlanes.OHMS));
      if (site.kind() == PortSite.Kind.PROBE) {
        gaps.add(new Probes(artwork, heights).gap(site, load));
      } else {
        site.bridge().ifPresent(bridge -> gaps.add(of(bridge, load, true, site.source())));
      }
    }
    for (Lump lump : artwork.lumps()) {
      gaps.add(
          of(
              lump.bridge(),
              new Rlc(lump.ohms(), lump.henries(), lump.farads(), lump.series()),
              false,
              lump.source()));
    }
    return gaps;
  }

  private Gap of(Bridge bridge, Rlc load, boolean isPort, Place source) {
    Geometry area = bridge.footprint();
    String where = "at " + Numbers.position(bridge.x(), bridge.y()) + " it ";
    List<CopperLayer> coppers = artwork.stack().coppers();
    int upper = Math.min(bridge.copper(), bridge.other());
    int lower = Math.max(bridge.copper(), bridge.other());
    for (Hole hole : artwork.holes()) {
      if (hole.upper() <= lower
          && upper <= hole.lower()
          && area.isWithinDistance(
              Areas.FACTORY.createPoint(new Coordinate(hole.x(), hole.y())),
              hole.diameter() / 2 - Structure.GRID)) {
        throw new DesignException(
            source, where + "runs into the via at " + Numbers.position(hole.x(), hole.y()) + ".");
      }
    }
    for (int copper = upper; copper <= lower; copper++) {
      boolean end = upper != lower && (copper == upper || copper == lower);
      double covered = covered(copper, area);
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
      double bottom = heights.top(coppers.get(lower));
      double top = heights.bottom(coppers.get(upper));
      return new Gap(
          area,
          bottom,
          top,
          new Point3(0, 0, bridge.copper() == upper ? top - bottom : bottom - top),
          load,
          isPort,
          1);
    }
    List<Boolean> ways =
        Stream.of(true, false)
            .filter(alongWidth -> meets(bridge, alongWidth, -1) && meets(bridge, alongWidth, 1))
            .toList();
    if (ways.size() != 1) {
      throw new DesignException(
          source,
          where
              + "must have copper on layer "
              + coppers.get(upper).name()
              + " along two opposite sides, and no more. Fit it to the gap, or give it a layer to go to.");
    }
    Vector2D span =
        direction(bridge, ways.get(0)).multiply(ways.get(0) ? bridge.width() : bridge.height());
    return new Gap(
        area,
        heights.bottom(coppers.get(upper)),
        heights.top(coppers.get(upper)),
        new Point3(span.getX(), span.getY(), 0),
        load,
        isPort,
        1);
  }

  /**
   * Along one of a bridge's own axes, toward greater x, or toward greater y where it is steeper
   * than 45 degrees.
   */
  private static Vector2D direction(Bridge bridge, boolean alongWidth) {
    double degrees = (bridge.degrees() + (alongWidth ? 0 : 90)) % 180;
    return new Vector2D(1, 0).rotate(Math.toRadians(degrees >= 135 ? degrees - 180 : degrees));
  }

  private boolean meets(Bridge bridge, boolean alongWidth, int side) {
    Coordinate middle =
        direction(bridge, alongWidth)
            .multiply(side * ((alongWidth ? bridge.width() : bridge.height()) + DEPTH) / 2)
            .translate(bridge.centre());
    Bridge beyond =
        new Bridge(
            middle.x,
            middle.y,
            alongWidth ? DEPTH : bridge.width(),
            alongWidth ? bridge.height() : DEPTH,
            bridge.degrees(),
            bridge.copper(),
            bridge.other());
    return covered(bridge.copper(), beyond.footprint()) > CONTACT;
  }

  private double covered(int copper, Geometry area) {
    return Areas.intersection(artwork.copper().get(copper), area).getArea() / area.getArea();
  }
}
