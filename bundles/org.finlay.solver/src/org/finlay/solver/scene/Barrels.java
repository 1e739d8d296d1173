package org.finlay.solver.scene;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Artwork;
import org.finlay.layout.artwork.Hole;
import org.finlay.layout.artwork.Lands;
import org.finlay.layout.artwork.Level;
import org.locationtech.jts.geom.Geometry;

/** The solids of what is drilled: vias and their lead-in walls, back-drills, and bare holes. */
record Barrels(Artwork artwork, Heights heights) {
  private static final int SIDES = 8;

  /** Takes the footprint of each lead-in wall, and the coaxial lines that vias may go on from. */
  List<Solid> solids(Map<LeadWall, Geometry> walls, List<UprightCoax> coaxes) {
    Prisms metal = new Prisms();
    Prisms air = new Prisms();
    for (Hole via : artwork.holes()) {
      boolean isPin = coaxes.stream().anyMatch(coax -> coax.isOnAxis(via.x(), via.y()));
      plate(
          via,
          Areas.disc(via.x(), via.y(), via.diameter(), isPin ? UprightCoax.SIDES : SIDES),
          metal);
      for (Lands.BackDrill back : via.lands().backDrills()) {
        air.add(
            Areas.disc(via.x(), via.y(), back.diameter(), SIDES),
            heights.of(back.tip()),
            back.above() ? heights.total() : 0,
            Insulator.AIR);
      }
    }
    walls.forEach((wall, footprint) -> plate(wall.first(), footprint, metal));
    artwork
        .unplatedHoles()
        .forEach(
            hole ->
                air.add(
                    Areas.disc(hole.x(), hole.y(), hole.diameter(), 2 * SIDES),
                    0,
                    heights.total(),
                    Insulator.AIR));
    return Stream.concat(metal.solids().stream(), air.solids().stream()).toList();
  }

  private void plate(Hole via, Geometry footprint, Prisms metal) {
    metal.add(
        footprint,
        heights.of(new Level(via.lower(), false, 0)),
        heights.of(new Level(via.upper(), true, 0)),
        Media.barrel(
            artwork.stack(), Math.rint(via.diameter() / Structure.GRID) * Structure.GRID / 2));
  }
}
