package org.finlay.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/** Joins the ports of networks to each other. */
public final class Wiring {
  private Wiring() {}

  /** Several networks at one frequency as one, with their ports in order. */
  public static Sample sideBySide(List<Sample> samples) {
    List<Complex> impedances =
        samples.stream().flatMap(sample -> sample.impedances().stream()).toList();
    SmallMatrix s = new SmallMatrix(impedances.size(), impedances.size());
    int first = 0;
    for (Sample sample : samples) {
      int size = sample.s().rows();
      for (int i = 0; i < size * size; i++) {
        s.set(first + i / size, first + i % size, sample.s().get(i / size, i % size));
      }
      first += size;
    }
    return new Sample(
        samples.get(0).hertz(),
        s,
        impedances,
        samples.stream().flatMap(sample -> sample.gammas().stream()).toList());
  }

  /**
   * The network that is left at some ports when others are joined. Those that are neither end in
   * their references.
   *
   * @param joints for each joined port, the one that it meets; each joint is given once
   */
  public static Sample joined(Sample sample, Map<Integer, Integer> joints, List<Integer> outer) {
    int size = sample.s().rows();
    List<Complex> references = new ArrayList<>(sample.impedances());
    joints.forEach((one, other) -> references.set(other, references.get(one)));
    SmallMatrix s = sample.renormalised(references).s();

    // What leaves is b = S (a + swap b).
    SmallMatrix loop = SmallMatrix.identity(size);
    loop.add(Complex.real(-1), s.times(swap(size, joints)));
    return new Sample(sample.hertz(), loop.solve(s), references, sample.gammas()).picked(outer);
  }

  /**
   * The second half of each one's ports meets the first ports of the next. The last may end the
   * chain with only those.
   */
  public static Sample chain(List<Sample> samples) {
    return samples.stream()
        .reduce(
            (first, next) -> {
              int half = first.s().rows() / 2;
              return joined(
                  sideBySide(List.of(first, next)),
                  IntStream.range(half, 2 * half)
                      .boxed()
                      .collect(Collectors.toMap(port -> port, port -> port + half)),
                  IntStream.range(0, 2 * half + next.s().rows())
                      .filter(port -> port < half || port >= 3 * half)
                      .boxed()
                      .toList());
            })
        .orElseThrow();
  }

  /**
   * The correlation of the noise waves at the outer ports, from that at all ports before they were
   * joined. All must have one real reference.
   */
  public static SmallMatrix noise(
      Sample sample, SmallMatrix correlation, Map<Integer, Integer> joints, List<Integer> outer) {
    SmallMatrix loop =
        SmallMatrix.identity(sample.s().rows())
            .minus(sample.s().times(swap(sample.s().rows(), joints)));
    return Noise.mixed(
        loop.inverse().pickedRows(outer.stream().mapToInt(port -> port).toArray()), correlation);
  }

  private static SmallMatrix swap(int size, Map<Integer, Integer> joints) {
    SmallMatrix swap = new SmallMatrix(size, size);
    joints.forEach(
        (one, other) -> {
          swap.set(one, other, Complex.ONE);
          swap.set(other, one, Complex.ONE);
        });
    return swap;
  }
}
