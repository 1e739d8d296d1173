package org.finlay.study.fitting;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finlay.cache.Solving;
import org.finlay.model.DesignException;
import org.finlay.model.design.Design;
import org.finlay.model.design.DesignFactory;
import org.finlay.model.design.Vary;
import org.finlay.model.expression.Quantity;
import org.finlay.solver.Options;
import org.finlay.solver.Progress;
import org.finlay.study.Grid;
import org.finlay.study.Range;
import org.finlay.surrogate.Objective;
import org.finlay.surrogate.Optimiser;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Moves some variables until a design fits a measurement best, and finds how well the measurement
 * tells them.
 */
public final class Fitting implements Objective {
  private static final int MOST_SOLVES = 60;

  /**
   * In shares of a range: a step for a slope, and the doubt beyond which a variable is not known.
   */
  private static final double STEP = 0.02;

  private static final double VAGUE = 0.15;

  /** Two variables whose errors are correlated by more than this stand in for each other. */
  private static final double ALIKE = 0.9;

  /** A smooth curve has about so many independent values, however many points it is read at. */
  private static final double INDEPENDENT = 12;

  /**
   * What a fit found.
   *
   * @param doubts each variable's standard error, were the misfit chance
   * @param residual the root mean square of the comparison's
   * @param confused pairs of variables that the measurement cannot tell apart
   */
  public record Outcome(
      Map<String, Quantity> variables,
      Map<String, Quantity> doubts,
      double residual,
      List<List<String>> confused,
      List<String> lines,
      List<String> warnings) {}

  private final Design design;
  private final List<Range> ranges;
  private final Comparison comparison;

  private Fitting(Design design, List<Range> ranges, Comparison comparison) {
    this.design = design;
    this.ranges = ranges;
    this.comparison = comparison;
  }

  /** With MIN:MAX by the name of each variable to move. */
  public static Outcome of(
      Design design,
      Map<String, String> bounds,
      Measurement measurement,
      Options options,
      Solving solving,
      Progress progress)
      throws IOException {
    List<Vary> variations = new ArrayList<>();
    bounds.forEach(
        (name, values) -> {
          Vary vary = DesignFactory.eINSTANCE.createVary();
          vary.setVariable(name);
          vary.setValues(values);
          variations.add(vary);
        });
    return of(design, variations, measurement, options, solving, progress);
  }

  /** Each variation has a variable's bounds. */
  public static Outcome of(
      Design design,
      List<Vary> variations,
      Measurement measurement,
      Options options,
      Solving solving,
      Progress progress)
      throws IOException {
    List<Range> ranges = Range.of(design, variations);
    List<String> warnings = new ArrayList<>();
    return new Fitting(
            design,
            ranges,
            measurement.comparison(design, options, solving, progress, warnings::add))
        .run(warnings);
  }

  private Outcome run(List<String> warnings) throws IOException {
    double[] start =
        snapped(ranges.stream().mapToDouble(range -> range.share(range.start())).toArray());
    Optimiser optimiser = new Optimiser(this, start, 1e-5, 1e-3);
    optimiser.search(probe(start, start), 0.25, MOST_SOLVES);
    double[] best = optimiser.point();
    double[] residuals = optimiser.response();
    double residual = Comparison.size(Arrays.stream(residuals));
    RealMatrix covariance = covariance(best, residuals, Math.max(residual, comparison.scatter()));
    Map<String, Quantity> doubts = new LinkedHashMap<>();
    List<List<String>> confused = new ArrayList<>();
    for (int i = 0; i < best.length; i++) {
      Range range = ranges.get(i);
      double doubt = Math.sqrt(covariance.getEntry(i, i));
      doubts.put(
          range.name(),
          new Quantity(
              Double.parseDouble(
                  String.format(
                      Locale.ROOT, "%.1e", doubt * (range.most() - range.least().value()))),
              range.least().dimension()));
      boolean isPaired = false;
      for (int j = 0; j < best.length && doubt > VAGUE; j++) {
        if (j != i
            && Math.abs(covariance.getEntry(i, j))
                > ALIKE * doubt * Math.sqrt(covariance.getEntry(j, j))) {
          isPaired = true;
          if (!confused.contains(List.of(ranges.get(j).name(), range.name()))) {
            confused.add(List.of(range.name(), ranges.get(j).name()));
            warnings.add(
                "the measurement cannot tell "
                    + range.name()
                    + " from "
                    + ranges.get(j).name()
                    + ": a change of one makes up for the other. Fix one of them.");
          }
        }
      }
      if (doubt > VAGUE && !isPaired) {
        warnings.add("the measurement says little of " + range.name() + ".");
      } else if (best[i] < STEP / 4 || best[i] > 1 - STEP / 4) {
        warnings.add(
            range.name()
                + " has come to the end of its range. Widen it, or see whether the design is the board that was measured.");
      }
    }
    List<String> lines = new ArrayList<>(comparison.inWords(residuals));
    values(best)
        .forEach(
            (name, value) ->
                lines.add(
                    name
                        + " = "
                        + value.literal(design.getUnit())
                        + " ± "
                        + doubts.get(name).literal(design.getUnit())));
    return new Outcome(values(best), doubts, residual, confused, lines, warnings);
  }

  @Override
  public Optional<double[]> solve(double[] point) throws IOException {
    try {
      return Optional.of(comparison.residuals(Grid.applied(design, values(point))));
    } catch (DesignException e) {
      // The search takes a shorter step. The start has been solved, so the design itself is sound.
      return Optional.empty();
    }
  }

  @Override
  public double[] probe(double[] point, double[] neighbour) throws IOException {
    return comparison.residuals(Grid.applied(design, values(point)));
  }

  @Override
  public double probeStep(double[] point, int variable) {
    Range range = ranges.get(variable);
    return (point[variable] > 0.5 ? -1 : 1)
        * Math.max(STEP, range.grid() / (range.most() - range.least().value()));
  }

  @Override
  public double[] residuals(double[] point, double[] response) {
    return response;
  }

  @Override
  public boolean isMet(double[] response) {
    return false;
  }

  @Override
  public double[] snapped(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> ranges.get(i).share(ranges.get(i).at(point[i]).value()))
        .toArray();
  }

  /** Of the variables' errors, in shares of their ranges, which also bound it. */
  private RealMatrix covariance(double[] point, double[] residuals, double scatter)
      throws IOException {
    RealMatrix slopes = MatrixUtils.createRealMatrix(residuals.length, point.length);
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += probeStep(point, i);
      moved = snapped(moved);
      slopes.setColumnVector(
          i,
          new ArrayRealVector(probe(moved, point))
              .subtract(new ArrayRealVector(residuals))
              .mapDivide(moved[i] - point[i]));
    }
    return MatrixUtils.inverse(
        slopes
            .transposeMultiply(slopes)
            .scalarMultiply(INDEPENDENT / residuals.length / (scatter * scatter))
            .add(MatrixUtils.createRealIdentityMatrix(point.length)));
  }

  private Map<String, Quantity> values(double[] point) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    IntStream.range(0, point.length)
        .forEach(i -> values.put(ranges.get(i).name(), ranges.get(i).at(point[i])));
    return values;
  }
}
