package org.finlay.formats.geometry;

import java.util.ArrayList;
import java.util.List;
import org.finlay.layout.artwork.Areas;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Combines the very many shapes of a layer. Only those that lie near each other meet in an overlay.
 * Unlike {@link Areas}, it does not round, which would take as long again.
 */
public final class Merging {
  /**
   * If boxes touch more others than this on average, sorting them out is slower than merging them
   * all.
   */
  private static final int CROWDED = 100;

  private Merging() {}

  public static Geometry union(List<? extends Geometry> areas) {
    List<Geometry> merged = new ArrayList<>();
    for (List<Polygon> group :
        neighbours(areas.stream().flatMap(area -> Areas.polygons(area).stream()).toList())) {
      merged.add(
          group.size() == 1 ? group.get(0) : OverlayNGRobust.union(List.<Geometry>copyOf(group)));
    }
    return collected(merged);
  }

  /** What is dark after all marks: each dark one less the clear ones that follow it. */
  public static Geometry image(List<Mark> marks) {
    List<Geometry> runs = new ArrayList<>();
    List<Geometry> run = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark.dark() != (runs.size() % 2 == 0)) {
        runs.add(union(run));
        run.clear();
      }
      run.add(mark.area());
    }
    runs.add(union(run));
    return runs.size() == 1 ? runs.get(0) : union(uncovered(runs));
  }

  /** Groups such that no box of one touches a box of another. */
  static List<List<Polygon>> neighbours(List<Polygon> polygons) {
    STRtree index = new STRtree();
    for (int i = 0; i < polygons.size(); i++) {
      index.insert(polygons.get(i).getEnvelopeInternal(), i);
    }
    long touches = 0;
    boolean[] taken = new boolean[polygons.size()];
    List<List<Polygon>> groups = new ArrayList<>();
    for (int first = 0; first < taken.length; first++) {
      if (taken[first]) {
        continue;
      }
      taken[first] = true;
      List<Polygon> group = new ArrayList<>(List.of(polygons.get(first)));
      for (int i = 0; i < group.size() && group.size() < taken.length; i++) {
        List<?> near = index.query(group.get(i).getEnvelopeInternal());
        touches += near.size();
        if (touches > (long) CROWDED * taken.length) {
          return List.of(polygons);
        }
        for (Object item : near) {
          if (!taken[(int) item]) {
            taken[(int) item] = true;
            group.add(polygons.get((int) item));
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }

  /** Areas that are known to lie apart, as one. */
  static Geometry collected(List<Geometry> areas) {
    return Areas.FACTORY.createMultiPolygon(
        areas.stream().flatMap(area -> Areas.polygons(area).stream()).toArray(Polygon[]::new));
  }

  private record Clearing(int run, Polygon area) {}

  /** The even runs are dark, and the odd ones clear. */
  private static List<Geometry> uncovered(List<Geometry> runs) {
    STRtree clearings = new STRtree();
    for (int run = 1; run < runs.size(); run += 2) {
      for (Polygon area : Areas.polygons(runs.get(run))) {
        clearings.insert(area.getEnvelopeInternal(), new Clearing(run, area));
      }
    }
    List<Geometry> left = new ArrayList<>();
    for (int run = 0; run < runs.size(); run += 2) {
      int own = run;
      for (Polygon area : Areas.polygons(runs.get(run))) {
        List<Geometry> later = new ArrayList<>();
        clearings.query(
            area.getEnvelopeInternal(),
            item -> {
              if (item instanceof Clearing clearing && clearing.run() > own) {
                later.add(clearing.area());
              }
            });
        left.add(
            later.isEmpty()
                ? area
                : OverlayNGRobust.overlay(area, union(later), OverlayNG.DIFFERENCE));
      }
    }
    return left;
  }
}
