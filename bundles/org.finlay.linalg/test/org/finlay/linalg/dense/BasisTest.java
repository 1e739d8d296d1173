package org.finlay.linalg.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasisTest {
  /** Odd, and long enough for each part of a sum to have several chunks. */
  private static final int LENGTH = 40_001;

  /** More than one page. */
  private static final int SIZE = 19;

  private final SplittableRandom random = new SplittableRandom(1);

  private double[] vector(int length, boolean isReal) {
    double[] vector = new double[2 * length];
    Arrays.setAll(vector, i -> isReal && i % 2 == 1 ? 0 : random.nextDouble(-1, 1));
    return vector;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void productsAreThePlainSums(boolean isReal) {
    List<double[]> columns = Stream.generate(() -> vector(LENGTH, isReal)).limit(SIZE).toList();
    List<double[]> others = List.of(vector(LENGTH, false), vector(LENGTH, false));
    try (Workers workers = new Workers(2, () -> false);
        Basis basis = Basis.of(LENGTH, isReal)) {
      columns.forEach(basis::add);
      SmallMatrix products = basis.adjointTimes(others, workers);
      SmallMatrix weights = new SmallMatrix(SIZE, 1);
      weights.setColumn(0, vector(SIZE, false));
      double[] sum = new double[2 * LENGTH];
      for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < others.size(); j++) {
          assertEquals(
              0,
              products.get(i, j).minus(Vectors.inner(columns.get(i), others.get(j))).abs(),
              1e-9);
        }
        Vectors.addScaled(sum, weights.get(i, 0), columns.get(i));
      }
      assertArrayEquals(sum, basis.times(weights), 1e-12);
    }
  }
}
