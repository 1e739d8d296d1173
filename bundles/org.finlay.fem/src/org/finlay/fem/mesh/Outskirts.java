package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.finlay.fem.structure.Box;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.PortFace;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Vacuum;
import org.finlay.fem.structure.Wall;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of an open box that lies beyond all features and beside their leads. Only waves that are
 * leaving cross it, and their phase does not matter, so its cells may be far longer.
 */
final class Outskirts {
  /** An open dielectric slows a wave as its mean over so many free-space wavelengths would. */
  private static final double REACH = 1 / 4.0;

  private final Structure structure;

  /** The features' bounds, and a strip from there to each side that has leads. */
  private final List<Envelope> core = new ArrayList<>();

  private double wavelength = Double.POSITIVE_INFINITY;

  /** Takes a triangulation of the linework alone. */
  Outskirts(Structure structure, Slabs slabs, PlaneMesh outline, double hertz) {
    this.structure = structure;
    Map<Edge, List<Integer>> beside = outline.trianglesByEdge();
    List<Coordinate> corners = new ArrayList<>();
    beside.forEach(
        (edge, pair) -> {
          if (!Arrays.equals(
              outline.columns().get(pair.get(0)),
              outline.columns().get(pair.get(pair.size() - 1)))) {
            corners.add(outline.points().get(edge.low()));
            corners.add(outline.points().get(edge.high()));
          }
        });
    for (PortFace port : structure.ports()) {
      for (PortFace.Line line : port.lines()) {
        corners.add(Face.TOP.project(line.from()));
        corners.add(Face.TOP.project(line.to()));
      }
    }
    findCore(corners);
    beside.forEach(
        (edge, pair) -> {
          if (pair.size() == 1 && distance(outline.segment(edge).midPoint()) > Structure.GRID) {
            wavelength =
                Math.min(
                    wavelength, wavelengthIn(outline.columns().get(pair.get(0)), slabs, hertz));
          }
        });
  }

  /** How far a point lies inside them; 0 if it does not. */
  double distance(Coordinate point) {
    Envelope own = new Envelope(point);
    double least = Double.POSITIVE_INFINITY;
    for (Envelope part : core) {
      least = Math.min(least, part.distance(own));
    }
    return least;
  }

  /** That of the slowest wave in them; empty if the box has none. */
  OptionalDouble wavelength() {
    return Double.isFinite(wavelength) ? OptionalDouble.of(wavelength) : OptionalDouble.empty();
  }

  private void findCore(List<Coordinate> corners) {
    Box box = structure.box();
    List<Face> sides = List.of(Face.LEFT, Face.RIGHT, Face.FRONT, Face.BACK);
    Envelope features = new Envelope();
    Map<Face, Envelope> leads = new EnumMap<>(Face.class);
    for (Coordinate corner : corners) {
      sides.stream()
          .filter(
              side ->
                  isOpen(side)
                      && Math.abs(corner.getOrdinate(side.axis()) - box.position(side))
                          < Structure.GRID)
          .findFirst()
          .map(side -> leads.computeIfAbsent(side, key -> new Envelope()))
          .orElse(features)
          .expandToInclude(corner);
    }
    if (features.isNull()) {
      features.init(box.footprint());
    }
    for (Face side : sides) {
      // A wall guides waves too, and a mirror has the features' other half beyond it.
      if (!isOpen(side)) {
        reach(features, side.axis(), box.position(side));
      }
    }
    core.add(features);
    leads.forEach(
        (side, strip) -> {
          reach(strip, side.axis(), features.centre().getOrdinate(side.axis()));
          core.add(strip);
        });
  }

  private boolean isOpen(Face side) {
    return structure.walls().get(side) == Wall.OPEN;
  }

  private static void reach(Envelope bounds, int axis, double position) {
    Coordinate point = bounds.centre();
    point.setOrdinate(axis, position);
    bounds.expandToInclude(point);
  }

  /** The least over a column's runs of dielectric, each between two metals or open. */
  private static double wavelengthIn(Medium[] column, Slabs slabs, double hertz) {
    double free = Vacuum.wavelength(hertz);
    double densest = 1;
    double thickness = 0;
    double excess = 0;
    double greatest = 1;
    for (int slab = 0; slab < column.length; slab++) {
      if (column[slab] instanceof Insulator insulator) {
        double own = slabs.height(slab + 1) - slabs.height(slab);
        thickness += own;
        excess += own * (insulator.densest(hertz) - 1);
        greatest = Math.max(greatest, insulator.densest(hertz));
      }
      if (thickness > 0 && (slab == column.length - 1 || !(column[slab] instanceof Insulator))) {
        densest =
            Math.max(densest, Math.min(greatest, 1 + excess / Math.min(thickness, REACH * free)));
        thickness = 0;
        excess = 0;
        greatest = 1;
      }
    }
    return free / Math.sqrt(densest);
  }
}
