package org.finlay.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.solver.Options;

/**
 * Some goals, and the waves that they are judged by. A response holds each point's wave and its
 * divisor, as complex numbers.
 */
public final class Specification {
  private static final int POINTS_IN_A_BAND = 21;
  private static final int POINTS_SOLVED = 201;

  private record Point(Goal goal, double hertz) {}

  private final List<Goal> goals;
  private final List<Point> points = new ArrayList<>();

  public Specification(List<String> texts, Design design) {
    goals = texts.stream().map(text -> Goal.parse(text, design)).toList();
    for (Goal goal : goals) {
      int count = goal.fromHertz() == goal.toHertz() ? 1 : POINTS_IN_A_BAND;
      IntStream.range(0, count)
          .forEach(
              i ->
                  points.add(
                      new Point(
                          goal,
                          goal.fromHertz()
                              + (goal.toHertz() - goal.fromHertz()) * i / Math.max(1, count - 1))));
    }
  }

  public List<Goal> goals() {
    return goals;
  }

  /** The sweep that covers all goals. */
  Options covering(Options options) {
    DoubleSummaryStatistics band = points.stream().mapToDouble(Point::hertz).summaryStatistics();
    return options.at(
        Frequencies.linear(Math.rint(band.getMin()), Math.rint(band.getMax()), POINTS_SOLVED));
  }

  /** The waves that the goals name, each once. */
  public List<Curve> curves(Network network, String source) {
    return goals.stream()
        .flatMap(
            goal ->
                IntStream.range(0, goal.waves().size() / 2)
                    .mapToObj(i -> goal.waves().subList(2 * i, 2 * i + 2)))
        .distinct()
        .map(wave -> new Curve(network, wave.get(0), wave.get(1), source))
        .toList();
  }

  double[] response(Network network) {
    double[] response = new double[4 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      List<Integer> waves = points.get(i).goal.waves();
      SmallMatrix s = Resampling.at(network, Math.rint(points.get(i).hertz)).samples().get(0).s();
      s.get(waves.get(0), waves.get(1)).addTo(response, 2 * i);
      (waves.size() > 2 ? s.get(waves.get(2), waves.get(3)) : Complex.ONE)
          .addTo(response, 2 * i + 1);
    }
    return response;
  }

  /** Each goal weighs the same, however many points it has. */
  double[] residuals(double[] response) {
    return IntStream.range(0, points.size())
        .mapToDouble(
            i -> {
              Goal goal = points.get(i).goal;
              return goal.residual(ratio(response, i))
                  / (goal.fromHertz() == goal.toHertz() ? 1 : Math.sqrt(POINTS_IN_A_BAND));
            })
        .toArray();
  }

  public double[] frequencies(Goal goal) {
    return indices(goal).mapToDouble(i -> points.get(i).hertz).toArray();
  }

  double[] values(Goal goal, double[] response) {
    return indices(goal).mapToDouble(i -> goal.value(ratio(response, i))).toArray();
  }

  /** A goal's value at its worst frequency. */
  double worst(Goal goal, double[] response) {
    return Arrays.stream(values(goal, response))
        .boxed()
        .max(Comparator.comparingDouble(goal::excess))
        .orElseThrow();
  }

  boolean isMet(double[] response) {
    return IntStream.range(0, points.size())
        .allMatch(
            i -> points.get(i).goal.excess(points.get(i).goal.value(ratio(response, i))) <= 0);
  }

  private IntStream indices(Goal goal) {
    return IntStream.range(0, points.size()).filter(i -> points.get(i).goal == goal);
  }

  private static Complex ratio(double[] response, int point) {
    return Complex.at(response, 2 * point)
        .over(Complex.at(response, 2 * point + 1).plus(Complex.real(1e-15)));
  }
}
