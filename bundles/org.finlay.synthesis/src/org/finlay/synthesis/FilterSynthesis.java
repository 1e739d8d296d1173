package org.finlay.synthesis;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.finlay.cache.Questions;
import org.finlay.cache.SolveCache;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Setup;
import org.finlay.model.expression.Scope;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Slope;
import org.finlay.surrogate.CoupledResonators;
import org.finlay.surrogate.LeastSquares;

/**
 * Makes a Chebyshev band-pass filter on a stack. Each solve of the whole filter is read as a row of
 * coupled resonators, its slopes tell how the sizes move those, and Newton's method takes them to
 * the Chebyshev ones. It starts at draft.
 */
public final class FilterSynthesis {
  private static final int MOST_SOLVES = 15;
  private static final int MOST_DRAFTS = 8;
  private static final int POINTS = 241;
  private static final int SLOPE_POINTS = 41;

  /** The filter aims at so many decibels more, or if the rules forbid that at the second figure. */
  private static final double SPARE = 5;

  private static final double LEAST_SPARE = 1.5;

  /** Its ripples reach so much further than the band. */
  private static final double WIDER = 1.08;

  /** A draft is near enough when no resonator's Ω, and no coupling's logarithm, is further off. */
  private static final double NEAR = 0.15;

  /** One that is this near and still misses is polished. */
  private static final double THERE = 0.06;

  private static final double NUDGE = 0.02;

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
  private final BlankBoard board;
  private final Solving solving;
  private final Options options;
  private final Progress progress;
  private final int resonators;
  private FilterLayout layout;
  private CoupledResonators wanted;
  private double[] sizes;

  /** For each size, how the resonators' values follow its logarithm. */
  private List<double[]> slopes = List.of();

  private boolean wasBound;
  private boolean isFeedBound;
  private int runs;
  private int solves;

  private FilterSynthesis(
      Design source, FilterBrief brief, Solving solving, Options options, Progress progress) {
    this.brief = brief;
    this.solving = solving;
    this.options = options.at(Objects.requireNonNullElse(options.accuracy(), Accuracy.FINE));
    this.progress = progress;
    progress.report("Sizing the lines", 0, OptionalDouble.empty());
    Progress quiet = Progress.until(progress::isCancelled);
    resonators = CoupledResonators.resonators(brief.order());
    wanted = CoupledResonators.chebyshev(brief.order(), brief.returnLoss() + SPARE);
    board =
        new BlankBoard(
            source,
            brief.type().isStrip()
                ? BlankBoard.Guide.MICROSTRIP
                : BlankBoard.Guide.valueOf(brief.type().name()),
            brief.layer(),
            brief.centre());
    layout =
        switch (brief.type()) {
          case EDGE_COUPLED -> new EdgeCoupledLayout(Strips.of(board, brief.centre(), quiet));
          case HAIRPIN ->
              HairpinLayout.of(Strips.of(board, brief.centre(), quiet), coupling(wanted, 0));
          case SIW -> new SiwLayout(board);
          case FINLINE -> new FinlineLayout(board, brief.centre(), coupling(wanted, 0), quiet);
        };
  }

  /**
   * Takes the stack, the materials and the rules from a design. Throws a {@link DesignException} if
   * no such filter fits them.
   */
  public static Outcome of(
      Design source, FilterBrief brief, Solving solving, Options options, Progress progress)
      throws IOException {
    FilterSynthesis synthesis = new FilterSynthesis(source, brief, solving, options, progress);
    try {
      return synthesis.run();
    } catch (DesignException refusal) {
      synthesis.layout =
          synthesis
              .layout
              .otherFeed()
              .filter(any -> synthesis.isFeedBound)
              .orElseThrow(() -> refusal);
      try {
        return synthesis.run();
      } catch (DesignException again) {
        throw refusal;
      }
    }
  }

  /** By the closed forms. */
  private void start() {
    wanted = CoupledResonators.chebyshev(brief.order(), brief.returnLoss() + SPARE);
    wasBound = false;
    slopes = List.of();
    sizes =
        bounded(
            IntStream.rangeClosed(0, brief.order())
                .mapToDouble(
                    i ->
                        i < resonators
                            ? layout.length(
                                i,
                                coupling(wanted, i),
                                coupling(wanted, Math.min(i + 1, brief.order() - i - 1)))
                            : layout.size(i - resonators, coupling(wanted, i - resonators)))
                .toArray());
  }

  private Outcome run() throws IOException {
    start();
    boolean isLost = true;
    boolean isDraft = true;
    boolean isPolished = false;
    Optional<Outcome> best = Optional.empty();
    while (runs < MOST_SOLVES && best.filter(Outcome::met).isEmpty()) {
      isDraft &= runs < MOST_DRAFTS;
      FilterSheet sheet = sheet();
      boolean isWide = isLost && isDraft;
      SolveCache.Result result = solve(sheet, isWide, isDraft);
      FilterReading reading = new FilterReading(result.network(), wanted, this::omega);
      CoupledResonators found = reading.found();
      if (!isWide && (!isDraft || options.accuracy() == Accuracy.DRAFT)) {
        Outcome own = outcome(sheet.design(), result, found);
        best =
            best.filter(earlier -> !own.met && earlier.returnLoss >= own.returnLoss)
                .or(() -> Optional.of(own));
      }
      double[] miss =
          IntStream.range(0, sizes.length)
              .mapToDouble(i -> wanted.values()[i] - found.values()[i])
              .toArray();
      isLost =
          Arrays.stream(miss, 0, resonators).anyMatch(omega -> Math.abs(omega) > (isWide ? 6 : 2));
      List<Optional<Slope>> scaled = isWide ? List.of() : scaled(sheet, result);
      isPolished |= !isDraft && Arrays.stream(miss).allMatch(off -> Math.abs(off) < THERE);
      if (isWide || isLost) {
        sizes = allowed(guessed(found), false);
      } else if (isPolished && scaled.stream().allMatch(Optional::isPresent)) {
        sizes = bounded(polished(result.network(), scaled));
      } else {
        learn(scaled, reading);
        sizes = allowed(stepped(miss), true);
      }
      isDraft &= isWide || Arrays.stream(miss).anyMatch(off -> Math.abs(off) > NEAR);
    }
    Outcome last = best.orElseThrow();
    return new Outcome(last.design, last.met, last.returnLoss, last.loss, solves, last.warnings);
  }

  /** The first solves look far to each side, since the closed forms are some per cent off. */
  private SolveCache.Result solve(FilterSheet sheet, boolean isWide, boolean isDraft)
      throws IOException {
    Options own =
        (isWide ? options.at(window(Math.max(3, 0.3 / width()))) : options)
            .at(isDraft ? Accuracy.DRAFT : options.accuracy());
    Trial trial = new Trial(sheet.design(), own);
    SolveCache.Result result =
        solving.solve(
            !isWide
                ? trial.asking(
                    Questions.slopes(
                        sheet.names(),
                        Arrays.stream(
                                Frequencies.linear(hertz(-1.6), hertz(1.6), SLOPE_POINTS).hertz())
                            .boxed()
                            .toList()))
                : trial,
            progress.part("Solve", runs++, MOST_SOLVES));
    solves += result.wasSolved() ? 1 : 0;
    return result;
  }

  /**
   * Fits the resonators again to what each slope foresees. Where a size has none, the closed forms
   * stand in.
   */
  private void learn(List<Optional<Slope>> scaled, FilterReading reading) {
    slopes =
        IntStream.range(0, sizes.length)
            .mapToObj(
                size -> {
                  double guess = roughSlope(size);
                  return scaled
                      .get(size)
                      .map(
                          slope ->
                              Arrays.stream(reading.change(slope, NUDGE))
                                  .map(change -> change / NUDGE * Math.abs(guess))
                                  .toArray())
                      .filter(column -> column[size] / guess > 0.1 && column[size] / guess < 10)
                      .orElseGet(
                          () ->
                              IntStream.range(0, sizes.length)
                                  .mapToDouble(i -> i == size ? guess : 0)
                                  .toArray());
                })
            .toList();
  }

  /** A solve's slopes, each for the change of its size that moves its own value by about one. */
  private List<Optional<Slope>> scaled(FilterSheet sheet, SolveCache.Result result) {
    double unit = new Scope(sheet.design()).millimetresPerUnit();
    return IntStream.range(0, sizes.length)
        .mapToObj(
            size ->
                result
                    .answers()
                    .slopes()
                    .get(size)
                    .map(slope -> slope.times(sizes[size] / unit / Math.abs(roughSlope(size)))))
        .toList();
  }

  private double[] polished(Network network, List<Optional<Slope>> scaled) {
    double[] step =
        FilterPolish.step(inBand(network), scaled.stream().map(Optional::orElseThrow).toList());
    return IntStream.range(0, sizes.length)
        .mapToDouble(i -> sizes[i] * Math.exp(step[i] / Math.abs(roughSlope(i))))
        .toArray();
  }

  private List<Sample> inBand(Network network) {
    return Resampling.at(network, brief.band().sweep(POINTS).hertz()).samples();
  }

  /** How a size's own value follows its logarithm, by the closed forms. */
  private double roughSlope(int size) {
    if (size < resonators) {
      return -2 / (width() * layout.dispersion());
    }
    double coupling = coupling(wanted, size - resonators);
    return 0.1
        / Math.log(
            layout.size(size - resonators, coupling * Math.exp(0.1))
                / layout.size(size - resonators, coupling));
  }

  /** By the closed forms alone, which is safe however far off the filter is. */
  private double[] guessed(CoupledResonators found) {
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            i ->
                sizes[i]
                    * Math.exp(
                        limited(i, (wanted.values()[i] - found.values()[i]) / roughSlope(i))))
        .toArray();
  }

  /**
   * Newton's step. Where a size is held at a bound, the rest make up for what it would have done to
   * them.
   */
  private double[] stepped(double[] miss) {
    double[] step = LeastSquares.step(slopes, miss);
    double[] next =
        IntStream.range(0, sizes.length)
            .mapToDouble(i -> sizes[i] * Math.exp(limited(i, step[i])))
            .toArray();
    double[] held = bounded(next);
    double[] rest = Arrays.copyOf(miss, resonators);
    for (int i = resonators; i < sizes.length; i++) {
      for (int row = 0; row < resonators; row++) {
        rest[row] -= slopes.get(i)[row] * Math.log(held[i] / sizes[i]);
      }
    }
    double[] lengths =
        LeastSquares.step(
            slopes.stream()
                .limit(resonators)
                .map(column -> Arrays.copyOf(column, resonators))
                .toList(),
            rest);
    IntStream.range(0, resonators)
        .forEach(i -> next[i] = sizes[i] * Math.exp(limited(i, lengths[i])));
    return next;
  }

  private double limited(int size, double step) {
    double most = size < resonators ? 0.25 : Math.min(0.9, 1.2 / Math.abs(roughSlope(size)));
    return Math.max(-most, Math.min(most, step));
  }

  /**
   * The nearest sizes within their bounds. Asked to cross one, it gives up its spare return loss
   * first, and then refuses.
   */
  private double[] allowed(double[] next, boolean isTrusted) {
    double[] held = bounded(next);
    OptionalInt crossed =
        IntStream.range(resonators, next.length)
            .filter(
                i ->
                    Math.abs(Math.log(next[i] / held[i]) * roughSlope(i)) > 0.03
                        && held[i] == sizes[i])
            .findFirst();
    if (crossed.isPresent() && isTrusted) {
      int size = crossed.getAsInt();
      FilterLayout.Knob knob = layout.knob(size - resonators);
      isFeedBound = size == resonators && runs < MOST_DRAFTS;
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

  /** The filter as it stands, which must keep the rules. */
  private FilterSheet sheet() {
    FilterSheet sheet = new FilterSheet(board, layout, brief.order(), sizes);
    layout.draw(sheet);
    Design design = sheet.design();
    design.setDescription(
        "A band-pass filter, "
            + brief.type().key().replace("siw", "SIW")
            + ", of order "
            + brief.order()
            + ", for "
            + Numbers.frequency(brief.band().low())
            + " to "
            + Numbers.frequency(brief.band().high())
            + " with "
            + Numbers.brief(brief.returnLoss())
            + " dB of return loss.");
    Frequencies window = window(3);
    Setup setup = DesignFactory.eINSTANCE.createSetup();
    setup.setStart(Numbers.frequency(window.start()));
    setup.setStop(Numbers.frequency(window.stop()));
    setup.setPoints(Integer.toString(POINTS));
    setup.setAccuracy(options.accuracy());
    design.getSetups().add(setup);
    BlankBoard.fault(design)
        .ifPresent(
            fault ->
                Brief.require(false, "the filter cannot be laid out within the rules: " + fault));
    return sheet;
  }

  /** To some Ω on each side, as far as a waveguide has one mode. */
  private Frequencies window(double omega) {
    double most = brief.type().isStrip() ? 1.5 : 1.17;
    DoubleUnaryOperator round = at -> new BigDecimal(at, new MathContext(4)).doubleValue();
    return Frequencies.linear(
        round.applyAsDouble(Math.max(brief.centre() / most, hertz(-omega))),
        round.applyAsDouble(Math.min(brief.centre() * most, hertz(omega))),
        POINTS);
  }

  /** A filter that is matched only because it is far too wide has not met its brief. */
  private Outcome outcome(Design design, SolveCache.Result result, CoupledResonators found) {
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
    return new Outcome(
        design,
        returnLoss >= brief.returnLoss() + 0.05 && found.reach() < 1.3 * wanted.reach(),
        returnLoss,
        loss,
        solves,
        result.warnings());
  }

  /** Of the ripples, over the centre. */
  private double width() {
    return WIDER * brief.width();
  }

  private double omega(double hertz) {
    return (hertz / brief.centre() - brief.centre() / hertz) / width();
  }

  private double hertz(double omega) {
    double half = omega * width() / 2;
    return brief.centre() * (half + Math.hypot(1, half));
  }

  private double coupling(CoupledResonators model, int place) {
    return width() * model.coupling(place);
  }
}
