package org.finlay.synthesis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.cache.SolveCache;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/**
 * Makes a Butler matrix for a frequency and a stack. Its cells are tuned one by one, with small
 * solves.
 */
public final class ButlerSynthesis {
  /** How many times a column is lengthened to make room for its meanders. */
  private static final int MOST_TRIES = 4;

  /** What a crossover's delay may move by as it is tuned. */
  private static final double SPARE = Math.toRadians(15);

  /** In wavelengths, what is tried as an addition to a column of hybrids. */
  private static final double[] LEADS = {0, -0.07, 0.08, 0.16};

  /** A design that keeps the rules, and how many solves it took that were not in the cache. */
  public record Outcome(Design design, int solves) {}

  private final MatrixBoard board;
  private final Trials trials;
  private final LineSizes lines;
  private final Optional<Outlet> outlet;

  /** The arguments of the matrix. */
  private Sizes matrix;

  private ButlerSynthesis(MatrixBoard board, Trials trials) {
    this.board = board;
    this.trials = trials;
    trials.begin("Sizing the lines", 0);
    lines = LineSizes.of(board, trials.quiet());
    outlet =
        board.brief().ends() == Brief.Ends.PORTS
            ? Optional.empty()
            : Optional.of(new Outlet(board, trials, lines));
    matrix = lines.lane();
  }

  /**
   * Takes the stack, the materials and the rules from a design. Throws a {@link DesignException} if
   * no matrix fits them.
   */
  public static Outcome of(
      Design source, Brief brief, SolveCache cache, Options options, Progress progress)
      throws IOException {
    MatrixBoard board = new MatrixBoard(source, brief);
    try {
      return new ButlerSynthesis(board, new Trials(board, cache, options, progress)).run();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Outcome run() {
    sketch();
    checked(outlet.map(Outlet::start));
    trials.begin("Tuning the hybrid", 0.05);
    Sizes hybrid =
        tuned(lines.ladder(board, 1), board.isFinline() ? "h" : "p", "l1", "w1", "w2", "via");
    Sizes lane = lines.lane().with("p", hybrid.get("p"));
    matrix = matrix.with(lane).with(named(hybrid, "h"));
    if (board.brief().size() > 2) {
      crossovers(lane);
      spaceColumns();
    }
    Optional<Sizes> end =
        outlet.map(
            own -> {
              trials.begin("Tuning the fan", 0.8);
              fan(lane);
              trials.begin(board.isFinline() ? "Tuning the transition" : "Tuning the patch", 0.9);
              return CellTuning.tune(
                  own,
                  board.isFinline()
                      ? own.start().with("d", (lane.get("p") - lane.get("g") - lane.get("phi")) / 2)
                      : own.start(),
                  own.tuned());
            });
    return new Outcome(checked(end), trials.solves());
  }

  /** The matrix before any tuning, which shows at no cost whether the rules can be kept. */
  private void sketch() {
    int size = board.brief().size();
    matrix = matrix.with(named(lines.ladder(board, 1), "h"));
    if (size > 2) {
      matrix = matrix.with(named(lines.ladder(board, 3), "c")).with("crests", 1).with("s0", 0);
      for (int order = 4; order <= size; order *= 2) {
        matrix = matrix.with("s" + order, 0);
      }
    }
    outlet.ifPresent(
        own -> {
          double free = board.brief().freeWavelength();
          double spacing =
              board
                  .brief()
                  .spacing()
                  .map(apart -> apart * free)
                  .orElse(Math.max(free / 2, own.closest()));
          Brief.require(
              spacing >= own.closest(),
              "the "
                  + (board.isFinline() ? "transitions" : "patches")
                  + " need a spacing of at least "
                  + Numbers.brief(Math.ceil(100 * own.closest() / free) / 100)
                  + " wavelengths.");
          matrix =
              matrix
                  .with("spacing", spacing)
                  .with(
                      "Lf",
                      Math.max(2.8 * (spacing - matrix.get("p")), lines.wavelength())
                          + (board.isFinline() ? matrix.get("pitch") : 0));
          if (size > 2) {
            matrix = matrix.with("crestsf", 1).with("sf", 0);
          }
        });
  }

  /**
   * Tunes a crossover in a column that is long enough for the meanders beside it, and then those.
   */
  private void crossovers(Sizes lane) {
    trials.begin("Tuning the crossover", 0.25);
    Sizes start = lines.ladder(board, 3).with(lane);
    Function<Sizes, Complex> crossing = sizes -> trials.of("ladder", sizes).get(1).s().get(2, 0);
    Delays delays =
        longEnough(
            lane,
            start.get("length"),
            length -> crossing.apply(start.with("length", length)),
            Math.PI / 4 + SPARE);
    Sizes crossover =
        tuned(
            start.with("length", delays.length()), "l1", "l2", "w1", "w2", "w3", "w4", "via", "h");
    trials.begin("Tuning the phase shifters", 0.65);
    double behind = delays.behind(crossing.apply(crossover));
    matrix =
        matrix
            .with(named(crossover, "c"))
            .with("crests", delays.crests())
            .with("s0", delays.swing(behind));
    for (int order = 4; order <= board.brief().size(); order *= 2) {
      matrix = matrix.with("s" + order, delays.swing(behind + Math.PI / order));
    }
  }

  /**
   * The cells' reflections add or cancel with the lines between them, so a few lengths of those are
   * tried.
   */
  private void spaceColumns() {
    trials.begin("Spacing the columns", 0.72);
    Sizes start = matrix;
    double least = Double.POSITIVE_INFINITY;
    for (double waves : LEADS) {
      Sizes trial = start.with("Lh", start.get("Lh") + waves * lines.wavelength());
      Design design = new MatrixDesign(board, trial).plain();
      double cost =
          BlankBoard.fault(design).isEmpty()
              ? cost(trials.joined(design))
              : Double.POSITIVE_INFINITY;
      if (cost < least) {
        least = cost;
        matrix = trial;
      }
    }
  }

  /**
   * The strongest wave that returns to the inputs, and the outputs' spread in the middle of the
   * band.
   */
  private static double cost(List<Sample> samples) {
    int size = samples.get(0).s().rows() / 2;
    DoubleSummaryStatistics outputs =
        IntStream.range(0, size * size)
            .mapToDouble(
                i -> samples.get(samples.size() / 2).s().get(size + i / size, i % size).abs())
            .summaryStatistics();
    return samples.stream()
            .mapToDouble(
                sample -> sample.s().resized(size, size).distance(new SmallMatrix(size, size)))
            .max()
            .orElseThrow()
        + (outputs.getMax() / outputs.getMin() - 1) / 2;
  }

  /** Brings the lines that run straight on in phase with those that move outward. */
  private void fan(Sizes lane) {
    if (board.brief().size() > 2) {
      DoubleFunction<Complex> jog =
          length ->
              trials
                  .of(
                      "jog",
                      lane.with("length", length)
                          .with("rise", matrix.get("spacing") - lane.get("p")))
                  .get(1)
                  .s()
                  .get(1, 0);
      Delays delays = longEnough(lane, matrix.get("Lf"), jog, 0);
      matrix =
          matrix
              .with("Lf", delays.length())
              .with("crestsf", delays.crests())
              .with("sf", delays.swing(delays.behind(jog.apply(delays.length()))));
    }
  }

  /** Meanders of at least some length that can delay by more than the cell beside them does. */
  private Delays longEnough(
      Sizes lane, double least, DoubleFunction<Complex> neighbour, double more) {
    double length = least;
    for (int tries = 0; tries < MOST_TRIES && length < 12 * lines.wavelength(); tries++) {
      Delays delays = new Delays(board, trials, lane, length, lines.wavelength());
      double shortfall = delays.shortfall(delays.behind(neighbour.apply(length)) + more);
      if (shortfall <= 0) {
        return delays;
      }
      length *= 1.03 + shortfall;
    }
    throw new DesignException(
        Place.DESIGN,
        "no meander that fits between the lines delays enough. Use a thinner laminate, or finer rules.");
  }

  private Sizes tuned(Sizes start, String... names) {
    return CellTuning.tune(
        new Coupler(board, trials, start.get("squares") == 1),
        start,
        Stream.of(names).filter(start::has).toList());
  }

  /**
   * A ladder's own sizes as the matrix calls them: l1 is lh1 in a hybrid, and lc1 in a crossover.
   */
  private Sizes named(Sizes ladder, String tag) {
    Sizes own = Sizes.NONE.with("L" + tag, ladder.get("length"));
    for (String name : ladder.values().keySet()) {
      if (name.matches("[lw]\\d|via|h")) {
        own = own.with(name.replaceFirst("\\d?$", tag + "$0"), ladder.get(name));
      }
    }
    return own;
  }

  private Design checked(Optional<Sizes> end) {
    MatrixDesign drawing = new MatrixDesign(board, matrix);
    Design design =
        end.isPresent() ? drawing.fed(outlet.orElseThrow(), end.get()) : drawing.plain();
    Optional<String> fault = BlankBoard.fault(design);
    Brief.require(
        fault.isEmpty(), "the matrix cannot be laid out within the rules: " + fault.orElse(""));
    return design;
  }
}
