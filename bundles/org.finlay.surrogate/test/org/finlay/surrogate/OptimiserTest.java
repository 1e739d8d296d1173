package org.finlay.surrogate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class OptimiserTest {
  private static final double GRID = 1e-3;

  /** A response from a formula, which is met when all of it is near zero. */
  private static class Formula implements Objective {
    private final UnaryOperator<double[]> formula;
    private final List<double[]> solved = new ArrayList<>();

    Formula(UnaryOperator<double[]> formula) {
      this.formula = formula;
    }

    Optimiser searched(int mostSolves, double... start) throws IOException {
      Optimiser optimiser = new Optimiser(this, start, 0.02, 0);
      optimiser.search(formula.apply(start), 0.25, mostSolves);
      return optimiser;
    }

    @Override
    public Optional<double[]> solve(double[] point) {
      return Optional.of(probe(point, point));
    }

    @Override
    public double[] probe(double[] point, double[] neighbour) {
      solved.add(point);
      return formula.apply(point);
    }

    @Override
    public double probeStep(double[] point, int variable) {
      return point[variable] < 0.5 ? 0.05 : -0.05;
    }

    @Override
    public double[] residuals(double[] point, double[] response) {
      return response;
    }

    @Override
    public boolean isMet(double[] response) {
      return Arrays.stream(response).allMatch(part -> Math.abs(part) < 5e-3);
    }

    @Override
    public double[] snapped(double[] point) {
      return Arrays.stream(point).map(share -> GRID * Math.rint(share / GRID)).toArray();
    }
  }

  /** A circle of radius 0.5 meets the line y = 4x/3 at (0.3, 0.4). */
  private static double[] crossing(double[] at) {
    return new double[] {4 * (at[0] * at[0] + at[1] * at[1] - 0.25), 4 * at[0] - 3 * at[1]};
  }

  @Test
  void findsWhereACircleMeetsALineFromAnyStart() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Optimiser found =
          new Formula(OptimiserTest::crossing)
              .searched(25, random.nextDouble(), random.nextDouble());
      assertArrayEquals(new double[] {0.3, 0.4}, found.point(), 3 * GRID);
    }
  }

  @Test
  void stopsAtTheEdgeOfItsRangesAndKeepsToItsSolves() throws IOException {
    for (int most : new int[] {3, 6, 30}) {
      Formula beyond = new Formula(at -> new double[] {at[0] - 1.5, at[1] - 0.2});
      Optimiser found = beyond.searched(most, 0.5, 0.5);
      assertTrue(beyond.solved.size() <= most);
      assertTrue(
          beyond.solved.stream().flatMapToDouble(Arrays::stream).allMatch(x -> x >= 0 && x <= 1));
      assertEquals(most == 3 ? 0.75 : 1, found.point()[0], 2 * GRID);
    }
  }

  @Test
  void goesNoFurtherThanGivesADesign() throws IOException {
    Formula walled =
        new Formula(at -> new double[] {at[0] - 0.9}) {
          @Override
          public Optional<double[]> solve(double[] point) {
            return point[0] > 0.6 ? Optional.empty() : super.solve(point);
          }
        };
    double reached = walled.searched(40, 0.1).point()[0];
    assertTrue(reached > 0.58 && reached <= 0.6, "It ends at " + reached);
  }

  @Test
  void slidesAlongWhatIsNotPermitted() throws IOException {
    Formula fenced =
        new Formula(at -> new double[] {3 * (at[0] - 0.9), at[1] - 0.8}) {
          @Override
          public double[] permitted(double[] from, double[] to) {
            return to[0] > 0.5 ? from : snapped(to);
          }
        };
    assertArrayEquals(new double[] {0.5, 0.8}, fenced.searched(10, 0.5, 0.1).point(), 3 * GRID);
  }
}
