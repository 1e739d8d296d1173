package org.finlay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finlay.cache.Solving;
import org.finlay.cache.Trial;
import org.finlay.model.DesignException;
import org.finlay.model.Frequencies;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.model.expression.Quantity;
import org.finlay.model.expression.Scope;
import org.finlay.solver.NotEnoughMemoryException;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.solver.Simulation;

/**
 * The runs of a sweep.
 *
 * @param options those of the design as it stands; {@link #trial} has each run's
 * @param frequencies the study's own, in which the varied variables may stand; null for the
 *     set-up's
 * @param to the port, from 0, that the plotted wave leaves by
 * @param from the port that it enters by
 */
public record SweepPlan(
    Design design,
    List<Map<String, Quantity>> grid,
    Options options,
    String frequencies,
    int to,
    int from) {
  static SweepPlan of(
      Design design,
      List<Map<String, Quantity>> grid,
      Options base,
      String frequencies,
      String trace) {
    Options options = optionsOf(design, base, frequencies);
    Simulation.middleFrequency(design, options);
    Matcher wave = Pattern.compile("(?i)" + Goal.WAVE).matcher(trace);
    Place place = new Place(0, "trace \"" + trace + "\"");
    if (!wave.matches()) {
      throw new DesignException(place, "write it like S21, or S12,3 beyond nine ports.");
    }
    List<Integer> ports = Goal.ports(trace, design, place);
    return new SweepPlan(design, grid, options, frequencies, ports.get(0), ports.get(1));
  }

  /** A run's solve. Runs are numbered from 1. */
  public Trial trial(int number) {
    Design varied = Grid.applied(design, grid.get(number - 1));
    return new Trial(varied, optionsOf(varied, options, frequencies));
  }

  private static Options optionsOf(Design design, Options options, String frequencies) {
    return frequencies == null
        ? options
        : options.at(
            Frequencies.parse(new Scope(design), new Place(0, "frequencies"), frequencies));
  }

  /** A fault of this run's values, or of its solve, fails only this run. */
  public Run run(int number, Solving solving, Progress progress) throws IOException {
    try {
      return new Run(
          number, grid.get(number - 1), Optional.of(solving.solve(trial(number), progress)), null);
    } catch (CancellationException e) {
      throw e;
    } catch (DesignException
        | NotEnoughMemoryException
        | ArithmeticException
        | IllegalStateException e) {
      return failed(number, e.getMessage());
    }
  }

  public Run failed(int number, String cause) {
    return new Run(number, grid.get(number - 1), Optional.empty(), cause);
  }

  /** Makes all runs in turn, and tells of each as it ends. */
  public SweepResult run(Solving solving, Progress progress, Consumer<SweepResult> soFar)
      throws IOException {
    List<Run> runs = new ArrayList<>();
    for (int number = 1; number <= grid.size(); number++) {
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
      runs.add(run(number, solving, progress.part("Run", number - 1, grid.size())));
      soFar.accept(result(runs));
    }
    return result(runs);
  }

  public SweepResult result(List<Run> runs) {
    return new SweepResult(List.copyOf(runs), design.getUnit(), to, from);
  }
}
