package org.finlay.synthesis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.finlay.cache.SolveCache;
import org.finlay.circuit.BlockModel;
import org.finlay.circuit.Coupon;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.network.Sample;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;

/** Solves single components over the band, at draft, and counts the solves. */
final class Trials {
  private static final int POINTS = 35;

  private final MatrixBoard board;
  private final SolveCache cache;
  private final Options options;
  private final Progress progress;
  private String task = "";
  private double done;
  private int solves;

  Trials(MatrixBoard board, SolveCache cache, Options options, Progress progress) {
    this.board = board;
    this.cache = cache;
    this.options = options.at(Objects.requireNonNullElse(options.accuracy(), Accuracy.DRAFT));
    this.progress = progress;
  }

  /** Says what the next solves are for, and the share of the work that lies before them. */
  void begin(String nextTask, double share) {
    task = nextTask;
    done = share;
    progress.report(task, done, OptionalDouble.empty());
  }

  int solves() {
    return solves;
  }

  /** Hears nothing, but cancels with the whole. */
  Progress quiet() {
    return Progress.until(progress::isCancelled);
  }

  /** At the bottom of the band, at the point nearest to its frequency, and at its top. */
  List<Sample> of(String cell, Sizes sizes) {
    return of(board.type(cell), sizes.texts(false));
  }

  List<Sample> of(String type, Map<String, String> arguments) {
    List<Sample> all = sweep(type, arguments, board.brief().band(), POINTS);
    return List.of(
        all.get(0),
        Collections.min(
            all,
            Comparator.comparingDouble(sample -> Math.abs(sample.hertz() - board.brief().hertz()))),
        all.get(POINTS - 1));
  }

  List<Sample> sweep(String type, Map<String, String> arguments, Brief.Band band, int points) {
    progress.report(task + ", solve " + (solves + 1), done, OptionalDouble.empty());
    try {
      SolveCache.Result result =
          cache.solve(
              new Coupon(board.blank(), board.component(type, arguments)).design(),
              options.at(band.sweep(points)),
              quiet());
      solves += result.wasSolved() ? 1 : 0;
      return result.network().samples();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (DesignException e) {
      throw new DesignException(
          Place.DESIGN, task.toLowerCase(Locale.ROOT) + " failed: " + e.problem().message());
    }
  }

  /** A whole design over the band, by blocks. */
  List<Sample> joined(Design design) {
    progress.report(task + ", solve " + (solves + 1), done, OptionalDouble.empty());
    try {
      BlockModel.Solution solution =
          new BlockModel(design)
              .solve(options.at(board.brief().band().sweep(POINTS)), cache, quiet());
      solves += solution.solved();
      return solution.network().samples();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
