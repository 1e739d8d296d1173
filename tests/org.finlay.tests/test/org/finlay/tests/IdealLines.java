package org.finlay.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/** Two-ports from the closed form of lines in a chain, in 50 ohms. */
final class IdealLines {
  /** One line: its impedance, and its propagation constant times its length. */
  record Section(double ohms, Complex angle) {}

  private IdealLines() {}

  static Path write(Path file, double[] hertz, DoubleFunction<List<Section>> sections)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("# Hz S RI R 50"));
    for (double at : hertz) {
      SmallMatrix chain = SmallMatrix.identity(2);
      for (Section section : sections.apply(at)) {
        Complex forward = section.angle().exp();
        Complex cosh = forward.plus(Complex.ONE.over(forward)).times(0.5);
        Complex sinh = forward.minus(cosh);
        SmallMatrix one = new SmallMatrix(2, 2);
        one.set(0, 0, cosh);
        one.set(0, 1, sinh.times(section.ohms() / 50));
        one.set(1, 0, sinh.times(50 / section.ohms()));
        one.set(1, 1, cosh);
        chain = chain.times(one);
      }
      Complex even = chain.get(0, 0).minus(chain.get(1, 1));
      Complex odd = chain.get(0, 1).minus(chain.get(1, 0));
      Complex sum =
          chain.get(0, 0).plus(chain.get(0, 1)).plus(chain.get(1, 0)).plus(chain.get(1, 1));
      lines.add(
          at
              + Stream.of(odd.plus(even), Complex.real(2), Complex.real(2), odd.minus(even))
                  .map(entry -> entry.over(sum))
                  .map(s -> " " + s.re() + " " + s.im())
                  .collect(Collectors.joining()));
    }
    return Files.write(file, lines);
  }

  /** A loss-free one with a delay, one way. */
  static Section delay(double ohms, double picoseconds, double hertz) {
    return new Section(ohms, Complex.imaginary(2e-12 * Math.PI * hertz * picoseconds));
  }
}
