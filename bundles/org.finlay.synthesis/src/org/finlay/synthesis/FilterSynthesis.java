package org.finlay.synthesis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.finlay.cache.Questions;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Slope;
import org.finlay.surrogate.CoupledResonators;

/**
 * Makes a Chebyshev band-pass filter on a stack. Each solve of the whole filter is read as a row of
 * coupled resonators, its slopes tell how the sizes move those, and Newton's method takes them to
 * the Chebyshev ones. It starts at draft.
 */
public final class FilterSynthesis {
  private static final int MOST_SOLVES = 15;
  private static final int MOST_DRAFTS = 8;
  private static final int SLOPE_POINTS = 41;

  /** A draft is near enough when no resonator's Ω, and no coupling's logarithm, is further off. */
  private static final double NEAR = 0.15;

  /** One that is this near and still misses is polished. */
  private static final double THERE = 0.06;

  /** A pass band may be less than so many times as wide as the one aimed at. */
  private static final double BROADEST = 1.3;

  /**
   * The best design, which keeps the rules.
   *
   * @param returnLoss the least in the band, in decibels
   * @param loss the most in the band
   * @param solves those that were not in the cache
   */
  public record Outcome(
      Design design,
      boolean met,
      double returnLoss,
      double loss,
      int solves,
      List<String> warnings) {
    /** What it reaches. */
    public String describe() {
      return String.format(
          Locale.ROOT,
          "%s: in the band, the return loss is at least %.1f dB and the loss at most %.2f dB, after %d solves",
          met ? "Met" : "Not met",
          returnLoss,
          loss,
          solves);
    }
  }

  private final FilterBrief brief;
  private final Solving solving;
  private final Options options;
  private final Progress progress;
  private int runs;
  private int solves;

  private FilterSynthesis(FilterBrief brief, Solving solving, Options options, Progress progress) {
    this.brief = brief;
    this.solving = solving;
    this.options = options.at(Objects.requireNonNullElse(options.accuracy(), Accuracy.FINE));
    this.progress = progress;
  }

  /**
   * Takes the stack, the materials and the rules from a design. Throws a {@link DesignException} if
   * no such filter fits them.
   */
  public static Outcome of(
      Design source, FilterBrief brief, Solving solving, Options options, Progress progress)
      throws IOException {
    progress.report("Sizing the lines", 0, OptionalDouble.empty());
    BlankBoard board =
        new BlankBoard(
            source,
            brief.type().isStrip()
                ? BlankBoard.Guide.MICROSTRIP
                : BlankBoard.Guide.valueOf(brief.type().name()),
            brief.layer(),
            brief.centre());
    FilterLayout layout = layout(brief, board, Progress.until(progress::isCancelled));
    FilterSynthesis synthesis = new FilterSynthesis(brief, solving, options, progress);
    FilterSizes sizes = new FilterSizes(brief, board, layout);
    try {
      return synthesis.tune(sizes);
    } catch (DesignException refusal) {
      FilterLayout other =
          layout
              .otherFeed()
              .filter(any -> sizes.isFeedBound() && synthesis.runs < MOST_DRAFTS)
              .orElseThrow(() -> refusal);
      try {
        return synthesis.tune(new FilterSizes(brief, board, other));
      } catch (DesignException again) {
        throw refusal;
      }
    }
  }

  private static FilterLayout layout(FilterBrief brief, BlankBoard board, Progress progress) {
    double coupling = FilterSizes.portCoupling(brief);
    return switch (brief.type()) {
      case EDGE_COUPLED -> new EdgeCoupledLayout(Strips.of(board, brief.centre(), progress));
      case HAIRPIN -> HairpinLayout.of(Strips.of(board, brief.centre(), progress), coupling);
      case SIW -> new SiwLayout(board);
      case FINLINE -> new FinlineLayout(board, brief.centre(), coupling, progress);
    };
  }

  /** No step follows the last solve, since one that leaves the rules would refuse the filter. */
  private Outcome tune(FilterSizes sizes) throws IOException {
    boolean isLost = true;
    boolean isDraft = true;
    boolean isPolished = false;
    Outcome best = null;
    while (true) {
      isDraft &= runs < MOST_DRAFTS;
      FilterSheet sheet = sizes.sheet();
      sheet.finish(brief, options.accuracy());
      boolean isWide = isLost && isDraft;
      SolveCache.Result result = solve(sheet, isWide, isDraft);
      FilterReading reading = new FilterReading(result.network(), sizes.wanted(), brief::omega);
      double breadth = reading.found().reach() / sizes.wanted().reach();
      if (!isWide && (!isDraft || options.accuracy() == Accuracy.DRAFT)) {
        Outcome own = outcome(sheet.design(), result, breadth);
        best = best == null || own.met || own.returnLoss > best.returnLoss ? own : best;
        if (best.met || runs >= MOST_SOLVES) {
          return new Outcome(
              best.design, best.met, best.returnLoss, best.loss, solves, best.warnings);
        }
      }
      // Polishing can lower the reflection by widening the band without end.
      if (breadth >= BROADEST && sizes.retreat()) {
        continue;
      }
      double[] miss = sizes.miss(reading.found());
      isLost =
          Arrays.stream(miss, 0, CoupledResonators.resonators(brief.order()))
              .anyMatch(omega -> Math.abs(omega) > (isWide ? 6 : 2));
      isPolished |= !isDraft && Arrays.stream(miss).allMatch(off -> Math.abs(off) < THERE);
      double unit = new Scope(sheet.design()).millimetresPerUnit();
      List<Optional<Slope>> slopes =
          result.answers().slopes().stream()
              .map(slope -> slope.map(own -> own.times(1 / unit)))
              .toList();
      if (isWide || isLost) {
        sizes.guess(miss);
      } else if (isPolished && slopes.stream().allMatch(Optional::isPresent)) {
        sizes.polish(inBand(result.network()), slopes.stream().map(Optional::orElseThrow).toList());
      } else {
        sizes.step(reading, slopes);
      }
      isDraft &= isWide || Arrays.stream(miss).anyMatch(off -> Math.abs(off) > NEAR);
    }
  }

  /** The first solves look far to each side, since the closed forms are some per cent off. */
  private SolveCache.Result solve(FilterSheet sheet, boolean isWide, boolean isDraft)
      throws IOException {
    Options own =
        (isWide ? options.at(brief.window(Math.max(3, 0.3 / brief.rippleWidth()))) : options)
            .at(isDraft ? Accuracy.DRAFT : options.accuracy());
    Trial trial = new Trial(sheet.design(), own);
    SolveCache.Result result =
        solving.solve(
            !isWide
                ? trial.asking(
                    Questions.slopes(
                        sheet.names(),
                        Arrays.stream(
                                Frequencies.linear(
                                        brief.hertz(-1.6), brief.hertz(1.6), SLOPE_POINTS)
                                    .hertz())
                            .boxed()
                            .toList()))
                : trial,
            progress.part("Solve", runs++, MOST_SOLVES));
    solves += result.wasSolved() ? 1 : 0;
    return result;
  }

  private List<Sample> inBand(Network network) {
    return Resampling.at(network, brief.band().sweep(FilterBrief.POINTS).hertz()).samples();
  }

  /**
   * A filter that is matched only because it is far too wide has not met its brief.
   *
   * @param breadth its pass band over the one aimed at
   */
  private Outcome outcome(Design design, SolveCache.Result result, double breadth) {
    List<Sample> band = inBand(result.network());
    double returnLoss =
        -Network.decibels(
            band.stream()
                .mapToDouble(
                    sample -> Math.max(sample.s().get(0, 0).abs(), sample.s().get(1, 1).abs()))
                .max()
                .orElseThrow());
    double loss =
        -Network.decibels(
            band.stream().mapToDouble(sample -> sample.s().get(1, 0).abs()).min().orElseThrow());
    List<String> warnings = new ArrayList<>(result.warnings());
    if (breadth >= BROADEST) {
      warnings.add(
          "the filter's pass band is "
              + Math.round(100 * (breadth - 1))
              + " % wider than was aimed at.");
    }
    return new Outcome(
        design,
        returnLoss >= brief.returnLoss() + 0.05 && breadth < BROADEST,
        returnLoss,
        loss,
        solves,
        warnings);
  }
}
