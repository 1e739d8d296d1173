package org.finlay.fem.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.finlay.fem.element.Facet;
import org.finlay.fem.structure.Face;
import org.finlay.fem.structure.MetalInterior;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Structure;
import org.finlay.fem.structure.Wall;
import org.finlay.linalg.Complex;
import org.finlay.linalg.sparse.DisjointSets;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The separate conductors of a cross-section, numbered from 0. An open wall joins all that it
 * touches, as its sheet does for a field that is nearly static; alone it is no conductor.
 */
final class Conductors {
  private static final int NONE = -1;

  /** A side of a facet, with the scalar unknowns at its ends. */
  private record Border(LineSegment segment, int start, int end, boolean isMetal, boolean isWall) {}

  private final Face face;
  private final List<Border> borders = new ArrayList<>();
  private final int[] byUnknown;
  private int count;

  Conductors(CrossSection section) {
    face = section.region().face();
    for (PortRegion.Rim edge : section.rim()) {
      if (edge.wall() != Wall.MAGNETIC) {
        add(section, edge.facet(), edge.side(), edge.wall() != Wall.OPEN, edge.metal() == null);
      }
    }
    for (int f = 0; f < section.facets().size(); f++) {
      if (section.region().filling(f) instanceof MetalInterior) {
        for (Facet.Side side : section.facets().get(f).sides()) {
          add(section, f, side, true, false);
        }
      }
    }
    byUnknown = new int[section.numbering().unknownCount()];
    DisjointSets sets = new DisjointSets(byUnknown.length);
    borders.forEach(border -> sets.join(border.start(), border.end()));
    Map<Integer, Integer> numbers = new HashMap<>();
    borders.stream()
        .filter(Border::isMetal)
        .forEach(border -> numbers.computeIfAbsent(sets.root(border.start()), root -> count++));
    Arrays.setAll(byUnknown, unknown -> numbers.getOrDefault(sets.root(unknown), NONE));
  }

  int count() {
    return count;
  }

  /** The conductor on which a scalar unknown's corner lies; negative if it is on none. */
  int of(int unknown) {
    return byUnknown[unknown];
  }

  /** The one that is joined to a wall of the box, if any is. */
  OptionalInt outer() {
    return borders.stream()
        .filter(Border::isWall)
        .mapToInt(border -> of(border.start()))
        .filter(conductor -> conductor != NONE)
        .findFirst();
  }

  /** The one whose surface passes through a point. */
  OptionalInt at(Point3 spot) {
    Coordinate point = face.project(spot);
    return borders.stream()
        .filter(border -> border.isMetal() && border.segment().distance(point) < 2 * Structure.GRID)
        .min(Comparator.comparingDouble(border -> border.segment().distance(point)))
        .stream()
        .mapToInt(border -> of(border.start()))
        .findFirst();
  }

  /** The current along each, from the scalar rows of a mode's reactions. */
  double[] currents(double[] reactions) {
    double[] currents = new double[2 * count];
    for (int unknown = 0; unknown < byUnknown.length; unknown++) {
      if (byUnknown[unknown] != NONE) {
        Complex.at(reactions, unknown).addTo(currents, byUnknown[unknown]);
      }
    }
    return currents;
  }

  /**
   * All of a mode's current that flows one way, for a line whose signal has no conductor of its
   * own.
   */
  Complex forwardCurrent(double[] reactions) {
    return IntStream.range(0, byUnknown.length)
        .filter(unknown -> byUnknown[unknown] != NONE)
        .mapToObj(unknown -> Complex.at(reactions, unknown))
        .filter(part -> part.re() > 0)
        .reduce(Complex.ZERO, Complex::plus);
  }

  private void add(
      CrossSection section, int facet, Facet.Side side, boolean isMetal, boolean isWall) {
    List<Point3> ends = PortRegion.ends(section.facets().get(facet), side);
    borders.add(
        new Border(
            new LineSegment(face.project(ends.get(0)), face.project(ends.get(1))),
            section.cornerUnknown(facet, side, 0),
            section.cornerUnknown(facet, side, 1),
            isMetal,
            isWall));
  }
}
