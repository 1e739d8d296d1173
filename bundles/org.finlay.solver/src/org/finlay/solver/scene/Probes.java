package org.finlay.solver.scene;

import java.util.List;
import java.util.OptionalInt;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Metal;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Rlc;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Bridge;
import org.finlay.layout.artwork.Launch;
import org.finlay.layout.artwork.Level;
import org.finlay.layout.artwork.PortSite;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.locationtech.jts.geom.Geometry;

/**
 * Ground-signal-ground probes. A bar joins a probe's ground tips, half a tip above the copper, and
 * its port stands between that bar and the signal's pad.
 */
record Probes(Artwork artwork, Heights heights) {
  Gap gap(PortSite site, Rlc load) {
    Bridge tip = site.bridge().orElseThrow();
    Launch.Probe probe = (Launch.Probe) site.launch().orElseThrow();
    Geometry copper = artwork.copper().get(site.copper());
    for (Bridge one : List.of(tip, probe.ground(tip, -1), probe.ground(tip, 1))) {
      if (!copper.covers(one.footprint(-Structure.GRID))) {
        throw new DesignException(
            site.source(),
            "its "
                + (one == tip ? "signal" : "ground")
                + " tip at "
                + Numbers.position(one.x(), one.y())
                + " must lie wholly on copper. Move or turn it, or change its pitch or its tip.");
      }
    }
    double pad = height(site, 0);
    double bar = height(site, 0.5);
    return new Gap(
        tip.footprint(),
        Math.min(pad, bar),
        Math.max(pad, bar),
        new Point3(0, 0, pad - bar),
        load,
        true,
        1);
  }

  List<Solid> solids() {
    Prisms prisms = new Prisms();
    Metal metal = Media.block(artwork.stack().housing());
    for (PortSite site : artwork.ports()) {
      if (site.launch().orElse(null) instanceof Launch.Probe probe) {
        Bridge tip = site.bridge().orElseThrow();
        Geometry grounds =
            Areas.union(probe.ground(tip, -1).footprint(), probe.ground(tip, 1).footprint());
        prisms.add(grounds, height(site, 0), height(site, 1), metal);
        prisms.add(grounds.convexHull(), height(site, 0.5), height(site, 1), metal);
      }
    }
    return prisms.solids();
  }

  /** Some tips' sizes out from the copper. */
  private double height(PortSite site, double tips) {
    return heights.of(
        Level.beyond(
            site.copper(),
            artwork.stack().bareCopper(true).equals(OptionalInt.of(site.copper())),
            tips * site.bridge().orElseThrow().width()));
  }
}
