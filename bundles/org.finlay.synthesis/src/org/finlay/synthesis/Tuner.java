package org.finlay.synthesis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/**
 * Tunes a few sizes with few solves. Each solve gives a response that is nearly linear in the
 * sizes' logarithms. One solve for each size gives its slopes; the cost is then made least on that
 * model, and each solve that checks the step also corrects the slopes, by Broyden's rule.
 */
final class Tuner {
  /** The first step of each size, and the furthest that one step goes, in its logarithm. */
  private static final double PROBE = 0.05;

  private static final double REACH = 0.15;
  private static final int MOST_STEPS = 6;

  /** A step must promise this share of the cost. */
  private static final double WORTHWHILE = 0.03;

  /** A component to tune. */
  interface Subject {
    /** Numbers that follow the sizes smoothly. They are taken as angles, so each may jump by 2π. */
    double[] response(Sizes sizes);

    /** Zero for a perfect response. */
    double cost(double[] response);

    /** How far sizes go beyond what can be made, in millimetres; at most zero if they do not. */
    double excess(Sizes sizes);
  }

  private final Subject subject;
  private final List<String> names;
  private final double[][] slopes;
  private Sizes best;
  private double[] response;

  private Tuner(Subject subject, Sizes start, List<String> names) {
    this.subject = subject;
    this.names = names;
    best = start;
    response = subject.response(start);
    slopes = new double[names.size()][response.length];
  }

  /** The best sizes that were solved. Those that are not named stay as they are. */
  static Sizes tune(Subject subject, Sizes start, List<String> names) {
    Tuner tuner = new Tuner(subject, start, names);
    names.forEach(tuner::probe);
    tuner.descend();
    return tuner.best;
  }

  private void probe(String name) {
    Sizes larger = best.with(name, best.get(name) * Math.exp(PROBE));
    Sizes smaller = best.with(name, best.get(name) * Math.exp(-PROBE));
    Sizes trial = subject.excess(larger) <= Math.max(0, subject.excess(smaller)) ? larger : smaller;
    learn(trial, subject.response(trial));
  }

  private void descend() {
    double reach = REACH;
    for (int step = 0; step < MOST_STEPS; step++) {
      Sizes trial = promising(reach);
      if (subject.cost(predicted(step(trial))) >= (1 - WORTHWHILE) * subject.cost(response)) {
        return;
      }
      double[] found = subject.response(trial);
      learn(trial, found);
      if (subject.cost(found) < subject.cost(response)) {
        best = trial;
        response = found;
      } else {
        reach /= 2;
      }
    }
  }

  private Sizes promising(double reach) {
    double[] upper = new double[names.size()];
    Arrays.fill(upper, reach);
    ObjectiveFunction cost =
        new ObjectiveFunction(
            step -> {
              double excess =
                  Math.max(0, subject.excess(moved(step, false)) / best.get(names.get(0)) + 2e-3);
              // The last term keeps a size still unless it helps.
              return subject.cost(predicted(step))
                  + 3e3 * excess * excess
                  + 0.05 * Arrays.stream(step).map(one -> one * one).sum();
            });
    return moved(
        new BOBYQAOptimizer(2 * names.size() + 1, reach / 3, 1e-4)
            .optimize(
                MaxEval.unlimited(),
                cost,
                GoalType.MINIMIZE,
                new InitialGuess(new double[names.size()]),
                new SimpleBounds(Arrays.stream(upper).map(bound -> -bound).toArray(), upper))
            .getPoint(),
        true);
  }

  private Sizes moved(double[] step, boolean rounded) {
    Map<String, Double> exact = new LinkedHashMap<>(best.values());
    Sizes kept = best;
    for (int i = 0; i < step.length; i++) {
      exact.put(names.get(i), best.get(names.get(i)) * Math.exp(step[i]));
      kept = kept.with(names.get(i), exact.get(names.get(i)));
    }
    return rounded ? kept : new Sizes(exact);
  }

  private double[] step(Sizes trial) {
    return names.stream().mapToDouble(name -> Math.log(trial.get(name) / best.get(name))).toArray();
  }

  private double[] predicted(double[] step) {
    return IntStream.range(0, response.length)
        .mapToDouble(
            k ->
                response[k]
                    + IntStream.range(0, step.length)
                        .mapToDouble(i -> slopes[i][k] * step[i])
                        .sum())
        .toArray();
  }

  private void learn(Sizes trial, double[] found) {
    double[] step = step(trial);
    double[] expected = predicted(step);
    double square = Arrays.stream(step).map(one -> one * one).sum();
    for (int i = 0; square > 0 && i < step.length; i++) {
      for (int k = 0; k < found.length; k++) {
        slopes[i][k] += Math.IEEEremainder(found[k] - expected[k], 2 * Math.PI) * step[i] / square;
      }
    }
  }
}
