package org.finlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.Vectors;
import org.finlay.linalg.dense.SmallMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for any board. The seeds are fixed; -Dfinlay.seed=N starts them elsewhere. */
class PhysicsTest {
  private static SplittableRandom random(int seed) {
    return new SplittableRandom(Long.getLong("finlay.seed", 0) + seed);
  }

  private static Solves.Solved solve(RandomBoard board) {
    return Solves.draft(board.design("auto"), null);
  }

  private static void assertUnitary(SmallMatrix s) {
    for (int one = 0; one < s.columns(); one++) {
      for (int other = 0; other <= one; other++) {
        assertEquals(
            one == other ? 1 : 0,
            Vectors.inner(s.column(one), s.column(other)).abs(),
            1e-3,
            "unitary");
      }
    }
  }

  private static void assertWithinStatedError(
      Solves.Solved solved, SmallMatrix other, String change) {

    assertEquals(0, solved.s().distance(other), solved.record().estimatedError(), change);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void lossFreeBoardIsUnitaryHoweverItLies(int ports) {
    SplittableRandom random = random(ports);
    RandomBoard board = RandomBoard.of(random, ports);
    Solves.Solved solved = solve(board);
    assertUnitary(solved.s());
    Solves.assertBelow(0.2, solved.record().estimatedError());
    assertWithinStatedError(solved, solve(board.turned()).s(), "turned");

    List<Integer> order = new ArrayList<>(IntStream.range(0, ports).boxed().toList());
    Collections.rotate(order, random.nextInt(1, ports));
    int[] back = IntStream.range(0, ports).map(order::indexOf).toArray();
    assertWithinStatedError(
        solved,
        solve(board.mirrored().renumbered(order)).s().picked(back, back),
        "mirrored and renumbered");
  }

  /** A board and its mirror image side by side, so that the whole has a plane of symmetry. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void symmetryChangesNothing(int ports) {
    SplittableRandom random = random(10 + ports);
    RandomBoard half = RandomBoard.through(random, ports, random.nextInt(1, 4));
    RandomBoard whole = half.joined(half.mirrored());
    Solves.Solved folded = solve(whole);
    assertTrue(folded.record().parts() > 1);
    assertUnitary(folded.s());
    assertWithinStatedError(
        folded, Solves.draft(whole.design("off"), null).s(), "without symmetry");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void twoHalvesCascadeToTheWhole(int joints) {
    SplittableRandom random = random(20 + joints);
    int inputs = random.nextInt(1, 3);
    int outputs = random.nextInt(1, 3);
    RandomBoard left = RandomBoard.through(random, inputs, joints);
    RandomBoard right = RandomBoard.through(random, joints, outputs);

    // Both halves as one network. What leaves a joint on one side enters it on the other.
    int size = inputs + 2 * joints + outputs;
    SmallMatrix both = solve(left).s().resized(size, size);
    SmallMatrix second = solve(right).s();
    SmallMatrix crossing = new SmallMatrix(size, size);
    for (int i = 0; i < second.rows() * second.rows(); i++) {
      both.set(
          inputs + joints + i / second.rows(),
          inputs + joints + i % second.rows(),
          second.get(i / second.rows(), i % second.rows()));
    }
    for (int i = inputs; i < inputs + joints; i++) {
      crossing.set(i, i + joints, Complex.ONE);
      crossing.set(i + joints, i, Complex.ONE);
    }
    int[] outer = IntStream.range(0, size).filter(i -> i < inputs || i >= size - outputs).toArray();
    SmallMatrix cascade =
        SmallMatrix.identity(size).minus(both.times(crossing)).solve(both).picked(outer, outer);
    assertWithinStatedError(solve(left.joined(right)), cascade, "cascaded");
  }
}
