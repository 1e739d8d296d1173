package org.finlay.fem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finlay.fem.element.Elements;
import org.finlay.fem.element.Unknowns;
import org.finlay.fem.port.GapTerminal;
import org.finlay.fem.port.ModeBand;
import org.finlay.fem.port.ReferencePlanes;
import org.finlay.fem.port.Terminal;
import org.finlay.fem.structure.Gap;
import org.finlay.fem.structure.SymmetryReduction;
import org.finlay.fem.sweep.PortLoads;
import org.finlay.linalg.Complex;
import org.finlay.linalg.dense.SmallMatrix;

/**
 * All that feeds or loads one part of a structure, and the way from its terminals' waves to those
 * of the whole's ports.
 *
 * @param weights take the waves of the whole's ports to the part's
 */
record Feeds(PortLoads loads, ReferencePlanes planes, SmallMatrix weights) {
  /** Takes the lines behind its wave ports, and how many ports the whole structure has. */
  static Feeds of(
      SymmetryReduction.Part part,
      Elements elements,
      Unknowns unknowns,
      List<ModeBand> lines,
      int ports) {
    Function<Integer, Terminal> lumped =
        terminal -> new GapTerminal(gap(part, terminal), elements, unknowns);
    List<Integer> lumpedPorts = gaps(part, true);
    List<Integer> rows =
        Stream.concat(lines.stream().flatMap(line -> line.ports().stream()), lumpedPorts.stream())
            .toList();
    SmallMatrix weights = new SmallMatrix(rows.size(), ports);
    for (int row = 0; row < rows.size(); row++) {
      for (int port = 0; port < ports; port++) {
        weights.set(row, port, Complex.real(part.weights()[rows.get(row)][port]));
      }
    }
    return new Feeds(
        new PortLoads(
            Stream.concat(
                    lines.stream().flatMap(line -> line.waves().stream()),
                    lumpedPorts.stream().map(lumped))
                .toList(),
            gaps(part, false).stream().map(lumped).toList()),
        new ReferencePlanes(
            lines,
            lumpedPorts.stream()
                .map(terminal -> gap(part, terminal).load().ohms().orElseThrow())
                .toList()),
        weights);
  }

  /**
   * The terminals of a part's lumped ports, or else of its lumped elements, that have a voltage
   * there.
   */
  static List<Integer> gaps(SymmetryReduction.Part part, boolean ofPorts) {
    return IntStream.range(part.structure().ports().size(), part.structure().terminalCount())
        .filter(terminal -> part.drives(terminal) && gap(part, terminal).isPort() == ofPorts)
        .boxed()
        .toList();
  }

  /** Takes S between all the part's terminals. */
  ReferencePlanes.Waves waves(SmallMatrix atFaces, double hertz) {
    return planes.of(atFaces, hertz).weighted(weights);
  }

  private static Gap gap(SymmetryReduction.Part part, int terminal) {
    return part.structure().gaps().get(terminal - part.structure().ports().size());
  }
}
