package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Applies areas that add and clear in order, in as few overlays as that order allows. */
final class Overlays {
  /** More runs than this are not applied one by one, since each overlay reads the whole result. */
  private static final int MOST_IN_TURN = 8;

  /**
   * Steps with more corners than this are rounded once, at the end. Rounding makes an overlay
   * several times as slow.
   */
  private static final int MANY_CORNERS = 20_000;

  /** An area that is added or cleared. */
  record Step(Geometry area, boolean adds) {}

  /** What some steps do together: they clear one area, and then add another. */
  private record Change(Geometry cleared, Geometry added) {
    Change then(Change next) {
      return new Change(Areas.union(cleared, next.cleared), next.applyTo(added));
    }

    Geometry applyTo(Geometry area) {
      return Areas.union(Areas.difference(area, cleared), added);
    }
  }

  private Overlays() {}

  /** How often the steps change between adding and clearing, and one more. */
  private static int runs(List<Step> steps) {
    return (int)
        IntStream.range(0, steps.size())
            .filter(i -> i == 0 || steps.get(i).adds() != steps.get(i - 1).adds())
            .count();
  }

  /** Each run of steps that add, or that clear, is applied at once. */
  static Geometry inTurn(Geometry start, List<Step> steps) {
    Geometry result = start;
    if (steps.stream().mapToInt(step -> step.area().getNumPoints()).sum() > MANY_CORNERS) {
      for (Step run :
          merged(
              steps,
              areas -> OverlayNGRobust.union(areas.stream().map(Areas::onNanometres).toList()))) {
        result =
            OverlayNGRobust.overlay(
                result, run.area(), run.adds() ? OverlayNG.UNION : OverlayNG.DIFFERENCE);
      }
      return Areas.difference(result, Areas.FACTORY.createPolygon());
    }
    for (Step run : merged(steps, Areas::union)) {
      result =
          run.adds()
              ? Areas.union(List.of(result, run.area()))
              : Areas.difference(result, run.area());
    }
    return result;
  }

  /** The same area as {@link #inTurn}, in a time that grows as n log n at worst. */
  static Geometry apply(Geometry start, List<Step> steps) {
    List<Step> sorted = runs(steps) > 2 ? inLevels(steps) : steps;
    return runs(sorted) <= MOST_IN_TURN
        ? inTurn(start, sorted)
        : composed(merged(sorted, Areas::union)).applyTo(start);
  }

  /**
   * Only steps that overlap must keep their order. Each sinks to the lowest level that is not below
   * any earlier one that it overlaps; those on even levels add, and those on odd ones clear.
   */
  private static List<Step> inLevels(List<Step> steps) {
    List<Integer> order = IntStream.range(0, steps.size()).boxed().toList();
    Nearby<Integer> index = new Nearby<>(order, i -> steps.get(i).area().getEnvelopeInternal());
    int[] levels = new int[steps.size()];
    for (int i = 0; i < levels.length; i++) {
      for (int other : index.around(steps.get(i).area().getEnvelopeInternal(), Etching.APART)) {
        if (other < i) {
          levels[i] = Math.max(levels[i], levels[other]);
        }
      }
      levels[i] += (levels[i] % 2 == 0) == steps.get(i).adds() ? 0 : 1;
    }
    return order.stream().sorted(Comparator.comparingInt(i -> levels[i])).map(steps::get).toList();
  }

  private static List<Step> merged(List<Step> steps, Function<List<Geometry>, Geometry> union) {
    List<Step> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= steps.size(); end++) {
      if (end == steps.size() || steps.get(end).adds() != steps.get(start).adds()) {
        runs.add(
            new Step(
                union.apply(steps.subList(start, end).stream().map(Step::area).toList()),
                steps.get(start).adds()));
        start = end;
      }
    }
    return runs;
  }

  private static Change composed(List<Step> runs) {
    if (runs.size() > 1) {
      return composed(runs.subList(0, runs.size() / 2))
          .then(composed(runs.subList(runs.size() / 2, runs.size())));
    }
    Geometry nothing = Areas.FACTORY.createPolygon();
    return runs.get(0).adds()
        ? new Change(nothing, runs.get(0).area())
        : new Change(runs.get(0).area(), nothing);
  }
}
