package org.finlay.fem.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.Insulator;
import org.finlay.fem.structure.Medium;
import org.finlay.fem.structure.Point3;
import org.finlay.fem.structure.Solid;
import org.finlay.fem.structure.Structure;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** The heights at which some solid starts or ends, and what fills the slabs between them. */
final class Slabs {
  /** Heights that differ by less are the same height, rounded differently. */
  private static final double SAME_HEIGHT = 1e-8;

  private final Structure structure;
  private final double[] heights;
  private final List<IndexedPointInAreaLocator> locators;

  Slabs(Structure structure) {
    this.structure = structure;
    double bottom = structure.box().low().z();
    double top = structure.box().high().z();
    List<Double> distinct = new ArrayList<>(List.of(bottom));
    DoubleStream.concat(
            DoubleStream.of(top),
            structure.solids().stream()
                .flatMapToDouble(solid -> DoubleStream.of(solid.bottom(), solid.top())))
        .sorted()
        .forEach(
            z -> {
              if (z <= top && z > distinct.get(distinct.size() - 1) + SAME_HEIGHT) {
                distinct.add(z);
              }
            });
    heights = distinct.stream().mapToDouble(z -> z).toArray();
    locators =
        structure.solids().stream()
            .map(solid -> new IndexedPointInAreaLocator(solid.footprint()))
            .toList();
  }

  int count() {
    return heights.length - 1;
  }

  /** Slab i lies between the heights i and i + 1. */
  double height(int level) {
    return heights[level];
  }

  /** The medium of each slab above a point of the plane. */
  Medium[] columnAt(Coordinate point) {
    Medium[] column = new Medium[count()];
    Arrays.fill(column, structure.housing());
    for (int i = 0; i < locators.size(); i++) {
      Solid solid = structure.solids().get(i);
      if (locators.get(i).locate(point) != Location.EXTERIOR) {
        for (int slab = 0; slab < count(); slab++) {
          double middle = (heights[slab] + heights[slab + 1]) / 2;
          if (solid.bottom() < middle && middle < solid.top()) {
            column[slab] = solid.medium();
          }
        }
      }
    }
    structure.gaps().forEach(gap -> setApart(column, gap, point));
    return column;
  }

  /**
   * Edge layers keep to the borders between media, and a gap's current needs its own kept. The last
   * bit makes it a medium of its own.
   */
  private void setApart(Medium[] column, Gap gap, Coordinate point) {
    for (int slab = 0; slab < count(); slab++) {
      double middle = (heights[slab] + heights[slab + 1]) / 2;
      if (gap.contains(new Point3(point.x, point.y, middle))
          && column[slab] instanceof Insulator own) {
        column[slab] = own.twin();
      }
    }
  }
}
