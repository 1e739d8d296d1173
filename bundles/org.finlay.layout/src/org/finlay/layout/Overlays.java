package org.finlay.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.layout.artwork.Areas;
import org.finlay.layout.artwork.Nearby;
import org.locationtech.jts.geom.Envelope;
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

  /** The side of a tile, in sizes of a usual step, and the fewest steps that are worth tiles. */
  private static final double TILE = 6;

  private static final int FEWEST_TILED = 300;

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
    return apply(start, steps, true);
  }

  private static Geometry apply(Geometry start, List<Step> steps, boolean mayTile) {
    List<Step> sorted = runs(steps) > 2 ? inLevels(steps) : steps;
    return runs(sorted) <= MOST_IN_TURN
        ? inTurn(start, sorted)
        : (mayTile ? inTiles(start, sorted) : Optional.<Geometry>empty())
            .orElseGet(() -> composed(merged(sorted, Areas::union)).applyTo(start));
  }

  /**
   * Many small steps are applied tile by tile, so the time grows only as their number. The tiles
   * meet on whole nanometres. Empty if the steps are few, or too large for that.
   */
  private static Optional<Geometry> inTiles(Geometry start, List<Step> steps) {
    List<Envelope> boxes = steps.stream().map(step -> step.area().getEnvelopeInternal()).toList();
    double side =
        Math.ceil(
                1e3
                    * TILE
                    * boxes.stream()
                        .mapToDouble(Envelope::maxExtent)
                        .sorted()
                        .toArray()[boxes.size() / 2])
            / 1e3;
    Envelope all = new Envelope(start.getEnvelopeInternal());
    boxes.forEach(all::expandToInclude);
    if (steps.size() < FEWEST_TILED
        || all.getArea() > steps.size() * side * side
        || steps.stream()
                .mapToDouble(
                    step ->
                        step.area().getNumPoints()
                            * (Math.pow(1 + step.area().getEnvelopeInternal().maxExtent() / side, 2)
                                - 3))
                .sum()
            > 0) {
      return Optional.empty();
    }
    Nearby<Integer> index =
        new Nearby<>(IntStream.range(0, steps.size()).boxed().toList(), boxes::get);
    // Tiles of one of four colours never touch, so each colour is one valid area.
    List<List<Geometry>> colours =
        Stream.<List<Geometry>>generate(ArrayList::new).limit(4).toList();
    DoubleUnaryOperator onGrid = at -> Math.rint(1e6 * at) / 1e6;
    for (int column = 0; (column - 0.01) * side < all.getWidth(); column++) {
      for (int row = 0; (row - 0.01) * side < all.getHeight(); row++) {
        Envelope tile =
            new Envelope(
                onGrid.applyAsDouble(all.getMinX() + (column - 0.01) * side),
                onGrid.applyAsDouble(all.getMinX() + (column + 1 - 0.01) * side),
                onGrid.applyAsDouble(all.getMinY() + (row - 0.01) * side),
                onGrid.applyAsDouble(all.getMinY() + (row + 1 - 0.01) * side));
        Geometry box = Areas.FACTORY.toGeometry(tile);
        Geometry own =
            apply(
                Areas.intersection(start, box),
                index.around(tile, 0).stream().sorted().map(steps::get).toList(),
                false);
        colours
            .get(column % 2 + 2 * (row % 2))
            .addAll(Areas.polygons(Areas.intersection(own, box)));
      }
    }
    return colours.stream()
        .map(Areas.FACTORY::buildGeometry)
        .filter(colour -> !colour.isEmpty())
        .reduce((one, other) -> OverlayNGRobust.overlay(one, other, OverlayNG.UNION))
        .or(() -> Optional.of(Areas.FACTORY.createPolygon()));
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
