package org.finlay.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;
import org.finlay.model.DesignException;
import org.finlay.model.Numbers;
import org.finlay.model.Place;
import org.finlay.model.design.Design;
import org.finlay.results.Slice;

/** Solves the even and odd modes of two equal strips side by side, on one copper of a stack. */
public final class PairCalculator {
  private static final int MOST_STEPS = 20;
  private static final double TOLERANCE = 1e-3;

  /** Of the coupling, which a small share of the impedances would leave open where it is weak. */
  private static final double COUPLING_TOLERANCE = 5e-3;

  private static final double WEAKEST = 1e-5;
  private static final double LONGEST_STEP = Math.log(3);

  /**
   * A pair with its sizes in millimetres. The modes' impedances are those of one strip, so the
   * differential one is twice the odd. The picture is of the odd mode.
   */
  public record Result(double width, double gap, LinePoint even, LinePoint odd, Slice picture) {}

  /** The even and odd impedances, in ohms. */
  public record Impedances(double even, double odd) {
    /** The voltage that a quarter wave of such a pair couples. */
    public double coupling() {
      return (even - odd) / (even + odd);
    }

    /** Logarithms of the ratios of their means, which follows the width, and of their couplings. */
    private double[] against(Impedances goal) {
      return new double[] {
        Math.log(even * odd / (goal.even * goal.odd)) / 2,
        Math.log(Math.max(WEAKEST, coupling()) / goal.coupling())
      };
    }
  }

  private final LineCalculator line;

  /** Takes the stack, the materials and the variables from the design. */
  public PairCalculator(Design design, String layer, double hertz, Progress progress) {
    line = new LineCalculator(design, LineCalculator.Kind.PAIR, layer, 0, hertz, progress);
  }

  public Result at(double width, double gap) {
    try (Simulation simulation = line.simulation(width, gap)) {
      return new Result(
          width, gap, even(simulation), odd(simulation), line.picture(simulation, width, gap));
    }
  }

  /**
   * The width and the gap, to four digits, at which the modes have some impedances. It searches
   * from a guess by Broyden's method, in the logarithms of the sizes.
   */
  public Result sizesFor(
      Impedances goal, ToDoubleFunction<LinePoint> impedance, double width, double gap) {
    if (!(goal.even > goal.odd && goal.odd > 0)) {
      throw new DesignException(Place.DESIGN, "a pair's even impedance must be above its odd one.");
    }
    double[] sizes = {width, gap};
    Impedances found = impedances(sizes, impedance);
    double[] error = found.against(goal);
    double[][] slopes = {{-0.6, 0.05}, {-0.2, -0.9}};
    for (int step = 0; step < MOST_STEPS && miss(error) > 1; step++) {
      double[] change = newtonStep(slopes, error);
      double[] next = {sizes[0] * Math.exp(change[0]), sizes[1] * Math.exp(change[1])};
      if (!line.isPlausible(next[0]) || !line.isPlausible(next[1])) {
        break;
      }
      sizes = next;
      found = impedances(sizes, impedance);
      double[] before = error;
      error = found.against(goal);
      learn(slopes, change, before, error);
    }
    if (miss(error) > 3) {
      throw new DesignException(
          Place.DESIGN,
          "no pair gives %s and %s Ω. The search ended at %s and %s Ω, with a width of %s mm and a gap of %s mm."
              .formatted(
                  Numbers.brief(goal.even),
                  Numbers.brief(goal.odd),
                  rounded(found.even, 3).toPlainString(),
                  rounded(found.odd, 3).toPlainString(),
                  rounded(sizes[0], 2).toPlainString(),
                  rounded(sizes[1], 2).toPlainString()));
    }
    return at(rounded(sizes[0], 4).doubleValue(), rounded(sizes[1], 4).doubleValue());
  }

  private Impedances impedances(double[] sizes, ToDoubleFunction<LinePoint> impedance) {
    try (Simulation simulation = line.simulation(sizes[0], sizes[1])) {
      return new Impedances(
          impedance.applyAsDouble(even(simulation)), impedance.applyAsDouble(odd(simulation)));
    }
  }

  private static LinePoint odd(Simulation simulation) {
    return simulation.line(1).get(0).scaled(0.5);
  }

  private static LinePoint even(Simulation simulation) {
    return simulation.line(2).get(0).scaled(2);
  }

  /** In tolerances. */
  private static double miss(double[] error) {
    return Math.max(Math.abs(error[0]) / TOLERANCE, Math.abs(error[1]) / COUPLING_TOLERANCE);
  }

  private static double[] newtonStep(double[][] slopes, double[] error) {
    double determinant = determinant(slopes);
    double width = (slopes[0][1] * error[1] - slopes[1][1] * error[0]) / determinant;
    double gap = (slopes[1][0] * error[0] - slopes[0][0] * error[1]) / determinant;
    double share = Math.min(1, LONGEST_STEP / Math.max(Math.abs(width), Math.abs(gap)));
    return new double[] {share * width, share * gap};
  }

  /**
   * A wider strip has less impedance, and a wider gap less coupling. A step that says otherwise, or
   * a very short one, shows only that the mesh has changed.
   */
  private static void learn(double[][] slopes, double[] change, double[] before, double[] after) {
    double square = change[0] * change[0] + change[1] * change[1];
    double[][] next = new double[2][];
    for (int row = 0; row < 2; row++) {
      double surprise =
          (after[row] - before[row] - slopes[row][0] * change[0] - slopes[row][1] * change[1])
              / square;
      next[row] =
          new double[] {
            slopes[row][0] + surprise * change[0], slopes[row][1] + surprise * change[1]
          };
    }
    if (square > 0.02 * 0.02 && next[0][0] < 0 && next[1][1] < 0 && determinant(next) > 0) {
      System.arraycopy(next, 0, slopes, 0, 2);
    }
  }

  private static double determinant(double[][] matrix) {
    return matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits));
  }
}
