package org.finlay.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finlay.cache.ProcessVariation;
import org.finlay.cache.Questions;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.Frequencies;
import org.finlay.model.design.Design;
import org.finlay.network.Curve;
import org.finlay.network.Network;
import org.finlay.network.Resampling;
import org.finlay.solver.Options;
import org.finlay.solver.Slope;

/**
 * Some goals, and the waves that they are judged by. A response holds each point's wave and its
 * divisor, as complex numbers.
 */
public final class Specification {
  private static final int POINTS_SOLVED = 201;

  private record Point(Goal goal, double hertz) {}

  private final List<Goal> goals;
  private final List<Point> points = new ArrayList<>();

  public Specification(List<String> texts, Design design) {
    goals = texts.stream().map(text -> Goal.parse(text, design)).toList();
    for (Goal goal : goals) {
      int count = goal.pointCount();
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

  /** Whether some goal is on the far field, which has no slopes. */
  boolean radiates() {
    return goals.stream().anyMatch(goal -> goal.planes().isPresent());
  }

  /**
   * What a solve must be asked for these goals, and for slopes at them and across the band between.
   */
  Questions questions(List<String> variables, List<ProcessVariation> variations) {
    DoubleSummaryStatistics band = points.stream().mapToDouble(Point::hertz).summaryStatistics();
    return new Questions(
        radiates() ? List.of() : variables,
        radiates() ? List.of() : variations,
        DoubleStream.concat(
                points.stream().mapToDouble(Point::hertz),
                Arrays.stream(
                    Frequencies.linear(band.getMin(), band.getMax(), Goal.POINTS_IN_A_BAND)
                        .hertz()))
            .boxed()
            .toList(),
        points.stream()
            .flatMap(
                point ->
                    point.goal.planes().stream()
                        .map(
                            planes ->
                                new Questions.Lobe(point.goal.waves().get(0), point.hertz, planes)))
            .toList());
  }

  /** Takes the levels of the goals on the far field, which count as waves of that size. */
  double[] response(Network network, List<Double> lobes) {
    return response(
        hertz -> Resampling.at(network, Math.rint(hertz)).samples().get(0).s(), Complex.ONE, lobes);
  }

  /** How a response follows a cause. */
  double[] response(Slope slope) {
    return response(slope::at, Complex.ZERO, List.of());
  }

  private double[] response(
      DoubleFunction<SmallMatrix> matrices, Complex plainDivisor, List<Double> lobes) {
    double[] response = new double[4 * points.size()];
    Iterator<Double> levels = lobes.iterator();
    for (int i = 0; i < points.size(); i++) {
      Goal goal = points.get(i).goal;
      List<Integer> waves = goal.waves();
      SmallMatrix s = matrices.apply(points.get(i).hertz);
      (goal.planes().isPresent()
              ? Complex.real(Math.pow(10, levels.next() / 20))
              : s.get(waves.get(0), waves.get(1)))
          .addTo(response, 2 * i);
      (waves.size() > 2 ? s.get(waves.get(2), waves.get(3)) : plainDivisor)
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
              return goal.residual(ratio(response, i)) / Math.sqrt(goal.pointCount());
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
