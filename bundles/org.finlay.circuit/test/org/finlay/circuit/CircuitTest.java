package org.finlay.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.finlay.layout.Flattening;
import org.finlay.layout.artwork.PortSite;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.file.DesignFile;
import org.finlay.network.Sample;
import org.junit.jupiter.api.Test;

/** Ideal lines, whose joined networks are in every textbook. */
class CircuitTest {
  /** A terminal at a place on the x axis. */
  private record At(double x) implements Terminal<At> {
    @Override
    public boolean meets(At other) {
      return x == other.x;
    }

    @Override
    public boolean suits(PortSite port) {
      return x == port.x();
    }

    @Override
    public double distance(PortSite port) {
      return 0;
    }

    @Override
    public String describe() {
      return "end at " + x;
    }
  }

  /** Two ports of 50 Ω, at x = -3 and 3. */
  private static final List<PortSite> PORTS =
      Flattening.of(
              DesignFile.parse(
                  """
                  <design format='1'>
                    <stack>
                      <copper name='Top' thickness='0'/><substrate name='Core' thickness='0.2' material='FR-4'/>
                      <copper name='Ground' thickness='0' plane='true'/>
                    </stack>
                    <outline width='6' height='4'/><rectangle layer='Top' width='6' height='0.4'/>
                    <wavePort x='-3' layer='Top' impedance='50'/><wavePort x='3' layer='Top' impedance='50'/>
                  </design>
                  """
                      .getBytes(StandardCharsets.UTF_8)))
          .ports();

  private static Circuit.Block<At> between(double from, double to) {
    return new Circuit.Block<>(
        new Place(0, "line from " + from), List.of(new At(from), new At(to)));
  }

  private static Sample quarterWave(double ohms) {
    SmallMatrix s = new SmallMatrix(2, 2);
    s.set(0, 1, Complex.imaginary(-1));
    s.set(1, 0, Complex.imaginary(-1));
    return new Sample(
        1e9, s, Collections.nCopies(2, Complex.real(ohms)), Collections.nCopies(2, Complex.ZERO));
  }

  /** Each quarter wave turns Z into Z0² / Z. The middle line is given last, and backwards. */
  @Test
  void linesTransformTheLoadInTheOrderOfTheirPlaces() {
    Sample whole =
        new Circuit(List.of(between(1, 3), between(-3, -1), between(1, -1)), PORTS)
            .solve(List.of(quarterWave(100), quarterWave(30), quarterWave(40)), Optional.empty());
    double seen = 30.0 * 30 / (40.0 * 40 / (100.0 * 100 / 50));
    assertEquals((seen - 50) / (seen + 50), whole.s().get(0, 0).re(), 1e-12);
  }

  @Test
  void looseEndIsNamed() {
    DesignException fault =
        assertThrows(
            DesignException.class,
            () -> new Circuit(List.of(between(-3, 0), between(0.5, 3)), PORTS));
    assertTrue(fault.getMessage().startsWith("line from -3.0: its end at 0.0"), fault.getMessage());
  }
}
