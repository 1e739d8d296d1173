package org.finlay.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.network.Sample;
import org.finlay.solver.Slope;
import org.finlay.surrogate.CoupledResonators;
import org.finlay.surrogate.LeastSquares;

/**
 * The sizes of a filter, and the steps that take them toward Chebyshev's resonators. Each step
 * stays within the rules.
 */
final class FilterSizes {
  /** The filter aims at so many decibels more, or if the rules forbid that at the second figure. */
  private static final double SPARE = 5;

  private static final double LEAST_SPARE = 1.5;

  private static final double NUDGE = 0.02;

  private final FilterBrief brief;
  private final BlankBoard board;
  private final FilterLayout layout;
  private final int resonators;
  private CoupledResonators wanted;
  private double[] sizes;

  /** Those before the last polishing; null until then. */
  private double[] unpolished;

  private boolean wasBound;
  private boolean isFeedBound;

  /** They start from the closed forms. */
  FilterSizes(FilterBrief brief, BlankBoard board, FilterLayout layout) {
    this.brief = brief;
    this.board = board;
    this.layout = layout;
    resonators = CoupledResonators.resonators(brief.order());
    wanted = CoupledResonators.chebyshev(brief.order(), brief.returnLoss() + SPARE);
    sizes =
        bounded(
            IntStream.rangeClosed(0, brief.order())
                .mapToDouble(
                    i ->
                        i < resonators
                            ? layout.length(
                                i, coupling(i), coupling(Math.min(i + 1, brief.order() - i - 1)))
                            : layout.size(i - resonators, coupling(i - resonators)))
                .toArray());
  }

  /** The inverse of the external Q that a brief's filter starts with. */
  static double portCoupling(FilterBrief brief) {
    return brief.rippleWidth()
        * CoupledResonators.chebyshev(brief.order(), brief.returnLoss() + SPARE).coupling(0);
  }

  CoupledResonators wanted() {
    return wanted;
  }

  /** Whether the last size that ran into its bound was that of the coupling to the ports. */
  boolean isFeedBound() {
    return isFeedBound;
  }

  /** The filter as it stands, drawn. */
  FilterSheet sheet() {
    FilterSheet sheet = new FilterSheet(board, layout, brief.order(), sizes);
    layout.draw(sheet);
    return sheet;
  }

  /** What each of some resonators' values lacks. */
  double[] miss(CoupledResonators found) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(i -> wanted.values()[i] - found.values()[i])
        .toArray();
  }

  /** A step by the closed forms alone, which is safe however far off the filter is. */
  void guess(double[] miss) {
    sizes = bounded(moved(i -> miss[i] / roughSlope(i)));
  }

  /**
   * A step on the return loss itself, for a filter that is nearly there.
   *
   * @param slopes by each size, for a millimetre
   */
  void polish(List<Sample> band, List<Slope> slopes) {
    unpolished = sizes;
    double[] step =
        FilterPolish.step(
            band,
            IntStream.range(0, sizes.length)
                .mapToObj(size -> scaled(size, slopes.get(size)))
                .toList());
    sizes =
        bounded(
            IntStream.range(0, sizes.length)
                .mapToDouble(i -> sizes[i] * Math.exp(step[i] / Math.abs(roughSlope(i))))
                .toArray());
  }

  /** Takes back half of what the last polishing has left, if there was one. */
  boolean retreat() {
    if (unpolished != null) {
      sizes =
          IntStream.range(0, sizes.length)
              .mapToDouble(i -> Math.sqrt(sizes[i] * unpolished[i]))
              .toArray();
    }
    return unpolished != null;
  }

  /**
   * Newton's step. Where a size is held at a bound, the rest make up for what it would have done to
   * them. Throws a {@link DesignException} if it leads out of the rules again.
   *
   * @param slopes by each size, for a millimetre; the closed forms stand in for one that is missing
   */
  void step(FilterReading reading, List<Optional<Slope>> slopes) {
    List<double[]> columns =
        IntStream.range(0, sizes.length)
            .mapToObj(size -> column(size, slopes.get(size), reading))
            .toList();
    double[] miss = miss(reading.found());
    double[] step = LeastSquares.step(columns, miss);
    double[] next = moved(i -> step[i]);
    double[] held = bounded(next);
    double[] rest = Arrays.copyOf(miss, resonators);
    for (int i = resonators; i < sizes.length; i++) {
      for (int row = 0; row < resonators; row++) {
        rest[row] -= columns.get(i)[row] * Math.log(held[i] / sizes[i]);
      }
    }
    double[] lengths =
        LeastSquares.step(
            columns.stream()
                .limit(resonators)
                .map(column -> Arrays.copyOf(column, resonators))
                .toList(),
            rest);
    sizes = allowed(moved(i -> i < resonators ? lengths[i] : step[i]));
  }

  /**
   * How the resonators' values follow a size's logarithm, from a fit to what its slope foresees.
   */
  private double[] column(int size, Optional<Slope> slope, FilterReading reading) {
    double guess = roughSlope(size);
    return slope
        .map(
            own ->
                Arrays.stream(reading.change(scaled(size, own), NUDGE))
                    .map(change -> change / NUDGE * Math.abs(guess))
                    .toArray())
        .filter(column -> column[size] / guess > 0.1 && column[size] / guess < 10)
        .orElseGet(
            () ->
                IntStream.range(0, sizes.length).mapToDouble(i -> i == size ? guess : 0).toArray());
  }

  /** A slope for the change of its size that moves its own value by about one. */
  private Slope scaled(int size, Slope slope) {
    return slope.times(sizes[size] / Math.abs(roughSlope(size)));
  }

  /** How a size's own value follows its logarithm, by the closed forms. */
  private double roughSlope(int size) {
    if (size < resonators) {
      return -2 / (brief.rippleWidth() * layout.dispersion());
    }
    double coupling = coupling(size - resonators);
    return 0.1
        / Math.log(
            layout.size(size - resonators, coupling * Math.exp(0.1))
                / layout.size(size - resonators, coupling));
  }

  /** The sizes after a step in the logarithm of each, which is cut short if it is long. */
  private double[] moved(IntToDoubleFunction step) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            i -> {
              double most = i < resonators ? 0.25 : Math.min(0.9, 1.2 / Math.abs(roughSlope(i)));
              return sizes[i] * Math.exp(Math.max(-most, Math.min(most, step.applyAsDouble(i))));
            })
        .toArray();
  }

  /**
   * The nearest sizes within their bounds. Asked to cross one, it gives up its spare return loss
   * first, and then refuses.
   */
  private double[] allowed(double[] next) {
    double[] held = bounded(next);
    OptionalInt crossed =
        IntStream.range(resonators, next.length)
            .filter(
                i ->
                    Math.abs(Math.log(next[i] / held[i]) * roughSlope(i)) > 0.03
                        && held[i] == sizes[i])
            .findFirst();
    if (crossed.isPresent()) {
      int size = crossed.getAsInt();
      FilterLayout.Knob knob = layout.knob(size - resonators);
      isFeedBound = size == resonators;
      if (wasBound && Math.abs(Math.log(next[size] / held[size]) * roughSlope(size)) > 0.06) {
        knob.rule()
            .filter(rule -> next[size] < held[size])
            .ifPresent(rule -> board.requireAtLeast(rule, next[size], "the " + knob.what()));
        throw new DesignException(
            Place.DESIGN,
            "the "
                + knob.what()
                + " would need "
                + LineSizes.rounded(next[size])
                + " mm, and can be from "
                + LineSizes.rounded(knob.least())
                + " to "
                + LineSizes.rounded(knob.most())
                + " mm. Use another band, stack or type.");
      }
      wasBound = true;
      wanted = CoupledResonators.chebyshev(brief.order(), brief.returnLoss() + LEAST_SPARE);
    }
    return held;
  }

  private double[] bounded(double[] any) {
    return IntStream.range(0, any.length)
        .mapToDouble(
            i ->
                i < resonators
                    ? any[i]
                    : Math.max(
                        layout.knob(i - resonators).least() + 1e-4,
                        Math.min(layout.knob(i - resonators).most(), any[i])))
        .map(size -> Math.rint(size * 1e4) / 1e4)
        .toArray();
  }

  private double coupling(int place) {
    return brief.rippleWidth() * wanted.coupling(place);
  }
}
