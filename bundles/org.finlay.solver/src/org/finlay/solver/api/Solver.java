package org.finlay.solver.api;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Accuracy;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Scope;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Network;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;

/**
 * Solves a design from a Java program, with no display and no OSGi.
 *
 * <pre>{@code
 * SParameters result = Solver.open(Path.of("line.finlay")).set("w", "0.38").solve();
 * }</pre>
 *
 * <p>Values are written as on the command line. Bad input gives an {@link IllegalArgumentException}
 * whose message names the file, the line and the cause. A solver is for one thread at a time, and
 * several may run at once.
 */
public final class Solver {
  private final Path file;
  private final Design design;
  private Options options = Options.defaults();

  /** Read at each solve, since it may use variables that are set later. */
  private String frequencies;

  private Solver(Path file) {
    this.file = file;
    design = named(() -> DesignFile.load(file));
  }

  /** Reads a design. Its file is never changed. */
  public static Solver open(Path file) {
    return new Solver(file);
  }

  /** Gives a variable another expression, such as "0.38" or "15 mil". */
  public Solver set(String variable, String expression) {
    return named(
        () -> {
          Scope.assign(design, variable, expression);
          return this;
        });
  }

  /**
   * Replaces the first set-up's frequencies, by "79GHz", "0Hz:40GHz:401" or "1MHz:10GHz:41:log".
   */
  public Solver frequencies(String sweep) {
    frequencies = sweep;
    return this;
  }

  /** Replaces the first set-up's accuracy, by "draft", "normal" or "fine". */
  public Solver accuracy(String level) {
    Accuracy accuracy = Accuracy.get(level);
    if (accuracy == null) {
      throw new IllegalArgumentException(
          "there is no accuracy \"" + level + "\". Choose from: " + "draft, normal, fine.");
    }
    options = options.at(accuracy);
    return this;
  }

  /**
   * Solves the design as it now stands, on all cores.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public SParameters solve() {
    return named(
        () -> {
          try (Simulation simulation =
              new Simulation(
                  design, options(), Progress.until(Thread.currentThread()::isInterrupted))) {
            Network network = simulation.solve();
            return new SParameters(
                simulation.record().result(network),
                simulation.warnings().stream()
                    .map(warning -> warning.describe(file.toString()))
                    .toList());
          }
        });
  }

  private Options options() {
    return frequencies == null
        ? options
        : options.at(
            Frequencies.parse(new Scope(design), new Place(0, "frequencies"), frequencies));
  }

  private <T> T named(Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException e) {
      throw new IllegalArgumentException(e.problem().describe(file.toString()), e);
    }
  }
}
