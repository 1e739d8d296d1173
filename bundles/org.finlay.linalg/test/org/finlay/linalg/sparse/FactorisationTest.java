package org.finlay.linalg.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Workers;
import org.finlay.linalg.dense.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorisationTest {
  /** A cube of eight-cornered elements with two unknowns at each corner; one side is fixed. */
  private static Connectivity cube(int n) {
    int[] unknowns = new int[n * n * n * 16];
    for (int i = 0; i < unknowns.length; i++) {
      int element = i / 16;
      int x = element % n + (i >> 1 & 1);
      int y = element / n % n + (i >> 2 & 1);
      int z = element / n / n + (i >> 3 & 1);
      unknowns[i] = z == 0 ? -1 : 2 * (((z - 1) * (n + 1) + y) * (n + 1) + x) + i % 2;
    }
    return new Connectivity(2 * n * (n + 1) * (n + 1), 16, unknowns);
  }

  /** Symmetric and indefinite, with a definite imaginary part as a lossy medium has. */
  private static void randomElement(int element, double[] matrix) {
    Random random = new Random(element);
    for (int i = 0; i < 16; i++) {
      for (int j = 0; j <= i; j++) {
        double value = random.nextGaussian();
        matrix[2 * (i * 16 + j)] += value;
        matrix[2 * (j * 16 + i)] += value;
      }
      matrix[2 * (i * 16 + i) + 1] += 1;
    }
  }

  private static double[] multiply(Connectivity mesh, double[] x) {
    double[] y = new double[x.length];
    for (int element = 0; element < mesh.elementCount(); element++) {
      double[] matrix = new double[2 * 256];
      double[] local = new double[32];
      randomElement(element, matrix);
      mesh.gather(element, x, local);
      for (int j = 0; j < 16; j++) {
        mesh.scatter(
            element, Complex.at(local, j), Arrays.copyOfRange(matrix, 32 * j, 32 * j + 32), y);
      }
    }
    return y;
  }

  @ParameterizedTest
  @CsvSource({
    "SINGLE,14,3,1e12",
    "DOUBLE,14,2,1e12",
    "PORTABLE,9,3,1e12",
    "DOUBLE,1,1,1e12",
    "DOUBLE,2,3,1e12",
    "SINGLE,14,1,3e6",
    "DOUBLE,10,3,0",
    "PORTABLE,7,2,1e5"
  })
  void solvingUndoesMultiplying(Kernels kernels, int n, int rightSides, double residentBytes) {
    Connectivity mesh = cube(n);
    double[][] expected = new double[rightSides][];
    Arrays.setAll(expected, i -> new Random(i).doubles(2L * mesh.unknownCount(), -1, 1).toArray());
    DoubleAdder done = new DoubleAdder();
    try (Workers workers = new Workers(3, () -> false);
        Factorisation factors =
            new Factorisation(
                new EliminationTree(mesh, workers),
                FactorisationTest::randomElement,
                kernels,
                (long) residentBytes,
                workers,
                done::add)) {
      double[][] found =
          Arrays.stream(expected).map(x -> multiply(mesh, x)).toArray(double[][]::new);
      factors.solve(found);
      for (int i = 0; i < expected.length; i++) {
        assertArrayEquals(expected[i], found[i], 1e4 * kernels.epsilon());
      }
    }
    assertEquals(1, done.sum(), 1e-9);
  }

  @Test
  void cancellingStopsTheFactorisation() {
    DoubleAdder done = new DoubleAdder();
    try (Workers workers = new Workers(2, () -> done.sum() > 0.01)) {
      EliminationTree tree = new EliminationTree(cube(10), workers);
      assertThrows(
          CancellationException.class,
          () ->
              new Factorisation(
                  tree,
                  FactorisationTest::randomElement,
                  Kernels.DOUBLE,
                  Long.MAX_VALUE,
                  workers,
                  done::add));
    }
    assertTrue(done.sum() < 0.5);
  }

  @Test
  void aGridIsCutNearlyAsWellAsByAStraightLine() {
    int n = 40;
    int[] sides = new int[4 * n * n];
    for (int cell = 0; cell < n * n; cell++) {
      int left = n * (n + 1) + cell + cell / n;
      System.arraycopy(new int[] {cell, cell + n, left, left + 1}, 0, sides, 4 * cell, 4);
    }
    try (Workers workers = new Workers(2, () -> false)) {
      Front root = new EliminationTree(new Connectivity(2 * n * (n + 1), 4, sides), workers).root();
      assertEquals(n, root.pivotCount(), 0.15 * n);
    }
  }
}
